/* Takes the points out of a graph one by one, and joins the neighbours of each by shortcuts. A
 * graph on a few curves has a small treewidth, so these neighbours stay few. */
#ifndef MDT_ALGORITHMS_SCREEN_ELIMINATION_H
#define MDT_ALGORITHMS_SCREEN_ELIMINATION_H

#include "core/geometry/graph.h"

/* An edge or a shortcut, with the rounded length of the shortest path over earlier points. */
struct mdt_shortcut {
    double length;
    uint32_t to;
};

typedef MDT_ARRAY(struct mdt_shortcut) mdt_shortcuts;

/* The bag of a point is its arcs at the time when it goes. Their ends are joined to each other. */
struct mdt_elimination {
    mdt_indices order;
    MDT_ARRAY(size_t) bag_ends; /* by position in the order */
    mdt_shortcuts arcs;
};

/* Fails as soon as it looks like needing a higher tree or more shortcuts than this. The
 * elimination starts as zero, and is released either way. */
bool mdt_eliminate(struct mdt_elimination *elimination, const struct mdt_points *points,
                   const struct mdt_graph *graph, double most_height, double most_shortcuts);
void mdt_elimination_release(struct mdt_elimination *elimination);

#endif

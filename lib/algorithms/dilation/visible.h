/* The targets of a source in a domain. It walks the constrained Delaunay triangulation outwards, in
 * wedges that end at constraints, so it meets only pairs that count. A wedge also ends at an edge
 * where one point bridges all of it; README.md has the proof. */
#ifndef MDT_ALGORITHMS_DILATION_VISIBLE_H
#define MDT_ALGORITHMS_DILATION_VISIBLE_H

#include "algorithms/dilation/frontier.h"
#include "algorithms/mesh/mesh.h"
#include "core/paths/astar.h"

/* What the source sees of a half-edge, which runs from right to left: the part strictly between the
 * rays through two points that it sees. */
struct mdt_wedge {
    uint32_t half, right, left;
    uint32_t parent; /* a position in the list, or UINT32_MAX */
    uint32_t idle;   /* the triangles that it has crossed since it last met a point */
};

/* Scratch space, reused from source to source. */
struct mdt_visible {
    const struct mdt_mesh *mesh;
    struct mdt_frontier *frontier; /* its nodes are the bridges */
    const struct mdt_graph *graph;
    uint32_t source;
    const struct mdt_box *goal; /* unless it is NULL, no target is sought outside it */

    /* To list all pairs above a floor, and not just find the worst, set `suspects`. The walk then
     * goes all round, and takes no marked point as a bridge or rules it out by its own path. It
     * adds the `toll` to each bridge's path. graph/README.md has the reasons. */
    const bool *suspects;
    double toll;

    MDT_ARRAY(struct mdt_wedge) wedges;
    size_t passed;          /* how many of them have been taken further */
    mdt_indices thin;       /* positions of those that wait for the finer test of near_ties.h */
    mdt_indices neighbours; /* in the mesh, and still to be tried */
    uint32_t *found_in;     /* by target: the position of its wedge, or UINT32_MAX */
};

void mdt_visible_init(struct mdt_visible *visible, const struct mdt_mesh *mesh,
                      struct mdt_frontier *frontier);
void mdt_visible_release(struct mdt_visible *visible);

/* It also starts the frontier. */
void mdt_visible_start(struct mdt_visible *visible, const struct mdt_graph *graph, uint32_t source);

/* The next target that no bridge at hand puts below the floor, or MDT_NO_POINT. It raises `reach`
 * to the longest path that ruled out others. */
uint32_t mdt_next_visible(struct mdt_visible *visible, double floor, double *reach);

/* Takes a thin wedge one triangle further, and returns like mdt_next_visible, which goes on from
 * there. */
uint32_t mdt_resume_wedge(struct mdt_visible *visible, uint32_t position, double floor,
                          double *reach);

/* A level, and the length of the path that shows it. */
struct mdt_rating {
    double level, length;
};

/* The least level at which a wedge on the way to such a target would have ended. It is part of the
 * target's level, so that an answer does not depend on the floor. Paths come from `search`, or from
 * the frontier if that is NULL. */
struct mdt_rating mdt_rate_wedges(const struct mdt_visible *visible, const struct mdt_astar *search,
                                  uint32_t target);

#endif

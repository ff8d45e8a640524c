/* Rounded distances in a graph of small treewidth, in a few steps each. In the tree of an
 * elimination, a point's parent is the first of its bag to go. Its label has its distance to each
 * ancestor. Every path between two points meets their lowest common ancestor or that one's bag.
 *
 * A distance is the least of some sums of edge lengths, among which is that of a shortest path. For
 * a tree of depth h, shortcuts nest these sums h deep, labels 2h more, and a query once. */
#ifndef MDT_ALGORITHMS_SCREEN_LABELS_H
#define MDT_ALGORITHMS_SCREEN_LABELS_H

#include "core/geometry/graph.h"

struct mdt_label_node {
    size_t label;    /* where it starts in `distances` */
    uint32_t bag;    /* where it starts in `members` and `depths` */
    uint32_t depth;  /* 0 at a root */
    uint32_t parent; /* MDT_NO_POINT at a root */
    uint32_t top;    /* of the chain of heaviest children that it is on */
};

/* All zero is empty. */
struct mdt_distance_labels {
    struct mdt_label_node *nodes; /* by point */
    double *distances;            /* in each label, by the ancestor's depth */
    mdt_indices members, depths;  /* the points of each bag, and last its own point */
    double error; /* relative, on both sides; it also covers the division by a straight distance */
};

/* The points must be tame. It fails if it would take more than about `steps` steps, or too much
 * memory. Release the labels either way. */
bool mdt_build_labels(struct mdt_distance_labels *labels, const struct mdt_points *points,
                      const struct mdt_graph *graph, double steps);
void mdt_distance_labels_release(struct mdt_distance_labels *labels);

/* The lowest, or NULL if there is no path. */
static inline const struct mdt_label_node *
mdt_common_ancestor(const struct mdt_distance_labels *labels, uint32_t a, uint32_t b)
{
    const struct mdt_label_node *nodes = labels->nodes;
    while (nodes[a].top != nodes[b].top) {
        uint32_t *deeper = nodes[nodes[a].top].depth > nodes[nodes[b].top].depth ? &a : &b;
        *deeper = nodes[nodes[*deeper].top].parent;
        if (*deeper == MDT_NO_POINT)
            return NULL;
    }
    return &nodes[nodes[a].depth < nodes[b].depth ? a : b];
}

/* A point on the path whose length the labels give. There must be one. */
uint32_t mdt_label_hub(const struct mdt_distance_labels *labels, uint32_t a, uint32_t b);

/* Infinite if there is no path. */
static inline double mdt_label_distance(const struct mdt_distance_labels *labels, uint32_t a,
                                        uint32_t b)
{
    const double *from_a = labels->distances + labels->nodes[a].label;
    const double *from_b = labels->distances + labels->nodes[b].label;
    const struct mdt_label_node *common = mdt_common_ancestor(labels, a, b);
    if (!common)
        return INFINITY;
    double least = INFINITY;
    for (const uint32_t *depth = labels->depths.at + common->bag;; depth++) {
        least = mdt_min(least, from_a[*depth] + from_b[*depth]);
        if (*depth == common->depth)
            return least;
    }
}

#endif

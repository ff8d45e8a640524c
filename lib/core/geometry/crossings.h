/* Which edges of a list cross, through a tree of boxes and half-planes. */
#ifndef MDT_CORE_GEOMETRY_CROSSINGS_H
#define MDT_CORE_GEOMETRY_CROSSINGS_H

#include "core/geometry/edge.h"

struct mdt_indexed_edge {
    struct mdt_box box;
    struct mdt_edge edge;
    uint32_t position; /* in the list */
};

/* A range of the entries. Its subtree follows it in the list of nodes. */
struct mdt_index_node {
    struct mdt_box box;
    uint32_t begin, end;
    uint32_t from, to; /* if they differ, no edge has an end right of the line between them */
    uint32_t after;    /* the first node that is not in its subtree */
};

struct mdt_edge_index {
    const struct mdt_points *points;
    MDT_ARRAY(struct mdt_index_node) nodes;
    struct mdt_indexed_edge *entries;
};

void mdt_edge_index_build(struct mdt_edge_index *index, const struct mdt_points *points,
                          const struct mdt_edge *edges, size_t count);
void mdt_edge_index_release(struct mdt_edge_index *index);

/* Adds the positions of the listed edges that cross this one. */
void mdt_find_crossers(const struct mdt_edge_index *index, struct mdt_edge edge,
                       mdt_indices *positions);
bool mdt_has_crosser(const struct mdt_edge_index *index, struct mdt_edge edge);

/* Adds the positions of all listed edges that share a location with this one, and of some others.
 */
void mdt_find_near_edges(const struct mdt_edge_index *index, struct mdt_edge edge,
                         mdt_indices *positions);

/* Adds the positions of the listed edges whose boxes meet this one. False, with only some of them,
 * if they are more than `most`. */
bool mdt_find_edges_near_box(const struct mdt_edge_index *index, const struct mdt_box *box,
                             size_t most, mdt_indices *positions);

/* Sets `pairs` to the positions of each two edges that cross, in order. */
void mdt_find_crossings(const struct mdt_points *points, const mdt_edges *edges, unsigned threads,
                        mdt_edges *pairs);

#endif

/* The connected pieces of a graph: the pairs that have no path, and each piece's own dilation. */
#ifndef MDT_GRAPH_PIECES_H
#define MDT_GRAPH_PIECES_H

#include "core/geometry/graph.h"
#include "core/paths/path.h"

/* Pieces are numbered from 0, in the order of their least ids. */
struct mdt_pieces {
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    uint32_t count;
    uint32_t *of;      /* by point */
    uint32_t *members; /* all points, by piece and then by id */
    uint32_t *starts;  /* by piece, and one more: a position in `members` */
};

void mdt_pieces_init(struct mdt_pieces *pieces, const struct mdt_points *points,
                     const struct mdt_graph *graph);
void mdt_pieces_release(struct mdt_pieces *pieces);

static inline struct mdt_path mdt_members_of(const struct mdt_pieces *pieces, uint32_t piece)
{
    return (struct mdt_path){pieces->members + pieces->starts[piece],
                             pieces->starts[piece + 1] - pieces->starts[piece]};
}

/* Sets the list to the nearest `most` pairs that count and have no path, nearest first and then by
 * id, each as a path of its two ends. */
void mdt_list_unjoined_pairs(const struct mdt_pieces *pieces, size_t most, unsigned threads,
                             struct mdt_path_list *pairs);

/* Adds a worst path of each piece to the list. It is empty if no pair of the piece counts. */
void mdt_measure_pieces(const struct mdt_pieces *pieces, unsigned threads,
                        struct mdt_path_list *worst);

#endif

/* The two long runs of a stream, its points and its edges, written in pieces and on all threads. */
#ifndef MDT_IO_STREAM_LARGE_H
#define MDT_IO_STREAM_LARGE_H

#include "io/stream/state.h"

/* Sources for mdt_put_in_parallel, whose context is the state and whose items are the indices of
 * its points. The first writes the points, and the second their edges to later ones. That is tree
 * order, which spares the reader all sorting. */
mdt_text_source mdt_put_points_by_tree, mdt_put_edges_by_tree;

/* Writes what mdt_put_graph does, without a list of all edges. */
void mdt_put_large_graph(struct mdt_output *out, const struct mdt_state *state);

/* An `edge` record from the point to each of the others, in order of index. It sorts them. */
void mdt_put_star(struct mdt_output *out, const struct mdt_points *points, uint32_t centre,
                  mdt_indices *others);

enum { MDT_POINTS_PER_TASK = 2048 };

#endif

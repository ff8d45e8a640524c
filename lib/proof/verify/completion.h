/* The check that a graph is plane: it is part of a triangulation. mdt-delaunay supplies one, which
 * is checked like any other, so that tool is not trusted. */
#ifndef MDT_PROOF_VERIFY_COMPLETION_H
#define MDT_PROOF_VERIFY_COMPLETION_H

#include "proof/verify/faces.h"

/* Sets `faces` to a triangulation that has all edges of the graph, which becomes its `network`.
 * `completion` starts as zero, and may get its edges. Fails with MDT_EXIT_NO unless the graph is
 * plane and its edges are allowed. Release both either way. */
bool mdt_complete_graph(struct mdt_faces *faces, struct mdt_graph *completion,
                        const struct mdt_points *points, const struct mdt_graph *graph,
                        unsigned threads, struct mdt_error *error);

#endif

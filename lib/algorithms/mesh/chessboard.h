/* On a grid of oblong cells, the diagonals must alternate for the dilation to be low, and a search
 * takes hundreds of rounds to find that out. lift.h sees to it if the grid is parallel to the axes.
 * This does so for one that is turned, where rounding has chosen the diagonals at random. */
#ifndef MDT_ALGORITHMS_MESH_CHESSBOARD_H
#define MDT_ALGORITHMS_MESH_CHESSBOARD_H

#include "core/geometry/graph.h"

/* Lists diagonals to put into the triangulation. Each crosses one of its edges, which is no
 * constraint, and no other of the list. There are none unless much of it is such a grid. */
void mdt_list_alternating_diagonals(const struct mdt_points *points, const struct mdt_graph *graph,
                                    mdt_edges *diagonals);

#endif

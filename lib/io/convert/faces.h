/* The triangular faces of a plane graph, less those outside the domain. */
#ifndef MDT_IO_CONVERT_FACES_H
#define MDT_IO_CONVERT_FACES_H

#include "core/geometry/graph.h"

/* Adds three indices for each, counter-clockwise from the corner with the least id, in order of
 * that id. */
void mdt_list_triangles(const struct mdt_points *points, const struct mdt_graph *graph,
                        mdt_indices *corners);

#endif

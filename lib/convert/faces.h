/* The triangular faces of a plane graph. */
#ifndef MDT_CONVERT_FACES_H
#define MDT_CONVERT_FACES_H

#include "geometry/graph.h"

/* Adds three indices for each, counter-clockwise from the corner with the least id, in order of
 * that id. */
void mdt_list_triangles(const struct mdt_points *points, const struct mdt_graph *graph,
                        mdt_indices *corners);

#endif

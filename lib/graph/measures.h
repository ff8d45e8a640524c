/* Lengths and angles for people, in the user's units and in degrees. They are rounded, and nothing
 * is concluded from them. Long doubles hold them for any coordinates. */
#ifndef MDT_GRAPH_MEASURES_H
#define MDT_GRAPH_MEASURES_H

#include "algorithms/mesh/mesh.h"
#include "core/geometry/graph.h"

/* What one unit of `points->exact` is to the user. */
long double mdt_user_unit(const struct mdt_points *points);

/* In the units of `points->exact`. */
long double mdt_rough_distance(const struct mdt_points *points, uint32_t a, uint32_t b);

/* The counter-clockwise angle at the corner, from a to b: from 0 up to 360. */
double mdt_angle(const struct mdt_points *points, uint32_t corner, uint32_t a, uint32_t b);

/* These take the Delaunay triangulation. The first is the length of a minimum spanning tree of each
 * island. The second counts the edges that no Delaunay triangulation has, however ties are broken.
 */
long double mdt_spanning_length(const struct mdt_mesh *delaunay);
size_t mdt_count_non_delaunay(const struct mdt_mesh *delaunay, const mdt_edges *edges);

#endif

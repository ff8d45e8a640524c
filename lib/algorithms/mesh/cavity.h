/* The triangles that a missing edge crosses, and how they make way for it. Flips could do that too,
 * but between two rows of points their number is quadratic. */
#ifndef MDT_ALGORITHMS_MESH_CAVITY_H
#define MDT_ALGORITHMS_MESH_CAVITY_H

#include "algorithms/mesh/mesh.h"

/* Sets the list to the half-edges that cross a missing edge that passes through no point. They are
 * in order from one of its ends, and each has that end on its left. */
void mdt_list_crossed(const struct mdt_mesh *mesh, struct mdt_edge edge, mdt_indices *crossed);

/* Replaces those by the edge and by some triangulation on each side of it. Adds a half of each new
 * edge to `made`. */
void mdt_replace_crossed(struct mdt_mesh *mesh, const mdt_indices *crossed, mdt_indices *made);

#endif

/* Edges that the triangulation must have. */
#ifndef MDT_ALGORITHMS_MESH_CONSTRAIN_H
#define MDT_ALGORITHMS_MESH_CONSTRAIN_H

#include "algorithms/mesh/mesh.h"

/* The constrained Delaunay triangulation of the points and their constraints, which stay for good.
 * It fills the hull, also outside the domain. */
void mdt_mesh_build(struct mdt_mesh *mesh, const struct mdt_points *points);
void mdt_mesh_build_on(unsigned threads, struct mdt_mesh *mesh, const struct mdt_points *points);

/* These keep the mesh the constrained Delaunay triangulation. An edge that crosses a constraint
 * or passes through a point is refused, and nothing changes. */
bool mdt_mesh_constrain(struct mdt_mesh *mesh, struct mdt_edge edge, struct mdt_error *error);
void mdt_mesh_unconstrain(struct mdt_mesh *mesh, struct mdt_edge edge);

/* Sets the lists to what constraints have changed since the last call. */
void mdt_mesh_take_changes(struct mdt_mesh *mesh, mdt_edges *added, mdt_edges *removed);

#endif

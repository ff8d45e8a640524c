/* Edges that the triangulation must have. */
#ifndef MDT_ALGORITHMS_MESH_CONSTRAIN_H
#define MDT_ALGORITHMS_MESH_CONSTRAIN_H

#include "algorithms/mesh/mesh.h"
#include "core/geometry/graph.h"

/* The constrained Delaunay triangulation of the points and their constraints, which stay for good.
 * It fills the hull, also outside the domain. */
void mdt_mesh_build(struct mdt_mesh *mesh, const struct mdt_points *points);
void mdt_mesh_build_on(unsigned threads, struct mdt_mesh *mesh, const struct mdt_points *points);

/* The same with the kept edges, which stay for good too. */
void mdt_mesh_build_kept(unsigned threads, struct mdt_mesh *mesh, const struct mdt_points *points);

/* These keep the mesh the constrained Delaunay triangulation. An edge that is forbidden, crosses a
 * constraint or passes through a point is refused, and nothing changes. */
bool mdt_mesh_constrain(struct mdt_mesh *mesh, struct mdt_edge edge, struct mdt_error *error);
void mdt_mesh_unconstrain(struct mdt_mesh *mesh, struct mdt_edge edge);

/* Constrains edges of the graph until the mesh has all of them. It fails unless the graph is plane
 * and all its edges are allowed. The changes that it has made are not kept for the next function.
 */
bool mdt_mesh_extend(struct mdt_mesh *mesh, const struct mdt_graph *graph, struct mdt_error *error);

/* Sets the lists to what constraints have changed since the last call. */
void mdt_mesh_take_changes(struct mdt_mesh *mesh, mdt_edges *added, mdt_edges *removed);

#endif

/* The solution that a mesh stands for. That is its edges less the forbidden ones, and then as many
 * allowed edges as fit into the faces that this opens. With no forbidden edge it is the mesh. */
#ifndef MDT_ALGORITHMS_MESH_SOLUTION_H
#define MDT_ALGORITHMS_MESH_SOLUTION_H

#include "algorithms/mesh/mesh.h"

/* Adds all its edges. The mesh's changes are counted from here on. */
void mdt_list_solution(struct mdt_mesh *mesh, mdt_edges *edges);

/* Sets the lists to how it has changed since the last call of either function. */
void mdt_take_solution_changes(struct mdt_mesh *mesh, mdt_edges *added, mdt_edges *removed);

#endif

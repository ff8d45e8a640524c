/* The paper's start heuristic: constrain shortcuts of the worst path while that helps. */
#ifndef MDT_DELAUNAY_IMPROVE_H
#define MDT_DELAUNAY_IMPROVE_H

#include "delaunay/mesh.h"

/* Adds the constraints that it keeps to `shortcuts`. The dilation never rises. */
void mdt_mesh_improve(struct mdt_mesh *mesh, unsigned threads, mdt_edges *shortcuts);

#endif

/* Few points that stand for the rims of a set's wide gaps. */
#ifndef MDT_ALGORITHMS_MESH_RIM_H
#define MDT_ALGORITHMS_MESH_RIM_H

#include "algorithms/mesh/mesh.h"
#include "core/base/heap.h"

/* The points at which an empty circle has a radius of at least `radius` / 8, with that radius, or
 * `radius` if it is greater. They come by falling radius, so capes come before bays. */
typedef MDT_ARRAY(struct mdt_heap_entry) mdt_rim;
void mdt_list_rim(const struct mdt_mesh *mesh, double radius, mdt_rim *rim);

/* Takes each point in turn, unless one was taken within its radius over `density`. */
void mdt_sample_rim(const struct mdt_points *points, const mdt_rim *rim, double density,
                    mdt_indices *sample);

#endif

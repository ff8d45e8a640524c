/* The points and the first triangulation: Delaunay's, the improved one, or a saved one. */
#ifndef MDT_LOOP_START_H
#define MDT_LOOP_START_H

#include "loop/trial.h"

/* Reads the points into the ring's state, and the edges of --start into `saved`. All else that the
 * files claim is dropped. */
bool mdt_read_instance(struct mdt_ring *ring, mdt_edges *saved);

/* Leaves the loop with a measured triangulation. */
bool mdt_make_start(struct mdt_loop *loop, const mdt_edges *saved);

#endif

/* The input, and what a run takes over from the saved result of --start. */
#ifndef MDT_LOOP_SAVED_H
#define MDT_LOOP_SAVED_H

#include "loop/run.h"

/* Reads the points into the ring's state, and the edges of --start into `saved`. A certificate that
 * holds for these points gives the lower bound. All else that the files claim is dropped. */
bool mdt_read_instance(struct mdt_loop *loop, mdt_edges *saved);

#endif

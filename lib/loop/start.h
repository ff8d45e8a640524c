/* The stages, and the first triangulation: Delaunay's, the improved one, or a saved one. */
#ifndef MDT_LOOP_START_H
#define MDT_LOOP_START_H

#include "loop/run.h"

/* A time limit waits at least this long for each step to the first result, or there would be
 * nothing to print. */
enum { MDT_GRACE_SECONDS = 3 };

/* From a state that has only its points to a triangulation, which has the saved edges that the
 * lists allow. It is measured, unless forbidden edges have left it in pieces. */
bool mdt_make_start(struct mdt_loop *loop, const mdt_edges *saved);

#endif

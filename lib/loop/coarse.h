/* A better start across wide gaps: a second run solves a sample of their rims, and its edges are
 * required. It proves nothing, and is kept only if it measures better. */
#ifndef MDT_LOOP_COARSE_H
#define MDT_LOOP_COARSE_H

#include "loop/run.h"

/* From a measured triangulation. False on an error or a stop of the ring. */
bool mdt_start_coarsely(struct mdt_loop *loop);

#endif

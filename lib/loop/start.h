/* The stages, and the first triangulation: Delaunay's, the improved one, or a saved one. */
#ifndef MDT_LOOP_START_H
#define MDT_LOOP_START_H

#include "loop/run.h"

/* The deadline for a step to the first result, without which there would be nothing to print. It
 * leaves a few seconds from now, or those that the step is expected to take if they are more. */
double mdt_with_grace(double deadline, double expected);

/* From a state that has only its points to a triangulation, which has the saved edges that the
 * lists allow. It is measured, unless forbidden edges have left it in pieces. */
bool mdt_make_start(struct mdt_loop *loop, const mdt_edges *saved);

#endif

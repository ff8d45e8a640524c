/* The choice of bounds for searches that can pause: the one over cuts, and the convex one. */
#ifndef MDT_LOOP_STEPS_H
#define MDT_LOOP_STEPS_H

#include "loop/trial.h"

/* False if it was interrupted. */
bool mdt_search_in_steps(struct mdt_loop *loop);

#endif

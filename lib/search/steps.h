/* The choice of bounds for searches that can pause: the one over cuts, and the convex one. */
#ifndef MDT_SEARCH_STEPS_H
#define MDT_SEARCH_STEPS_H

#include "search/trial.h"

/* False if it was interrupted. */
bool mdt_search_in_steps(struct mdt_loop *loop);

#endif

/* A second run with our own stages and the default search, on points that it borrows. */
#ifndef MDT_LOOP_RERUN_H
#define MDT_LOOP_RERUN_H

#include "loop/run.h"

struct mdt_rerun {
    struct mdt_loop_options options; /* they may change until it starts */
    struct mdt_loop loop;
};

void mdt_rerun_init(struct mdt_rerun *rerun, const struct mdt_state *state, const char *solver);
void mdt_rerun_release(struct mdt_rerun *rerun);

/* Ends the stages of a run that had a copy of the loop's supervisor, and hands that and its error
 * back. */
void mdt_return_to(struct mdt_loop *loop, struct mdt_loop *inner);

#endif

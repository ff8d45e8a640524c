/* mdt-solve: a round of required edges for each formula. */
#ifndef MDT_STAGES_SOLVE_STAGE_H
#define MDT_STAGES_SOLVE_STAGE_H

#include "core/base/error.h"

/* Any may be NULL. With `answer`, a saved answer stands in for the solver. */
struct mdt_solve_options {
    const char *path, *solver, *answer;
    bool quiet;
};

int mdt_run_solve(const struct mdt_solve_options *options);

#endif

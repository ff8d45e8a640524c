/* mdt-separate: clauses that the violations break, or edges that serve them. */
#ifndef MDT_STAGES_SEPARATE_STAGE_H
#define MDT_STAGES_SEPARATE_STAGE_H

#include "io/stream/stage.h"

/* Each is the value of its setting, or MDT_FROM_STREAM. */
struct mdt_separate_options {
    int separation, cuts, convex, presolve;
};

int mdt_run_separate(const struct mdt_stage_options *options, struct mdt_separate_options own);

#endif

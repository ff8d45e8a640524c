/* mdt-separate: clauses that the violations break. */
#ifndef MDT_STAGES_SEPARATE_H
#define MDT_STAGES_SEPARATE_H

#include "stream/stage.h"

/* `separation` is an enum mdt_separation, or MDT_FROM_STREAM. */
int mdt_run_separate(const struct mdt_stage_options *options, int separation);

#endif

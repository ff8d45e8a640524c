/* mdt-thresholds: thresholds; for the whole set also crossings, marks and a lower bound. */
#ifndef MDT_STAGES_THRESHOLDS_STAGE_H
#define MDT_STAGES_THRESHOLDS_STAGE_H

#include "io/stream/stage.h"

/* With `local` it adds only a lower bound, from the edges of the graph. */
int mdt_run_thresholds(const struct mdt_stage_options *options, bool local);

#endif

/* mdt-thresholds: thresholds; for the whole set also crossings, marks and a lower bound. */
#ifndef MDT_STAGES_THRESHOLDS_STAGE_H
#define MDT_STAGES_THRESHOLDS_STAGE_H

#include "io/stream/stage.h"

int mdt_run_thresholds(const struct mdt_stage_options *options);

#endif

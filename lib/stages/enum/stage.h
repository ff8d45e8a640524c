/* mdt-enum: the edges that a triangulation may have if it meets the bound. */
#ifndef MDT_STAGES_ENUM_STAGE_H
#define MDT_STAGES_ENUM_STAGE_H

#include "io/stream/stage.h"

/* `scope` is an enum mdt_scope, or MDT_FROM_STREAM. */
int mdt_run_enum(const struct mdt_stage_options *options, int scope, bool brute_force);

#endif

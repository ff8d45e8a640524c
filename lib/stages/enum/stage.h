/* mdt-enum: the edges that a triangulation may have if it meets the bound. */
#ifndef MDT_STAGES_ENUM_STAGE_H
#define MDT_STAGES_ENUM_STAGE_H

#include "io/stream/stage.h"

struct mdt_enum_options {
    int scope; /* an enum mdt_scope, or MDT_FROM_STREAM */
    bool brute_force;
    uint64_t effort; /* the steps that the whole set may take; 0 is no limit */
};

int mdt_run_enum(const struct mdt_stage_options *options, struct mdt_enum_options own);

#endif

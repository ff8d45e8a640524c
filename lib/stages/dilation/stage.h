/* mdt-dilation: the dilation of the graph, a worst path, and the violations of the bound. */
#ifndef MDT_STAGES_DILATION_STAGE_H
#define MDT_STAGES_DILATION_STAGE_H

#include "io/stream/stage.h"

/* Where one is 0, the stream's setting counts. */
struct mdt_dilation_options {
    uint64_t violations, sample;
};

int mdt_run_dilation(const struct mdt_stage_options *options, struct mdt_dilation_options own);

#endif

/* mdt-cnf: a DIMACS formula for each round. */
#ifndef MDT_STAGES_CNF_H
#define MDT_STAGES_CNF_H

#include "stream/stage.h"

/* `model` is an enum mdt_model, or MDT_FROM_STREAM. */
int mdt_run_cnf(const struct mdt_stage_options *options, int model);

#endif

/* mdt-cnf: a DIMACS formula for each round. */
#ifndef MDT_STAGES_CNF_STAGE_H
#define MDT_STAGES_CNF_STAGE_H

#include "io/stream/stage.h"

/* Either may be MDT_FROM_STREAM. */
struct mdt_cnf_options {
    int model;    /* an enum mdt_model */
    int presolve; /* an enum mdt_switch */
};

int mdt_run_cnf(const struct mdt_stage_options *options, struct mdt_cnf_options own);

#endif

/* mdt-cnf: a DIMACS formula for each round. */
#ifndef MDT_STAGES_CNF_H
#define MDT_STAGES_CNF_H

#include "stream/stage.h"

struct mdt_cnf_options {
    int model; /* an enum mdt_model, or MDT_FROM_STREAM */
    bool presolve;
};

int mdt_run_cnf(const struct mdt_stage_options *options, struct mdt_cnf_options own);

#endif

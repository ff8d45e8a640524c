/* From a model to the edges to require, or the bundles to strike. */
#ifndef MDT_STAGES_SOLVE_CHOOSE_H
#define MDT_STAGES_SOLVE_CHOOSE_H

#include "io/dimacs/formula.h"

/* Writes `release`, `require` and `strike` records, after which the required edges and open
 * bundles among the variables are a model. It keeps as close to the current graph as a greedy pass
 * can, whatever the solver chose, and requires no new edge that no clause needs. `model` is by
 * variable, from 1. */
void mdt_put_choice(struct mdt_output *out, const struct mdt_formula *formula, const bool *model);

#endif

/* An external DIMACS solver, started once for each formula. */
#ifndef MDT_STAGES_SOLVE_SOLVER_H
#define MDT_STAGES_SOLVE_SOLVER_H

#include "core/base/process.h"
#include "io/dimacs/answer.h"

struct mdt_solver {
    const char *name; /* as the user gave it */
    struct mdt_command_line command;
    bool adapted;     /* to its version */
    bool result_file; /* it writes its answer to descriptor 3, not to its standard output */

    /* The last call's texts. */
    struct mdt_output question;
    mdt_bytes reply;
};

/* `name` is a command with its arguments. NULL means MDT_SOLVER, or else cadical. Fails if there
 * is no such program; the solver is to be released either way. */
bool mdt_solver_init(struct mdt_solver *solver, const char *name, struct mdt_error *error);
void mdt_solver_release(struct mdt_solver *solver);

/* A verdict counts only if the text and the exit code agree. Also false, with no error set, if the
 * supervisor was stopped. */
bool mdt_solve(struct mdt_solver *solver, struct mdt_supervisor *supervisor,
               const struct mdt_formula *formula, struct mdt_answer *answer,
               struct mdt_error *error);

#endif

/* What a solver said, believed only as far as it can be checked. */
#ifndef MDT_IO_DIMACS_ANSWER_H
#define MDT_IO_DIMACS_ANSWER_H

#include "io/dimacs/formula.h"

/* The exit codes of the SAT competition. */
enum mdt_verdict { MDT_SATISFIABLE = 10, MDT_UNSATISFIABLE = 20 };

struct mdt_answer {
    enum mdt_verdict verdict;
    bool *values; /* if satisfiable, by variable from 1; the caller frees them */
};

/* Reads `s` and `v` lines, or MiniSat's result file. A model must have its closing 0 and satisfy
 * every clause. The message of a failure reads on from the solver's name. */
bool mdt_parse_answer(const struct mdt_formula *formula, struct mdt_span text,
                      struct mdt_answer *answer, struct mdt_error *error);

/* If the formula is only unit clauses that agree, sets the answer to what they say. */
bool mdt_read_off_answer(const struct mdt_formula *formula, struct mdt_answer *answer);

#endif

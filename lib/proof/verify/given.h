/* The file of --points. mdt-fold reads it, in a process of its own, so no reader of another
 * program's format is part of the verifier. */
#ifndef MDT_PROOF_VERIFY_GIVEN_H
#define MDT_PROOF_VERIFY_GIVEN_H

#include "core/base/options.h"
#include "proof/verify/result.h"

/* `arguments` are those for mdt-fold; with `text`, that is its input. Release the result either
 * way. */
bool mdt_fold_file(struct mdt_result *folded, const mdt_words *arguments, struct mdt_input *text,
                   unsigned threads, struct mdt_error *error);

/* Fails unless both have the same points and constraints. Labels that differ are only reported. */
bool mdt_check_given(const struct mdt_result *result, const struct mdt_result *given,
                     const char *name, struct mdt_output *out, struct mdt_error *error);

#endif

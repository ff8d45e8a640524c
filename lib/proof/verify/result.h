/* A result as it is read for checking. */
#ifndef MDT_PROOF_VERIFY_RESULT_H
#define MDT_PROOF_VERIFY_RESULT_H

#include "io/stream/reader.h"

struct mdt_result {
    struct mdt_state state;
    const char *name;
    MDT_ARRAY(uint64_t) certificate_lines; /* the line number of each line in the state */
    mdt_kinds kinds;                       /* of all records read */
};

/* Folds the rounds of an open input. A state keeps no trace of a record that is given twice, though
 * the first may be false, so this fails with MDT_EXIT_NO on one. Release the result either way. */
bool mdt_result_read(struct mdt_result *result, struct mdt_reader *reader, uint64_t threads,
                     struct mdt_error *error);
void mdt_result_release(struct mdt_result *result);

#endif

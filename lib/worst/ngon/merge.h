/* The parts of a search, put together. */
#ifndef MDT_WORST_NGON_MERGE_H
#define MDT_WORST_NGON_MERGE_H

#include "worst/ngon/answer.h"

/* Sets the question and its answer. `paths` ends with NULL; if it is empty, standard input is read.
 * Each round is a part. Fails unless they are all the parts of one search, once each. If every part
 * has its share of a proof, it sets `certify`. With `certify`, missing shares are searched again.
 */
bool mdt_merge_parts(char *const *paths, struct mdt_ngon_answer *answer, struct mdt_error *error);

#endif

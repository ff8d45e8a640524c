/* The parts of a search, put together. */
#ifndef MDT_NGON_MERGE_H
#define MDT_NGON_MERGE_H

#include "ngon/answer.h"

/* `paths` ends with NULL; if it is empty, standard input is read. Each round is a part. Fails
 * unless they are all the parts of one search, once each. The caller releases the finding either
 * way. */
bool mdt_merge_parts(char *const *paths, struct mdt_question *question, struct mdt_finding *finding,
                     struct mdt_error *error);

#endif

/* The parts of a search, put together. */
#ifndef MDT_WORST_NGON_MERGE_H
#define MDT_WORST_NGON_MERGE_H

#include "worst/ngon/answer.h"

struct mdt_merged_proof {
    bool wanted;
    unsigned threads;
    struct mdt_certificate certificate;
};

/* `paths` ends with NULL; if it is empty, standard input is read. Each round is a part. Fails
 * unless they are all the parts of one search, once each. The caller releases the finding either
 * way. The proof is made if it is `wanted` or if every part has its share of one; shares that are
 * missing are searched again. */
bool mdt_merge_parts(char *const *paths, struct mdt_question *question, struct mdt_finding *finding,
                     struct mdt_merged_proof *proof, struct mdt_error *error);

#endif

/* The certificate of a lower bound for the true polygon. formats/certificate.md specifies it. */
#ifndef MDT_WORST_NGON_PROVE_H
#define MDT_WORST_NGON_PROVE_H

#include "io/stream/certificate.h"
#include "worst/ngon/survey.h"

/* Adds the trees for the share's centres, none of which may have a triangulation below the bound. A
 * centre that needs no split gets none. */
void mdt_prove_share(struct mdt_certificate *proof, int corners, struct mdt_share share,
                     mdt_ratio bound, unsigned threads);

void mdt_add_centre_tree(struct mdt_certificate *proof, const int sides[2],
                         const struct mdt_split *tree);

/* Sets its value, and puts the centres in order. */
void mdt_finish_proof(struct mdt_certificate *proof, int corners, mdt_ratio bound);

#endif

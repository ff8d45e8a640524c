/* From a contradiction to a lemma, with the steps that prove it. */
#ifndef MDT_CERTIFY_LEARN_H
#define MDT_CERTIFY_LEARN_H

#include "certify/propagate.h"

/* All zero is ready. */
struct mdt_learner {
    mdt_indices ways;     /* of the lemma: first the one to imply, then the one of highest level */
    mdt_indices involved; /* the edges that took part */
    mdt_indices marked, stack;
    MDT_ARRAY(uint8_t) marks; /* by edge */
};

/* Adds to the certificate the lemma of the first unique implication point. Without a guess, that is
 * the last lemma, which has no way out. */
void mdt_learn_lemma(struct mdt_learner *learner, const struct mdt_propagator *propagator);

void mdt_learner_release(struct mdt_learner *learner);

#endif

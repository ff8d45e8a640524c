/* What mdt-ngon is asked, and the stream that answers it. formats/parts.md has the
 * `part` record. */
#ifndef MDT_WORST_NGON_ANSWER_H
#define MDT_WORST_NGON_ANSWER_H

#include "core/base/output.h"
#include "worst/ngon/prove.h"

struct mdt_question {
    int corners;
    bool decision;              /* is there a triangulation below the bound? Else: the optimum */
    struct mdt_enclosure bound; /* the user's decimal, rounded both ways */
    struct mdt_share share;     /* all zero for the whole search */
};

/* For a decision, a triangulation is truly below the bound. Fails if that is too near the optimum
 * to tell. */
bool mdt_ngon_answer(const struct mdt_question *question, unsigned threads,
                     struct mdt_finding *finding, struct mdt_error *error);

/* What the answer says of the optimum, or of the least dilation in its share. */
struct mdt_enclosure mdt_proved_range(const struct mdt_question *question,
                                      const struct mdt_finding *finding);

/* The proof is left out if it is all zero. */
void mdt_ngon_put_answer(struct mdt_output *out, const struct mdt_question *question,
                         const struct mdt_finding *finding, const struct mdt_certificate *proof,
                         unsigned threads);

#endif

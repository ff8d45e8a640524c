/* The answer to mdt-ngon's question, and the stream that states it. */
#ifndef MDT_WORST_NGON_ANSWER_H
#define MDT_WORST_NGON_ANSWER_H

#include "worst/ngon/part.h"

/* Set `threads` and `certify`; the rest starts as zero. */
struct mdt_ngon_answer {
    unsigned threads;
    bool certify;
    struct mdt_question question;
    struct mdt_polygon polygon;
    struct mdt_finding finding;
    struct mdt_certificate proof;
};

/* Answers the `question`. For a decision, a triangulation is truly below the bound. Fails if that
 * is too near the optimum to tell. */
bool mdt_ngon_search(struct mdt_ngon_answer *answer, struct mdt_error *error);

/* Adds to the proof what the share's centres need for the answer's lower bound. */
void mdt_ngon_prove(struct mdt_ngon_answer *answer, struct mdt_share share);

void mdt_ngon_put_answer(struct mdt_output *out, struct mdt_ngon_answer *answer);
void mdt_ngon_release(struct mdt_ngon_answer *answer);

#endif

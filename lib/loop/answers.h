/* What a stage writes. Only the records that it owns go into the ring. */
#ifndef MDT_LOOP_ANSWERS_H
#define MDT_LOOP_ANSWERS_H

#include "loop/ring.h"

/* Takes one line of a stage's answer, and sets `whole` if that ends the answer. */
bool mdt_take_answer_line(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_span line,
                          const struct mdt_input *in, bool *whole);

/* Takes the whole answer of a user's stage, of which only that stage's records count. */
bool mdt_take_user_answer(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_input *in);

#endif

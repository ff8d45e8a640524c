/* Which records go where in the ring. */
#ifndef MDT_LOOP_ROUTES_H
#define MDT_LOOP_ROUTES_H

#include "loop/ring.h"

/* Queues text for one of our own stages; for a user's stage it does nothing. */
void mdt_post(struct mdt_ring *ring, enum mdt_ring_stage stage, struct mdt_span text);

/* Queues the rest of a round for one of our own stages, and its `end`. */
void mdt_post_round_end(struct mdt_ring *ring, enum mdt_ring_stage stage);

/* Takes a record into the state, and passes it on to the stages that read its kind. */
bool mdt_route_record(struct mdt_ring *ring, struct mdt_span line, const struct mdt_input *in);

/* Takes what it can of a long run of edges off `text`, and returns how many lines. */
size_t mdt_route_bulk(struct mdt_ring *ring, struct mdt_span *text);

/* Takes one line of a stage's answer, and sets `whole` if that ends the answer. */
bool mdt_route_answer_line(struct mdt_ring *ring, enum mdt_ring_stage stage, struct mdt_span line,
                           const struct mdt_input *in, bool *whole);

/* Takes the whole answer of a user's stage, of which only that stage's records count. */
bool mdt_route_user_answer(struct mdt_ring *ring, enum mdt_ring_stage stage, struct mdt_input *in);

#endif

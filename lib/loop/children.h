/* What each stage of the ring is given for a round: all that is new, an excerpt, or for a user's
 * stage the whole state. */
#ifndef MDT_LOOP_CHILDREN_H
#define MDT_LOOP_CHILDREN_H

#include "loop/ring.h"

/* The state must have its points, and nothing else. */
bool mdt_ring_start(struct mdt_ring *ring);

/* Runs one round of a stage, which is one round of the state. */
bool mdt_ring_ask(struct mdt_ring *ring, enum mdt_stage_id stage);

/* Runs a program once on a text, traced as the given place in the ring. Its answer is then the
 * unread part of `answer`, which the caller closes if it was true. */
bool mdt_ring_run_once(struct mdt_ring *ring, struct mdt_ring_child *child, int place,
                       const char *name, struct mdt_span text, struct mdt_input *answer);

#endif

/* The processes of our own stages, and their pipes. Each function is false on an error or a stop of
 * the ring. */
#ifndef MDT_LOOP_PIPES_H
#define MDT_LOOP_PIPES_H

#include "loop/ring.h"
#include "loop/trace.h"

/* Starts each of our own stages that has no process. */
bool mdt_start_stages(struct mdt_ring *ring);

/* Ends the stage's process, so that its next round gets a new one. */
void mdt_retire_stage(struct mdt_ring_child *child);

/* Ends and reaps all our own stages, and leaves the supervisor's other children alone. */
void mdt_end_stages(struct mdt_ring *ring);

/* Waits until the pipes have taken all that was posted, but for small amounts. */
bool mdt_drain(struct mdt_ring *ring);

/* Sends the stage what was posted, and takes its answer. */
bool mdt_exchange(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_trace_subject subject);

/* These fail, and name the child: for a cause that reads on from its name, or for how it ended. */
bool mdt_fail_child(struct mdt_ring *ring, const struct mdt_ring_child *child,
                    const struct mdt_error *cause);
bool mdt_fail_on_ending(struct mdt_ring *ring, struct mdt_ring_child *child, int status);

#endif

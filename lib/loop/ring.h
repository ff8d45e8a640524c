/* The six stages as child processes, and the state that their answers add up to.
 *
 * Our own stages live through all rounds. Each is sent only the records that it reads, as soon as
 * they exist, and writes only its own. A user's stage is started afresh on the whole state. */
#ifndef MDT_LOOP_RING_H
#define MDT_LOOP_RING_H

#include "core/base/process.h"
#include "io/dimacs/formula.h"
#include "io/stream/bulk.h"
#include "loop/options.h"

struct mdt_usage {
    size_t calls, bytes_in, bytes_out, records;
    double seconds;
};

struct mdt_ring_child {
    struct mdt_command_line command;
    char title[200]; /* for messages */
    struct mdt_usage usage;

    /* Only for our own stages. */
    pid_t pid;
    int to; /* its standard input */
    struct mdt_input from;
    struct mdt_output outbox; /* waiting for room in the pipe, from `sent` on */
    size_t sent;
    mdt_bytes untraced; /* what was posted since its last round */
    mdt_kinds stale;    /* records that are sent only when a round closes, and have changed */
};

struct mdt_ring {
    const struct mdt_loop_options *options;
    struct mdt_supervisor supervisor;
    struct mdt_state state;
    struct mdt_output points_text; /* as mdt_put_points writes it */
    struct mdt_ring_child children[MDT_RING_STAGES];
    struct mdt_streak streak;
    struct mdt_formula formula;  /* the last answer of mdt-cnf */
    struct mdt_map clause_lines; /* hashes, since a user's stage passes old clauses through */

    /* A function that is false has either set this, or met a stop of the supervisor. */
    struct mdt_error error;
};

/* The state must have its points, and nothing else. */
bool mdt_ring_start(struct mdt_ring *ring);

/* Frees all but the state and `points_text`. The supervisor ends the processes. */
void mdt_ring_release(struct mdt_ring *ring);

/* These change the state, and see to it that the stages hear of it. */
void mdt_ring_set(struct mdt_ring *ring, enum mdt_setting setting, uint64_t value);
void mdt_ring_set_bound(struct mdt_ring *ring, const struct mdt_bound *bound);
bool mdt_ring_tell(struct mdt_ring *ring, struct mdt_span records);

/* Runs one round of a stage, which is one round of the state. */
bool mdt_ring_ask(struct mdt_ring *ring, enum mdt_ring_stage stage);

/* Runs a program once on a text, traced as the given place in the ring. Its answer is then the
 * unread part of `answer`, which the caller closes if it was true. */
bool mdt_ring_run_once(struct mdt_ring *ring, struct mdt_ring_child *child, int place,
                       const char *name, struct mdt_span text, struct mdt_input *answer);

#endif

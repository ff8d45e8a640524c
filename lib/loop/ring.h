/* The state that the six stages' answers add up to, and which of its records go to which stage.
 *
 * Once one of our own stages has been briefed, it lives through all rounds. It is sent only the
 * records that it reads, as soon as they exist, and writes only its own. Until then it may be run
 * on excerpts. A user's stage is started afresh on the whole state. */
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
    bool foreign; /* a user's command */
    int status;   /* how its last process ended, from waitpid */

    /* Only for our own stages. */
    pid_t pid, retired; /* the second has ended, but is not yet reaped */
    bool briefed;       /* it has all points */
    size_t excerpt_budget;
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
    struct mdt_ring_child children[MDT_RING_STAGES];
    mdt_kinds from_separate; /* the records that the method in use takes from it */
    bool may_excerpt;        /* that method allows it */
    struct mdt_streak streak;
    struct mdt_formula formula;  /* the last answer of mdt-cnf */
    struct mdt_map clause_lines; /* hashes, since a user's stage passes old clauses through */

    /* A function that is false has either set this, or met a stop of the supervisor. */
    struct mdt_error error;
};

/* Fails, with a message that reads on from the stage's name. */
static inline bool mdt_blame(struct mdt_ring *ring, enum mdt_stage_id stage, const char *fault)
{
    return MDT_FAIL(&ring->error, MDT_EXIT_CHILD, "%s %s", ring->children[stage].title, fault);
}

/* Frees all but the state. The supervisor ends the processes. */
void mdt_ring_release(struct mdt_ring *ring);

/* These change the state, and see to it that the stages hear of it. */
void mdt_ring_set(struct mdt_ring *ring, enum mdt_setting setting, uint64_t value);
void mdt_ring_set_bound(struct mdt_ring *ring, const struct mdt_bound *bound);
bool mdt_ring_tell(struct mdt_ring *ring, struct mdt_span records);

/* The kinds that the stage reads, and has a use for in the present search. */
mdt_kinds mdt_kinds_wanted_by(const struct mdt_ring *ring, enum mdt_stage_id stage);

/* Both queue text for one of our own stages. The second does nothing unless that is briefed. */
void mdt_queue(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_span text);
void mdt_post(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_span text);

/* Brings a stage that has just been briefed up to date in all but the graph. */
void mdt_post_state(struct mdt_ring *ring, enum mdt_stage_id stage);

/* Queues the rest of a round for one of our own stages, and its `end`. */
void mdt_post_round_end(struct mdt_ring *ring, enum mdt_stage_id stage);

/* Takes a record into the state, and passes it on to the stages that read its kind. */
bool mdt_route_record(struct mdt_ring *ring, enum mdt_record kind, struct mdt_span line,
                      struct mdt_span rest, const struct mdt_input *in);

/* Takes what it can of a long run of edges off `text`, and returns how many lines. */
size_t mdt_route_bulk(struct mdt_ring *ring, struct mdt_span *text);

#endif

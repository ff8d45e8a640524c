#include "loop/children.h"

#include "core/base/threads.h"
#include "io/stream/large.h"
#include "loop/answers.h"
#include "loop/excerpt.h"
#include "loop/pipes.h"

#include <stdio.h>
#include <unistd.h>

/* What a user's stage may write besides a multiple of what it read. */
#define ANSWER_LIMIT ((size_t)1 << 30)

/* The points, or the points whose edges, are posted at a time. */
enum { PIECE = 8 * MDT_POINTS_PER_TASK };

static bool prepare_user_stage(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    const char *command = ring->options->commands[stage];
    child->foreign = true;
    (void)snprintf(child->title, sizeof child->title, "the %s stage \"%.150s\"",
                   mdt_stage_names[stage], command);
    struct mdt_error cause;
    return mdt_parse_command_line(&child->command, command, &cause) ||
           MDT_FAIL(&ring->error, MDT_EXIT_CHILD, "cannot run %s: %s", child->title, cause.message);
}

static bool prepare_own_stage(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    (void)snprintf(child->title, sizeof child->title, "mdt-%s", mdt_stage_names[stage]);
    return mdt_find_tool(&child->command, child->title, &ring->error);
}

/* What comes before the points. The state lacks these settings, since a user's stage gets its. */
static void put_head(struct mdt_output *out, const struct mdt_ring *ring)
{
    mdt_put_version(out, mdt_version_for(&ring->state.points));
    mdt_put_setting(out, MDT_SET_ECHO, MDT_ECHO_OFF);
    mdt_put_setting(out, MDT_SET_ORDER, MDT_BY_TREE);
    mdt_put_setting(out, MDT_SET_PRUNE, ring->options->prune);
    mdt_put_state(out, &ring->state, MDT_KIND(SET));
    mdt_put_numbers(out, &ring->state.points);
}

/* It empties the text. */
static void post_to_all(struct mdt_ring *ring, mdt_stages stages, struct mdt_output *text)
{
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++)
        if (mdt_has_stage(stages, stage))
            mdt_post(ring, stage, mdt_span_of_bytes(&text->text));
    text->text.count = 0;
}

static bool send_in_pieces(struct mdt_ring *ring, mdt_stages stages, mdt_text_source *source)
{
    struct mdt_output text = {0};
    size_t count = stages ? ring->state.points.count : 0;
    bool sent = true;
    for (size_t begin = 0; sent && begin < count; begin += PIECE) {
        source(&ring->state, 0, begin, begin + PIECE < count ? begin + PIECE : count, &text);
        post_to_all(ring, stages, &text);
        sent = mdt_drain(ring);
    }
    mdt_output_close(&text);
    return sent;
}

/* Sends these stages all points, and what else they read of the state. From then on they hear of
 * each change. No stage of ours needs labels or originals. */
static bool brief(struct mdt_ring *ring, mdt_stages stages)
{
    const struct mdt_state *state = &ring->state;
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++)
        ring->children[stage].briefed |= mdt_has_stage(stages, stage);
    struct mdt_output text = {0};
    put_head(&text, ring);
    post_to_all(ring, stages, &text);
    bool sent = send_in_pieces(ring, stages, mdt_put_points_by_tree);
    mdt_put_fixed(&text, &state->points);
    /* A setting after the points has a stage take them in, before its round is complete. */
    mdt_put_setting(&text, MDT_SET_THREADS, state->settings[MDT_SET_THREADS]);
    post_to_all(ring, stages, &text);
    if (sent && state->graph.edge_count)
        sent = send_in_pieces(ring, stages & mdt_record_types[MDT_RECORD_EDGE].readers,
                              mdt_put_edges_by_tree);
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++)
        if (mdt_has_stage(stages, stage))
            mdt_post_state(ring, stage);
    mdt_output_close(&text);
    return sent;
}

bool mdt_ring_start(struct mdt_ring *ring)
{
    const struct mdt_loop_options *options = ring->options;
    size_t count = ring->state.points.count;
    size_t least = (size_t)options->tuning.excerpt_points;
    bool excerpts =
        !ring->state.points.domain && !ring->state.points.lists && ring->state.points.tame &&
        (options->excerpts == MDT_ON || (options->excerpts != MDT_OFF && count >= least));
    ring->state.settings[MDT_SET_THREADS] = options->input.threads;
    ring->state.tuning = options->tuning;
    mdt_stages early = 0;
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++) {
        if (!(options->commands[stage] ? prepare_user_stage : prepare_own_stage)(ring, stage))
            return false;
        if (!options->commands[stage] && (stage < MDT_ENUM || !excerpts))
            early |= (mdt_stages)(1 << stage);
        /* Once its excerpts have cost what the whole set would, a stage gets that. */
        ring->children[stage].excerpt_budget = count > least ? count : least;
    }
    return mdt_start_stages(ring) && brief(ring, early);
}

static bool post_excerpt(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    const struct mdt_state *state = &ring->state;
    /* A user's enumeration may have treated the whole set unasked. */
    if (!ring->may_excerpt ||
        (mdt_bound_is_set(&state->enumerated) && state->scope == MDT_SCOPE_ALL))
        return false;
    struct mdt_output text = {0};
    put_head(&text, ring);
    bool written = mdt_put_excerpt(&text, &ring->state, stage, mdt_kinds_wanted_by(ring, stage),
                                   &ring->children[stage].excerpt_budget);
    if (written)
        mdt_queue(ring, stage, mdt_span_of_bytes(&text.text));
    mdt_output_close(&text);
    return written;
}

static bool ask_own_stage(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    struct mdt_trace_subject subject = {(int)stage + 1, mdt_stage_names[stage], 0};
    if (!mdt_start_stages(ring))
        return false;
    if (!child->briefed && post_excerpt(ring, stage)) {
        subject.call = child->usage.calls;
        if (!mdt_exchange(ring, stage, subject))
            return false;
        mdt_retire_stage(child);
        return true;
    }
    if (!child->briefed && !brief(ring, (mdt_stages)(1 << stage)))
        return false;
    mdt_post_round_end(ring, stage);
    return mdt_exchange(ring, stage, subject);
}

bool mdt_ring_run_once(struct mdt_ring *ring, struct mdt_ring_child *child, int place,
                       const char *name, struct mdt_span text, struct mdt_input *answer)
{
    const char *folder = ring->options->trace;
    struct mdt_trace_subject subject = {place, name, child->usage.calls};
    *answer = (struct mdt_input){.name = child->title, .fd = -1, .ended = true};
    MDT_RESERVE(&answer->buffer, 1);
    struct mdt_filter_run run = {text, &answer->buffer, ANSWER_LIMIT + 100 * mdt_span_length(text),
                                 .output_fd = STDOUT_FILENO};
    struct mdt_error cause;
    bool ran = mdt_trace_save(folder, subject, "in", text, &ring->error) &&
               (mdt_run_filter(&ring->supervisor, &child->command, &run, &cause) ||
                mdt_fail_child(ring, child, &cause)) &&
               mdt_trace_save(folder, subject, "out", mdt_input_unread(answer), &ring->error) &&
               (run.status == 0 || mdt_fail_on_ending(ring, child, run.status));
    child->usage.bytes_in += mdt_span_length(text);
    child->usage.bytes_out += answer->buffer.count;
    if (!ran)
        mdt_input_close(answer);
    return ran;
}

static bool ask_user_stage(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_output text = {0};
    /* A stage that has no part in these searches may have been written before there were any. */
    struct mdt_state shown = ring->state;
    if (stage < MDT_SEPARATE)
        shown.settings[MDT_SET_CUTS] = shown.settings[MDT_SET_CONVEX] =
            shown.settings[MDT_SET_EFFORT] = 0;
    shown.settings[MDT_SET_PROOF] = shown.settings[MDT_SET_POLYGONS] =
        shown.settings[MDT_SET_SURVEY] = 0;
    mdt_put_state(&text, &shown,
                  MDT_ALL_KINDS & ~MDT_KIND(PROOF) & ~(stage < MDT_SEPARATE ? MDT_CUT_KINDS : 0));
    struct mdt_input answer;
    bool ran = mdt_ring_run_once(ring, &ring->children[stage], (int)stage + 1,
                                 mdt_stage_names[stage], mdt_span_of_bytes(&text.text), &answer);
    mdt_output_close(&text);
    if (!ran)
        return false;
    bool taken = mdt_take_user_answer(ring, stage, &answer);
    if (!taken)
        ring->error.code = MDT_EXIT_CHILD;
    mdt_input_close(&answer);
    return taken;
}

bool mdt_ring_ask(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    double start = mdt_now();
    child->usage.calls++;
    mdt_state_begin_round(&ring->state);
    mdt_formula_release(&ring->formula);
    bool answered = (ring->options->commands[stage] ? ask_user_stage : ask_own_stage)(ring, stage);
    child->usage.seconds += mdt_now() - start;
    return answered;
}

#include "loop/cuts.h"

#include "core/geometry/queries.h"
#include "stages/solve/choose.h"

/* The violations that a round takes grow from the first number to the last. */
enum { FIRST_VIOLATIONS = 16, VIOLATION_GROWTH = 4, MOST_VIOLATIONS = 1000000 };

/* Cuts are taken up when edge clauses reach any of these. Scattered points stay far below all. */
enum { WIDE_POINTS = 40, MANY_ROUNDS = 12, MANY_CLAUSES = 2000 };

/* Edge clauses cost about the square of the points in a violation's ellipse. */
static bool are_violations_wide(const struct mdt_state *state)
{
    const struct mdt_points *points = &state->points;
    mdt_indices inside = {0};
    for (size_t i = 0; i < state->violations.ends.count && inside.count < WIDE_POINTS; i++) {
        struct mdt_path path = mdt_path_list_get(&state->violations, i);
        double span = mdt_distance(points, path.at[0], mdt_path_end(path));
        inside.count = 0;
        mdt_points_in_ellipse(points, path.at[0], mdt_path_end(path),
                              state->bound.range.high * span, &inside);
    }
    free(inside.at);
    return inside.count >= WIDE_POINTS;
}

bool mdt_take_up_cuts(struct mdt_loop *loop, size_t rounds)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_loop_options *options = ring->options;
    if (!loop->may_cut || (options->cuts != MDT_ON && rounds < MANY_ROUNDS &&
                           loop->formula_size < MANY_CLAUSES && !are_violations_wide(&ring->state)))
        return false;
    loop->may_cut = false;
    for (int stage = MDT_ENUM; options->cuts != MDT_ON && stage < MDT_RING_STAGES; stage++) {
        if (!options->commands[stage])
            continue;
        if (!options->input.read.quiet)
            mdt_note(
                "keeping to edge clauses because of your %s stage, though cuts are much faster "
                "across wide gaps (--cuts takes them up, --no-cuts drops this note)",
                mdt_stage_names[stage]);
        return false;
    }
    mdt_ring_set(ring, MDT_SET_CUTS, MDT_ON);
    /* A user's stage starts afresh, and so could not go on after a pause. */
    if (options->presolve && !options->commands[MDT_SEPARATE])
        mdt_ring_set(ring, MDT_SET_EFFORT, 1);
    return true;
}

static bool follow_model(struct mdt_loop *loop, const bool *model)
{
    struct mdt_output records = {0};
    mdt_put_choice(&records, &loop->ring.formula, model);
    bool followed = records.text.count && !loop->ring.options->presolve
                        ? mdt_ring_tell(&loop->ring, mdt_span_of_bytes(&records.text))
                        : mdt_fail_on_stall(loop);
    mdt_output_close(&records);
    return followed;
}

/* Goes on until mdt-separate requires other edges, which counts as met. */
static enum mdt_outcome serve_violations(struct mdt_loop *loop, uint64_t last_pause)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_state *state = &ring->state;
    while (mdt_ring_ask(ring, MDT_SEPARATE)) {
        if (state->required_changes.count)
            return mdt_follow_required(loop) ? MDT_MET : MDT_INTERRUPTED;
        if (state->settings[MDT_SET_EFFORT] && !mdt_has_kind(state->seen, MDT_RECORD_PATH_CLAUSE)) {
            if (++loop->pauses == last_pause)
                return MDT_POSTPONED;
            continue;
        }
        struct mdt_answer answer;
        if (!mdt_ask_solver(loop, &answer))
            break;
        if (answer.verdict == MDT_UNSATISFIABLE)
            return MDT_REFUTED;
        bool followed = follow_model(loop, answer.values);
        free(answer.values);
        if (!followed)
            break;
        if (++loop->pauses == last_pause)
            return MDT_POSTPONED;
    }
    return MDT_INTERRUPTED;
}

enum mdt_outcome mdt_try_by_cuts(struct mdt_loop *loop, const struct mdt_bound *bound,
                                 uint64_t pauses)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_state *state = &ring->state;
    loop->trials++;
    mdt_ring_set_bound(ring, bound);
    enum mdt_outcome outcome = MDT_MET;
    uint64_t last_pause = loop->pauses + pauses;
    for (uint64_t limit = FIRST_VIOLATIONS; outcome == MDT_MET;
         limit *= limit < MOST_VIOLATIONS ? VIOLATION_GROWTH : 1) {
        mdt_ring_set(ring, MDT_SET_VIOLATIONS, ring->options->violations ?: limit);
        if (!mdt_measure(loop))
            return MDT_INTERRUPTED;
        if (mdt_bound_admits(&state->points, &state->bound, mdt_path_of(&loop->upper.path)))
            break;
        outcome = serve_violations(loop, last_pause);
    }
    if (outcome == MDT_REFUTED)
        mdt_raise_past_refuted(&state->points, &loop->lower, &state->bound);
    return outcome;
}

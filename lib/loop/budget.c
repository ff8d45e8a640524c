#include "loop/budget.h"

#include "loop/method.h"
#include "stages/solve/choose.h"

#include <assert.h>

/* The violations that a round takes grow from the first number to the last. */
enum { FIRST_VIOLATIONS = 16, VIOLATION_GROWTH = 4, MOST_VIOLATIONS = 1000000 };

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

/* What a round of the convex search has shown, if it required nothing. */
static enum mdt_outcome read_lower_bound(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!mdt_take_optimum(loop, MDT_SEPARATE))
        return MDT_INTERRUPTED;
    int order = mdt_compare_bounds(&state->points, &loop->lower, &state->bound);
    if (order > 0 || (order == 0 && (state->bound.strict || loop->lower.strict)))
        return MDT_REFUTED;
    return state->settings[MDT_SET_EFFORT] || mdt_fail_on_stall(loop) ? MDT_POSTPONED
                                                                      : MDT_INTERRUPTED;
}

/* The same for the search over cuts. */
static enum mdt_outcome solve_path_clauses(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (state->settings[MDT_SET_EFFORT] && !mdt_has_kind(state->seen, MDT_RECORD_PATH_CLAUSE))
        return MDT_POSTPONED;
    struct mdt_answer answer;
    if (!mdt_ask_solver(loop, &answer))
        return MDT_INTERRUPTED;
    if (answer.verdict == MDT_UNSATISFIABLE)
        return MDT_REFUTED;
    bool followed = follow_model(loop, answer.values);
    free(answer.values);
    return followed ? MDT_POSTPONED : MDT_INTERRUPTED;
}

/* Goes on until mdt-separate requires other edges, which counts as met. */
static enum mdt_outcome serve_violations(struct mdt_loop *loop, uint64_t last_pause)
{
    while (mdt_ring_ask(&loop->ring, MDT_SEPARATE)) {
        if (loop->ring.state.required_changes.count)
            return mdt_change_graph(loop, mdt_span_of("")) ? MDT_MET : MDT_INTERRUPTED;
        enum mdt_outcome outcome =
            mdt_uses_convex(loop) ? read_lower_bound(loop) : solve_path_clauses(loop);
        if (outcome != MDT_POSTPONED || ++loop->pauses == last_pause)
            return outcome;
    }
    return MDT_INTERRUPTED;
}

enum mdt_outcome mdt_try_with_budget(struct mdt_loop *loop, const struct mdt_bound *bound,
                                     uint64_t pauses)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_state *state = &ring->state;
    assert(mdt_bound_covers(&state->points, &loop->upper, bound)); /* meeting it is progress */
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

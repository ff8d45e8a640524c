#include "loop/trial.h"

#include "loop/best.h"
#include "loop/method.h"

#include <assert.h>

enum { MOST_VIOLATIONS = 1 << 22 };

/* The proof is put aside, since that of a later trial may be cut short or never be confirmed. */
static enum mdt_outcome take_refutation(struct mdt_loop *loop)
{
    struct mdt_state *state = &loop->ring.state;
    mdt_raise_past_refuted(&state->points, &loop->lower, &state->bound);
    free(loop->proof.at);
    loop->proof = state->proof;
    state->proof = (mdt_bytes){0};
    return MDT_REFUTED;
}

/* A trial that must fail usually does so on its worst few violations, so the number that a round
 * takes starts small and grows. */
enum mdt_outcome mdt_try_bound(struct mdt_loop *loop, const struct mdt_bound *bound,
                               struct mdt_budget budget)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_state *state = &ring->state;
    bool connected = loop->measured;
    /* Meeting it is progress. */
    assert(!connected || mdt_bound_covers(&state->points, &loop->upper, bound));
    loop->trials++;
    mdt_ring_set_bound(ring, bound);
    const struct mdt_method *method = loop->method;
    struct mdt_pace pace = method->pace(&state->tuning);
    double violations = pace.first_violations;
    uint64_t last_pause = loop->pauses + budget.pauses;
    enum mdt_round round = MDT_ROUND_CHANGED;
    for (size_t rounds = 0; round != MDT_ROUND_REFUTED;) {
        if (round == MDT_ROUND_CHANGED) {
            mdt_ring_set(ring, MDT_SET_VIOLATIONS,
                         ring->options->violations ?: (uint64_t)violations);
            violations = mdt_min(violations * pace.violation_growth, MOST_VIOLATIONS);
            if (!mdt_measure(loop))
                return MDT_INTERRUPTED;
            if (connected ? mdt_bound_admits(&state->points, &state->bound,
                                             mdt_path_of(&loop->upper.path))
                          : loop->measured)
                return MDT_MET;
            if (!mdt_choose_method(loop, rounds++))
                return MDT_INTERRUPTED;
            if (loop->method != method)
                return MDT_NEW_METHOD;
        }
        round = method->round(loop);
        if (round == MDT_ROUND_CHANGED && budget.per_round)
            last_pause = loop->pauses + budget.pauses;
        if (round == MDT_ROUND_INTERRUPTED)
            return MDT_INTERRUPTED;
        if (round == MDT_ROUND_PAUSED &&
            (++loop->pauses == last_pause || loop->pauses == loop->last_pause))
            return MDT_OVER_BUDGET;
    }
    return take_refutation(loop);
}

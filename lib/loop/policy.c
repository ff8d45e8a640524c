#include "loop/policy.h"

#include "loop/gap.h"
#include "loop/method.h"
#include "loop/steps.h"

/* The default search steps down by this much until a step fails. Going far below the optimum makes
 * many violations, and mdt-dilation has to look further. */
static const double step = 0.01;

/* That gives no lower bound until a step fails. If none has after this share of the time limit,
 * bisection takes over, since bounds far below the optimum fail quickly. */
static const double descent_share = 0.75;

/* Bisection ends here at the latest, since its bounds have 12 digits. */
static const double least_sigma = 1e-9;

/* A guess at the optimum is raised by this factor, which outweighs that rounding. Only so many
 * guesses come in a row, since each may gain very little. */
static const double just_above = 1 + 1e-10;
enum { MOST_GUESSES = 3 };

static enum mdt_outcome try_below(struct mdt_loop *loop, double value)
{
    struct mdt_bound bound = {0};
    mdt_set_below(loop, &bound, value);
    enum mdt_outcome outcome = mdt_try_bound(loop, &bound);
    mdt_bound_release(&bound);
    return outcome;
}

static double middle(const struct mdt_loop *loop)
{
    return (loop->lower.range.high + loop->upper.range.low) / 2;
}

/* The paper's BinMDT. With no room for bisection, it is IncMDT. */
static bool search_binary(struct mdt_loop *loop, double sigma)
{
    while (!mdt_is_done(loop) && !mdt_uses_cuts(loop)) {
        enum mdt_outcome outcome = mdt_room(loop) >= sigma ? try_below(loop, middle(loop))
                                                           : mdt_try_bound(loop, &loop->upper);
        if (outcome == MDT_INTERRUPTED)
            return false;
    }
    return true;
}

/* After a refutation: the worst ratio among the violations whose clause is empty, or 0. Often no
 * triangulation serves that pair any better, and its ratio is the optimum. */
static double find_stuck_ratio(const struct mdt_state *state, size_t first_clause)
{
    struct mdt_map stuck = {0};
    for (size_t i = first_clause; i < state->clauses.count; i++)
        if (!state->clauses.at[i].count)
            mdt_map_entry(&stuck, mdt_edge_key(state->clauses.at[i].pair));
    double ratio = 0;
    for (size_t i = 0; i < state->violations.ends.count; i++) {
        struct mdt_path path = mdt_path_list_get(&state->violations, i);
        if (mdt_has_edge(&stuck, mdt_edge_of(path.at[0], mdt_path_end(path))))
            ratio = mdt_max(ratio, mdt_ratio_range(&state->points, path).high);
    }
    mdt_map_release(&stuck);
    return ratio;
}

/* Asking for "strictly better" comes first and after each failure. On grids the best is then
 * often optimal already, and that is far cheaper to prove than to bisect towards. A failure that
 * suggests the optimum is followed by a trial just above that first. This and search_binary end
 * early when cuts are taken up. */
static bool search_auto(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    loop->descent_deadline = loop->started + descent_share * loop->ring.options->time_limit;
    bool descending = false;
    double guess = 0;
    for (int guesses = 0; !mdt_is_done(loop);) {
        size_t first_clause = state->clauses.count;
        bool guessing = guess > loop->lower.range.high && guess < loop->upper.range.low &&
                        guesses < MOST_GUESSES;
        enum mdt_outcome last = MDT_MET;
        if (mdt_good_enough(loop) < loop->upper.range.low - step)
            last = try_below(loop, mdt_good_enough(loop));
        else if (guessing)
            last = try_below(loop, guess);
        else if (!descending || mdt_room(loop) < MDT_LEAST_ROOM)
            last = mdt_try_bound(loop, &loop->upper);
        else
            last = try_below(loop, mdt_max(middle(loop), loop->upper.range.low - step));
        descending = last == MDT_MET && !guessing;
        guesses = guessing ? guesses + 1 : 0;
        guess = last == MDT_REFUTED ? find_stuck_ratio(state, first_clause) * just_above : 0;
        if (last != MDT_MET)
            loop->descent_deadline = 0;
        if (last == MDT_POSTPONED)
            return search_binary(loop, step);
        if (last == MDT_INTERRUPTED)
            return false;
    }
    return true;
}

bool mdt_close_gap(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_loop_options *options = ring->options;
    if (mdt_is_done(loop))
        return true;
    if (mdt_take_up_convex(loop))
        return mdt_search_in_steps(loop);
    mdt_ring_set(ring, MDT_SET_MODEL, options->model);
    mdt_ring_set(ring, MDT_SET_PRESOLVE, options->presolve);
    mdt_ring_set(ring, MDT_SET_THIN, options->search == MDT_SEARCH_AUTO);
    mdt_ring_set(ring, MDT_SET_SEPARATION, options->separation);
    mdt_ring_set(ring, MDT_SET_SAMPLE, options->sample);
    if (options->search == MDT_SEARCH_AUTO && options->model == MDT_MODEL_LAZY)
        mdt_ring_set(ring, MDT_SET_SCOPE, MDT_SCOPE_VIOLATIONS);
    else if (!mdt_enumerate_whole(loop))
        return false;
    loop->may_cut = options->cuts != MDT_OFF && ring->state.points.tame;
    if (options->search != MDT_SEARCH_AUTO)
        return search_binary(loop, options->search == MDT_SEARCH_BINARY
                                       ? mdt_max(options->sigma, least_sigma)
                                       : INFINITY);
    if (!mdt_take_up_cuts(loop, 0) && !search_auto(loop))
        return false;
    return !mdt_uses_cuts(loop) || mdt_search_in_steps(loop);
}

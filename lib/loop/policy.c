#include "loop/policy.h"

#include "loop/method.h"
#include "loop/trial.h"

/* Bounds have 12 digits. Bisection ends at the first number, and the factor outweighs their
 * rounding. */
static const double least_sigma = 1e-9;
static const double just_above = 1 + 1e-10;

/* What the default policy remembers from one trial to the next. */
struct descent {
    enum mdt_outcome last;
    bool easy;    /* the last trial never paused */
    bool late;    /* time is running out, and no bound had been refuted */
    double guess; /* at the optimum, or 0 */
    int guesses;  /* in a row */
    double stride;
};

static double room_of(const struct mdt_loop *loop)
{
    return loop->upper.range.low - loop->lower.range.high;
}

static double middle_of(const struct mdt_loop *loop)
{
    return (loop->lower.range.high + loop->upper.range.low) / 2;
}

static bool is_done(const struct mdt_loop *loop)
{
    double gap = loop->ring.options->gap;
    return mdt_is_proved(loop) || (gap > 0 && loop->upper.range.high * (1 + 4 * MDT_ROUNDOFF) <=
                                                  loop->lower.range.low * (1 + gap));
}

/* A value that is not below the best triangulation asks for "strictly better". The Delaunay
 * triangulation beats 2, and the constrained one 2.5. Only a saved start can be worse, and it can
 * even be past the greatest decimal bound. */
static enum mdt_outcome try_below(struct mdt_loop *loop, double value, uint64_t budget)
{
    const struct mdt_points *points = &loop->ring.state.points;
    struct mdt_bound bound = {0};
    if (value >= loop->upper.range.low)
        mdt_bound_copy(&bound, &loop->upper);
    else
        mdt_bound_set_between(&bound, points, &loop->lower,
                              mdt_min(value, points->domain ? 2.5 : 2), &loop->upper);
    enum mdt_outcome outcome = mdt_try_bound(loop, &bound, budget);
    mdt_bound_release(&bound);
    return outcome;
}

/* The paper's BinMDT. With no room for bisection, it is IncMDT. */
static bool bisect(struct mdt_loop *loop, double sigma)
{
    while (!is_done(loop))
        if (try_below(loop, room_of(loop) >= sigma ? middle_of(loop) : INFINITY, MDT_ENDLESS) ==
            MDT_INTERRUPTED)
            return false;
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

/* The first rule that applies gives the value to try. */
static double choose_value(const struct mdt_loop *loop, struct descent *descent)
{
    const struct mdt_tuning *tuning = &loop->ring.state.tuning;
    double room = room_of(loop);
    int guesses = descent->guesses;
    descent->guesses = 0;

    /* A descent gives no lower bound until a step fails, and bounds far below fail quickly. */
    if (descent->late && room >= tuning->late_gap)
        return middle_of(loop);

    /* Only so many guesses come in a row, since each may gain very little. */
    if (descent->guess > loop->lower.range.high && descent->guess < loop->upper.range.low &&
        guesses < tuning->guesses) {
        descent->guesses = guesses + 1;
        return descent->guess;
    }

    /* "Strictly better" comes first, and after a guess or an easy refutation. On grids the best is
     * then often optimal already, and that is far cheaper to prove than to bisect towards. */
    if (room < tuning->least_room || guesses ||
        (descent->last == MDT_REFUTED && (descent->easy || room < tuning->closing_gap)))
        return INFINITY;

    /* Going far below the optimum makes many violations, and mdt-dilation has to look further. */
    struct mdt_pace pace = loop->method->pace(tuning);
    descent->stride = mdt_min(mdt_max(2 * descent->stride, pace.first_stride), pace.longest_stride);
    return loop->upper.range.low - mdt_min(descent->stride, pace.share_of_gap * room);
}

/* Tries a bound below the one that was too hard, and then goes on just below the best triangulation
 * for as long as that works. */
static enum mdt_outcome try_both_sides(struct mdt_loop *loop, double hard, uint64_t budget)
{
    const struct mdt_tuning *tuning = &loop->ring.state.tuning;
    double low = mdt_max(hard - tuning->retreat, (loop->lower.range.high + hard) / 2);
    enum mdt_outcome below =
        low > loop->lower.range.high ? try_below(loop, low, budget) : MDT_OVER_BUDGET;
    if (below != MDT_REFUTED && below != MDT_OVER_BUDGET)
        return below;
    enum mdt_outcome last = MDT_MET;
    while (last == MDT_MET && !is_done(loop) && room_of(loop) > tuning->closing_gap) {
        double stride = mdt_min(room_of(loop) / 8, tuning->short_stride);
        last = try_below(loop, loop->upper.range.low - stride, budget);
    }
    return last == MDT_OVER_BUDGET ? below : last;
}

/* A trial is hard only near the optimum. So each gets a budget, and one that overruns it gives way
 * to easier ones on both sides. Budgets count pauses, not seconds, so that runs repeat. */
static bool descend(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    const struct mdt_tuning *tuning = &state->tuning;
    const struct mdt_loop_options *options = loop->ring.options;
    const struct descent fresh = {MDT_REFUTED, .easy = true};
    if (room_of(loop) >= tuning->late_gap)
        loop->descent_deadline = loop->started + tuning->descent_share * options->time_limit;
    for (struct descent descent = fresh; !is_done(loop);) {
        uint64_t pauses = loop->pauses;
        size_t first_clause = state->clauses.count;
        uint64_t budget = (uint64_t)(tuning->least_budget + tuning->budget_share * (double)pauses);
        double value = mdt_min(choose_value(loop, &descent), loop->upper.range.high);
        /* If no triangulation is below this, the best one is within the gap that the user allows.
         */
        value = mdt_min(value, loop->upper.range.high / (1 + options->gap) * just_above);

        descent.last =
            try_below(loop, value, room_of(loop) < tuning->narrow_gap ? MDT_ENDLESS : budget);
        descent.easy = loop->pauses == pauses;
        if (descent.last == MDT_OVER_BUDGET)
            descent.last = try_both_sides(loop, value, budget);
        if (descent.last == MDT_INTERRUPTED)
            return false;
        descent.guess =
            descent.last == MDT_REFUTED ? find_stuck_ratio(state, first_clause) * just_above : 0;
        if (descent.last == MDT_NEW_METHOD && !descent.late)
            descent = fresh;
        if (descent.last == MDT_LATE) {
            descent.late = true;
            loop->descent_deadline = 0;
        }
    }
    return true;
}

bool mdt_close_gap(struct mdt_loop *loop)
{
    const struct mdt_loop_options *options = loop->ring.options;
    if (is_done(loop))
        return true;
    if (!mdt_choose_method(loop, 0))
        return false;
    if (options->search == MDT_SEARCH_AUTO)
        return descend(loop);
    return bisect(loop, options->search == MDT_SEARCH_BINARY ? mdt_max(options->sigma, least_sigma)
                                                             : INFINITY);
}

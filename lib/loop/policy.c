#include "loop/policy.h"

#include "loop/best.h"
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
    double guess; /* at the optimum, or 0 */
    int guesses;  /* in a row */
    double stride;
    enum side { LOW, HIGH } side;
    double steps[2]; /* from each side; 0 until a trial has overrun its budget */
    double spent[2]; /* the pauses of each side, since the gap is narrow */
    double budget;
    uint64_t refutation; /* the pauses of the last one, plus 1; or 0 before the first */
    uint64_t met;        /* trials in a row */
    uint32_t overruns;   /* of the method in use */
};

static double room_of(const struct mdt_loop *loop)
{
    return loop->upper.range.low - loop->lower.range.high;
}

static double middle_of(const struct mdt_loop *loop)
{
    return (loop->lower.range.high + loop->upper.range.low) / 2;
}

bool mdt_is_done(const struct mdt_loop *loop)
{
    double gap = loop->ring.options->gap;
    return mdt_is_proved(loop) || (loop->last_pause && loop->pauses >= loop->last_pause) ||
           (gap > 0 &&
            loop->upper.range.high * (1 + 4 * MDT_ROUNDOFF) <= loop->lower.range.low * (1 + gap));
}

/* The Delaunay triangulation beats 2, and the constrained one 2.5. A saved start can be worse, and
 * even be past the greatest decimal bound. The lists can force any dilation, but a high bound has
 * large ellipses, so it is reached by doubling. */
static double highest_to_try(const struct mdt_loop *loop)
{
    const struct mdt_points *points = &loop->ring.state.points;
    if (points->lists)
        return mdt_min(2 * loop->lower.range.high, 1e99);
    return points->domain ? 2.5 : 2;
}

/* A value that is not below the best triangulation asks for "strictly better". */
static enum mdt_outcome try_below(struct mdt_loop *loop, double value, struct mdt_budget budget)
{
    const struct mdt_points *points = &loop->ring.state.points;
    struct mdt_bound bound = {0};
    if (value >= loop->upper.range.low)
        mdt_bound_copy(&bound, &loop->upper);
    else
        mdt_bound_set_between(&bound, points, &loop->lower, mdt_min(value, highest_to_try(loop)),
                              &loop->upper);
    enum mdt_outcome outcome = mdt_try_bound(loop, &bound, budget);
    mdt_bound_release(&bound);
    return outcome;
}

/* The paper's BinMDT. With no room for bisection, it is IncMDT. */
static bool bisect(struct mdt_loop *loop, double sigma)
{
    while (!mdt_is_done(loop))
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

/* A trial is hard only near the optimum. So after an overrun, both bounds move in towards it, each
 * by its own step. While the gap is wide, the longer step goes next. Later, steps from below would
 * each repeat much of the last refutation, since a rising bound voids its lemmas. */
static double step_inwards(const struct mdt_loop *loop, struct descent *descent)
{
    const struct mdt_tuning *tuning = &loop->ring.state.tuning;
    double *steps = descent->steps;
    for (size_t side = LOW; side <= HIGH; side++)
        steps[side] = mdt_min(steps[side], room_of(loop) / 2);
    bool low = room_of(loop) >= tuning->narrow_gap ? steps[LOW] > steps[HIGH]
                                                   : descent->spent[LOW] + descent->budget <
                                                         tuning->low_share * descent->spent[HIGH];
    descent->side = low && steps[LOW] >= tuning->least_step ? LOW : HIGH;
    if (descent->side == LOW)
        return loop->lower.range.high + steps[LOW];
    return steps[HIGH] < tuning->least_step ? INFINITY : loop->upper.range.low - steps[HIGH];
}

static void adapt_steps(const struct mdt_loop *loop, struct descent *descent, double value,
                        uint64_t pauses)
{
    const struct mdt_tuning *tuning = &loop->ring.state.tuning;
    double *step = &descent->steps[descent->side];
    if (room_of(loop) < tuning->narrow_gap)
        descent->spent[descent->side] += (double)pauses;
    if (descent->last != MDT_OVER_BUDGET) {
        if (descent->side == HIGH && descent->last == MDT_REFUTED)
            *step *= tuning->step_shrink;
        else if (4 * (double)pauses < descent->budget)
            *step /= tuning->step_shrink;
        return;
    }
    descent->budget *= tuning->budget_growth;
    *step *= tuning->step_shrink;
    if (descent->steps[LOW] == 0 && value < loop->upper.range.low) {
        descent->steps[LOW] = tuning->step_shrink * (value - loop->lower.range.high);
        descent->steps[HIGH] = tuning->step_shrink * (loop->upper.range.low - value);
    }
}

/* Across a wide gap, "strictly better" gains next to nothing, and takes as many rounds as a stride.
 */
static bool is_worst_pair_wide(const struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    return loop->method->branches && mdt_width_of(&state->points, mdt_path_of(&loop->upper.path),
                                                  &loop->upper) >= state->tuning.far_points;
}

/* This close to the optimum, each refutation costs about as much as the last one that the proof
 * needs. So "strictly better" goes on, until it has been met more often than a refutation pauses.
 */
static double close_in(const struct mdt_loop *loop, const struct descent *descent)
{
    return descent->met <= descent->refutation || room_of(loop) < loop->ring.state.tuning.least_room
               ? INFINITY
               : middle_of(loop);
}

/* The first rule that applies gives the value to try. */
static double choose_value(const struct mdt_loop *loop, struct descent *descent)
{
    const struct mdt_tuning *tuning = &loop->ring.state.tuning;
    double room = room_of(loop);
    int guesses = descent->guesses;
    descent->guesses = 0;

    if (descent->steps[LOW] > 0)
        return room < tuning->closing_gap ? close_in(loop, descent) : step_inwards(loop, descent);

    /* Only so many guesses come in a row, since each may gain very little. */
    if (descent->guess > loop->lower.range.high && descent->guess < loop->upper.range.low &&
        guesses < tuning->guesses) {
        descent->guesses = guesses + 1;
        return descent->guess;
    }

    /* "Strictly better" comes first, and after a guess or an easy refutation. On grids the best is
     * then often optimal already, and that is far cheaper to prove than to bisect towards. */
    if (room < tuning->least_room || guesses ||
        (descent->last == MDT_REFUTED &&
         (is_worst_pair_wide(loop) ? room < tuning->far_closing
                                   : descent->easy || room < tuning->closing_gap)))
        return INFINITY;

    /* Going far below the optimum makes many violations, and mdt-dilation has to look further. */
    struct mdt_pace pace = loop->method->pace(tuning);
    descent->stride = mdt_min(mdt_max(2 * descent->stride, pace.first_stride), pace.longest_stride);
    if (is_worst_pair_wide(loop))
        return loop->upper.range.low -
               (descent->refutation ? tuning->far_share : tuning->far_opening) * room;
    double scale = mdt_max(loop->upper.range.low - 1.5, 1);
    return loop->upper.range.low - mdt_min(scale * descent->stride, pace.share_of_gap * room);
}

/* The other method gets the bound and the budget on which one has overrun, and stays if it does
 * better. Each time that it does not, it has to wait twice as long. */
static enum mdt_outcome try_rival(struct mdt_loop *loop, struct descent *descent, double value,
                                  struct mdt_budget budget)
{
    descent->overruns++;
    if (descent->overruns & (descent->overruns - 1) || !mdt_take_up_rival(loop))
        return MDT_OVER_BUDGET;
    enum mdt_outcome outcome = try_below(loop, value, budget);
    if (outcome == MDT_OVER_BUDGET)
        (void)mdt_take_up_rival(loop);
    else
        descent->overruns = 0;
    return outcome;
}

/* Budgets count pauses, not seconds, so that runs repeat. */
static bool descend(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    const struct mdt_tuning *tuning = &state->tuning;
    const struct descent fresh = {MDT_REFUTED, .easy = true, .budget = tuning->least_budget};
    for (struct descent descent = fresh; !mdt_is_done(loop);) {
        if (!loop->crossed && is_worst_pair_wide(loop)) {
            mdt_try_crossing_pairs(loop);
            continue;
        }
        uint64_t pauses = loop->pauses;
        size_t first_clause = state->clauses.count;
        double value = mdt_min(choose_value(loop, &descent), loop->upper.range.high);
        /* If no triangulation is below this, the best one is within the gap that the user allows.
         */
        value = mdt_min(value, loop->upper.range.high / (1 + loop->ring.options->gap) * just_above);

        /* Along narrow gaps, a trial that can be met takes many rounds that each make progress. */
        struct mdt_budget budget = {(uint32_t)mdt_min(descent.budget, UINT32_MAX),
                                    .per_round = !is_worst_pair_wide(loop)};
        descent.last = try_below(loop, value, budget);
        descent.easy = loop->pauses == pauses;
        if (descent.last == MDT_OVER_BUDGET && !mdt_is_done(loop))
            descent.last = try_rival(loop, &descent, value, budget);
        if (descent.last == MDT_INTERRUPTED)
            return false;
        adapt_steps(loop, &descent, value, loop->pauses - pauses);
        if (descent.last == MDT_REFUTED)
            descent.refutation = loop->pauses - pauses + 1;
        descent.met = descent.last == MDT_MET ? descent.met + 1 : 0;
        descent.guess =
            descent.last == MDT_REFUTED ? find_stuck_ratio(state, first_clause) * just_above : 0;
        if (descent.last == MDT_NEW_METHOD)
            descent = fresh;
    }
    return true;
}

bool mdt_close_gap(struct mdt_loop *loop)
{
    const struct mdt_loop_options *options = loop->ring.options;
    if (mdt_is_done(loop))
        return true;
    if (!mdt_choose_method(loop, 0))
        return false;
    if (options->search == MDT_SEARCH_AUTO)
        return descend(loop);
    return bisect(loop, options->search == MDT_SEARCH_BINARY ? mdt_max(options->sigma, least_sigma)
                                                             : INFINITY);
}

/* A trial is hard only near the optimum. So each gets a budget, and one that overruns it gives way
 * to easier ones on both sides. Budgets count pauses, not seconds, so that runs repeat. */
#include "loop/steps.h"

#include "loop/budget.h"
#include "loop/gap.h"

/* A step down from the best triangulation doubles from the first length to the last, but takes no
 * more than a share of the gap. */
static const double first_stride = 0.0125;
static const double longest_stride = 0.05;
static const double share_of_gap = 0.7;

/* After an overrun, the upper bound moves by at most the first, and the lower one is tried the
 * second below the bound that was too hard. */
static const double short_stride = 0.01;
static const double retreat = 0.015;

/* Within these gaps, in turn: trials have no budget, and each refutation is followed by "strictly
 * better". */
static const double narrow_gap = 0.012;
static const double closing_gap = 0.004;

/* A budget is the first number of pauses, plus those so far divided by the second. */
enum { LEAST_BUDGET = 20, BUDGET_DIVISOR = 4 };

static enum mdt_outcome try_within(struct mdt_loop *loop, double value, uint64_t budget)
{
    struct mdt_bound bound = {0};
    if (value >= loop->upper.range.low)
        mdt_bound_copy(&bound, &loop->upper);
    else
        mdt_set_below(loop, &bound, value);
    enum mdt_outcome outcome = mdt_try_with_budget(loop, &bound, budget);
    mdt_bound_release(&bound);
    return outcome;
}

/* Tries a bound below the one that was too hard, and then goes on just below the best triangulation
 * for as long as that works. */
static enum mdt_outcome try_both_sides(struct mdt_loop *loop, double hard, uint64_t budget)
{
    double low = mdt_max(hard - retreat, (loop->lower.range.high + hard) / 2);
    enum mdt_outcome below =
        low > loop->lower.range.high ? try_within(loop, low, budget) : MDT_POSTPONED;
    if (below == MDT_INTERRUPTED || below == MDT_MET)
        return below;
    enum mdt_outcome last = MDT_MET;
    while (last == MDT_MET && !mdt_is_done(loop) && mdt_room(loop) > closing_gap) {
        double stride = mdt_min(mdt_room(loop) / 8, short_stride);
        last = try_within(loop, loop->upper.range.low - stride, budget);
    }
    return last == MDT_POSTPONED ? below : last;
}

bool mdt_search_in_steps(struct mdt_loop *loop)
{
    enum mdt_outcome last = MDT_REFUTED;
    double stride = first_stride;
    for (bool easy = true; last != MDT_INTERRUPTED && !mdt_is_done(loop);) {
        uint64_t before = loop->pauses;
        uint64_t budget = LEAST_BUDGET + before / BUDGET_DIVISOR;
        double room = mdt_room(loop);
        double value = loop->upper.range.high;
        if (room >= MDT_LEAST_ROOM && (last != MDT_REFUTED || (!easy && room >= closing_gap))) {
            value = loop->upper.range.low - mdt_min(stride, share_of_gap * room);
            stride = mdt_min(2 * stride, longest_stride);
        }
        if (loop->ring.options->gap > 0)
            value = mdt_min(value, mdt_good_enough(loop));
        last = try_within(loop, value, room < narrow_gap ? MDT_ENDLESS : budget);
        easy = loop->pauses == before;
        if (last == MDT_POSTPONED)
            last = try_both_sides(loop, value, budget);
    }
    return last != MDT_INTERRUPTED;
}

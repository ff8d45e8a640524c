#include "stages/dilation/near_ties.h"

#include "core/geometry/bend.h"
#include "core/geometry/queries.h"
#include "stages/dilation/bridges.h"

#include <assert.h>

/* Points that were rounded from a line have ratios within 2^-110 or so of each other. */
enum { PRECISION = 190 };

/* Rounded bridges are of no use at a level within this many margins of 1. It is many times the
 * margins by which a floor lies below the level that gave it. */
enum { FLAT_MARGINS = 4096 };

/* These only choose what is deferred: how much further along a point must be than the target, and
 * the angle between the two. */
static const double least_advance = 1.25;
static const double usual_angle = 0x1p-40;

/* At a flat level, the angle is as wide as what rounded bridges cannot tell. */
static bool is_almost_behind(const struct mdt_targets *targets, const struct mdt_target *target,
                             uint32_t point)
{
    const struct mdt_xy *xy = targets->points->xy;
    struct mdt_xy near = mdt_vector(xy[targets->source], xy[target->point]);
    struct mdt_xy far = mdt_vector(xy[targets->source], xy[point]);
    double flat = FLAT_MARGINS * targets->points->margin;
    double along = near.x * far.x + near.y * far.y;
    return along > least_advance * (near.x * near.x + near.y * near.y) &&
           fabs(near.x * far.y - near.y * far.x) <
               (target->level < 1 + flat ? sqrt(flat) : usual_angle) * along;
}

bool mdt_defer_near_tie(const struct mdt_targets *targets, double floor, uint32_t point,
                        mdt_indices *deferred)
{
    for (size_t i = 0; i < targets->list.count; i++) {
        const struct mdt_target *near = &targets->list.at[i];
        if (near->level < floor || !is_almost_behind(targets, near, point))
            continue;
        if (!targets->points->integral ||
            !mdt_between(targets->points, targets->source, near->point, point))
            MDT_PUSH(deferred) = point;
        return true;
    }
    return false;
}

/* The ratios of the measured targets, told apart by their offsets from that of the first. */
struct ratios {
    mpfr_ptr origin;
    MDT_ARRAY(double) offsets; /* by target, rounded up */
    double proved;             /* some target's ratio has at least this offset... */
    double highest;            /* ...and none is above this ratio */
};

/* So that the answer does not depend on the floor, only targets of the top level raise `proved`,
 * and not past that level. */
static void add_ratios(const struct mdt_targets *targets, struct ratios *ratios)
{
    double least = mdt_shift_level(targets->points, mdt_top_level(targets), -1);
    MPFR_DECL_INIT(low, PRECISION);
    MPFR_DECL_INIT(high, PRECISION);
    for (size_t i = ratios->offsets.count; i < targets->list.count; i++) {
        const struct mdt_target *target = &targets->list.at[i];
        assert(target->count >= 2);
        mdt_enclose_ratio(targets->points, mdt_target_path(targets, target), low, high);
        if (!i)
            mpfr_set(ratios->origin, low, MPFR_RNDD);
        ratios->highest = mdt_max(ratios->highest, mpfr_get_d(high, MPFR_RNDU));
        if (mpfr_cmp_d(low, target->level) > 0)
            mpfr_set_d(low, target->level, MPFR_RNDD);
        mpfr_sub(low, low, ratios->origin, MPFR_RNDD);
        mpfr_sub(high, high, ratios->origin, MPFR_RNDU);
        if (target->level >= least)
            ratios->proved = mdt_max(ratios->proved, mpfr_get_d(low, MPFR_RNDD));
        MDT_PUSH(&ratios->offsets) = mpfr_get_d(high, MPFR_RNDU);
    }
}

/* At the proved ratio r, a target t of ratio q bridges u if r (|st| + |tu| - |su|) is less than
 * (r - q) |st|. Some pair has at least the ratio r, so u is then not a worst pair. The cost of the
 * bend has room for the two roundings here. */
static bool is_finely_bridged(const struct mdt_targets *targets, const struct ratios *ratios,
                              uint32_t point)
{
    const struct mdt_xy *xy = targets->points->xy;
    for (size_t i = ratios->offsets.count; i-- > 0;) {
        double room = ratios->proved - ratios->offsets.at[i];
        if (room > 0 &&
            ratios->highest *
                    mdt_bend_cost(xy[targets->source], xy[targets->list.at[i].point], xy[point]) <
                room &&
            mdt_may_bridge(targets->points, targets->list.at[i].point, point))
            return true;
    }
    return false;
}

/* The targets are far fewer to try than the points along the segment. */
static bool is_behind_a_point(const struct mdt_targets *targets, uint32_t point)
{
    for (size_t i = 0; i < targets->list.count; i++)
        if (mdt_between(targets->points, targets->source, targets->list.at[i].point, point))
            return true;
    return mdt_point_between(targets->points, targets->source, point) != MDT_NO_POINT;
}

bool mdt_settle_near_ties(struct mdt_targets *targets, const mdt_indices *deferred)
{
    MPFR_DECL_INIT(origin, PRECISION);
    struct ratios ratios = {.origin = origin, .proved = -INFINITY};
    bool connected = true;
    for (size_t i = 0; connected && i < deferred->count; i++) {
        struct mdt_target target = {.point = deferred->at[i]};
        if (ratios.offsets.count < targets->list.count)
            add_ratios(targets, &ratios);
        if (is_finely_bridged(targets, &ratios, target.point) ||
            is_behind_a_point(targets, target.point))
            continue;
        connected = mdt_measure_target(targets, &target);
        MDT_PUSH(&targets->list) = target;
    }
    MDT_RELEASE(&ratios.offsets);
    return connected;
}

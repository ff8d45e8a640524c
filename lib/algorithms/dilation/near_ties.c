#include "algorithms/dilation/near_ties.h"

#include "algorithms/dilation/bridges.h"
#include "core/geometry/bend.h"
#include "core/geometry/queries.h"

#include <assert.h>

/* Points that were rounded from a line have ratios within 2^-110 or so of each other. */
enum { PRECISION = 190 };

/* Rounded bridges are of no use at a level within this many margins of 1. It is many times the
 * margins by which a floor lies below the level that gave it. */
static const double flat_margins = 4096;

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
    double flat = flat_margins * targets->points->margin;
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

/* Two doubles are enough, and several times quicker, unless the level is flat. The division adds 20
 * squared roundoffs to those of fine.h, which the allowance of mdt_fine_gap still covers. */
static void enclose(const struct mdt_targets *targets, const struct mdt_target *target, mpfr_t low,
                    mpfr_t high)
{
    const struct mdt_points *points = targets->points;
    struct mdt_path path = mdt_target_path(targets, target);
    if (!points->tame || target->level < 1 + flat_margins * points->margin) {
        mdt_enclose_ratio(points, path, low, high);
        return;
    }
    struct mdt_fine length = mdt_fine_length(points, path);
    struct mdt_fine span =
        mdt_fine_distance(points->xy[path.at[0]], points->xy[mdt_path_end(path)]);
    double ratio = length.high / span.high;
    double rest =
        (fma(-ratio, span.high, length.high) + (length.low - ratio * span.low)) / span.high;
    double error = 8 * MDT_ROUNDOFF * points->margin * ratio;
    mpfr_set_d(high, ratio, MPFR_RNDN);
    mpfr_add_d(low, high, rest - error, MPFR_RNDD);
    mpfr_add_d(high, high, rest + error, MPFR_RNDU);
}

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
        enclose(targets, target, low, high);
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
 * (r - q) |st|. Some pair has at least the ratio r, so u is then not a worst pair. `detour` is
 * added to the bend's length. Both have room for the few roundings here. */
static bool is_finely_bridged(const struct mdt_targets *targets, const struct ratios *ratios,
                              uint32_t point, double detour)
{
    const struct mdt_points *points = targets->points;
    uint32_t s = targets->source;
    for (size_t i = ratios->offsets.count; i-- > 0;) {
        uint32_t t = targets->list.at[i].point;
        double room = ratios->proved - ratios->offsets.at[i];
        if (!(room > 0))
            continue;
        double cost =
            t == point ? 0 : mdt_bend_cost(points->xy[s], points->xy[t], points->xy[point]);
        cost += detour / mdt_distance(points, s, t);
        if (ratios->highest * cost < room && mdt_may_bridge(points, t, point))
            return true;
    }
    return false;
}

/* The nearer of the points a and b on the rays sees the whole segment ab, which every pair in the
 * wedge crosses. If a is bridged with the cost of the bend from a to b to spare, then a bridges
 * both ends of that segment, and so all of it. */
static bool is_wedge_bridged(const struct mdt_targets *targets, const struct ratios *ratios,
                             struct mdt_wedge wedge)
{
    const struct mdt_points *points = targets->points;
    uint32_t s = targets->source;
    bool right_first = mdt_distance(points, s, wedge.right) < mdt_distance(points, s, wedge.left);
    uint32_t a = right_first ? wedge.right : wedge.left;
    uint32_t b = right_first ? wedge.left : wedge.right;
    double cost = mdt_bend_cost(points->xy[s], points->xy[a], points->xy[b]);
    return is_finely_bridged(targets, ratios, a, cost * mdt_distance(points, s, a));
}

/* The targets are far fewer to try than the points along the segment. */
static bool is_behind_a_point(const struct mdt_targets *targets, uint32_t point)
{
    for (size_t i = 0; i < targets->list.count; i++)
        if (mdt_between(targets->points, targets->source, targets->list.at[i].point, point))
            return true;
    return mdt_point_between(targets->points, targets->source, point) != MDT_NO_POINT;
}

/* False if the point has no path. */
static bool settle_point(struct mdt_targets *targets, const struct ratios *ratios, uint32_t point)
{
    if (is_finely_bridged(targets, ratios, point, 0) || is_behind_a_point(targets, point))
        return true;
    struct mdt_target target = {.point = point};
    bool connected = mdt_measure_target(targets, &target);
    MDT_PUSH(&targets->list) = target;
    return connected;
}

bool mdt_settle_near_ties(struct mdt_targets *targets, mdt_indices *deferred, double floor,
                          double *reach)
{
    MPFR_DECL_INIT(origin, PRECISION);
    struct ratios ratios = {.origin = origin, .proved = -INFINITY};
    struct mdt_visible *visible = targets->visible;
    bool connected = true;
    for (size_t settled = 0, passed = 0; connected;) {
        if (ratios.offsets.count < targets->list.count)
            add_ratios(targets, &ratios);
        if (settled < deferred->count) {
            connected = settle_point(targets, &ratios, deferred->at[settled++]);
            continue;
        }
        if (!visible || passed == visible->thin.count)
            break;
        uint32_t position = visible->thin.at[passed++];
        if (is_wedge_bridged(targets, &ratios, visible->wedges.at[position]))
            continue;
        for (uint32_t point = mdt_resume_wedge(visible, position, floor, reach);
             point != MDT_NO_POINT; point = mdt_next_visible(visible, floor, reach))
            MDT_PUSH(deferred) = point;
    }
    MDT_RELEASE(&ratios.offsets);
    return connected;
}

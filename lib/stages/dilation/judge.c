/* From a source's targets to its answer: mdt_judge_targets of source.h. */
#include "stages/dilation/source.h"

#include "core/geometry/bend.h"
#include "core/geometry/queries.h"

/* Points that were rounded from a line have ratios within 2^-110 or so of each other. */
enum { SHADOW_PRECISION = 190 };

static struct mdt_path path_of(const struct mdt_source_search *search,
                               const struct mdt_target *target)
{
    return (struct mdt_path){search->paths.at + target->first, target->count};
}

/* Takes the points added since `first` as the target's path, and starts it at the lesser id. */
static void keep_path(struct mdt_source_search *search, struct mdt_target *target, size_t first)
{
    target->first = first;
    target->count = search->paths.count - first;
    struct mdt_path path = path_of(search, target);
    if (mdt_point_id(search->points, mdt_path_end(path)) < mdt_point_id(search->points, path.at[0]))
        mdt_reverse(search->paths.at + first, path.count);
    search->reach = mdt_max(search->reach, mdt_path_length(search->points, path));
}

/* Finds the target's path and level afresh, so that they depend on the graph alone. A bridge is
 * nearer to the straight line than the path is, so the search passes every one. */
static bool measure(struct mdt_source_search *search, struct mdt_target *target)
{
    const struct mdt_points *points = search->points;
    struct mdt_astar *exact = &search->exact;
    search->disconnected |=
        !mdt_astar_target(exact, search->graph, search->source, target->point, INFINITY);
    if (search->disconnected)
        return false;
    const struct mdt_astar_node *node = mdt_astar_node_at(exact, target->point);
    size_t first = search->paths.count;
    mdt_astar_append(exact, node, &search->paths);
    keep_path(search, target, first);
    if (!points->tame)
        return true;
    struct mdt_xy origin = points->xy[search->source];
    struct mdt_xy t = mdt_vector(origin, points->xy[target->point]);
    double distance = mdt_distance(points, search->source, target->point);
    target->level = node->length * (1 + points->margin) / distance;
    for (size_t i = 1; i < exact->nodes.count; i++)
        target->level =
            mdt_min(target->level,
                    mdt_bridge_level(mdt_vector(origin, points->xy[exact->nodes.at[i].point]),
                                     exact->nodes.at[i].length, t, distance, points->margin));
    return true;
}

/* Raises the source's level to its targets', and returns the least that ties with it. */
static double take_levels(struct mdt_source_search *search)
{
    for (size_t i = 0; i < search->targets.count; i++)
        search->level = mdt_max(search->level, search->targets.at[i].level);
    return search->level * (1 - MDT_LEVEL_WINDOW * search->points->margin);
}

static void choose_worst(struct mdt_source_search *search)
{
    const struct mdt_target *targets = search->targets.at;
    double least = take_levels(search);
    for (size_t i = 0; i < search->targets.count; i++)
        if ((search->hasty || targets[i].level >= least) &&
            (!search->worst.count ||
             mdt_compare_worst(search->points, path_of(search, &targets[i]), search->worst) < 0))
            search->worst = path_of(search, &targets[i]);
}

/* The ratios of the measured targets, told apart by their offsets from the first. */
struct scale {
    mpfr_ptr zero;
    size_t placed; /* targets */
    double bar;    /* some target's ratio is at least this far above `zero`... */
    double ratio;  /* ...and that is at most this */
};

/* So that the answer does not depend on the floor, only targets of the top level raise the bar,
 * and not past that level. */
static void place_targets(struct mdt_source_search *search, struct scale *scale)
{
    double least = take_levels(search);
    MPFR_DECL_INIT(low, SHADOW_PRECISION);
    MPFR_DECL_INIT(high, SHADOW_PRECISION);
    for (; scale->placed < search->targets.count; scale->placed++) {
        struct mdt_target *target = &search->targets.at[scale->placed];
        mdt_enclose_ratio(search->points, path_of(search, target), low, high);
        if (!scale->placed)
            mpfr_set(scale->zero, low, MPFR_RNDD);
        scale->ratio = mdt_max(scale->ratio, mpfr_get_d(high, MPFR_RNDU));
        if (mpfr_cmp_d(low, target->level) > 0)
            mpfr_set_d(low, target->level, MPFR_RNDD);
        mpfr_sub(low, low, scale->zero, MPFR_RNDD);
        mpfr_sub(high, high, scale->zero, MPFR_RNDU);
        if (target->level >= least)
            scale->bar = mdt_max(scale->bar, mpfr_get_d(low, MPFR_RNDD));
        target->offset = mpfr_get_d(high, MPFR_RNDU);
    }
}

/* At the ratio r of the bar, a target t of ratio q bridges u if r (|st| + |tu| - |su|) is less than
 * (r - q) |st|. Some pair has at least the ratio r, so u is then not a worst pair. The cost of the
 * bend has room for the two roundings here. */
static bool is_shielded(const struct mdt_source_search *search, const struct scale *scale,
                        uint32_t point)
{
    const struct mdt_xy *xy = search->points->xy;
    for (size_t i = search->targets.count; i-- > 0;) {
        const struct mdt_target *near = &search->targets.at[i];
        if (near->offset < scale->bar &&
            scale->ratio * mdt_bend_cost(xy[search->source], xy[near->point], xy[point]) <
                scale->bar - near->offset)
            return true;
    }
    for (size_t i = 0; i < search->targets.count; i++)
        if (mdt_between(search->points, search->source, search->targets.at[i].point, point))
            return true;
    return false;
}

static void judge_shadowed(struct mdt_source_search *search)
{
    MPFR_DECL_INIT(zero, SHADOW_PRECISION);
    struct scale scale = {.zero = zero, .bar = -INFINITY};
    for (size_t i = 0; i < search->shadowed.count; i++) {
        struct mdt_target target = {.point = search->shadowed.at[i]};
        if (scale.placed < search->targets.count)
            place_targets(search, &scale);
        if (is_shielded(search, &scale, target.point) ||
            mdt_point_between(search->points, search->source, target.point) != MDT_NO_POINT)
            continue;
        if (!measure(search, &target))
            return;
        MDT_PUSH(&search->targets) = target;
    }
}

void mdt_judge_targets(struct mdt_source_search *search)
{
    size_t kept = 0;
    for (size_t i = 0; i < search->targets.count && !search->disconnected; i++) {
        struct mdt_target target = search->targets.at[i];
        if (target.level < search->floor && !search->shadowed.count)
            continue;
        if (search->hasty) {
            size_t first = search->paths.count;
            mdt_frontier_trace(&search->frontier, target.point, &search->paths);
            keep_path(search, &target, first);
        } else {
            measure(search, &target);
        }
        search->targets.at[kept++] = target;
    }
    search->targets.count = kept;
    if (search->disconnected)
        return;
    judge_shadowed(search);
    choose_worst(search);
    search->reach *= 1 + search->points->margin;
}

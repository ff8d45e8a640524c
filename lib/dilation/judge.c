/* From a source's targets to its answer: mdt_judge_targets of source.h. */
#include "dilation/source.h"

#include "geometry/queries.h"

enum { SHADOW_PRECISION = 126, SHADOW_BITS = 72 };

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
    struct mdt_search *exact = &search->exact;
    search->disconnected |=
        !mdt_search_target(exact, search->graph, search->source, target->point, INFINITY);
    if (search->disconnected)
        return false;
    const struct mdt_way *way = mdt_way_to(exact, target->point);
    size_t first = search->paths.count;
    mdt_append_way(exact, way, &search->paths);
    keep_path(search, target, first);
    if (!points->tame)
        return true;
    struct mdt_xy origin = points->xy[search->source];
    struct mdt_xy t = mdt_vector(origin, points->xy[target->point]);
    double distance = mdt_distance(points, search->source, target->point);
    target->level = way->length * (1 + points->margin) / distance;
    for (size_t i = 1; i < exact->ways.count; i++)
        target->level = mdt_min(
            target->level, mdt_bridge_level(mdt_vector(origin, points->xy[exact->ways.at[i].point]),
                                            exact->ways.at[i].length, t, distance, points->margin));
    return true;
}

static void choose_worst(struct mdt_source_search *search)
{
    const struct mdt_target *targets = search->targets.at;
    for (size_t i = 0; i < search->targets.count; i++)
        search->level = mdt_max(search->level, targets[i].level);
    double least = search->level * (1 - MDT_LEVEL_WINDOW * search->points->margin);
    search->worst.count = 0;
    for (size_t i = 0; i < search->targets.count; i++)
        if ((search->hasty || targets[i].level >= least) &&
            (!search->worst.count ||
             mdt_compare_worst(search->points, path_of(search, &targets[i]), search->worst) < 0))
            search->worst = path_of(search, &targets[i]);
}

/* Marks the targets whose ratio is below the worst by more than 2^-SHADOW_BITS of it. */
static void mark_outdone(struct mdt_source_search *search)
{
    MPFR_DECL_INIT(least, SHADOW_PRECISION);
    MPFR_DECL_INIT(low, SHADOW_PRECISION);
    MPFR_DECL_INIT(high, SHADOW_PRECISION);
    mdt_enclose_ratio(search->points, search->worst, least, high);
    mpfr_div_2ui(high, high, SHADOW_BITS, MPFR_RNDU);
    mpfr_sub(least, least, high, MPFR_RNDD);
    for (size_t i = 0; i < search->targets.count; i++) {
        struct mdt_target *target = &search->targets.at[i];
        if (target->outdone || path_of(search, target).at == search->worst.at)
            continue;
        mdt_enclose_ratio(search->points, path_of(search, target), low, high);
        target->outdone = mpfr_less_p(high, least);
    }
}

/* If u is in the shadow of t, then |su| - |tu| >= (1 - 2^-75) |st|. So if t is outdone, it bridges
 * u at the source's worst ratio, and u is not a worst pair. */
static bool is_shielded(const struct mdt_source_search *search, uint32_t point)
{
    for (size_t i = 0; i < search->targets.count; i++) {
        const struct mdt_target *near = &search->targets.at[i];
        if (near->outdone && mdt_in_shadow(search, near->point, point))
            return true;
    }
    for (size_t i = 0; i < search->targets.count; i++)
        if (mdt_between(search->points, search->source, search->targets.at[i].point, point))
            return true;
    return false;
}

static void judge_shadowed(struct mdt_source_search *search)
{
    bool marked = false;
    for (size_t i = 0; i < search->shadowed.count; i++) {
        struct mdt_target target = {.point = search->shadowed.at[i]};
        if (!marked)
            mark_outdone(search);
        marked = true;
        if (is_shielded(search, target.point) ||
            mdt_point_between(search->points, search->source, target.point) != MDT_NO_POINT)
            continue;
        if (!measure(search, &target))
            return;
        MDT_PUSH(&search->targets) = target;
        choose_worst(search);
        marked = false;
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
    choose_worst(search);
    judge_shadowed(search);
    search->reach *= 1 + search->points->margin;
}

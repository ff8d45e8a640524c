#include "stages/enum/regions.h"

#include "algorithms/candidates/threshold.h"
#include "core/base/threads.h"
#include "core/geometry/domain.h"
#include "stages/enum/sectors.h"

/* Dead sectors are made for the bound rounded up to a multiple of 1 / STEPS, so that they last
 * while the bound moves a little. */
enum { STEPS = 32, POINTS_PER_TASK = 64 };

/* What is known of a living edge from a point to a later one. */
struct link {
    uint32_t point;
    enum { LINK_UNSEEN, LINK_BLOCKED, LINK_OPEN } state;
    struct mdt_edge threshold_pair;
};

struct star {
    uint32_t centre;
    double ratio, radius; /* that the links were searched for */
    MDT_ARRAY(struct link) links;
    mdt_indices pairs; /* in this call, those whose ellipse holds the centre */
};

struct mdt_regions {
    const struct mdt_points *points;
    unsigned threads;
    struct mdt_sector_search *searches;
    struct mdt_map positions; /* from a point to 1 + the position of its star */
    MDT_ARRAY(struct star) stars;

    /* The call under way. */
    const mdt_edges *pairs;
    const struct mdt_bound *bound;
    mdt_indices active; /* positions of stars */
};

struct mdt_regions *mdt_regions_new(const struct mdt_points *points, unsigned threads)
{
    struct mdt_regions *regions = mdt_zalloc(1, sizeof *regions);
    regions->points = points;
    regions->threads = threads;
    regions->searches = mdt_zalloc(threads, sizeof *regions->searches);
    return regions;
}

void mdt_regions_free(struct mdt_regions *regions)
{
    if (!regions)
        return;
    for (unsigned i = 0; i < regions->threads; i++)
        mdt_sector_search_release(&regions->searches[i]);
    for (size_t i = 0; i < regions->stars.count; i++) {
        free(regions->stars.at[i].links.at);
        free(regions->stars.at[i].pairs.at);
    }
    free(regions->searches);
    free(regions->stars.at);
    free(regions->active.at);
    mdt_map_release(&regions->positions);
    free(regions);
}

static double length_limit(const struct mdt_regions *regions, struct mdt_edge pair)
{
    return regions->bound->range.high * mdt_distance(regions->points, pair.a, pair.b);
}

/* Whether a path between one of the star's pairs might meet the bound with this edge on it. */
static bool may_serve(const struct mdt_regions *regions, const struct star *star, uint32_t other)
{
    const struct mdt_points *points = regions->points;
    double length = mdt_distance(points, star->centre, other);
    for (size_t i = 0; i < star->pairs.count; i++) {
        struct mdt_edge pair = regions->pairs->at[star->pairs.at[i]];
        double rest = mdt_min(
            mdt_distance(points, pair.a, star->centre) + mdt_distance(points, other, pair.b),
            mdt_distance(points, pair.b, star->centre) + mdt_distance(points, other, pair.a));
        if (!mdt_surely_less(points, length_limit(regions, pair), length + rest))
            return true;
    }
    return false;
}

static void refresh_links(const struct mdt_regions *regions, unsigned worker, struct star *star)
{
    const struct mdt_points *points = regions->points;
    double ratio = ceil(regions->bound->range.high * (double)STEPS) / (double)STEPS;
    /* An edge on such a path is no longer than the limit less the distance to the nearer end. */
    double radius = 0;
    for (size_t i = 0; i < star->pairs.count; i++) {
        struct mdt_edge pair = regions->pairs->at[star->pairs.at[i]];
        radius = mdt_max(radius,
                         ratio * mdt_distance(points, pair.a, pair.b) * (1 + 4 * points->margin) -
                             mdt_min(mdt_distance(points, star->centre, pair.a),
                                     mdt_distance(points, star->centre, pair.b)));
    }
    if (star->ratio == ratio && star->radius >= radius)
        return;
    star->radius = star->ratio == ratio ? mdt_max(radius, 2 * star->radius) : radius;
    star->ratio = ratio;
    mdt_indices living = {0};
    mdt_find_living(&regions->searches[worker], points, star->centre, ratio, star->radius, &living);
    star->links.count = 0;
    for (size_t i = 0; i < living.count; i++)
        if (living.at[i] > star->centre)
            MDT_PUSH(&star->links) = (struct link){.point = living.at[i]};
    MDT_RELEASE(&living);
}

static bool is_candidate(const struct mdt_regions *regions, struct mdt_edge edge, struct link *link)
{
    const struct mdt_points *points = regions->points;
    if (link->state == LINK_UNSEEN) {
        bool open = mdt_is_allowed(points, edge.a, edge.b);
        link->state = open ? LINK_OPEN : LINK_BLOCKED;
        if (open)
            link->threshold_pair = mdt_find_threshold_pair(points, edge);
    }
    return link->state == LINK_OPEN &&
           !(mdt_is_threshold_pair(link->threshold_pair) &&
             mdt_excludes(points, regions->bound, edge, link->threshold_pair));
}

static void visit_stars(const void *context, unsigned worker, size_t begin, size_t end,
                        mdt_edges *candidates)
{
    const struct mdt_regions *regions = context;
    for (size_t i = begin; i < end; i++) {
        struct star *star = &regions->stars.at[regions->active.at[i]];
        refresh_links(regions, worker, star);
        for (size_t k = 0; k < star->links.count; k++) {
            struct mdt_edge edge = {star->centre, star->links.at[k].point};
            if (may_serve(regions, star, edge.b) && is_candidate(regions, edge, &star->links.at[k]))
                MDT_PUSH(candidates) = edge;
        }
        star->pairs.count = 0;
    }
}

static void enlist(struct mdt_regions *regions, uint32_t point, uint32_t pair)
{
    uint64_t *position = mdt_map_entry(&regions->positions, point);
    if (!*position) {
        MDT_PUSH(&regions->stars) = (struct star){.centre = point};
        *position = regions->stars.count;
    }
    struct star *star = &regions->stars.at[*position - 1];
    if (!star->pairs.count)
        MDT_PUSH(&regions->active) = (uint32_t)*position - 1;
    MDT_PUSH(&star->pairs) = pair;
}

void mdt_enumerate_regions(struct mdt_regions *regions, const mdt_edges *pairs,
                           const struct mdt_bound *bound, mdt_edges *candidates)
{
    regions->pairs = pairs;
    regions->bound = bound;
    regions->active.count = 0;
    mdt_indices inside = {0};
    for (uint32_t i = 0; i < pairs->count; i++) {
        inside.count = 0;
        mdt_points_in_ellipse(regions->points, pairs->at[i].a, pairs->at[i].b,
                              length_limit(regions, pairs->at[i]), &inside);
        for (size_t k = 0; k < inside.count; k++)
            enlist(regions, inside.at[k], i);
    }
    MDT_RELEASE(&inside);
    candidates->count = 0;
    mdt_gather_edges(regions->threads, regions->active.count, POINTS_PER_TASK, visit_stars, regions,
                     candidates);
    mdt_sort_edges(candidates);
}

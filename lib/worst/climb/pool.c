#include "worst/climb/pool.h"

/* A better triangulation must gain this much, which is far more than the rounding. */
static const double least_gain = 1e-9;

/* In units of the softness: how far above the least a member is weighed, and measured. */
static const double weighed_within = 5, measured_within = 12;

/* An empty pool is filled under a ceiling that rises. */
static const double first_ceiling = 1.428, ceiling_step = 0.005;

enum { MEMBERS_PER_CORNER = 40 };

static uint64_t key_of(struct mdt_central_triangle centre)
{
    uint64_t key = 0;
    for (int i = 0; i < MDT_CAPS; i++)
        key = key * MDT_MOST_CORNERS + (uint64_t)centre.corner[i];
    return key;
}

static int compare_members(const void *first, const void *second)
{
    const struct mdt_rooted_triangulation *a = first;
    const struct mdt_rooted_triangulation *b = second;
    if (a->dilation != b->dilation)
        return a->dilation < b->dilation ? -1 : 1;
    return (key_of(a->centre) > key_of(b->centre)) - (key_of(a->centre) < key_of(b->centre));
}

static void measure_members(struct mdt_pool *pool, double below)
{
    pool->least = INFINITY;
    for (size_t i = 0; i < pool->members.count; i++)
        if (pool->members.at[i].dilation <= below)
            pool->least =
                fmin(pool->least, mdt_measure_rooted(&pool->members.at[i], &pool->metric));
}

/* Keeps the best members, and maps each centre to the position of its best. */
static void prune(struct mdt_pool *pool, struct mdt_map *best_of)
{
    measure_members(pool, INFINITY);
    MDT_SORT(&pool->members, compare_members);
    size_t most = MEMBERS_PER_CORNER * (size_t)(pool->metric.corners / pool->symmetry + 2);
    pool->members.count = pool->members.count < most ? pool->members.count : most;
    for (size_t i = pool->members.count; i-- > 0;)
        *mdt_map_entry(best_of, key_of(pool->members.at[i].centre)) = i;
}

/* Whether it holds the origin, and comes first among its turned copies. */
static bool is_searched(const struct mdt_pool *pool, struct mdt_central_triangle centre)
{
    int corners = pool->metric.corners;
    int sector = corners / pool->symmetry;
    const int *corner = centre.corner;
    for (int i = 0; i < MDT_CAPS; i++) {
        struct mdt_xy a = pool->metric.xy[corner[i]];
        struct mdt_xy b = pool->metric.xy[corner[(i + 1) % MDT_CAPS]];
        if (a.x * b.y - a.y * b.x < -least_gain)
            return false;
    }
    for (int i = 1; i < MDT_CAPS; i++) {
        int turn = corner[i] - corner[i] % sector;
        struct mdt_central_triangle copy;
        for (int k = 0; k < MDT_CAPS; k++)
            copy.corner[k] = corner[(i + k) % MDT_CAPS] - turn + (i + k < MDT_CAPS ? 0 : corners);
        if (copy.corner[2] < corners && key_of(copy) < key_of(centre))
            return false;
    }
    return true;
}

/* Improves on `known`, the centre's best so far, in steps of a quarter of the window. While there
 * may be a record, any gain on the least counts. False if the search gave up. */
static bool search_centre(struct mdt_pool *pool, struct mdt_central_triangle centre, double known,
                          double window, double record)
{
    struct mdt_rooted_triangulation found;
    found.centre = centre;
    size_t place = pool->members.count;
    for (;;) {
        double bound = fmin(pool->least + window, known - window / 4 - least_gain);
        if (pool->least > record)
            bound = fmax(bound, pool->least - least_gain);
        enum mdt_convex_verdict verdict = mdt_decide_roughly(&pool->decider, bound, &found);
        if (verdict != MDT_CONVEX_MET)
            return verdict == MDT_CONVEX_REFUTED;
        /* With dents, the lengths are not quite a metric, and the two measures can differ. */
        if (mdt_measure_rooted(&found, &pool->metric) > bound + least_gain / 2)
            return false;
        known = found.dilation;
        pool->least = fmin(pool->least, known);
        MDT_RESIZE(&pool->members, place + 1);
        pool->members.at[place] = found;
    }
}

/* It looks for nothing above the ceiling and the window. False if the search gave up anywhere. */
static bool search_centres(struct mdt_pool *pool, double ceiling, double window, double record)
{
    int corners = pool->metric.corners;
    struct mdt_map best_of = {0};
    prune(pool, &best_of);
    pool->least = fmin(pool->least, ceiling);
    bool complete = true;
    bool interrupted = false;
    for (int a = 0; a < corners / pool->symmetry && !interrupted; a++) {
        for (int b = a + 1; b < corners && !interrupted; b++) {
            for (int c = b + 1; c < corners && !interrupted; c++) {
                struct mdt_central_triangle centre = {{a, b, c}};
                if (!is_searched(pool, centre))
                    continue;
                const uint64_t *best = mdt_map_find(&best_of, key_of(centre));
                double known = best ? pool->members.at[*best].dilation : INFINITY;
                complete &= search_centre(pool, centre, known, window, record);
                interrupted = !complete && mdt_is_interrupted(&pool->decider.interruption);
            }
        }
    }
    mdt_map_release(&best_of);
    return complete;
}

bool mdt_pool_refill(struct mdt_pool *pool, double window, double record)
{
    mdt_rough_decider_update(&pool->decider, &pool->metric);
    mdt_metric_list_pairs(&pool->metric);
    /* From above, the search would find the optimum of many a poor centre first. */
    for (int rise = 0; !pool->members.count; rise++) {
        if (mdt_is_interrupted(&pool->decider.interruption))
            return false;
        (void)search_centres(pool, first_ceiling + rise * ceiling_step, ceiling_step, INFINITY);
    }
    return search_centres(pool, INFINITY, window, record) && pool->least > record;
}

void mdt_pool_gradient(struct mdt_pool *pool, double softness, bool thorough,
                       struct mdt_xy *gradient)
{
    double below = thorough ? INFINITY : pool->least + measured_within * softness;
    measure_members(pool, below);
    if (pool->least + weighed_within * softness > below)
        measure_members(pool, INFINITY);
    double total = 0;
    memset(gradient, 0, (size_t)pool->metric.corners * sizeof *gradient);
    for (size_t i = 0; i < pool->members.count; i++) {
        double excess = (pool->members.at[i].dilation - pool->least) / softness;
        if (excess > weighed_within)
            continue;
        mdt_add_dilation_gradient(&pool->members.at[i], &pool->metric, softness, exp(-excess),
                                  gradient);
        total += exp(-excess);
    }
    for (int v = 0; v < pool->metric.corners && total > 0; v++)
        gradient[v] = (struct mdt_xy){gradient[v].x / total, gradient[v].y / total};
}

void mdt_pool_release(struct mdt_pool *pool)
{
    mdt_metric_release(&pool->metric);
    mdt_rough_decider_release(&pool->decider);
    MDT_RELEASE(&pool->members);
}

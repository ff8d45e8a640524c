/* The exact dilation skips a pair only if a worse one shares an end with it. So the ends of the
 * worst pairs so far are suspects, and a full search from each finds the rest. README.md has the
 * proof. */
#include "graph/worst_pairs.h"

#include "algorithms/dilation/dilation.h"
#include "algorithms/dilation/level.h"
#include "algorithms/dilation/visible.h"
#include "algorithms/mesh/constrain.h"
#include "graph/pieces.h"
#include "graph/ranking.h"

#include <stdio.h>

/* The floors to try, as shares of the dilation's excess over 1. Each may cost a pass. */
static const double shares[] = {0.999, 0.86, 0.7, 0.6, 0.4, 0.2, 0.05, 0};

enum { MOST_CANDIDATES = 1 << 16 };

struct candidate {
    double ratio, length; /* rounded */
    struct mdt_edge pair;
};

struct search {
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    struct mdt_ranking ranking;
    double floor; /* no pair below it is sought */
    bool *suspects;
    struct mdt_mesh mesh;
    struct mdt_frontier frontier;
    struct mdt_visible visible;
    struct mdt_astar exact;
    MDT_ARRAY(struct candidate) candidates;
    mdt_indices path;
};

static double least_ratio(const struct search *search)
{
    return mdt_max(search->floor, search->ranking.least_ratio);
}

static int by_ratio(const void *first, const void *second)
{
    const struct candidate *a = first;
    const struct candidate *b = second;
    return a->ratio != b->ratio ? (a->ratio > b->ratio ? -1 : 1)
                                : (a->length > b->length) - (a->length < b->length);
}

/* Taking the worst first spares most of the others an exact search. */
static void measure_candidates(struct search *search)
{
    struct mdt_ranking *ranking = &search->ranking;
    MDT_SORT(&search->candidates, by_ratio);
    for (size_t i = 0; i < search->candidates.count; i++) {
        struct mdt_edge pair = search->candidates.at[i].pair;
        if (!mdt_may_rank(ranking, pair, search->candidates.at[i].length) ||
            mdt_has_edge(&ranking->offered, pair) ||
            !mdt_astar_target(&search->exact, search->graph, pair.a, pair.b, INFINITY))
            continue;
        search->path.count = 0;
        mdt_astar_append(&search->exact, mdt_astar_node_at(&search->exact, pair.b), &search->path);
        mdt_offer_path(ranking, mdt_path_of(&search->path));
    }
    search->candidates.count = 0;
    mdt_trim_ranking(ranking);
}

static void add_candidate(struct search *search, uint32_t source, uint32_t target)
{
    const struct mdt_points *points = search->points;
    double distance = mdt_distance(points, source, target);
    double least = mdt_floor_below(points, least_ratio(search)) * distance;
    if (mdt_frontier_known_length(&search->frontier, target) < least)
        return;
    double length = mdt_frontier_length(&search->frontier, search->graph, source, target, SIZE_MAX);
    if (!(length < least))
        MDT_PUSH(&search->candidates) =
            (struct candidate){length / distance, length, mdt_edge_of(source, target)};
}

/* A pair with a point on its segment ranks after one of its halves. So the ray is followed only as
 * long as it meets suspects. */
static void follow_ray(struct search *search, uint32_t source, uint32_t target)
{
    while (target != MDT_NO_POINT) {
        add_candidate(search, source, target);
        uint32_t next = search->suspects[target] ? mdt_point_behind(search->points, source, target)
                                                 : MDT_NO_POINT;
        target = next != MDT_NO_POINT && mdt_pair_counts(search->points, target, next)
                     ? next
                     : MDT_NO_POINT;
    }
}

static void search_from(struct search *search, uint32_t source)
{
    struct mdt_visible *visible = &search->visible;
    double floor = mdt_floor_below(search->points, least_ratio(search));
    double reach = 0;
    mdt_visible_start(visible, search->graph, source);
    uint32_t target = mdt_next_visible(visible, floor, &reach);
    for (size_t thin = 0; target != MDT_NO_POINT || thin < visible->thin.count;) {
        if (target == MDT_NO_POINT) {
            target = mdt_resume_wedge(visible, visible->thin.at[thin++], floor, &reach);
            continue;
        }
        follow_ray(search, source, target);
        target = mdt_next_visible(visible, floor, &reach);
    }
    if (search->candidates.count >= MOST_CANDIDATES)
        measure_candidates(search);
}

/* Points on one line have no triangles to walk through. */
static void search_line(struct search *search, const mdt_indices *sources)
{
    uint32_t *order = mdt_points_left_to_right(search->points);
    for (size_t i = 0, count = sources->count ? search->points->count : 0; i < count; i++) {
        if (!search->suspects[order[i]])
            continue;
        mdt_frontier_start(&search->frontier, search->graph, order[i]);
        follow_ray(search, order[i], i ? order[i - 1] : MDT_NO_POINT);
        follow_ray(search, order[i], i + 1 < count ? order[i + 1] : MDT_NO_POINT);
    }
    free(order);
}

/* Sets the list to the ends of the ranked paths, and marks them. Returns by how much those paths
 * that end at a constraint exceed the least ratio, together and rounded up. */
static double list_suspects(struct search *search, mdt_indices *list)
{
    const struct mdt_points *points = search->points;
    for (size_t i = 0; i < list->count; i++)
        search->suspects[list->at[i]] = false;
    list->count = 0;
    double excess = 0;
    for (size_t i = 0; i < search->ranking.paths.ends.count; i++) {
        struct mdt_path path = mdt_path_list_get(&search->ranking.paths, i);
        const uint32_t ends[] = {path.at[0], mdt_path_end(path)};
        for (int end = 0; end < 2; end++)
            if (!search->suspects[ends[end]]) {
                search->suspects[ends[end]] = true;
                MDT_PUSH(list) = ends[end];
            }
        if (mdt_touches_constraint(points, ends[0]) || mdt_touches_constraint(points, ends[1]))
            excess += mdt_max(0, mdt_path_length(points, path) * (1 + points->margin) -
                                     mdt_floor_below(points, least_ratio(search)) *
                                         mdt_distance(points, ends[0], ends[1]));
    }
    return 2 * excess; /* far more than the rounding of any sum */
}

/* Searches until a whole round of searches has added no pair. */
static void complete_ranking(struct search *search)
{
    mdt_indices suspects = {0};
    for (bool everywhere = false;;) {
        size_t offered = search->ranking.offered.count;
        double toll = list_suspects(search, &suspects);
        if (everywhere && toll == 0)
            break;
        search->visible.toll = everywhere ? toll : 0;
        size_t count = everywhere ? search->points->count : suspects.count;
        if (!search->mesh.half_count)
            search_line(search, &suspects);
        for (size_t i = 0; search->mesh.half_count && i < count; i++)
            search_from(search, everywhere ? (uint32_t)i : suspects.at[i]);
        measure_candidates(search);
        bool settled = search->ranking.offered.count == offered;
        if (settled && everywhere)
            break;
        everywhere = settled;
    }
    for (size_t i = 0; i < suspects.count; i++)
        search->suspects[suspects.at[i]] = false;
    MDT_RELEASE(&suspects);
}

/* Offers the worst pair of each source, as far as those reach the floor and can rank. */
static void seed_ranking(struct search *search, struct mdt_dilation *dilation, double floor)
{
    char digits[32];
    (void)snprintf(digits, sizeof digits, "%.17g", mdt_min(mdt_max(floor, 1), 1e99));
    struct mdt_bound bound = {0};
    (void)mdt_bound_set_decimal(&bound, mdt_span_of(digits), true);
    search->floor = bound.range.low;
    struct mdt_path_list seeds = {0};
    (void)mdt_dilation_update(dilation, search->graph, &bound, 0);
    mdt_dilation_violations(dilation, &bound, search->ranking.size, &seeds);
    for (size_t i = 0; i < seeds.ends.count; i++)
        mdt_offer_path(&search->ranking, mdt_path_list_get(&seeds, i));
    mdt_trim_ranking(&search->ranking);
    mdt_path_list_release(&seeds);
    mdt_bound_release(&bound);
}

static void rank_connected(struct search *search, struct mdt_dilation *dilation, unsigned threads)
{
    const struct mdt_points *points = search->points;
    search->suspects = mdt_zalloc(points->count, sizeof *search->suspects);
    mdt_mesh_build_on(threads, &search->mesh, points);
    mdt_frontier_init(&search->frontier, points);
    mdt_visible_init(&search->visible, &search->mesh, &search->frontier);
    search->visible.suspects = search->suspects;
    double excess = mdt_ratio_range(points, mdt_dilation_worst(dilation)).low - 1;
    for (size_t i = 0; i < MDT_COUNT(shares); i++) {
        seed_ranking(search, dilation, 1 + shares[i] * excess);
        complete_ranking(search);
        if (search->ranking.least_ratio > mdt_shift_level(points, search->floor, 1) ||
            search->floor <= 1)
            break;
    }
    mdt_visible_release(&search->visible);
    mdt_frontier_release(&search->frontier);
    mdt_mesh_release(&search->mesh);
    free(search->suspects);
    MDT_RELEASE(&search->candidates);
    MDT_RELEASE(&search->path);
}

void mdt_find_worst_pairs(const struct mdt_points *points, const struct mdt_graph *graph,
                          size_t most, unsigned threads, struct mdt_worst_pairs *worst)
{
    if (points->count == 1)
        return;
    struct mdt_dilation *dilation = mdt_dilation_new(points, threads);
    bool connected = mdt_dilation_update(dilation, graph, &(struct mdt_bound){0}, 0);
    if (!connected) {
        struct mdt_pieces pieces;
        mdt_pieces_init(&pieces, points, graph);
        mdt_list_unjoined_pairs(&pieces, most, threads, &worst->unjoined);
        mdt_pieces_release(&pieces);
    }
    struct search search = {points, graph,
                            .ranking = {points, .size = most - worst->unjoined.ends.count}};
    mdt_astar_init(&search.exact, points);
    if (connected && points->tame) {
        rank_connected(&search, dilation, threads);
    } else if (search.ranking.size) {
        for (uint32_t source = 0; source < points->count; source++)
            mdt_offer_all_from(&search.ranking, &search.exact, graph, source);
        mdt_trim_ranking(&search.ranking);
    }
    worst->paths = search.ranking.paths;
    mdt_map_release(&search.ranking.offered);
    mdt_astar_release(&search.exact);
    mdt_dilation_free(dilation);
}

void mdt_worst_pairs_release(struct mdt_worst_pairs *worst)
{
    mdt_path_list_release(&worst->unjoined);
    mdt_path_list_release(&worst->paths);
}

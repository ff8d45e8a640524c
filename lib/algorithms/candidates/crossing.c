#include "algorithms/candidates/crossing.h"

#include "core/geometry/lists.h"
#include "core/paths/detour.h"

#include <assert.h>

/* Of a larger set, the edges of only so many points are tried. A climb makes so many moves. */
enum { MOST_SCANNED = 1 << 17, CLIMBS = 6, MOVES = 400 };

/* A climb's steps shrink between these shares of the first pair's distance. */
static const double first_step = 0.3;
static const double last_step = 0.003;

struct candidate {
    uint32_t ends[4];
    double value; /* rounded; 0 if they are no crossing pairs */
};

/* The search for the point through which both pairs have their shortest detours. */
struct meeting {
    const struct mdt_points *points;
    struct mdt_xy xy[4];
    double distances[2];
    double least;
    double floor; /* a value below this is of no interest */
};

static double rough_ratio(const struct meeting *meeting, const struct mdt_box *box)
{
    double most = 0;
    for (size_t i = 0; i < 2; i++)
        most = mdt_max(most, (sqrt(mdt_box_squared_distance(box, meeting->xy[2 * i])) +
                              sqrt(mdt_box_squared_distance(box, meeting->xy[2 * i + 1]))) /
                                 meeting->distances[i]);
    return most;
}

static double ratio_at(const struct meeting *meeting, struct mdt_xy place)
{
    return rough_ratio(meeting, &(struct mdt_box){place, place});
}

static void lower_meeting(struct meeting *meeting, size_t index)
{
    const struct mdt_tree *tree = &meeting->points->tree;
    if (index >= tree->first_leaf) {
        for (uint32_t p = tree->nodes[index].begin; p < tree->nodes[index].end; p++)
            meeting->least = mdt_min(meeting->least, ratio_at(meeting, meeting->points->xy[p]));
        return;
    }
    const double ratios[] = {rough_ratio(meeting, &tree->nodes[2 * index].box),
                             rough_ratio(meeting, &tree->nodes[2 * index + 1].box)};
    size_t first = ratios[1] < ratios[0];
    for (size_t i = 0; i < 2 && meeting->least > meeting->floor; i++)
        if (ratios[first ^ i] < meeting->least)
            lower_meeting(meeting, 2 * index + (first ^ i));
}

/* Replaces `best` if these ends give more. */
static void try_ends(const struct mdt_points *points, const uint32_t ends[4],
                     struct candidate *best)
{
    if (!mdt_cross(points, ends[0], ends[1], ends[2], ends[3]))
        return;
    const struct mdt_xy *xy = points->xy;
    struct meeting meeting = {
        points,
        {xy[ends[0]], xy[ends[1]], xy[ends[2]], xy[ends[3]]},
        {mdt_distance(points, ends[0], ends[1]), mdt_distance(points, ends[2], ends[3])},
        INFINITY,
        best->value};
    for (size_t i = 0; i < 4; i++)
        meeting.least = mdt_min(meeting.least, ratio_at(&meeting, meeting.xy[i]));
    if (meeting.least > best->value)
        lower_meeting(&meeting, MDT_TREE_ROOT);
    if (meeting.least > best->value && mdt_pair_counts(points, ends[0], ends[1]) &&
        mdt_pair_counts(points, ends[2], ends[3]))
        *best = (struct candidate){{ends[0], ends[1], ends[2], ends[3]}, meeting.least};
}

/* The edge, and on each side of it the neighbour of its first end that is the least detour. */
static void try_edge(const struct mdt_points *points, const struct mdt_graph *graph,
                     struct mdt_edge edge, struct candidate *best)
{
    uint32_t ends[] = {edge.a, edge.b, edge.a, edge.a};
    double least[] = {INFINITY, INFINITY};
    double wanted = best->value * mdt_distance(points, edge.a, edge.b);
    for (uint32_t i = 0; i < mdt_degree(graph, edge.a); i++) {
        uint32_t via = mdt_neighbours(graph, edge.a)[i];
        size_t left = mdt_sure_side(points->xy[edge.a], points->xy[edge.b], points->xy[via]) > 0;
        double length = mdt_distance(points, edge.a, via) + mdt_distance(points, via, edge.b);
        if (via == edge.b || length >= least[left])
            continue;
        if (length <= wanted)
            return;
        least[left] = length;
        ends[2 + left] = via;
    }
    try_ends(points, ends, best);
}

static void scan_edges(const struct mdt_points *points, const struct mdt_graph *graph,
                       struct candidate *best)
{
    for (uint32_t a = 0; a < points->count && a < MOST_SCANNED; a++)
        for (uint32_t i = 0; i < mdt_degree(graph, a); i++) {
            uint32_t b = mdt_neighbours(graph, a)[i];
            if (mdt_degree(graph, a) + (a < b) <= mdt_degree(graph, b))
                try_edge(points, graph, (struct mdt_edge){a, b}, best);
        }
}

/* From -1 to 1. */
static double draw(uint64_t *seed)
{
    return (double)(mdt_mix(++*seed) >> 11) * 0x1p-52 - 1;
}

static uint32_t move_point(const struct mdt_points *points, struct mdt_xy from, double step,
                           uint64_t *seed)
{
    from.x += step * draw(seed);
    from.y += step * draw(seed);
    return mdt_nearest_point(points, from);
}

/* The value is the lesser of several ratios, so it seldom rises unless several ends move at once.
 */
static void climb(const struct mdt_points *points, struct candidate own, uint64_t *seed,
                  struct candidate *best)
{
    double span = mdt_distance(points, own.ends[0], own.ends[1]);
    double step = first_step * span;
    for (int move = 0; move < MOVES; move++) {
        uint32_t ends[4];
        for (size_t i = 0; i < 4; i++)
            ends[i] = draw(seed) < 0 ? own.ends[i]
                                     : move_point(points, points->xy[own.ends[i]], step, seed);
        if (memcmp(ends, own.ends, sizeof ends) != 0)
            try_ends(points, ends, &own);
        step -= (step - last_step * span) * 6 / MOVES;
    }
    *best = own.value > best->value ? own : *best;
}

/* The second pair starts on the first one's bisector. */
static struct candidate start_across(const struct mdt_points *points, struct mdt_edge pair,
                                     double reach)
{
    struct mdt_xy a = points->xy[pair.a];
    struct mdt_xy line = mdt_vector(a, points->xy[pair.b]);
    struct candidate start = {{pair.a, pair.b}, 0};
    for (size_t i = 2; i < 4; i++) {
        start.ends[i] =
            mdt_nearest_point(points, (struct mdt_xy){a.x + line.x / 2 - reach * line.y,
                                                      a.y + line.y / 2 + reach * line.x});
        reach = -reach;
    }
    try_ends(points, start.ends, &start);
    return start;
}

/* The exactly least detour is among those that rounding cannot tell from the value. */
static void set_exact_bound(const struct mdt_points *points, const struct candidate *best,
                            struct mdt_bound *bound)
{
    const uint32_t *ends = best->ends;
    double most = best->value * (1 + points->margin);
    mdt_indices near = {0};
    mdt_points_in_ellipse(points, ends[0], ends[1], most * mdt_distance(points, ends[0], ends[1]),
                          &near);
    for (size_t i = 0; i < near.count; i++) {
        const uint32_t detours[2][3] = {{ends[0], near.at[i], ends[1]},
                                        {ends[2], near.at[i], ends[3]}};
        struct mdt_path paths[] = {{detours[0], 3}, {detours[1], 3}};
        if (mdt_surely_less(points, most * mdt_distance(points, ends[2], ends[3]),
                            mdt_path_length(points, paths[1])))
            continue;
        bool own[] = {near.at[i] == ends[0] || near.at[i] == ends[1],
                      near.at[i] == ends[2] || near.at[i] == ends[3]};
        struct mdt_path longer =
            paths[own[0] || (!own[1] && mdt_compare_ratios(points, paths[0], paths[1]) < 0)];
        if (!mdt_bound_is_set(bound) || mdt_compare_with_bound(points, longer, bound) < 0)
            mdt_bound_set_path(bound, points, longer, false);
    }
    MDT_RELEASE(&near);
    assert(mdt_bound_is_set(bound));
}

/* The path between the ends of a kept edge is that edge, so the other pair has to go round it. */
static bool raise_by_kept(const struct mdt_points *points, struct mdt_edge pair,
                          struct mdt_bound *lower, struct mdt_crossing *pairs)
{
    mdt_indices crossers = {0};
    mdt_find_crossers(&points->lists->kept_index, pair, &crossers);
    bool raised = false;
    for (size_t i = 0; i < crossers.count; i++) {
        struct mdt_edge kept = mdt_listed(points, MDT_KEPT)->at[crossers.at[i]];
        struct mdt_detour detour = mdt_shorter_detour(points, kept, pair);
        if (mdt_compare_with_bound(points, mdt_detour_path(&detour), lower) <= 0)
            continue;
        mdt_bound_set_path(lower, points, mdt_detour_path(&detour), false);
        *pairs = (struct mdt_crossing){pair, kept};
        raised = true;
    }
    MDT_RELEASE(&crossers);
    return raised;
}

bool mdt_raise_by_crossing(const struct mdt_points *points, const struct mdt_graph *graph,
                           struct mdt_path worst, struct mdt_bound *lower,
                           struct mdt_crossing *pairs)
{
    bool by_kept =
        points->lists && worst.count && mdt_pair_counts(points, worst.at[0], mdt_path_end(worst)) &&
        raise_by_kept(points, mdt_edge_of(worst.at[0], mdt_path_end(worst)), lower, pairs);
    if (!points->tame)
        return by_kept;
    struct candidate best = {0};
    uint64_t seed = 0;
    scan_edges(points, graph, &best);
    if (best.value > 0)
        climb(points, best, &seed, &best);
    for (int i = 0; worst.count && i < CLIMBS; i++)
        climb(points,
              start_across(points, (struct mdt_edge){worst.at[0], mdt_path_end(worst)},
                           0.5 + 0.2 * draw(&seed)),
              &seed, &best);
    if (best.value == 0)
        return by_kept;
    struct mdt_bound found = {0};
    set_exact_bound(points, &best, &found);
    bool raised = mdt_compare_bounds(points, &found, lower) > 0;
    if (raised) {
        mdt_bound_copy(lower, &found);
        *pairs = (struct mdt_crossing){mdt_edge_of(best.ends[0], best.ends[1]),
                                       mdt_edge_of(best.ends[2], best.ends[3])};
    }
    mdt_bound_release(&found);
    return raised || by_kept;
}

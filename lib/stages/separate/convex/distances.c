#include "stages/separate/convex/state.h"

#include "core/base/threads.h"

#define MDT_LENGTH double
#define MDT_NO_PATH INFINITY
#include "algorithms/convex/paths.h"

enum { SOURCES_PER_TASK = 8, THREADED_CORNERS = 128 };

static void repair_some(void *context, unsigned worker, size_t task)
{
    (void)worker;
    struct mdt_hull *hull = context;
    int first = (int)task * SOURCES_PER_TASK;
    uint64_t work = 0;
    int moved[MDT_HULL_LIMIT];
    for (int s = first * hull->stride;
         s < (first + SOURCES_PER_TASK) * hull->stride && s < hull->corners; s += hull->stride) {
        int count =
            mdt_repair_paths(hull->branching.chords, hull->cost, hull->corners, s,
                             MDT_HULL_ROW(hull, distance, s), MDT_HULL_ROW(hull, parent, s), moved);
        hull->moved[s] |= count > 0;
        work += (uint64_t)(count + 4) * (uint64_t)hull->corners;
    }
    atomic_fetch_add(&hull->work, work);
}

void mdt_hull_update_distances(struct mdt_hull *hull)
{
    mdt_parallel(hull->corners >= THREADED_CORNERS ? hull->threads : 1,
                 (size_t)(hull->corners - 1) / (size_t)hull->stride / SOURCES_PER_TASK + 1,
                 repair_some, hull);
    hull->graph_is_stale = true;
}

void mdt_hull_drop_served(struct mdt_hull *hull)
{
    bool swept[MDT_HULL_LIMIT] = {0};
    size_t kept = 0;
    for (size_t i = 0; i < hull->branching.open_pairs; i++) {
        struct mdt_hull_pair pair = hull->pairs.at[i];
        double *most = MDT_HULL_ROW(hull, scratch, pair.s);
        if (!swept[pair.s]) {
            for (int t = 0; t < hull->corners; t++)
                most[t] = t == pair.s ? 0 : INFINITY;
            mdt_shorten_paths(hull->branching.chords, hull->cost, hull->corners, pair.s, most);
            swept[pair.s] = true;
        }
        if (!mdt_surely_less(hull->points, most[pair.t], pair.low)) {
            hull->pairs.at[i] = hull->pairs.at[kept];
            hull->pairs.at[kept++] = pair;
        }
    }
    hull->branching.open_pairs = kept;
}

static void refresh_graph(struct mdt_hull *hull)
{
    const struct mdt_chords *chords = hull->branching.chords;
    const uint32_t *at = hull->point_at.at;
    mdt_edges edges = {0};
    for (int u = 0; u < hull->corners; u++)
        for (int word = 0; word < chords->words; word++)
            for (uint64_t bits = mdt_chords_at(chords, u)[word] & ~mdt_bits_below(word, u); bits;)
                MDT_PUSH(&edges) = mdt_edge_of(at[u], at[mdt_bits_take(&bits, word)]);
    mdt_drop_forbidden(hull->points, &edges);
    mdt_graph_build(&hull->graph, hull->points->count, edges.at, edges.count);
    hull->graph_is_stale = false;
    MDT_RELEASE(&edges);
}

/* These extend `path`, which ends at one corner, to another. */
static void go_rounded(struct mdt_hull *hull, int from, int to)
{
    while (from != to) {
        from = MDT_HULL_ROW(hull, parent, to)[from];
        MDT_PUSH(&hull->path) = hull->point_at.at[from];
    }
}

static bool go_exactly(struct mdt_hull *hull, int from, int to)
{
    if (from == to)
        return true;
    uint32_t target = hull->point_at.at[to];
    if (!mdt_astar_target(&hull->search, &hull->graph, hull->point_at.at[from], target, INFINITY))
        return false;
    hull->path.count--;
    mdt_astar_append(&hull->search, mdt_astar_node_at(&hull->search, target), &hull->path);
    return true;
}

bool mdt_hull_find_path(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int via)
{
    hull->path.count = 0;
    MDT_PUSH(&hull->path) = hull->point_at.at[via];
    go_rounded(hull, via, pair->s);
    mdt_reverse(hull->path.at, hull->path.count);
    go_rounded(hull, via, pair->t);
    double distance =
        MDT_HULL_ROW(hull, distance, pair->s)[via] + MDT_HULL_ROW(hull, distance, pair->t)[via];
    if (mdt_surely_less(hull->points, distance, pair->low) ||
        mdt_bound_admits(hull->points, &hull->bound, mdt_path_of(&hull->path)))
        return true;
    if (hull->graph_is_stale)
        refresh_graph(hull);
    hull->path.count = 1;
    return go_exactly(hull, pair->s, via) && go_exactly(hull, via, pair->t) &&
           mdt_bound_admits(hull->points, &hull->bound, mdt_path_of(&hull->path));
}

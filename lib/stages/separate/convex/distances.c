#include "stages/separate/convex/state.h"

#include "core/base/threads.h"

enum { SOURCES_PER_TASK = 8, THREADED_CORNERS = 128 };

void mdt_hull_reset_ways(struct mdt_hull *hull)
{
    for (int s = 0; s < hull->corners; s++) {
        hull->moved[s] = true;
        for (int t = 0; t < hull->corners; t++) {
            MDT_HULL_ROW(hull, way, s)[t] = MDT_HULL_ROW(hull, length, s)[t];
            MDT_HULL_ROW(hull, back, s)[t] = s;
        }
    }
}

/* Lists the corners whose way from the source has lost a chord. */
static int list_cut_off(const struct mdt_hull *hull, int source, uint64_t *set, int *list)
{
    const struct mdt_cap *cap = mdt_hull_chords(hull);
    const int *back = MDT_HULL_ROW(hull, back, source);
    int count = 0;
    for (int before = -1; before != count;) {
        before = count;
        for (int t = 0; t < hull->corners; t++) {
            if (t != source && !mdt_bit(set, t) &&
                (mdt_bit(set, back[t]) || !mdt_bit(mdt_cap_row(cap, t), back[t]))) {
                mdt_bit_add(set, t);
                list[count++] = t;
            }
        }
    }
    return count;
}

/* Gives t its best way through a neighbour that is not open. */
static void reconnect(struct mdt_hull *hull, int source, int t, const uint64_t *open)
{
    const struct mdt_cap *cap = mdt_hull_chords(hull);
    const double *length = MDT_HULL_ROW(hull, length, t);
    double *way = MDT_HULL_ROW(hull, way, source);
    double best = INFINITY;
    int back = t;
    for (int word = 0; word < cap->words; word++) {
        for (uint64_t bits = mdt_cap_row(cap, t)[word] & ~open[word]; bits;) {
            int u = mdt_bits_take(&bits, word);
            back = way[u] + length[u] < best ? u : back;
            best = way[u] + length[u] < best ? way[u] + length[u] : best;
        }
    }
    way[t] = best;
    MDT_HULL_ROW(hull, back, source)[t] = back;
}

/* Dijkstra's algorithm on the corners that were cut off. Returns how many those were. */
static int repair(struct mdt_hull *hull, int source)
{
    const struct mdt_cap *cap = mdt_hull_chords(hull);
    double *way = MDT_HULL_ROW(hull, way, source);
    uint64_t open[MDT_HULL_WORDS] = {0};
    int list[MDT_HULL_LIMIT];
    int count = list_cut_off(hull, source, open, list);
    hull->moved[source] |= count > 0;
    const int cut_off = count;
    for (int i = 0; i < count; i++)
        reconnect(hull, source, list[i], open);
    while (count) {
        int nearest = 0;
        for (int i = 1; i < count; i++)
            nearest = way[list[i]] < way[list[nearest]] ? i : nearest;
        int u = list[nearest];
        list[nearest] = list[--count];
        mdt_bit_remove(open, u);
        const double *length = MDT_HULL_ROW(hull, length, u);
        for (int word = 0; word < cap->words; word++) {
            for (uint64_t bits = mdt_cap_row(cap, u)[word] & open[word]; bits;) {
                int t = mdt_bits_take(&bits, word);
                if (way[u] + length[t] < way[t]) {
                    way[t] = way[u] + length[t];
                    MDT_HULL_ROW(hull, back, source)[t] = u;
                }
            }
        }
    }
    return cut_off;
}

static void repair_some(void *context, unsigned worker, size_t task)
{
    (void)worker;
    struct mdt_hull *hull = context;
    int first = (int)task * SOURCES_PER_TASK;
    int64_t work = 0;
    for (int source = first; source < first + SOURCES_PER_TASK && source < hull->corners; source++)
        work += (int64_t)(repair(hull, source) + 4) * hull->corners;
    atomic_fetch_add(&hull->work, work);
}

void mdt_hull_update_ways(struct mdt_hull *hull)
{
    mdt_parallel(hull->corners >= THREADED_CORNERS ? hull->threads : 1,
                 (size_t)(hull->corners + SOURCES_PER_TASK - 1) / SOURCES_PER_TASK, repair_some,
                 hull);
    hull->graph_is_stale = true;
}

void mdt_hull_list_chords(struct mdt_hull *hull, const struct mdt_cap *cap)
{
    hull->edges.count = 0;
    for (int u = 0; u < hull->corners; u++)
        for (int word = 0; word < cap->words; word++)
            for (uint64_t bits = mdt_cap_row(cap, u)[word] & ~mdt_bits_below(word, u); bits;)
                MDT_PUSH(&hull->edges) =
                    (struct mdt_edge){(uint32_t)u, (uint32_t)mdt_bits_take(&bits, word)};
}

static void refresh_graph(struct mdt_hull *hull)
{
    mdt_hull_list_chords(hull, mdt_hull_chords(hull));
    for (size_t i = 0; i < hull->edges.count; i++) {
        struct mdt_edge *edge = &hull->edges.at[i];
        *edge = mdt_edge_of(hull->point_at.at[edge->a], hull->point_at.at[edge->b]);
    }
    mdt_graph_build(&hull->graph, hull->points->count, hull->edges.at, hull->edges.count);
    hull->graph_is_stale = false;
}

/* These extend `path`, which ends at one corner, to another. */
static void go_rounded(struct mdt_hull *hull, int from, int to)
{
    while (from != to) {
        from = MDT_HULL_ROW(hull, back, to)[from];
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

bool mdt_hull_find_way(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int via)
{
    hull->path.count = 0;
    MDT_PUSH(&hull->path) = hull->point_at.at[pair->s];
    go_rounded(hull, pair->s, via);
    go_rounded(hull, via, pair->t);
    double way = MDT_HULL_ROW(hull, way, via)[pair->s] + MDT_HULL_ROW(hull, way, pair->t)[via];
    if (mdt_surely_less(hull->points, way, pair->low) || !mdt_hull_may_go_on(hull) ||
        mdt_bound_admits(hull->points, &hull->bound, mdt_path_of(&hull->path)))
        return true;
    if (hull->graph_is_stale)
        refresh_graph(hull);
    hull->path.count = 1;
    return go_exactly(hull, pair->s, via) && go_exactly(hull, via, pair->t) &&
           mdt_bound_admits(hull->points, &hull->bound, mdt_path_of(&hull->path));
}

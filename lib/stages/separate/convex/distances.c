#include "stages/separate/convex/state.h"

#include "core/base/threads.h"

enum { SOURCES_PER_TASK = 8, THREADED_CORNERS = 128 };

void mdt_hull_reset_distances(struct mdt_hull *hull)
{
    for (int s = 0; s < hull->corners; s++) {
        hull->moved[s] = true;
        for (int t = 0; t < hull->corners; t++) {
            MDT_HULL_ROW(hull, distance, s)[t] = MDT_HULL_ROW(hull, length, s)[t];
            MDT_HULL_ROW(hull, parent, s)[t] = s;
        }
    }
}

/* Gives t its best path through a neighbour that is not open. */
static void reconnect(struct mdt_hull *hull, int source, int t, const uint64_t *open)
{
    const struct mdt_chords *chords = mdt_hull_chords(hull);
    const double *length = MDT_HULL_ROW(hull, length, t);
    double *distance = MDT_HULL_ROW(hull, distance, source);
    double best = INFINITY;
    int parent = t;
    for (int word = 0; word < chords->words; word++) {
        for (uint64_t bits = mdt_chords_at(chords, t)[word] & ~open[word]; bits;) {
            int u = mdt_bits_take(&bits, word);
            parent = distance[u] + length[u] < best ? u : parent;
            best = distance[u] + length[u] < best ? distance[u] + length[u] : best;
        }
    }
    distance[t] = best;
    MDT_HULL_ROW(hull, parent, source)[t] = parent;
}

/* Dijkstra's algorithm on the corners that were detached. Returns how many those were. */
static int repair(struct mdt_hull *hull, int source)
{
    const struct mdt_chords *chords = mdt_hull_chords(hull);
    double *distance = MDT_HULL_ROW(hull, distance, source);
    uint64_t open[MDT_HULL_WORDS];
    const int detached =
        mdt_find_detached(chords, source, MDT_HULL_ROW(hull, parent, source), open);
    hull->moved[source] |= detached > 0;
    int list[MDT_HULL_LIMIT];
    int count = 0;
    for (int word = 0; word < chords->words; word++)
        for (uint64_t bits = open[word]; bits; count++) {
            list[count] = mdt_bits_take(&bits, word);
            reconnect(hull, source, list[count], open);
        }
    while (count) {
        int nearest = 0;
        double least = INFINITY;
        for (int i = 0; i < count; i++) {
            nearest = distance[list[i]] < least ? i : nearest;
            least = mdt_min(least, distance[list[i]]);
        }
        int u = list[nearest];
        list[nearest] = list[--count];
        mdt_bit_remove(open, u);
        const double *length = MDT_HULL_ROW(hull, length, u);
        for (int word = 0; word < chords->words; word++) {
            for (uint64_t bits = mdt_chords_at(chords, u)[word] & open[word]; bits;) {
                int t = mdt_bits_take(&bits, word);
                if (distance[u] + length[t] < distance[t]) {
                    distance[t] = distance[u] + length[t];
                    MDT_HULL_ROW(hull, parent, source)[t] = u;
                }
            }
        }
    }
    return detached;
}

static void repair_some(void *context, unsigned worker, size_t task)
{
    (void)worker;
    struct mdt_hull *hull = context;
    int first = (int)task * SOURCES_PER_TASK;
    uint64_t work = 0;
    for (int source = first; source < first + SOURCES_PER_TASK && source < hull->corners; source++)
        work += (uint64_t)(repair(hull, source) + 4) * (uint64_t)hull->corners;
    atomic_fetch_add(&hull->work, work);
}

void mdt_hull_update_distances(struct mdt_hull *hull)
{
    mdt_parallel(hull->corners >= THREADED_CORNERS ? hull->threads : 1,
                 (size_t)(hull->corners + SOURCES_PER_TASK - 1) / SOURCES_PER_TASK, repair_some,
                 hull);
    hull->graph_is_stale = true;
}

static void refresh_graph(struct mdt_hull *hull)
{
    const struct mdt_chords *chords = mdt_hull_chords(hull);
    const uint32_t *at = hull->point_at.at;
    mdt_edges edges = {0};
    for (int u = 0; u < hull->corners; u++)
        for (int word = 0; word < chords->words; word++)
            for (uint64_t bits = mdt_chords_at(chords, u)[word] & ~mdt_bits_below(word, u); bits;)
                MDT_PUSH(&edges) = mdt_edge_of(at[u], at[mdt_bits_take(&bits, word)]);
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
    MDT_PUSH(&hull->path) = hull->point_at.at[pair->s];
    go_rounded(hull, pair->s, via);
    go_rounded(hull, via, pair->t);
    double distance =
        MDT_HULL_ROW(hull, distance, via)[pair->s] + MDT_HULL_ROW(hull, distance, pair->t)[via];
    if (mdt_surely_less(hull->points, distance, pair->low) ||
        mdt_bound_admits(hull->points, &hull->bound, mdt_path_of(&hull->path)))
        return true;
    if (hull->graph_is_stale)
        refresh_graph(hull);
    hull->path.count = 1;
    return go_exactly(hull, pair->s, via) && go_exactly(hull, via, pair->t) &&
           mdt_bound_admits(hull->points, &hull->bound, mdt_path_of(&hull->path));
}

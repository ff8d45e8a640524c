#include "worst/ngon/triangulation.h"

static bool joined(const struct mdt_points *points, const struct mdt_graph *graph, int u, int v)
{
    return mdt_graph_has(graph, mdt_edge_of(points->by_id[u], points->by_id[v]));
}

/* Adds the triangle under the edge from u to v, if it has corners under it. */
static bool add_ear(mdt_ears *ears, const struct mdt_points *points, const struct mdt_graph *graph,
                    int u, int v)
{
    for (int apex = u + 1; apex < v; apex++) {
        if (joined(points, graph, u, apex) && joined(points, graph, apex, v)) {
            MDT_PUSH(ears) = (struct mdt_ear){(int16_t)apex, (int16_t)u, (int16_t)v};
            return true;
        }
    }
    return v == u + 1;
}

static void shorten(mdt_length *paths, const mdt_length *length, int from, int to)
{
    mdt_length path = paths[from] + length[to - from];
    paths[to] = path < paths[to] ? path : paths[to];
}

/* An ear is never a short cut between its two ends. So a shortest path first goes to ever earlier
 * corners and then to ever later ones, and two sweeps find it. */
static void find_ways(const mdt_ears *ears, const mdt_length *length, int source, mdt_length *paths)
{
    for (size_t i = 0; i < ears->count + 2; i++)
        paths[i] = 16 * MDT_RADIUS;
    paths[source] = 0;
    for (size_t i = ears->count; i-- > 0;) {
        shorten(paths, length, ears->at[i].corner, ears->at[i].left);
        shorten(paths, length, ears->at[i].corner, ears->at[i].right);
    }
    shorten(paths, length, ears->at[0].left, ears->at[0].right);
    shorten(paths, length, ears->at[0].right, ears->at[0].left);
    for (size_t i = 0; i < ears->count; i++) {
        shorten(paths, length, ears->at[i].left, ears->at[i].corner);
        shorten(paths, length, ears->at[i].right, ears->at[i].corner);
    }
}

/* The worst ratio, rounded down, with paths measured by one table and distances by another. */
static mdt_ratio worst_ratio(const mdt_ears *ears, const mdt_length *path, const mdt_length *chord)
{
    int corners = (int)ears->count + 2;
    mdt_length *paths = mdt_alloc(ears->count + 2, sizeof *paths);
    mdt_length worst_way = 1;
    mdt_length worst_chord = 1;
    for (int s = 0; s < corners; s++) {
        find_ways(ears, path, s, paths);
        for (int t = s + 1; t < corners; t++) {
            if ((__int128)paths[t] * worst_chord > (__int128)worst_way * chord[t - s]) {
                worst_way = paths[t];
                worst_chord = chord[t - s];
            }
        }
    }
    free(paths);
    return (mdt_ratio)((__int128)worst_way * MDT_RATIO_ONE / worst_chord);
}

struct mdt_enclosure mdt_ears_dilation(const mdt_ears *ears, const struct mdt_polygon *polygon)
{
    return (struct mdt_enclosure){worst_ratio(ears, polygon->low, polygon->high),
                                  worst_ratio(ears, polygon->high, polygon->low) + 1};
}

bool mdt_measure_edges(struct mdt_finding *finding, const struct mdt_polygon *polygon,
                       const struct mdt_points *points, const struct mdt_graph *graph)
{
    mdt_ears *ears = &finding->ears;
    int last = polygon->corners - 1;
    if (points->count != (uint32_t)polygon->corners ||
        graph->edge_count != 2 * (size_t)points->count - 3 || !joined(points, graph, 0, last) ||
        !add_ear(ears, points, graph, 0, last))
        return false;
    for (size_t i = 0; i < ears->count; i++) {
        struct mdt_ear ear = ears->at[i];
        if (!add_ear(ears, points, graph, ear.left, ear.corner) ||
            !add_ear(ears, points, graph, ear.corner, ear.right))
            return false;
    }
    finding->enclosure = mdt_ears_dilation(ears, polygon);
    return true;
}

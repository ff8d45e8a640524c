#include "io/stream/large.h"

static void put_edge_line(struct mdt_output *out, struct mdt_edge ids)
{
    mdt_put(out, "edge");
    mdt_end_with_ids(out, ids);
}

void mdt_put_points_by_tree(const void *context, unsigned worker, size_t begin, size_t end,
                            struct mdt_output *out)
{
    (void)worker;
    const struct mdt_state *state = context;
    for (size_t i = begin; i < end; i++)
        mdt_put_point_record(out, &state->points.written[i]);
}

void mdt_put_edges_by_tree(const void *context, unsigned worker, size_t begin, size_t end,
                           struct mdt_output *out)
{
    (void)worker;
    const struct mdt_state *state = context;
    for (uint32_t v = (uint32_t)begin; v < end; v++)
        for (uint32_t i = 0; i < mdt_degree(&state->graph, v); i++) {
            struct mdt_edge edge = {v, mdt_neighbours(&state->graph, v)[i]};
            if (edge.a < edge.b)
                put_edge_line(out, mdt_edge_ids(&state->points, edge));
        }
}

void mdt_put_star(struct mdt_output *out, const struct mdt_points *points, uint32_t centre,
                  mdt_indices *others)
{
    uint32_t count = mdt_sort_row(others->at, (uint32_t)others->count);
    for (uint32_t i = 0; i < count; i++)
        put_edge_line(out, mdt_edge_ids(points, (struct mdt_edge){centre, others->at[i]}));
}

/* The points of neighbouring ids lie anywhere in memory. Each look-up has a loop of its own, so
 * that its cache misses overlap. */
static void put_edges_by_id(const void *context, unsigned worker, size_t begin, size_t end,
                            struct mdt_output *out)
{
    enum { AHEAD = 16 };
    (void)worker;
    const struct mdt_state *state = context;
    const struct mdt_points *points = &state->points;
    const uint32_t *pool = state->graph.pool.at;
    struct mdt_graph_row rows[MDT_POINTS_PER_TASK];
    uint32_t own_ids[MDT_POINTS_PER_TASK];
    size_t total = 0;
    for (size_t i = 0; i < end - begin; i++) {
        rows[i] = state->graph.rows[points->by_id[begin + i]];
        own_ids[i] = mdt_point_id(points, points->by_id[begin + i]);
        total += rows[i].degree;
    }
    uint32_t *ids = mdt_alloc(total, sizeof *ids);
    uint32_t *row = ids;
    for (size_t i = 0; i < end - begin; row += rows[i++].degree) {
        struct mdt_graph_row ahead = rows[i + AHEAD < end - begin ? i + AHEAD : i];
        __builtin_prefetch(pool + ahead.start);
        __builtin_prefetch(pool + ahead.start + ahead.degree);
        mdt_copy_items(row, pool + rows[i].start, rows[i].degree, sizeof *row);
    }
    for (size_t k = 0; k < total; k++)
        ids[k] = mdt_point_id(points, ids[k]);
    row = ids;
    for (size_t i = 0; i < end - begin; row += rows[i++].degree) {
        uint32_t later = 0;
        for (uint32_t k = 0; k < rows[i].degree; k++) {
            row[later] = row[k];
            later += row[k] > own_ids[i];
        }
        later = mdt_sort_row(row, later);
        for (uint32_t k = 0; k < later; k++)
            put_edge_line(out, (struct mdt_edge){own_ids[i], row[k]});
    }
    free(ids);
}

void mdt_put_large_graph(struct mdt_output *out, const struct mdt_state *state)
{
    mdt_put_in_parallel(out, mdt_state_threads(state), state->points.count, MDT_POINTS_PER_TASK,
                        put_edges_by_id, state);
}

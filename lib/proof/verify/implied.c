#include "proof/verify/implied.h"

#include "core/base/heap.h"
#include "core/geometry/graph.h"
#include "core/geometry/predicates.h"

/* It takes the edges from left to right, and tries each with those that start before it ends. */
static void build_crossing_graph(struct mdt_graph *graph, const struct mdt_points *points,
                                 const mdt_edges *edges)
{
    const struct mdt_xy *xy = points->exact;
    mdt_heap waiting = {0};
    for (uint32_t i = 0; i < edges->count; i++)
        mdt_heap_push(&waiting, mdt_min(xy[edges->at[i].a].x, xy[edges->at[i].b].x), i);
    mdt_heap sorted = {0};
    while (waiting.count)
        MDT_PUSH(&sorted) = mdt_heap_pop(&waiting);
    mdt_edges crossings = {0};
    for (size_t i = 0; i < sorted.count; i++) {
        struct mdt_edge edge = edges->at[sorted.at[i].item];
        struct mdt_box box = mdt_box_around(xy[edge.a], xy[edge.b]);
        for (size_t j = i + 1; j < sorted.count && sorted.at[j].key < box.high.x; j++) {
            struct mdt_edge other = edges->at[sorted.at[j].item];
            if (mdt_cross(points, edge.a, edge.b, other.a, other.b))
                MDT_PUSH(&crossings) = mdt_edge_of(sorted.at[i].item, sorted.at[j].item);
        }
    }
    mdt_graph_build(graph, (uint32_t)edges->count, crossings.at, crossings.count);
    MDT_RELEASE(&crossings);
    MDT_RELEASE(&sorted);
    MDT_RELEASE(&waiting);
}

void mdt_implied_init(struct mdt_implied *implied, const struct mdt_points *points,
                      const struct mdt_certificate *certificate)
{
    *implied =
        (struct mdt_implied){.nesting.table = certificate->by_cuts ? &certificate->table : NULL};
    struct mdt_graph crossings = {0};
    build_crossing_graph(&crossings, points, &certificate->edges);
    MDT_RESERVE(&implied->absences.points, 1);
    for (uint32_t edge = 0; edge < certificate->edges.count; edge++) {
        for (uint32_t i = 0; i < mdt_degree(&crossings, edge); i++)
            MDT_PUSH(&implied->absences.points) = 2 * mdt_neighbours(&crossings, edge)[i] + 1;
        MDT_PUSH(&implied->absences.ends) = implied->absences.points.count;
    }
    mdt_graph_release(&crossings);
}

void mdt_implied_release(struct mdt_implied *implied)
{
    mdt_path_list_release(&implied->absences);
    mdt_nesting_release(&implied->nesting);
}

struct mdt_literals mdt_implied_by(void *context, mdt_literal literal)
{
    struct mdt_implied *implied = context;
    if (implied->nesting.table)
        return mdt_outer_bundles(&implied->nesting, literal);
    struct mdt_path absences = mdt_path_list_get(&implied->absences, literal / 2);
    return (struct mdt_literals){absences.at, literal % 2 ? 0 : absences.count};
}

/* A graph on a set of points that can change edge by edge. Neighbours are kept sorted, so a search
 * depends on the graph alone and not on how it came about. */
#ifndef MDT_CORE_GEOMETRY_GRAPH_H
#define MDT_CORE_GEOMETRY_GRAPH_H

#include "core/base/partition.h"
#include "core/geometry/edge.h"

struct mdt_graph_row {
    uint32_t start, degree;
};

struct mdt_graph {
    uint32_t vertex_count;
    size_t edge_count;
    struct mdt_graph_row *rows;
    uint32_t *room; /* how many neighbours each row has space for */
    mdt_indices pool;
};

/* Edges may be repeated. `graph` is all zero or an earlier graph, which is replaced. */
void mdt_graph_build(struct mdt_graph *graph, uint32_t vertex_count, const struct mdt_edge *edges,
                     size_t edge_count);

/* The same on several threads. */
void mdt_graph_build_on(unsigned threads, struct mdt_graph *graph, uint32_t vertex_count,
                        const struct mdt_edge *edges, size_t edge_count);

/* `to` is all zero. */
void mdt_graph_copy(struct mdt_graph *to, const struct mdt_graph *from);

void mdt_graph_release(struct mdt_graph *graph);

static inline uint32_t mdt_degree(const struct mdt_graph *graph, uint32_t vertex)
{
    return graph->rows[vertex].degree;
}

static inline const uint32_t *mdt_neighbours(const struct mdt_graph *graph, uint32_t vertex)
{
    return graph->pool.at + graph->rows[vertex].start;
}

bool mdt_graph_has(const struct mdt_graph *graph, struct mdt_edge edge);

/* These say whether the graph changed. */
bool mdt_graph_add(struct mdt_graph *graph, struct mdt_edge edge);
bool mdt_graph_remove(struct mdt_graph *graph, struct mdt_edge edge);

/* Sorts a list that is mostly short. Returns the number of distinct values, which end up at the
 * front. */
uint32_t mdt_sort_row(uint32_t *row, uint32_t count);

/* Adds all edges to `edges`, sorted by index. */
void mdt_graph_list(const struct mdt_graph *graph, mdt_edges *edges);

/* Sets up the partition with the connected pieces of the graph as its parts. */
void mdt_partition_graph(struct mdt_partition *pieces, const struct mdt_graph *graph);

#endif

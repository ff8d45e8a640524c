#include "core/geometry/graph.h"

#include "core/base/threads.h"

enum { INSERTION_SORT_LIMIT = 32, THREADED_EDGES = 1 << 16, MOST_SHARES = 8 };

static int by_value(const void *a, const void *b)
{
    uint32_t first = *(const uint32_t *)a;
    uint32_t second = *(const uint32_t *)b;
    return (first > second) - (first < second);
}

uint32_t mdt_sort_row(uint32_t *row, uint32_t count)
{
    if (count > INSERTION_SORT_LIMIT)
        qsort(row, count, sizeof *row, by_value);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t value = row[i];
        uint32_t place = kept;
        for (; place > 0 && row[place - 1] > value; place--)
            row[place] = row[place - 1];
        if (place > 0 && row[place - 1] == value) {
            memmove(row + place, row + place + 1, (kept - place) * sizeof *row);
            continue;
        }
        row[place] = value;
        kept++;
    }
    return kept;
}

static void resize_pool(struct mdt_graph *graph, size_t size)
{
    if (size > UINT32_MAX)
        mdt_die(MDT_EXIT_SYSTEM, "the graph has too many edges");
    MDT_RESIZE(&graph->pool, size);
}

/* Each thread reads all edges, and writes only the rows of its own share of the vertices. */
struct builder {
    struct mdt_graph *graph;
    const struct mdt_edge *edges;
    size_t edge_count, shares;
    bool counted;
};

static void build_share(void *context, unsigned worker, size_t share)
{
    enum { BLOCK = 512, AHEAD = 12 };
    (void)worker;
    const struct builder *builder = context;
    struct mdt_graph *graph = builder->graph;
    struct mdt_graph_row *rows = graph->rows;
    uint32_t first = (uint32_t)(graph->vertex_count * share / builder->shares);
    uint32_t size = (uint32_t)(graph->vertex_count * (share + 1) / builder->shares) - first;
    struct mdt_edge arcs[2 * BLOCK] = {0};
    for (size_t begin = 0; begin < builder->edge_count; begin += BLOCK) {
        /* Sifting a block first needs no branch, and lets the rows be fetched ahead. */
        size_t count = 0;
        for (size_t i = begin; i < begin + BLOCK && i < builder->edge_count; i++) {
            struct mdt_edge edge = builder->edges[i];
            arcs[count] = edge;
            count += edge.a - first < size;
            arcs[count] = (struct mdt_edge){edge.b, edge.a};
            count += edge.b - first < size;
        }
        for (size_t i = 0; !builder->counted && i < count; i++)
            graph->room[arcs[i].a]++;
        for (size_t i = 0; builder->counted && i < count; i++) {
            if (i + AHEAD < count)
                __builtin_prefetch(&graph->pool.at[rows[arcs[i + AHEAD].a].start]);
            graph->pool.at[rows[arcs[i].a].start + rows[arcs[i].a].degree++] = arcs[i].b;
        }
    }
    for (uint32_t v = first; builder->counted && v < first + size; v++)
        rows[v].degree = mdt_sort_row(graph->pool.at + rows[v].start, rows[v].degree);
}

void mdt_graph_build_on(unsigned threads, struct mdt_graph *graph, uint32_t vertex_count,
                        const struct mdt_edge *edges, size_t edge_count)
{
    mdt_graph_release(graph);
    graph->vertex_count = vertex_count;
    graph->rows = mdt_zalloc(vertex_count, sizeof *graph->rows);
    graph->room = mdt_zalloc(vertex_count, sizeof *graph->room);
    resize_pool(graph, 2 * edge_count);
    if (!edge_count)
        return;
    struct builder builder = {graph, edges, edge_count, .shares = 1};
    if (edge_count >= THREADED_EDGES)
        builder.shares = threads < MOST_SHARES ? threads : MOST_SHARES;
    mdt_parallel(threads, builder.shares, build_share, &builder);
    for (uint32_t v = 1; v < vertex_count; v++)
        graph->rows[v].start = graph->rows[v - 1].start + graph->room[v - 1];
    builder.counted = true;
    mdt_parallel(threads, builder.shares, build_share, &builder);
    for (uint32_t v = 0; v < vertex_count; v++)
        graph->edge_count += graph->rows[v].degree;
    graph->edge_count /= 2;
}

void mdt_graph_build(struct mdt_graph *graph, uint32_t vertex_count, const struct mdt_edge *edges,
                     size_t edge_count)
{
    mdt_graph_build_on(1, graph, vertex_count, edges, edge_count);
}

void mdt_graph_copy(struct mdt_graph *to, const struct mdt_graph *from)
{
    *to = (struct mdt_graph){from->vertex_count, from->edge_count,
                             .rows = mdt_alloc(from->vertex_count, sizeof *to->rows),
                             .room = mdt_alloc(from->vertex_count, sizeof *to->room)};
    mdt_copy_items(to->rows, from->rows, from->vertex_count, sizeof *to->rows);
    mdt_copy_items(to->room, from->room, from->vertex_count, sizeof *to->room);
    MDT_APPEND(&to->pool, from->pool.at, from->pool.count);
}

void mdt_graph_release(struct mdt_graph *graph)
{
    free(graph->rows);
    free(graph->room);
    free(graph->pool.at);
    memset(graph, 0, sizeof *graph);
}

/* The number of neighbours of `vertex` that are less than `other`. */
static uint32_t rank(const struct mdt_graph *graph, uint32_t vertex, uint32_t other)
{
    const uint32_t *row = mdt_neighbours(graph, vertex);
    uint32_t low = 0;
    for (uint32_t high = mdt_degree(graph, vertex); low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (row[middle] < other)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool mdt_graph_has(const struct mdt_graph *graph, struct mdt_edge edge)
{
    uint32_t place = rank(graph, edge.a, edge.b);
    return place < mdt_degree(graph, edge.a) && mdt_neighbours(graph, edge.a)[place] == edge.b;
}

static void link_to(struct mdt_graph *graph, uint32_t vertex, uint32_t other)
{
    struct mdt_graph_row *row = &graph->rows[vertex];
    if (row->degree == graph->room[vertex]) {
        size_t start = graph->pool.count;
        graph->room[vertex] = 2 * row->degree + 4;
        resize_pool(graph, start + graph->room[vertex]);
        memcpy(graph->pool.at + start, graph->pool.at + row->start, row->degree * sizeof other);
        row->start = (uint32_t)start;
    }
    uint32_t place = rank(graph, vertex, other);
    uint32_t *slot = graph->pool.at + row->start + place;
    memmove(slot + 1, slot, (row->degree++ - place) * sizeof *slot);
    *slot = other;
}

static void unlink_from(struct mdt_graph *graph, uint32_t vertex, uint32_t other)
{
    struct mdt_graph_row *row = &graph->rows[vertex];
    uint32_t place = rank(graph, vertex, other);
    uint32_t *slot = graph->pool.at + row->start + place;
    memmove(slot, slot + 1, (--row->degree - place) * sizeof *slot);
}

bool mdt_graph_add(struct mdt_graph *graph, struct mdt_edge edge)
{
    if (mdt_graph_has(graph, edge))
        return false;
    link_to(graph, edge.a, edge.b);
    link_to(graph, edge.b, edge.a);
    graph->edge_count++;
    return true;
}

bool mdt_graph_remove(struct mdt_graph *graph, struct mdt_edge edge)
{
    if (!mdt_graph_has(graph, edge))
        return false;
    unlink_from(graph, edge.a, edge.b);
    unlink_from(graph, edge.b, edge.a);
    graph->edge_count--;
    return true;
}

void mdt_graph_list(const struct mdt_graph *graph, mdt_edges *edges)
{
    MDT_RESERVE(edges, edges->count + graph->edge_count);
    for (uint32_t v = 0; v < graph->vertex_count; v++)
        for (uint32_t i = 0; i < mdt_degree(graph, v); i++)
            if (v < mdt_neighbours(graph, v)[i])
                MDT_PUSH(edges) = (struct mdt_edge){v, mdt_neighbours(graph, v)[i]};
}

void mdt_partition_graph(struct mdt_partition *pieces, const struct mdt_graph *graph)
{
    mdt_partition_init(pieces, graph->vertex_count);
    for (uint32_t vertex = 0; graph->edge_count && vertex < graph->vertex_count; vertex++)
        for (uint32_t i = 0; i < mdt_degree(graph, vertex); i++)
            mdt_partition_join(pieces, vertex, mdt_neighbours(graph, vertex)[i]);
}

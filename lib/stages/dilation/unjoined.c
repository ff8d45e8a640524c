#include "stages/dilation/unjoined.h"

#include "algorithms/mesh/constrain.h"
#include "core/base/heap.h"

/* The Delaunay edges join all pairs that count. This is Kruskal's algorithm on them. */
void mdt_find_unjoined(const struct mdt_points *points, const struct mdt_graph *graph,
                       uint64_t limit, mdt_edges *pairs)
{
    struct mdt_partition pieces;
    mdt_partition_graph(&pieces, graph);
    struct mdt_mesh mesh;
    mdt_edges edges = {0};
    mdt_mesh_build(&mesh, points);
    mdt_mesh_list(&mesh, &edges);
    mdt_mesh_release(&mesh);
    mdt_heap shortest = {0};
    for (uint32_t i = 0; i < edges.count; i++)
        if (mdt_partition_find(&pieces, edges.at[i].a) !=
            mdt_partition_find(&pieces, edges.at[i].b))
            mdt_heap_push(&shortest, mdt_distance(points, edges.at[i].a, edges.at[i].b), i);
    while (shortest.count && (!limit || pairs->count < limit)) {
        struct mdt_edge edge = edges.at[mdt_heap_pop(&shortest).item];
        uint32_t before = pieces.count;
        mdt_partition_join(&pieces, edge.a, edge.b);
        if (pieces.count < before)
            MDT_PUSH(pairs) = edge;
    }
    MDT_RELEASE(&shortest);
    MDT_RELEASE(&edges);
    free(pieces.parent);
}

#include "algorithms/dilation/inherit.h"

/* Bridges are kept if their search had this many nodes. A later source takes at most this many
 * steps to find the previous one. */
enum { LEAST_NODES = 48, MOST_STEPS = 64 };

void mdt_inheritance_release(struct mdt_inheritance *cache)
{
    MDT_RELEASE(&cache->bridges);
    MDT_RELEASE(&cache->found);
}

/* An inherited length is a long sum, so it is rounded up by the margin at each step. */
void mdt_inherit_bridges(struct mdt_inheritance *cache, struct mdt_frontier *frontier,
                         const struct mdt_graph *graph, uint32_t source, double floor)
{
    if (cache->taken || !cache->bridges.count)
        return;
    cache->taken = true;
    const struct mdt_points *points = frontier->points;
    double link = mdt_frontier_length(frontier, graph, source, cache->previous_source, MOST_STEPS);
    for (size_t i = 0; i < cache->bridges.count; i++) {
        struct mdt_frontier_node bridge = cache->bridges.at[i];
        bridge.offset = mdt_vector(points->xy[source], points->xy[bridge.point]);
        bridge.length = (bridge.length + link) * (1 + points->margin);
        if (bridge.length < floor * mdt_distance(points, source, bridge.point))
            MDT_PUSH(&frontier->inherited) = bridge;
    }
}

void mdt_keep_bridges(struct mdt_inheritance *cache, const struct mdt_frontier *frontier,
                      uint32_t source)
{
    if (frontier->nodes.count >= LEAST_NODES || frontier->inherited.count) {
        mdt_frontier_nodes spare = cache->bridges;
        cache->bridges = cache->found;
        cache->found = spare;
        cache->previous_source = source;
    } else if (cache->taken) {
        cache->bridges.count = 0; /* they were of no use here */
    }
    cache->found.count = 0;
    cache->taken = false;
}

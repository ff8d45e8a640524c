#include "stages/separate/cuts/reuse.h"

struct mdt_reuse_node {
    double length; /* of its path so far; before it has one, the most that would be of use */
    double rest;   /* the straight distance to the target, weighted */
    uint64_t search;
    uint32_t parent;
};

void mdt_reuse_release(struct mdt_reuse *reuse)
{
    free(reuse->nodes);
    MDT_RELEASE(&reuse->queue);
    MDT_RELEASE(&reuse->path);
}

/* Weighted A*, which ends at the first short path. Along a curve, the next point seldom needs the
 * queue. */
static bool find_path(struct mdt_reuse *reuse, struct mdt_witnesses *witnesses,
                      struct mdt_edge ends, double limit)
{
    const struct mdt_allowed *allowed = witnesses->allowed;
    struct mdt_reuse_node *nodes = reuse->nodes;
    mdt_heap *queue = &reuse->queue;
    double weight = allowed->tuning->reuse_weight;
    uint64_t search = ++reuse->search;
    nodes[ends.a] = (struct mdt_reuse_node){0, 0, search, MDT_NO_POINT};
    queue->count = 0;
    for (uint32_t from = ends.a;; ++*allowed->work) {
        if (!allowed->sites[from] || !allowed->sites[from]->has_short_edges)
            mdt_add_short_edges(witnesses, from);
        const struct mdt_site *site = allowed->sites[from];
        struct mdt_heap_entry best = {INFINITY, MDT_NO_POINT};
        for (size_t i = 0; i < site->witnessed.count; i++) {
            struct mdt_incidence next = site->witnessed.at[i];
            struct mdt_reuse_node *node = &nodes[next.other];
            if (node->search != search) {
                double rest = mdt_distance(allowed->points, next.other, ends.b);
                *node = (struct mdt_reuse_node){limit - rest, weight * rest, search, MDT_NO_POINT};
            }
            double length = nodes[from].length + next.length;
            if (length >= node->length || mdt_is_struck(allowed, &witnesses->edges.at[next.edge]))
                continue;
            node->length = length;
            node->parent = from;
            if (next.other == ends.b)
                return true;
            struct mdt_heap_entry entry = {length + node->rest, next.other};
            struct mdt_heap_entry worse = entry.key < best.key ? best : entry;
            best = entry.key < best.key ? entry : best;
            if (worse.item != MDT_NO_POINT)
                mdt_heap_push(queue, worse.key, worse.item);
        }
        if (best.item != MDT_NO_POINT && queue->count && best.key > queue->at[0].key) {
            mdt_heap_push(queue, best.key, best.item);
            best.item = MDT_NO_POINT;
        }
        while (best.item == MDT_NO_POINT ||
               best.key > nodes[best.item].length + nodes[best.item].rest) {
            if (!queue->count)
                return false;
            best = mdt_heap_pop(queue);
        }
        from = best.item;
    }
}

bool mdt_serve_by_reuse(struct mdt_reuse *reuse, struct mdt_witnesses *witnesses, uint32_t pair,
                        const struct mdt_bound *bound)
{
    const struct mdt_points *points = witnesses->allowed->points;
    const struct mdt_active_pair *active = &witnesses->pairs.at[pair];
    if (!reuse->nodes)
        reuse->nodes = mdt_zalloc(points->count, sizeof *reuse->nodes);
    if (!find_path(reuse, witnesses, active->ends,
                   bound->range.low * active->distance * (1 - 2 * points->margin)))
        return false;
    reuse->path.count = 0;
    for (uint32_t point = active->ends.b; point != MDT_NO_POINT; point = reuse->nodes[point].parent)
        MDT_PUSH(&reuse->path) = point;
    mdt_reverse(reuse->path.at, reuse->path.count);
    mdt_set_witness(witnesses, pair, mdt_path_of(&reuse->path),
                    reuse->nodes[active->ends.b].length);
    return true;
}

/* The crossings among the witnesses' edges, kept up to date: the second half of witnesses.h. */
#include "stages/separate/cuts/witnesses.h"

#include "core/geometry/queries.h"

static double least_detour(const struct mdt_points *points, struct mdt_edge edge,
                           struct mdt_edge other)
{
    return mdt_min(mdt_detour_cost(points, edge, other.a), mdt_detour_cost(points, edge, other.b));
}

static void cross_with_node(struct mdt_witnesses *witnesses, struct mdt_boxed_edge new,
                            const struct mdt_edge_node *node)
{
    const struct mdt_points *points = witnesses->allowed->points;
    struct mdt_edge ends = witnesses->edges.at[new.edge].ends;
    for (size_t i = 0; i < node->edges.count; i++) {
        const struct mdt_box *box = &node->edges.at[i].box;
        if (!((box->low.x < new.box.high.x) & (new.box.low.x < box->high.x) &
              (box->low.y < new.box.high.y) & (new.box.low.y < box->high.y)))
            continue;
        struct mdt_edge other = witnesses->edges.at[node->edges.at[i].edge].ends;
        if (mdt_cross(points, ends.a, ends.b, other.a, other.b))
            MDT_PUSH(&witnesses->crossings) = (struct mdt_witness_crossing){
                {new.edge, node->edges.at[i].edge},
                least_detour(points, ends, other) * least_detour(points, other, ends)};
    }
}

static void index_edge(struct mdt_witnesses *witnesses, uint32_t index)
{
    const struct mdt_points *points = witnesses->allowed->points;
    const struct mdt_tree_node *tree = points->tree.nodes;
    struct mdt_witness_edge *edge = &witnesses->edges.at[index];
    struct mdt_xy a = points->xy[edge->ends.a];
    struct mdt_xy b = points->xy[edge->ends.b];
    struct mdt_boxed_edge boxed = {mdt_box_around(a, b), index};
    edge->indexed = true;
    for (uint32_t i = MDT_TREE_ROOT; i;) {
        bool near = witnesses->nodes[i].below && mdt_boxes_meet(&tree[i].box, &boxed.box) &&
                    !mdt_box_side(a, b, &tree[i].box);
        if (near)
            cross_with_node(witnesses, boxed, &witnesses->nodes[i]);
        i = near && 2 * i < witnesses->node_count ? 2 * i : mdt_tree_skip(i);
    }
    uint32_t node = MDT_TREE_ROOT;
    for (;;) {
        witnesses->nodes[node].below++;
        if (2 * node >= witnesses->node_count)
            break;
        uint32_t middle = tree[2 * (size_t)node].end;
        if (edge->ends.a < middle && edge->ends.b >= middle)
            break;
        node = 2 * node + (edge->ends.a >= middle);
    }
    edge->node = node;
    edge->place = (uint32_t)witnesses->nodes[node].edges.count;
    MDT_PUSH(&witnesses->nodes[node].edges) = boxed;
}

void mdt_update_crossings(struct mdt_witnesses *witnesses)
{
    const struct mdt_witness_edge *edges = witnesses->edges.at;
    size_t kept = 0;
    for (size_t i = 0; i < witnesses->crossings.count; i++) {
        struct mdt_witness_crossing crossing = witnesses->crossings.at[i];
        if (edges[crossing.edges[0]].indexed && edges[crossing.edges[1]].indexed)
            witnesses->crossings.at[kept++] = crossing;
    }
    witnesses->crossings.count = kept;
    for (size_t i = 0; i < witnesses->new_edges.count; i++) {
        uint32_t index = witnesses->new_edges.at[i];
        if (edges[index].users.count && !edges[index].indexed)
            index_edge(witnesses, index);
    }
    witnesses->new_edges.count = 0;
}

#include "core/geometry/crossings.h"

#include "core/base/threads.h"
#include "core/geometry/queries.h"

enum { CHUNK = 1024 };

void mdt_edge_index_build(struct mdt_edge_index *index, const struct mdt_points *points,
                          const struct mdt_edge *edges, size_t count, unsigned threads)
{
    *index = (struct mdt_edge_index){.points = points};
    if (count > UINT32_MAX / 2)
        mdt_die(MDT_EXIT_SYSTEM, "too many edges");
    if (!count)
        return;
    /* A point off the middle of each edge, since on regular sets many edges share a midpoint. */
    struct mdt_tree_item *items = mdt_alloc(count, sizeof *items);
    for (uint32_t i = 0; i < count; i++) {
        struct mdt_xy a = points->exact[edges[i].a];
        struct mdt_xy b = points->exact[edges[i].b];
        items[i] = (struct mdt_tree_item){{0.49 * a.x + 0.5 * b.x, 0.49 * a.y + 0.5 * b.y}, i};
    }
    struct mdt_tree *tree = &index->tree;
    mdt_tree_build(tree, items, (uint32_t)count, threads);
    index->entries = mdt_alloc(count, sizeof *index->entries);
    for (size_t i = tree->first_leaf; i < 2 * (size_t)tree->first_leaf; i++) {
        struct mdt_tree_node *leaf = &tree->nodes[i];
        for (uint32_t k = leaf->begin; k < leaf->end; k++) {
            struct mdt_edge edge = edges[items[k].tag];
            struct mdt_box box = mdt_box_around(points->xy[edge.a], points->xy[edge.b]);
            index->entries[k] = (struct mdt_indexed_edge){box, edge, items[k].tag};
            leaf->box = k == leaf->begin ? box : mdt_box_union(leaf->box, box);
        }
    }
    mdt_tree_join_boxes(tree);
    free(items);
}

void mdt_edge_index_release(struct mdt_edge_index *index)
{
    free(index->tree.nodes);
    free(index->entries);
    *index = (struct mdt_edge_index){0};
}

enum wanted { CROSSERS, FIRST_CROSSER, NEAR_EDGES };

/* Looks only at the edges from position `least` on. Returns whether it stopped at a crosser. */
static inline bool search_index(const struct mdt_edge_index *index, struct mdt_edge edge,
                                uint32_t least, enum wanted wanted, mdt_indices *positions)
{
    const struct mdt_points *points = index->points;
    const struct mdt_tree *tree = &index->tree;
    struct mdt_box span = mdt_box_around(points->xy[edge.a], points->xy[edge.b]);
    for (uint32_t i = tree->nodes ? MDT_TREE_ROOT : 0; i;) {
        const struct mdt_tree_node *node = &tree->nodes[i];
        if (!mdt_boxes_meet(&node->box, &span) ||
            mdt_box_side(points->xy[edge.a], points->xy[edge.b], &node->box)) {
            i = mdt_tree_skip(i);
            continue;
        }
        for (uint32_t k = node->begin; i >= tree->first_leaf && k < node->end; k++) {
            const struct mdt_indexed_edge *other = &index->entries[k];
            if (other->position < least || !mdt_boxes_meet(&other->box, &span) ||
                (wanted != NEAR_EDGES &&
                 !mdt_cross(points, edge.a, edge.b, other->edge.a, other->edge.b)))
                continue;
            if (wanted == FIRST_CROSSER)
                return true;
            MDT_PUSH(positions) = other->position;
        }
        i = mdt_tree_enter(tree, i);
    }
    return false;
}

void mdt_find_crossers(const struct mdt_edge_index *index, struct mdt_edge edge,
                       mdt_indices *positions)
{
    (void)search_index(index, edge, 0, CROSSERS, positions);
}

bool mdt_has_crosser(const struct mdt_edge_index *index, struct mdt_edge edge)
{
    return search_index(index, edge, 0, FIRST_CROSSER, NULL);
}

void mdt_find_near_edges(const struct mdt_edge_index *index, struct mdt_edge edge,
                         mdt_indices *positions)
{
    (void)search_index(index, edge, 0, NEAR_EDGES, positions);
}

struct join {
    struct mdt_edge_index index;
    const mdt_edges *edges;
};

static void join_range(const void *context, unsigned worker, size_t begin, size_t end,
                       mdt_edges *pairs)
{
    (void)worker;
    const struct join *join = context;
    mdt_indices crossers = {0};
    for (uint32_t i = (uint32_t)begin; i < end; i++) {
        crossers.count = 0;
        (void)search_index(&join->index, join->edges->at[i], i + 1, CROSSERS, &crossers);
        for (size_t k = 0; k < crossers.count; k++)
            MDT_PUSH(pairs) = (struct mdt_edge){i, crossers.at[k]};
    }
    MDT_RELEASE(&crossers);
}

void mdt_find_crossings(const struct mdt_points *points, const mdt_edges *edges, unsigned threads,
                        mdt_edges *pairs)
{
    struct join join = {.edges = edges};
    mdt_edge_index_build(&join.index, points, edges->at, edges->count, threads);
    pairs->count = 0;
    mdt_gather_edges(threads, edges->count, CHUNK, join_range, &join, pairs);
    mdt_sort_edges(pairs);
    mdt_edge_index_release(&join.index);
}

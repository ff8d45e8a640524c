#include "core/geometry/tree.h"

#include "core/base/map.h"
#include "core/base/threads.h"

#include <stddef.h>

enum { PARALLEL_SIZE = 8192, PARALLEL_NODES = 64 };

static inline void swap(struct mdt_tree_item *a, struct mdt_tree_item *b)
{
    struct mdt_tree_item held = *a;
    *a = *b;
    *b = held;
}

/* Moves the median of three items, picked by hashing, to the front. */
static inline void choose_pivot(struct mdt_tree_item *items, uint32_t count, uint64_t seed,
                                bool by_y)
{
    struct mdt_tree_item *picks[3];
    for (int i = 0; i < 3; i++)
        picks[i] = &items[(mdt_mix(seed + (uint64_t)i) >> 32) * count >> 32];
    bool ab = mdt_comes_before(picks[0]->xy, picks[1]->xy, by_y);
    bool bc = mdt_comes_before(picks[1]->xy, picks[2]->xy, by_y);
    bool ac = mdt_comes_before(picks[0]->xy, picks[2]->xy, by_y);
    swap(items, picks[ab == bc ? 1 : ab == ac ? 2 : 0]);
}

/* Quickselect: the items before `middle` end up before the rest. The partition has no branch,
 * since one on the comparison would be mispredicted half of the time. */
static inline __attribute__((always_inline)) void
select_middle(struct mdt_tree_item *items, uint32_t begin, uint32_t middle, uint32_t end, bool by_y)
{
    while (begin < middle && middle < end) {
        choose_pivot(items + begin, end - begin, (uint64_t)begin << 32 | end, by_y);
        struct mdt_xy pivot = items[begin].xy;
        uint32_t split = begin + 1;
        for (uint32_t i = split; i < end; i++) {
            bool low = mdt_comes_before(items[i].xy, pivot, by_y);
            swap(&items[i], &items[split]);
            split += low;
        }
        swap(&items[begin], &items[split - 1]);
        if (split <= middle)
            begin = split;
        else
            end = split - 1;
    }
}

struct builder {
    struct mdt_tree *tree;
    struct mdt_tree_item *items;
    uint32_t level; /* the first node of the level that the tasks start from */
    bool whole_subtrees;
};

static bool is_tall(const struct mdt_tree_item *items, uint32_t begin, uint32_t end)
{
    struct mdt_box box = {items[begin].xy, items[begin].xy};
    for (uint32_t i = begin + 1; i < end; i++)
        box = mdt_box_union(box, (struct mdt_box){items[i].xy, items[i].xy});
    return mdt_box_is_tall(&box);
}

/* So that along a row of points, each is next to the one before it. */
static void sort_leaf(struct mdt_tree_item *items, uint32_t begin, uint32_t end)
{
    bool by_y = is_tall(items, begin, end);
    for (uint32_t i = begin + 1; i < end; i++)
        for (uint32_t k = i; k > begin && mdt_comes_before(items[k].xy, items[k - 1].xy, by_y); k--)
            swap(&items[k], &items[k - 1]);
}

static void split_node(const struct builder *builder, uint32_t node)
{
    const struct mdt_tree_node *nodes = builder->tree->nodes;
    struct mdt_tree_item *items = builder->items;
    uint32_t begin = nodes[node].begin;
    uint32_t end = nodes[node].end;
    if (node >= builder->tree->first_leaf) {
        sort_leaf(items, begin, end);
        return;
    }
    uint32_t middle = nodes[2 * (size_t)node].end;
    if (is_tall(items, begin, end))
        select_middle(items, begin, middle, end, true);
    else
        select_middle(items, begin, middle, end, false);
}

static void split_task(void *context, unsigned worker, size_t index)
{
    (void)worker;
    const struct builder *builder = context;
    uint32_t top = builder->level + (uint32_t)index;
    if (!builder->whole_subtrees) {
        split_node(builder, top);
        return;
    }
    uint32_t after = mdt_tree_skip(top);
    for (uint32_t node = top; node != after; node = mdt_tree_enter(builder->tree, node))
        split_node(builder, node);
}

void mdt_tree_init(struct mdt_tree *tree, uint32_t count)
{
    tree->first_leaf = MDT_TREE_ROOT;
    while ((size_t)tree->first_leaf * MDT_LEAF_SIZE < count)
        tree->first_leaf *= 2;
    tree->nodes = mdt_zalloc(2 * (size_t)tree->first_leaf, sizeof *tree->nodes);
    tree->nodes[MDT_TREE_ROOT].end = count;
    for (size_t i = MDT_TREE_ROOT; i < tree->first_leaf; i++) {
        struct mdt_tree_node node = tree->nodes[i];
        uint32_t middle = node.begin + (node.end - node.begin) / 2;
        tree->nodes[2 * i] = (struct mdt_tree_node){.begin = node.begin, .end = middle};
        tree->nodes[2 * i + 1] = (struct mdt_tree_node){.begin = middle, .end = node.end};
    }
}

void mdt_tree_build(struct mdt_tree *tree, struct mdt_tree_item *items, uint32_t count,
                    unsigned threads)
{
    mdt_tree_init(tree, count);
    struct builder builder = {.tree = tree, .items = items};
    for (builder.level = MDT_TREE_ROOT; !builder.whole_subtrees; builder.level *= 2) {
        builder.whole_subtrees = count < PARALLEL_SIZE || builder.level >= threads * 4 ||
                                 builder.level == PARALLEL_NODES;
        mdt_parallel(threads, builder.level, split_task, &builder);
    }
}

void mdt_tree_fit(struct mdt_tree *tree, const struct mdt_xy *xy)
{
    for (size_t i = tree->first_leaf; i < 2 * (size_t)tree->first_leaf; i++) {
        struct mdt_tree_node *leaf = &tree->nodes[i];
        leaf->box = (struct mdt_box){xy[leaf->begin], xy[leaf->begin]};
        for (uint32_t p = leaf->begin + 1; p < leaf->end; p++)
            leaf->box = mdt_box_union(leaf->box, (struct mdt_box){xy[p], xy[p]});
    }
    for (size_t i = tree->first_leaf; --i >= MDT_TREE_ROOT;)
        tree->nodes[i].box = mdt_box_union(tree->nodes[2 * i].box, tree->nodes[2 * i + 1].box);
}

uint32_t mdt_tree_leaf(const struct mdt_tree *tree, uint32_t position)
{
    uint32_t node = MDT_TREE_ROOT;
    while (node < tree->first_leaf)
        node = 2 * node + (position >= tree->nodes[2 * (size_t)node].end);
    return node;
}

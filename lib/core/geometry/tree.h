/* A balanced k-d tree whose nodes are ranges of the points, which it puts in order. */
#ifndef MDT_CORE_GEOMETRY_TREE_H
#define MDT_CORE_GEOMETRY_TREE_H

#include "core/base/memory.h"

#include <stdbool.h>

enum { MDT_LEAF_SIZE = 8, MDT_TREE_ROOT = 1, MDT_TREE_DEPTH = 32 };

struct mdt_xy {
    double x, y;
};

struct mdt_box {
    struct mdt_xy low, high;
};

struct mdt_tree_node {
    struct mdt_box box;
    uint32_t begin, end;
};

/* The children of node i are 2i and 2i + 1. The leaves are the nodes from `first_leaf` to twice
 * that; each has 1 to MDT_LEAF_SIZE points. */
struct mdt_tree {
    struct mdt_tree_node *nodes;
    uint32_t first_leaf;
};

struct mdt_tree_item {
    struct mdt_xy xy;
    uint32_t tag;
};

/* Sets only the ranges of the nodes, which follow from the count. */
void mdt_tree_init(struct mdt_tree *tree, uint32_t count);

/* Sorts the items into tree order; many equal ones make it slow. mdt_tree_fit then sets
 * the boxes. */
void mdt_tree_build(struct mdt_tree *tree, struct mdt_tree_item *items, uint32_t count,
                    unsigned threads);
void mdt_tree_fit(struct mdt_tree *tree, const struct mdt_xy *xy);

/* The leaf that has the item at this position. */
uint32_t mdt_tree_leaf(const struct mdt_tree *tree, uint32_t position);

/* Tree order: in each node, the first child's points come before the second's, and in a leaf each
 * point before the next. They go by y if the node's box is tall. No two distinct points tie. */
static inline bool mdt_comes_before(struct mdt_xy a, struct mdt_xy b, bool by_y)
{
    return by_y ? (a.y < b.y) | ((a.y == b.y) & (a.x < b.x))
                : (a.x < b.x) | ((a.x == b.x) & (a.y < b.y));
}

static inline bool mdt_box_is_tall(const struct mdt_box *box)
{
    return box->high.y - box->low.y > box->high.x - box->low.x;
}

static inline double mdt_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double mdt_max(double a, double b)
{
    return a > b ? a : b;
}

static inline struct mdt_xy mdt_vector(struct mdt_xy from, struct mdt_xy to)
{
    return (struct mdt_xy){to.x - from.x, to.y - from.y};
}

static inline double mdt_squared_distance(struct mdt_xy a, struct mdt_xy b)
{
    double dx = a.x - b.x;
    double dy = a.y - b.y;
    return dx * dx + dy * dy;
}

/* Rounding is monotone, so this is at most the computed value for any point in the box. */
static inline double mdt_box_squared_distance(const struct mdt_box *box, struct mdt_xy p)
{
    struct mdt_xy nearest = {mdt_min(mdt_max(p.x, box->low.x), box->high.x),
                             mdt_min(mdt_max(p.y, box->low.y), box->high.y)};
    return mdt_squared_distance(nearest, p);
}

static inline struct mdt_box mdt_box_union(struct mdt_box a, struct mdt_box b)
{
    return (struct mdt_box){{mdt_min(a.low.x, b.low.x), mdt_min(a.low.y, b.low.y)},
                            {mdt_max(a.high.x, b.high.x), mdt_max(a.high.y, b.high.y)}};
}

static inline struct mdt_box mdt_box_around(struct mdt_xy a, struct mdt_xy b)
{
    return mdt_box_union((struct mdt_box){a, a}, (struct mdt_box){b, b});
}

static inline bool mdt_boxes_meet(const struct mdt_box *a, const struct mdt_box *b)
{
    return a->low.x <= b->high.x && b->low.x <= a->high.x && a->low.y <= b->high.y &&
           b->low.y <= a->high.y;
}

static inline bool mdt_box_has(const struct mdt_box *box, struct mdt_xy p)
{
    return mdt_boxes_meet(box, &(struct mdt_box){p, p});
}

/* The node after this one in a depth-first walk that skips its subtree, or 0 at the end. */
static inline uint32_t mdt_tree_skip(uint32_t node)
{
    node++;
    node >>= __builtin_ctz(node);
    return node == MDT_TREE_ROOT ? 0 : node;
}

/* The node after this one in a depth-first walk that enters its subtree, or 0 at the end. */
static inline uint32_t mdt_tree_enter(const struct mdt_tree *tree, uint32_t node)
{
    return node < tree->first_leaf ? 2 * node : mdt_tree_skip(node);
}

#endif

/* A proof by cases about the chords of convex polygons, as data. */
#ifndef MDT_CORE_LOGIC_SPLIT_H
#define MDT_CORE_LOGIC_SPLIT_H

#include "core/base/memory.h"

#include <stdbool.h>

/* Four corners, in cyclic order, start the runs A, B, C and D. The first case has no chord from A
 * to C, and the second none from B to D. */
struct mdt_split {
    int16_t polygon; /* negative for a leaf */
    int16_t starts[4];
};

#define MDT_LEAF ((struct mdt_split){.polygon = -1})

static inline bool mdt_is_leaf(struct mdt_split split)
{
    return split.polygon < 0;
}

/* Trees in preorder: a split, the tree of its first case, and that of its second. */
typedef MDT_ARRAY(struct mdt_split) mdt_splits;

/* The tree for a regular polygon's central triangle, whose first two caps have these sides. */
struct mdt_centre_tree {
    int sides[2];
    size_t first; /* among the splits */
};

typedef MDT_ARRAY(struct mdt_centre_tree) mdt_centre_trees;

/* The position after the whole tree that starts here. */
static inline const struct mdt_split *mdt_after_tree(const struct mdt_split *tree)
{
    for (size_t open = 1; open; tree++)
        open = mdt_is_leaf(*tree) ? open - 1 : open + 1;
    return tree;
}

#endif

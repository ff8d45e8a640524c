/* The open nodes of a search that visits a point again whenever a shorter path to it turns up. They
 * come by their keys, and those that rounding cannot tell from the last key come in the order of
 * their arrival. Any other order of such ties can take exponentially many visits. */
#ifndef MDT_CORE_PATHS_OPEN_H
#define MDT_CORE_PATHS_OPEN_H

#include "core/base/heap.h"
#include "core/geometry/points.h"

/* All zero is empty. */
struct mdt_open_list {
    mdt_heap heap;
    double key; /* the last that came from the heap; none in the heap is less */
    MDT_ARRAY(uint32_t) ties;
    size_t taken; /* of the ties */
};

static inline void mdt_open_clear(struct mdt_open_list *open)
{
    open->heap.count = open->ties.count = open->taken = 0;
    open->key = 0;
}

static inline void mdt_open_release(struct mdt_open_list *open)
{
    MDT_RELEASE(&open->heap);
    MDT_RELEASE(&open->ties);
}

static inline void mdt_open_add(struct mdt_open_list *open, const struct mdt_points *points,
                                double key, uint32_t node)
{
    if (mdt_surely_less(points, open->key, key))
        mdt_heap_push(&open->heap, key, node);
    else
        MDT_PUSH(&open->ties) = node;
}

/* False if it is empty. */
static inline bool mdt_open_take(struct mdt_open_list *open, uint32_t *node)
{
    if (open->taken < open->ties.count) {
        *node = open->ties.at[open->taken++];
        return true;
    }
    if (!open->heap.count)
        return false;
    struct mdt_heap_entry top = mdt_heap_pop(&open->heap);
    open->ties.count = open->taken = 0;
    open->key = top.key;
    *node = top.item;
    return true;
}

#endif

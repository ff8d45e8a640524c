/* A binary heap that yields the least key first. All zero is empty; it is an MDT_ARRAY. */
#ifndef MDT_CORE_BASE_HEAP_H
#define MDT_CORE_BASE_HEAP_H

#include "core/base/memory.h"

struct mdt_heap_entry {
    double key;
    uint32_t item;
};

typedef MDT_ARRAY(struct mdt_heap_entry) mdt_heap;

static inline void mdt_heap_push(mdt_heap *heap, double key, uint32_t item)
{
    MDT_RESERVE(heap, heap->count + 1);
    size_t i = heap->count++;
    for (; i > 0 && heap->at[(i - 1) / 2].key > key; i = (i - 1) / 2)
        heap->at[i] = heap->at[(i - 1) / 2];
    heap->at[i] = (struct mdt_heap_entry){key, item};
}

static inline struct mdt_heap_entry mdt_heap_pop(mdt_heap *heap)
{
    struct mdt_heap_entry top = heap->at[0];
    struct mdt_heap_entry last = heap->at[--heap->count];
    size_t i = 0;
    for (size_t child = 1; child < heap->count; child = 2 * i + 1) {
        child += child + 1 < heap->count && heap->at[child + 1].key < heap->at[child].key;
        if (heap->at[child].key >= last.key)
            break;
        heap->at[i] = heap->at[child];
        i = child;
    }
    heap->at[i] = last;
    return top;
}

#endif

/* Union-find over the numbers below some count. The caller frees `parent`. */
#ifndef MDT_CORE_BASE_PARTITION_H
#define MDT_CORE_BASE_PARTITION_H

#include "core/base/memory.h"

struct mdt_partition {
    uint32_t *parent;
    uint32_t count; /* of parts */
};

static inline void mdt_partition_init(struct mdt_partition *partition, uint32_t count)
{
    partition->parent = mdt_alloc(count, sizeof *partition->parent);
    partition->count = count;
    for (uint32_t i = 0; i < count; i++)
        partition->parent[i] = i;
}

/* The least member of the item's part. */
static inline uint32_t mdt_partition_find(struct mdt_partition *partition, uint32_t item)
{
    uint32_t *parent = partition->parent;
    while (parent[item] != item)
        item = parent[item] = parent[parent[item]];
    return item;
}

static inline void mdt_partition_join(struct mdt_partition *partition, uint32_t a, uint32_t b)
{
    a = mdt_partition_find(partition, a);
    b = mdt_partition_find(partition, b);
    partition->parent[a > b ? a : b] = a > b ? b : a;
    partition->count -= a != b;
}

#endif

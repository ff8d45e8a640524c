/* An edge is a pair of point indices, the lesser first. */
#ifndef MDT_CORE_GEOMETRY_EDGE_H
#define MDT_CORE_GEOMETRY_EDGE_H

#include "core/geometry/points.h"

struct mdt_edge {
    uint32_t a, b;
};

typedef MDT_ARRAY(struct mdt_edge) mdt_edges;

struct mdt_crossing {
    struct mdt_edge first, second;
};

typedef MDT_ARRAY(struct mdt_crossing) mdt_crossings;

static inline struct mdt_edge mdt_edge_of(uint32_t a, uint32_t b)
{
    uint32_t least = a < b ? a : b;
    return (struct mdt_edge){least, a ^ b ^ least};
}

/* For an mdt_map. */
static inline uint64_t mdt_edge_key(struct mdt_edge edge)
{
    return (uint64_t)edge.a << 32 | edge.b;
}

static inline struct mdt_edge mdt_edge_from_key(uint64_t key)
{
    return (struct mdt_edge){(uint32_t)(key >> 32), (uint32_t)key};
}

static inline bool mdt_has_edge(const struct mdt_map *set, struct mdt_edge edge)
{
    return mdt_map_find(set, mdt_edge_key(edge)) != NULL;
}

/* Adds the edge to the set, or takes it out if it is there. */
static inline void mdt_toggle_edge(struct mdt_map *set, struct mdt_edge edge)
{
    if (!mdt_map_remove(set, mdt_edge_key(edge)))
        mdt_map_entry(set, mdt_edge_key(edge));
}

/* The ids of the ends, the lesser first. */
static inline struct mdt_edge mdt_edge_ids(const struct mdt_points *points, struct mdt_edge edge)
{
    return mdt_edge_of(mdt_point_id(points, edge.a), mdt_point_id(points, edge.b));
}

/* The arguments for "%u %u": two points' numbers, the lesser first. */
#define MDT_IDS(points, first, second)                                                             \
    mdt_edge_of(mdt_point_id(points, first), mdt_point_id(points, second)).a,                      \
        mdt_edge_of(mdt_point_id(points, first), mdt_point_id(points, second)).b

/* For qsort and bsearch: by first, then second index. */
int mdt_compare_edges(const void *first, const void *second);

/* Sorts by index, and drops repeats. */
void mdt_sort_edges(mdt_edges *edges);

/* The same by id, which is the order of text. */
void mdt_sort_edges_by_id(const struct mdt_points *points, mdt_edges *edges);

/* Adds the keys of a map to `edges`. */
void mdt_list_edge_set(const struct mdt_map *set, mdt_edges *edges);

/* Adds the edges that the items from `begin` up to `end` give. */
typedef void mdt_edge_source(const void *context, unsigned worker, size_t begin, size_t end,
                             mdt_edges *edges);

/* Runs the source on chunks of `count` items in parallel, and adds their edges in item order. */
void mdt_gather_edges(unsigned threads, size_t count, size_t chunk, mdt_edge_source *source,
                      const void *context, mdt_edges *edges);

#endif

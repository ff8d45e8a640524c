#include "core/geometry/edge.h"

#include "core/base/threads.h"

enum { RADIX_BITS = 11, RADIX = 1 << RADIX_BITS, RADIX_FROM = 256 };

int mdt_compare_edges(const void *first, const void *second)
{
    uint64_t a = mdt_edge_key(*(const struct mdt_edge *)first);
    uint64_t b = mdt_edge_key(*(const struct mdt_edge *)second);
    return (a > b) - (a < b);
}

static void radix_sort(mdt_edges *edges)
{
    uint64_t varying = 0;
    for (size_t i = 0; i < edges->count; i++)
        varying |= mdt_edge_key(edges->at[i]) ^ mdt_edge_key(edges->at[0]);
    mdt_edges other = {0};
    MDT_RESIZE(&other, edges->count);
    while (varying) {
        int shift = __builtin_ctzll(varying);
        varying &= ~((uint64_t)(RADIX - 1) << shift);
        size_t starts[RADIX + 1] = {0};
        for (size_t i = 0; i < edges->count; i++)
            starts[(mdt_edge_key(edges->at[i]) >> shift) % RADIX + 1]++;
        for (size_t digit = 0; digit < RADIX; digit++)
            starts[digit + 1] += starts[digit];
        for (size_t i = 0; i < edges->count; i++)
            other.at[starts[(mdt_edge_key(edges->at[i]) >> shift) % RADIX]++] = edges->at[i];
        mdt_edges sorted = other;
        other = *edges;
        *edges = sorted;
    }
    MDT_RELEASE(&other);
}

void mdt_sort_edges(mdt_edges *edges)
{
    if (edges->count < RADIX_FROM)
        MDT_SORT(edges, mdt_compare_edges);
    else
        radix_sort(edges);
    size_t kept = 0;
    for (size_t i = 0; i < edges->count; i++)
        if (!kept || mdt_edge_key(edges->at[kept - 1]) != mdt_edge_key(edges->at[i]))
            edges->at[kept++] = edges->at[i];
    edges->count = kept;
}

void mdt_sort_edges_by_id(const struct mdt_points *points, mdt_edges *edges)
{
    for (size_t i = 0; i < edges->count; i++)
        edges->at[i] = mdt_edge_ids(points, edges->at[i]);
    mdt_sort_edges(edges);
    for (size_t i = 0; i < edges->count; i++)
        edges->at[i] = mdt_edge_of(mdt_point_index(points, edges->at[i].a),
                                   mdt_point_index(points, edges->at[i].b));
}

void mdt_list_edge_set(const struct mdt_map *set, mdt_edges *edges)
{
    for (size_t i = 0; i < set->capacity; i++)
        if (set->slots[i].key != MDT_NO_KEY)
            MDT_PUSH(edges) = mdt_edge_from_key(set->slots[i].key);
}

struct gathering {
    mdt_edge_source *source;
    const void *context;
    size_t count, chunk;
    mdt_edges *parts;
};

static void gather_chunk(void *context, unsigned worker, size_t index)
{
    const struct gathering *job = context;
    size_t begin = index * job->chunk;
    mdt_edges part = {0};
    job->source(job->context, worker, begin,
                begin + job->chunk < job->count ? begin + job->chunk : job->count, &part);
    job->parts[index] = part;
}

void mdt_gather_edges(unsigned threads, size_t count, size_t chunk, mdt_edge_source *source,
                      const void *context, mdt_edges *edges)
{
    size_t chunks = (count + chunk - 1) / chunk;
    struct gathering job = {source, context, count, chunk, mdt_alloc(chunks, sizeof *job.parts)};
    mdt_parallel(threads, chunks, gather_chunk, &job);
    for (size_t i = 0; i < chunks; i++) {
        MDT_APPEND(edges, job.parts[i].at, job.parts[i].count);
        MDT_RELEASE(&job.parts[i]);
    }
    free(job.parts);
}

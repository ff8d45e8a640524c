#include "algorithms/dilation/worst.h"

#include "core/base/sort.h"
#include "core/geometry/edge.h"

int mdt_compare_worst(const struct mdt_points *points, struct mdt_path a, struct mdt_path b)
{
    const uint32_t a_ends[] = {a.at[0], mdt_path_end(a)};
    const uint32_t b_ends[] = {b.at[0], mdt_path_end(b)};
    int order = mdt_compare_ratios(points, b, a);
    if (!order)
        order =
            mdt_compare_lengths(points, (struct mdt_path){a_ends, 2}, (struct mdt_path){b_ends, 2});
    if (order)
        return order;
    struct mdt_edge a_ids = mdt_edge_ids(points, mdt_edge_of(a_ends[0], a_ends[1]));
    struct mdt_edge b_ids = mdt_edge_ids(points, mdt_edge_of(b_ends[0], b_ends[1]));
    return mdt_compare_edges(&a_ids, &b_ids);
}

static int by_worst(const void *a, const void *b, void *points)
{
    return mdt_compare_worst(points, *(const struct mdt_path *)a, *(const struct mdt_path *)b);
}

void mdt_sort_worst(const struct mdt_points *points, void *items, size_t count, size_t size)
{
    mdt_sort_with(items, count, size, by_worst, (void *)points);
}

void mdt_append_worst(const struct mdt_points *points, const struct mdt_path_list *paths,
                      size_t limit, struct mdt_path_list *list)
{
    mdt_path_views views = {0};
    for (size_t i = 0; i < paths->ends.count; i++)
        MDT_PUSH(&views) = mdt_path_list_get(paths, i);
    mdt_sort_worst(points, views.at, views.count, sizeof *views.at);
    for (size_t i = 0; i < views.count && (!limit || i < limit); i++)
        mdt_path_list_add(list, views.at[i]);
    MDT_RELEASE(&views);
}

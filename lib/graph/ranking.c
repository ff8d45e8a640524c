#include "graph/ranking.h"

#include "algorithms/dilation/worst.h"
#include "core/geometry/domain.h"

void mdt_ranking_release(struct mdt_ranking *ranking)
{
    mdt_path_list_release(&ranking->paths);
    mdt_map_release(&ranking->offered);
}

void mdt_trim_ranking(struct mdt_ranking *ranking)
{
    const struct mdt_points *points = ranking->points;
    mdt_path_views views = {0};
    for (size_t i = 0; i < ranking->paths.ends.count; i++)
        MDT_PUSH(&views) = mdt_path_list_get(&ranking->paths, i);
    mdt_sort_worst(points, views.at, views.count, sizeof *views.at);
    struct mdt_path_list kept = {0};
    for (size_t i = 0; i < views.count && i < ranking->size; i++)
        mdt_path_list_add(&kept, views.at[i]);
    ranking->full = views.count && views.count >= ranking->size;
    if (ranking->full) {
        struct mdt_path last = views.at[ranking->size - 1];
        ranking->least_ratio = mdt_ratio_range(points, last).low;
        ranking->last_distance = mdt_distance(points, last.at[0], mdt_path_end(last));
    }
    mdt_path_list_release(&ranking->paths);
    ranking->paths = kept;
    MDT_RELEASE(&views);
}

void mdt_offer_path(struct mdt_ranking *ranking, struct mdt_path path)
{
    const struct mdt_points *points = ranking->points;
    struct mdt_path_list *paths = &ranking->paths;
    if ((ranking->full &&
         mdt_compare_worst(points, path, mdt_path_list_get(paths, ranking->size - 1)) >= 0) ||
        (*mdt_map_entry(&ranking->offered,
                        mdt_edge_key(mdt_edge_of(path.at[0], mdt_path_end(path)))))++)
        return;
    mdt_path_list_add(paths, path);
    if (mdt_point_id(points, mdt_path_end(path)) < mdt_point_id(points, path.at[0]))
        mdt_reverse(paths->points.at + paths->points.count - path.count, path.count);
    if (paths->ends.count / 2 >= ranking->size)
        mdt_trim_ranking(ranking);
}

void mdt_offer_all_from(struct mdt_ranking *ranking, struct mdt_astar *search,
                        const struct mdt_graph *graph, uint32_t source)
{
    mdt_indices path = {0};
    mdt_astar_ellipse(search, graph, source, MDT_NO_POINT, INFINITY);
    for (size_t i = 0; i < search->nodes.count; i++) {
        const struct mdt_astar_node *node = &search->nodes.at[i];
        if (node->point <= source || node != mdt_astar_node_at(search, node->point) ||
            !mdt_may_rank(ranking, (struct mdt_edge){source, node->point}, node->length) ||
            !mdt_pair_counts(ranking->points, source, node->point))
            continue;
        path.count = 0;
        mdt_astar_append(search, node, &path);
        mdt_offer_path(ranking, mdt_path_of(&path));
    }
    MDT_RELEASE(&path);
}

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
    struct mdt_path_list kept = {0};
    mdt_append_worst(points, &ranking->paths, ranking->size, &kept);
    ranking->full = kept.ends.count && kept.ends.count == ranking->size;
    if (ranking->full) {
        struct mdt_path last = mdt_path_list_get(&kept, ranking->size - 1);
        ranking->least_ratio = mdt_ratio_range(points, last).low;
        ranking->last_distance = mdt_distance(points, last.at[0], mdt_path_end(last));
    }
    mdt_path_list_release(&ranking->paths);
    ranking->paths = kept;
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

/* A binary tree of the points, down to single ones, whose nodes are small both in the plane and in
 * the graph. The k-d tree would mix the two banks of a river. */
#ifndef MDT_ALGORITHMS_SCREEN_CLUSTERS_H
#define MDT_ALGORITHMS_SCREEN_CLUSTERS_H

#include "algorithms/screen/labels.h"

/* The first child follows its parent. */
struct mdt_cluster {
    struct mdt_box box;
    double radius;   /* the greatest label distance from the centre to a member; maybe infinite */
    uint32_t centre; /* a member */
    uint32_t size;
};

static inline const struct mdt_cluster *mdt_second_child(const struct mdt_cluster *cluster)
{
    return cluster + 2 * (size_t)cluster[1].size;
}

/* The root comes first. The caller frees them. */
struct mdt_cluster *mdt_build_clusters(const struct mdt_points *points,
                                       const struct mdt_distance_labels *labels, unsigned threads);

#endif

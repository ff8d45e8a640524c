/* An edge that crosses a pair's segment forces the pair's path around one of its ends. */
#ifndef MDT_CORE_PATHS_DETOUR_H
#define MDT_CORE_PATHS_DETOUR_H

#include "core/geometry/edge.h"
#include "core/paths/bound.h"

/* The path between the pair through one end of the edge. */
struct mdt_detour {
    uint32_t at[3];
};

static inline struct mdt_path mdt_detour_path(const struct mdt_detour *detour)
{
    return (struct mdt_path){detour->at, 3};
}

/* The exactly shorter of the two. If the edge crosses the pair, no plane graph with the edge has
 * a dilation below its ratio. */
struct mdt_detour mdt_shorter_detour(const struct mdt_points *points, struct mdt_edge edge,
                                     struct mdt_edge pair);

/* That ratio, rounded: good for choosing a pair, not for deciding. */
static inline double mdt_rough_threshold(const struct mdt_points *points, struct mdt_edge edge,
                                         struct mdt_edge pair)
{
    double by_a = mdt_distance(points, pair.a, edge.a) + mdt_distance(points, edge.a, pair.b);
    double by_b = mdt_distance(points, pair.a, edge.b) + mdt_distance(points, edge.b, pair.b);
    return points->tame ? mdt_min(by_a, by_b) / mdt_distance(points, pair.a, pair.b) : 1;
}

/* Whether both detours break the bound. A crossing pair is then an exclusion certificate. */
bool mdt_excludes(const struct mdt_points *points, const struct mdt_bound *bound,
                  struct mdt_edge edge, struct mdt_edge pair);

#endif

#include "core/paths/detour.h"

struct mdt_detour mdt_shorter_detour(const struct mdt_points *points, struct mdt_edge edge,
                                     struct mdt_edge pair)
{
    struct mdt_detour by_a = {{pair.a, edge.a, pair.b}};
    struct mdt_detour by_b = {{pair.a, edge.b, pair.b}};
    return mdt_compare_lengths(points, mdt_detour_path(&by_a), mdt_detour_path(&by_b)) <= 0 ? by_a
                                                                                            : by_b;
}

bool mdt_excludes(const struct mdt_points *points, const struct mdt_bound *bound,
                  struct mdt_edge edge, struct mdt_edge pair)
{
    struct mdt_detour by_a = {{pair.a, edge.a, pair.b}};
    struct mdt_detour by_b = {{pair.a, edge.b, pair.b}};
    return !mdt_bound_admits(points, bound, mdt_detour_path(&by_a)) &&
           !mdt_bound_admits(points, bound, mdt_detour_path(&by_b));
}

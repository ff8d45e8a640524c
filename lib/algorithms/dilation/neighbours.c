#include "algorithms/dilation/neighbours.h"

/* Targets are to the right of the source, so bridges that plainly face left are left out. */
static const double least_first_cosine = -0.7;
static const double least_second_cosine = -0.3;

/* Which bridges are worth having is too random to predict, so none of this branches on it. */
double mdt_bridge_by_neighbours(struct mdt_bridges *bridges, const struct mdt_points *points,
                                const struct mdt_graph *graph, uint32_t source, double floor,
                                uint32_t most_degree)
{
    const struct mdt_xy *xy = points->xy;
    struct mdt_xy origin = xy[source];
    const uint32_t *row = mdt_neighbours(graph, source);
    mdt_bridges_reset(bridges, floor);
    double longest = 0;
    for (uint32_t i = 0; i < mdt_degree(graph, source); i++) {
        struct mdt_xy near = xy[row[i]];
        struct mdt_xy step = mdt_vector(origin, near);
        double first = sqrt(step.x * step.x + step.y * step.y);
        if (step.x < least_first_cosine * first)
            continue;
        uint32_t degree = mdt_degree(graph, row[i]);
        struct mdt_bridge_group *groups = mdt_bridges_reserve(bridges, 1 + (size_t)most_degree);
        size_t count = bridges->count;
        mdt_set_bridge(groups, count++, step, first);
        const uint32_t *next = mdt_neighbours(graph, row[i]);
        for (uint32_t k = 0; degree <= most_degree && k < degree; k++) {
            struct mdt_xy offset = mdt_vector(origin, xy[next[k]]);
            double length = first + sqrt(mdt_squared_distance(near, xy[next[k]]));
            mdt_set_bridge(groups, count, offset, length);
            count += (size_t)((offset.x > least_second_cosine * length) &
                              (length * length <
                               floor * floor * (offset.x * offset.x + offset.y * offset.y)));
        }
        bridges->count = count;
    }
    for (size_t i = 0; i < bridges->count; i++)
        longest =
            mdt_max(longest, bridges->groups.at[i / MDT_BRIDGE_LANES].length[i % MDT_BRIDGE_LANES]);
    mdt_bridges_update(bridges, floor);
    return longest;
}

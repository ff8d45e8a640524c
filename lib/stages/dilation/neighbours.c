#include "stages/dilation/neighbours.h"

/* A neighbour of higher degree lends no second step, or each of its neighbours would pay for all.
 */
enum { MOST_DEGREE = 16 };

/* Targets are to the right of the source, so bridges that plainly face left are left out. */
static const double least_first_cosine = -0.7;
static const double least_second_cosine = -0.3;

double mdt_bridge_by_neighbours(struct mdt_bridges *bridges, const struct mdt_points *points,
                                const struct mdt_graph *graph, uint32_t source, double floor)
{
    const struct mdt_xy *xy = points->xy;
    double longest = 0;
    struct mdt_xy origin = xy[source];
    double squared_floor = floor * floor;
    mdt_bridges_reset(bridges, floor);
    for (uint32_t i = 0; i < mdt_degree(graph, source); i++) {
        uint32_t near = mdt_neighbours(graph, source)[i];
        struct mdt_xy step = mdt_vector(origin, xy[near]);
        double first = sqrt(step.x * step.x + step.y * step.y);
        if (step.x < least_first_cosine * first)
            continue;
        mdt_bridges_add(bridges, step, first);
        longest = mdt_max(longest, first);
        uint32_t degree = mdt_degree(graph, near);
        for (uint32_t k = 0; degree <= MOST_DEGREE && k < degree; k++) {
            struct mdt_xy far = xy[mdt_neighbours(graph, near)[k]];
            struct mdt_xy offset = mdt_vector(origin, far);
            double length = first + sqrt(mdt_squared_distance(xy[near], far));
            if (offset.x > least_second_cosine * length &&
                length * length < squared_floor * (offset.x * offset.x + offset.y * offset.y)) {
                mdt_bridges_add(bridges, offset, length);
                longest = mdt_max(longest, length);
            }
        }
    }
    mdt_bridges_update(bridges, floor);
    return longest;
}

#include "algorithms/dilation/approximate.h"

#include "algorithms/dilation/level.h"

/* Plain A* gets this many steps, until a target has needed more. */
enum { PLAIN_STEPS = 32 };

struct mdt_approach mdt_approach_target(struct mdt_frontier *frontier,
                                        const struct mdt_graph *graph, uint32_t source,
                                        uint32_t target, double floor, double ceiling)
{
    struct mdt_goal goal = mdt_frontier_goal(frontier, source, target);
    if (goal.best.level < floor ||
        (!frontier->far && mdt_frontier_advance(frontier, graph, &goal, floor, PLAIN_STEPS)))
        return goal.best;
    frontier->far = true;
    /* Going on to the target gives a bridge with room to spare, which also serves the next sources.
     */
    if (mdt_frontier_walk(frontier, graph, &goal, floor) &&
        goal.best.level < mdt_max(floor, ceiling)) {
        goal.best.approximate = true;
        return goal.best;
    }
    (void)mdt_frontier_advance(frontier, graph, &goal, 0, SIZE_MAX);
    return goal.best;
}

double mdt_ceiling_above(const struct mdt_points *points, double proved)
{
    /* A proved floor lies three clearances of 4 windows below its level. */
    enum { WINDOWS = 16 };
    return mdt_shift_level(points, proved, WINDOWS);
}

bool mdt_ranks_above_floor(const struct mdt_points *points, struct mdt_path path, double floor)
{
    /* One window for the path's rounding, and one for that of the levels below the floor. */
    enum { WINDOWS = 2 };
    return mdt_ratio_range(points, path).low > mdt_shift_level(points, floor, WINDOWS);
}

/* A long search may settle for an approximate path: an upper bound from a greedy walk. That follows
 * one shortest path where A* would visit the area of all of them, and pays on staggered rows, whose
 * worst pairs are far apart and tie by the thousand. An answer is made exact if it comes out on
 * top. */
#ifndef MDT_ALGORITHMS_DILATION_APPROXIMATE_H
#define MDT_ALGORITHMS_DILATION_APPROXIMATE_H

#include "algorithms/dilation/frontier.h"
#include "core/paths/path.h"

/* The pair's level, or one below `floor`. If that takes long, it settles for an approximate path
 * with a level below `ceiling`. */
struct mdt_approach mdt_approach_target(struct mdt_frontier *frontier,
                                        const struct mdt_graph *graph, uint32_t source,
                                        uint32_t target, double floor, double ceiling);

/* The ceiling that takes in the ties with the worst pair so far, from the floor that it proves. */
double mdt_ceiling_above(const struct mdt_points *points, double proved);

/* An approximate answer stands for the targets that its level has pushed under the floor, so its
 * path must rank above them. That can fail, since the frontier may shorten the path after it has
 * given the level. */
bool mdt_ranks_above_floor(const struct mdt_points *points, struct mdt_path path, double floor);

#endif

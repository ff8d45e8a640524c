/* The paper's dilation sampling: a few steps of Dijkstra's algorithm from each point. */
#ifndef MDT_STAGES_DILATION_SAMPLE_H
#define MDT_STAGES_DILATION_SAMPLE_H

#include "core/paths/astar.h"
#include "core/paths/bound.h"

/* Adds the first `limit` violations (0 is no limit) that it meets, worst first. It may miss any. */
void mdt_sample_violations(struct mdt_astar *search, const struct mdt_graph *graph,
                           const struct mdt_bound *bound, size_t steps, size_t limit,
                           struct mdt_path_list *violations);

#endif

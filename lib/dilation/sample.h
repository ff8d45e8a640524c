/* The paper's dilation sampling: a few steps of Dijkstra's algorithm from each point. */
#ifndef MDT_DILATION_SAMPLE_H
#define MDT_DILATION_SAMPLE_H

#include "paths/bound.h"
#include "paths/shortest.h"

/* Adds the first `limit` violations (0 is no limit) that it meets, worst first. It may miss any. */
void mdt_sample_violations(struct mdt_search *search, const struct mdt_graph *graph,
                           const struct mdt_bound *bound, size_t steps, size_t limit,
                           struct mdt_path_list *violations);

#endif

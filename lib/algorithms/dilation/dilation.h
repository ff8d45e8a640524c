/* The exact dilation of a graph that changes. Each source keeps its answer until an edge within
 * its reach changes, or a lower floor is needed. Results depend only on the graph and the bound:
 * not on earlier graphs, and not on the number of threads. */
#ifndef MDT_ALGORITHMS_DILATION_DILATION_H
#define MDT_ALGORITHMS_DILATION_DILATION_H

#include "core/base/tuning.h"
#include "core/geometry/graph.h"
#include "core/paths/bound.h"

struct mdt_dilation;

struct mdt_dilation *mdt_dilation_new(const struct mdt_points *points, unsigned threads);
void mdt_dilation_free(struct mdt_dilation *dilation);

/* Replaces the default values, before the first update. They are borrowed. */
void mdt_dilation_tune(struct mdt_dilation *dilation, const struct mdt_tuning *tuning);

/* Say that this edge came or went, or that any may have. */
void mdt_dilation_touch(struct mdt_dilation *dilation, struct mdt_edge edge);
void mdt_dilation_touch_all(struct mdt_dilation *dilation);

/* Finds the dilation. Answers that are quick to find are made deep enough for the violations of
 * `bound` if that is set, and to last down to the ratio `expect` if that is not 0. False if a pair
 * that counts has no path. */
bool mdt_dilation_update(struct mdt_dilation *dilation, const struct mdt_graph *graph,
                         const struct mdt_bound *bound, double expect);

/* After an update: a shortest path between the nearest of the worst pairs; empty for one point.
 * It lasts until the next update. */
struct mdt_path mdt_dilation_worst(const struct mdt_dilation *dilation);

/* After an update with this bound: adds up to `limit` violations (0 is no limit), at most one for
 * each source: worst first. Those that a worse pair explains get only the room that is left. */
void mdt_dilation_violations(struct mdt_dilation *dilation, const struct mdt_bound *bound,
                             size_t limit, struct mdt_path_list *violations);

#endif

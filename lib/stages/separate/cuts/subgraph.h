/* The allowed edges among the few points that one pair's paths have used. A search there is many
 * times quicker than over the whole ellipse, and a path that it finds is a true one. But a "no"
 * proves nothing. */
#ifndef MDT_STAGES_SEPARATE_CUTS_SUBGRAPH_H
#define MDT_STAGES_SEPARATE_CUTS_SUBGRAPH_H

#include "stages/separate/cuts/allowed.h"

struct mdt_subgraph;

struct mdt_subgraph *mdt_subgraph_new(struct mdt_allowed *allowed, struct mdt_edge pair);
void mdt_subgraph_free(struct mdt_subgraph *graph);

/* Takes in the path's points. If it is full, those go that have not served for the longest time. */
void mdt_subgraph_add(struct mdt_subgraph *graph, struct mdt_path path);

/* Adds its points. */
void mdt_subgraph_list(const struct mdt_subgraph *graph, mdt_indices *points);

/* Which strikes a path must avoid. */
enum mdt_avoided { MDT_AVOID_ALL, MDT_AVOID_SELECTED_AND_ROOT, MDT_AVOID_SELECTED };

static inline bool mdt_is_avoided(const struct mdt_strike *strike, enum mdt_avoided avoided)
{
    return strike->selected || avoided == MDT_AVOID_ALL ||
           (strike->root && avoided == MDT_AVOID_SELECTED_AND_ROOT);
}

/* Whether it has a path that surely meets the bound, and that no strike hits. If so, it sets the
 * path and its rounded length. */
bool mdt_subgraph_serve(struct mdt_subgraph *graph, const struct mdt_bound *bound,
                        mdt_indices *path, double *length);

/* After that has failed: whether a path would seem to do if only these strikes stood. If so, the
 * second adds the positions of the strikes that hit it. */
bool mdt_subgraph_route(struct mdt_subgraph *graph, const struct mdt_bound *bound,
                        enum mdt_avoided avoided);
void mdt_subgraph_hits(const struct mdt_subgraph *graph, mdt_indices *strikes);

#endif

/* Candidate edges for the whole set. Both functions set the list, in order of index. */
#ifndef MDT_STAGES_ENUM_WHOLE_H
#define MDT_STAGES_ENUM_WHOLE_H

#include "core/paths/detour.h"

/* Every edge with the ellipse property for the bound, and few others. False, with none, if that
 * takes more than `effort` steps; 0 is no limit. */
bool mdt_enumerate_all(const struct mdt_points *points, const struct mdt_bound *bound,
                       uint64_t effort, unsigned threads, mdt_edges *candidates);

/* Exactly those edges, by trying each against every pair. */
void mdt_enumerate_by_brute_force(const struct mdt_points *points, const struct mdt_bound *bound,
                                  unsigned threads, mdt_edges *candidates);

#endif

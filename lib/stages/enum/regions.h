/* Candidate edges only where they can shorten the path of a given pair. */
#ifndef MDT_STAGES_ENUM_REGIONS_H
#define MDT_STAGES_ENUM_REGIONS_H

#include "core/paths/detour.h"

/* Sets the list, in order of index, to every edge with the ellipse property that can lie on a path
 * that meets the bound between one of the pairs, and few others. */
void mdt_enumerate_regions(const struct mdt_points *points, const struct mdt_bound *bound,
                           const mdt_edges *pairs, unsigned threads, mdt_edges *candidates);

#endif

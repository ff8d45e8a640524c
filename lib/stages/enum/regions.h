/* Candidate edges only where they can shorten the path of a given pair. What it remembers between
 * calls saves time and changes no result. */
#ifndef MDT_STAGES_ENUM_REGIONS_H
#define MDT_STAGES_ENUM_REGIONS_H

#include "core/paths/detour.h"

struct mdt_regions;

struct mdt_regions *mdt_regions_new(const struct mdt_points *points, unsigned threads);
void mdt_regions_free(struct mdt_regions *regions);

/* Sets the list, in order of index, to every edge with the ellipse property that can lie on a path
 * that meets the bound between one of the pairs, and few others. */
void mdt_enumerate_regions(struct mdt_regions *regions, const mdt_edges *pairs,
                           const struct mdt_bound *bound, mdt_edges *candidates);

#endif

/* Which chords the shortest paths of the open pairs use, and how much they need them. */
#ifndef MDT_WORST_NGON_USAGE_H
#define MDT_WORST_NGON_USAGE_H

#include "algorithms/convex/branch.h"
#include "worst/ngon/pairs.h"

/* Adds them to the list of their cap. */
void mdt_list_used_in_caps(const struct mdt_pairs *pairs, const struct mdt_cap *caps,
                           mdt_used_chords *used);

#endif

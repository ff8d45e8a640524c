/* What follows from the chords that the caps have left. */
#ifndef MDT_WORST_CAPS_PROPAGATE_H
#define MDT_WORST_CAPS_PROPAGATE_H

#include "worst/caps/caps.h"

/* By how much the paths through this exit, `least` or `most`, beat the pair's limit. */
static inline mdt_length mdt_pair_slack(const struct mdt_cap_pair *pair, mdt_length *const *paths,
                                        int exit)
{
    return pair->limit[exit] - paths[exit][pair->s] - paths[!exit][pair->t];
}

/* Strikes out chords that no solution has, until it finds no more. False if there is no solution.
 * Otherwise the chords are closed, and `least` serves every pair. */
bool mdt_caps_propagate(void *self);

/* Brings `most` up to date, and moves the pairs that it serves behind the open ones. */
void mdt_caps_drop_served(struct mdt_caps *caps);

#endif

/* A cap is what one side of the central triangle, its base, cuts off the polygon. */
#ifndef MDT_WORST_NGON_CAP_H
#define MDT_WORST_NGON_CAP_H

#include "algorithms/convex/chords.h"
#include "worst/ngon/polygon.h"

_Static_assert(MDT_CORNER_LIMIT / 2 < 64 * MDT_CHORD_WORDS, "a cap has up to half of the sides");

/* The two ends of the base. Every path to another cap leaves through one of them. */
enum { MDT_LEFT, MDT_RIGHT, MDT_EXITS };

struct mdt_cap {
    struct mdt_chords chords;
    const mdt_length *length; /* of a chord, by the difference of its ends; rounded down */

    /* From each corner to each exit: the distance over the chords that are left, the first step of
     * that path, and the length of some path over chords that nothing crosses any more. */
    mdt_length *least[MDT_EXITS];
    int *step[MDT_EXITS];
    mdt_length *most[MDT_EXITS];

    uint64_t *moved; /* the corners whose `least` rose, until the caller clears it */
    size_t capacity; /* of the block at `moved` that holds all of these, in words */
};

/* These take a cap that is all zero or was in use. After a reset it has every chord, and every
 * corner counts as moved. */
void mdt_cap_reset(struct mdt_cap *cap, const struct mdt_polygon *polygon, int sides);
void mdt_cap_copy(struct mdt_cap *to, const struct mdt_cap *from);
void mdt_cap_release(struct mdt_cap *cap);

/* After the chords are closed: these bring `least`, `step` and `moved`, and `most`, up to date. */
void mdt_cap_update_least(struct mdt_cap *cap);
void mdt_cap_update_most(struct mdt_cap *cap);

#endif

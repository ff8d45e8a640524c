/* A cap is what one side of the central triangle, its base, cuts off the polygon. It is known by
 * the chords that its triangulation may still use. Its corners are 0 to `sides`. */
#ifndef MDT_NGON_CAP_H
#define MDT_NGON_CAP_H

#include "core/base/bits.h"
#include "ngon/polygon.h"

/* Enough for a set of a cap's corners, since a cap has at most half of the sides. */
enum { MDT_CAP_WORDS = MDT_CORNER_LIMIT / 2 / 64 + 1 };

/* The two ends of the base. Every path to another cap leaves through one of them. */
enum { MDT_LEFT, MDT_RIGHT, MDT_EXITS };

struct mdt_cap {
    int sides, words;
    const mdt_length *length; /* of a chord, by the difference of its ends; rounded down */

    uint64_t *chords; /* for each corner, the set of those that it may be joined to */

    /* From each corner to each exit: the shortest way over the chords that are left, its first
     * step, and the length of some way over chords that nothing crosses any more. */
    mdt_length *least[MDT_EXITS];
    int64_t *step[MDT_EXITS];
    mdt_length *most[MDT_EXITS];

    uint64_t *touched; /* the corners that lost a chord since mdt_cap_close */
    uint64_t *moved;   /* those whose `least` rose, until the caller clears it */

    size_t size, capacity; /* of the block at `chords` that holds all of the above, in words */
};

static inline uint64_t *mdt_cap_row(const struct mdt_cap *cap, int corner)
{
    return cap->chords + (ptrdiff_t)corner * cap->words;
}

/* These take a cap that is all zero or was in use. After a reset it has every chord, and every
 * corner counts as moved. A fill does the same for a cap that has no lengths or ways. */
void mdt_cap_fill(struct mdt_cap *cap, int sides);
void mdt_cap_reset(struct mdt_cap *cap, const struct mdt_polygon *polygon, int sides);
void mdt_cap_copy(struct mdt_cap *to, const struct mdt_cap *from);
void mdt_cap_release(struct mdt_cap *cap);

/* Strikes out the chords between two disjoint sets of corners, and says whether there were any. */
bool mdt_cap_strike(struct mdt_cap *cap, const uint64_t *first, const uint64_t *second);

/* Strikes out the chords that are in no triangulation made of the others. False if there is no
 * such triangulation. */
bool mdt_cap_close(struct mdt_cap *cap);

/* For a closed cap: these bring `least`, `step` and `moved`, and `most`, up to date. */
void mdt_cap_update_least(struct mdt_cap *cap);
void mdt_cap_update_most(struct mdt_cap *cap);

/* Leaves a closed cap only the chords that nothing crosses, in the rows of their lesser ends. */
void mdt_cap_keep_certain(struct mdt_cap *cap);

#endif

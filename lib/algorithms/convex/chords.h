/* The chords that a triangulation of a convex polygon may still use. Its corners are 0 to `sides`,
 * and the side from the last to the first is its base. */
#ifndef MDT_ALGORITHMS_CONVEX_CHORDS_H
#define MDT_ALGORITHMS_CONVEX_CHORDS_H

#include "core/base/bits.h"
#include "core/base/memory.h"

/* Enough for a set of corners. */
enum { MDT_CHORD_WORDS = 79 };

struct mdt_chord {
    int u, v; /* u < v */
};

/* All zero is empty. */
struct mdt_chords {
    int sides, words;
    MDT_ARRAY(uint64_t) rows; /* for each corner, the set of those that it may be joined to */
    uint64_t *touched; /* the last row: the corners that lost a chord since mdt_chords_close */
    MDT_ARRAY(struct mdt_chord) certain; /* as of mdt_chords_list_certain */
};

static inline uint64_t *mdt_chords_at(const struct mdt_chords *chords, int corner)
{
    return chords->rows.at + (ptrdiff_t)corner * chords->words;
}

/* Allows every chord. */
void mdt_chords_fill(struct mdt_chords *chords, int sides);
void mdt_chords_release(struct mdt_chords *chords);

/* Strikes the chords between two disjoint sets of corners, and says whether there were any. */
bool mdt_chords_strike(struct mdt_chords *chords, const uint64_t *first, const uint64_t *second);

/* Strikes the chords that are in no triangulation made of the others. False if there is no such
 * triangulation. */
bool mdt_chords_close(struct mdt_chords *chords);

/* After closing: lists the chords that nothing crosses, sides included. */
void mdt_chords_list_certain(struct mdt_chords *chords);

#endif

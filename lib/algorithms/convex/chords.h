/* The chords that a triangulation of a convex polygon may still use. Its corners are 0 to `sides`,
 * and the side from the last to the first is its base. */
#ifndef MDT_ALGORITHMS_CONVEX_CHORDS_H
#define MDT_ALGORITHMS_CONVEX_CHORDS_H

#include "core/base/bits.h"

#include <stddef.h>

/* Enough for a set of corners. */
enum { MDT_CHORD_WORDS = 79 };

struct mdt_chord {
    int u, v; /* u < v */
};

struct mdt_chords {
    int sides, words;
    uint64_t *rows;    /* for each corner, the set of those that it may be joined to */
    uint64_t *touched; /* the corners that lost a chord since mdt_chords_close */
    size_t capacity;
};

static inline uint64_t *mdt_chords_at(const struct mdt_chords *chords, int corner)
{
    return chords->rows + (ptrdiff_t)corner * chords->words;
}

/* These take chords that are all zero or were in use. The first allows every chord. */
void mdt_chords_fill(struct mdt_chords *chords, int sides);
void mdt_chords_copy(struct mdt_chords *to, const struct mdt_chords *from);
void mdt_chords_release(struct mdt_chords *chords);

/* Strikes the chords between two disjoint sets of corners, and says whether there were any. */
bool mdt_chords_strike(struct mdt_chords *chords, const uint64_t *first, const uint64_t *second);

/* Strikes the chords that are in no triangulation made of the others. False if there is no such
 * triangulation. */
bool mdt_chords_close(struct mdt_chords *chords);

/* After closing: lists the chords that nothing crosses, sides included, and returns how many. They
 * form a plane graph, so they are fewer than twice the corners. */
int mdt_list_certain_chords(const struct mdt_chords *chords, struct mdt_chord *certain);

/* For a tree of paths to the root: sets `detached` to the corners whose path has lost a chord, and
 * returns how many. */
int mdt_find_detached(const struct mdt_chords *chords, int root, const int *parent,
                      uint64_t *detached);

#endif

/* How the search branches. Cut a cap's corners into four runs A, B, C and D. No triangulation has
 * both a chord from A to C and one from B to D, since they would cross. So one branch strikes out
 * all of the first kind, and the other all of the second. */
#ifndef MDT_NGON_USAGE_H
#define MDT_NGON_USAGE_H

#include "ngon/pairs.h"

struct mdt_cut {
    int cap;
    int starts[3]; /* of B, C and D */
    int first;     /* the branch that looks less harmful */
};

/* A chord on the best ways of open pairs, and how much those pairs need it. */
struct mdt_used_chord {
    int u, v;
    double need;
};

/* All zero is empty. */
struct mdt_chord_use {
    MDT_ARRAY(struct mdt_used_chord) chords[MDT_CAPS];
    MDT_ARRAY(double) needs; /* scratch */
};

void mdt_chord_use_release(struct mdt_chord_use *usage);

/* Lists the used chords, and picks a cut that strikes one of them in each branch. False if no two
 * of them cross: together they then serve every open pair. */
bool mdt_cut_choose(struct mdt_cut *cut, struct mdt_chord_use *usage, const struct mdt_pairs *pairs,
                    const struct mdt_cap *caps);

/* Branch 0 strikes the chords from A to C, and branch 1 those from B to D. */
void mdt_cut_apply(const struct mdt_cut *cut, int branch, struct mdt_cap *caps);

#endif

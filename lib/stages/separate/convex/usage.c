/* The floating point here only guides the search. */
#include "stages/separate/convex/state.h"

/* Sums in `scratch` how much the open pairs need each chord; -1 if they do not use it. */
static void add_needs(struct mdt_hull *hull)
{
    for (int i = 0; i < hull->corners * hull->corners; i++)
        hull->scratch[i] = -1;
    for (size_t i = 0; i < hull->branching.open_pairs; i++) {
        const struct mdt_hull_pair *pair = &hull->pairs.at[i];
        double chord_length = MDT_HULL_ROW(hull, length, pair->s)[pair->t];
        double room =
            fabs(pair->high - MDT_HULL_ROW(hull, distance, pair->s)[pair->t]) / chord_length +
            hull->tuning->convex_slack;
        double need =
            (pair->activity + hull->tuning->convex_activity) / (room * room * chord_length);
        mdt_hull_find_path(hull, pair, pair->s);
        for (size_t k = 1; k < hull->path.count; k++) {
            struct mdt_edge chord = mdt_edge_of(hull->corner_of.at[hull->path.at[k - 1]],
                                                hull->corner_of.at[hull->path.at[k]]);
            double *sum = &MDT_HULL_ROW(hull, scratch, chord.a)[chord.b];
            *sum = *sum < 0 ? need : *sum + need;
        }
    }
}

double mdt_hull_detour(const void *self, int polygon, struct mdt_chord chord, int via)
{
    (void)polygon;
    const struct mdt_hull *hull = self;
    const double *from_u = MDT_HULL_ROW(hull, length, chord.u);
    return from_u[via] + MDT_HULL_ROW(hull, length, chord.v)[via] - from_u[chord.v];
}

void mdt_hull_list_used(void *self, mdt_used_chords *used)
{
    struct mdt_hull *hull = self;
    mdt_hull_drop_served(hull);
    add_needs(hull);
    for (int u = 0; u < hull->corners; u++) {
        for (int v = u + 2; v < hull->corners; v++) {
            double need = MDT_HULL_ROW(hull, scratch, u)[v];
            if (need < 0)
                continue;
            struct mdt_chord chord = {u, v};
            double detour =
                fmin(mdt_hull_detour(hull, 0, chord, (u + v) / 2),
                     mdt_hull_detour(hull, 0, chord, (u + v + hull->corners) / 2 % hull->corners));
            MDT_PUSH(used) = (struct mdt_used_chord){u, v, need, need * detour};
        }
    }
}

#include "stages/separate/convex/state.h"

/* `distance` is the rounded length of a shortest path through `via`. */
static bool is_detour(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int via,
                      double distance)
{
    return !mdt_surely_less(hull->points, distance, pair->low) &&
           (mdt_surely_less(hull->points, pair->high, distance) ||
            !mdt_hull_find_path(hull, pair, via));
}

/* Adds the corners from `start` to `end` - 1 that are detours for the pair, and counts them. */
static int find_detours(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int start, int end,
                        uint64_t *set)
{
    const double *from_s = MDT_HULL_ROW(hull, distance, pair->s);
    const double *from_t = MDT_HULL_ROW(hull, distance, pair->t);
    int count = 0;
    for (int via = start; via < end; via++) {
        if (is_detour(hull, pair, via, from_s[via] + from_t[via])) {
            mdt_bit_add(set, via);
            count++;
        }
    }
    return count;
}

/* A chord between the two sides of a pair sends its paths through one of the chord's ends. */
static bool enforce(struct mdt_hull *hull, const struct mdt_hull_pair *pair)
{
    uint64_t inside[MDT_HULL_WORDS] = {0};
    uint64_t outside[MDT_HULL_WORDS] = {0};
    return find_detours(hull, pair, pair->s + 1, pair->t, inside) &&
           find_detours(hull, pair, 0, pair->s, outside) +
                   find_detours(hull, pair, pair->t + 1, hull->corners, outside) >
               0 &&
           mdt_chords_strike(hull->branching.chords, inside, outside);
}

static bool check_pairs(struct mdt_hull *hull)
{
    for (size_t i = 0; i < hull->branching.open_pairs; i++) {
        struct mdt_hull_pair *pair = &hull->pairs.at[i];
        if (is_detour(hull, pair, pair->s, MDT_HULL_ROW(hull, distance, pair->t)[pair->s])) {
            pair->activity += 10;
            return false;
        }
    }
    return true;
}

bool mdt_hull_propagate(void *self)
{
    struct mdt_hull *hull = self;
    for (bool struck = true; struck;) {
        if (!mdt_chords_close(hull->branching.chords))
            return false;
        mdt_hull_update_distances(hull);
        if (!check_pairs(hull))
            return false;
        struck = false;
        uint64_t tried = 0;
        for (size_t i = 0; i < hull->branching.open_pairs; i++) {
            struct mdt_hull_pair *pair = &hull->pairs.at[i];
            if (!hull->moved[pair->s] && !hull->moved[pair->t])
                continue;
            tried++;
            if (enforce(hull, pair)) {
                pair->activity += 1;
                struck = true;
            }
        }
        hull->work += tried * (uint64_t)hull->corners;
        memset(hull->moved, 0, (size_t)hull->corners * sizeof *hull->moved);
    }
    return true;
}

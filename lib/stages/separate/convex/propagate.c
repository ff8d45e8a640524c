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
           mdt_chords_strike(mdt_hull_chords(hull), inside, outside);
}

static bool check_pairs(struct mdt_hull *hull)
{
    for (size_t i = 0; i < hull->open_pairs; i++) {
        struct mdt_hull_pair *pair = &hull->pairs.at[i];
        if (is_detour(hull, pair, pair->s, MDT_HULL_ROW(hull, distance, pair->t)[pair->s])) {
            pair->activity += 10;
            return false;
        }
    }
    return true;
}

bool mdt_hull_propagate(struct mdt_hull *hull)
{
    for (bool struck = true; struck;) {
        if (!mdt_chords_close(mdt_hull_chords(hull)))
            return false;
        mdt_hull_update_distances(hull);
        if (!check_pairs(hull))
            return false;
        struck = false;
        for (size_t i = 0; i < hull->open_pairs; i++) {
            struct mdt_hull_pair *pair = &hull->pairs.at[i];
            if ((hull->moved[pair->s] || hull->moved[pair->t]) && enforce(hull, pair)) {
                pair->activity += 1;
                struck = true;
            }
        }
        memset(hull->moved, 0, (size_t)hull->corners * sizeof *hull->moved);
    }
    return true;
}

/* The lengths of short paths from the source over the certain chords. */
static void sweep(const struct mdt_hull *hull, int source, double *distance)
{
    for (int t = 0; t < hull->corners; t++)
        distance[t] = t == source ? 0 : INFINITY;
    for (bool again = true, forward = true; again; forward = !forward) {
        again = false;
        for (size_t i = 0; i < hull->certain.count; i++) {
            struct mdt_edge edge = hull->certain.at[forward ? i : hull->certain.count - 1 - i];
            uint32_t near = distance[edge.a] < distance[edge.b] ? edge.a : edge.b;
            uint32_t far = edge.a + edge.b - near;
            double through = distance[near] + MDT_HULL_ROW(hull, length, near)[far];
            again |= through < distance[far];
            distance[far] = through < distance[far] ? through : distance[far];
        }
    }
}

void mdt_hull_drop_served(struct mdt_hull *hull)
{
    struct mdt_chord certain[2 * MDT_HULL_LIMIT];
    size_t count = (size_t)mdt_list_certain_chords(mdt_hull_chords(hull), certain);
    MDT_RESIZE(&hull->certain, count);
    for (size_t i = 0; i < hull->certain.count; i++)
        hull->certain.at[i] = (struct mdt_edge){(uint32_t)certain[i].u, (uint32_t)certain[i].v};
    bool swept[MDT_HULL_LIMIT] = {0};
    size_t kept = 0;
    for (size_t i = 0; i < hull->open_pairs; i++) {
        struct mdt_hull_pair pair = hull->pairs.at[i];
        double *distance = MDT_HULL_ROW(hull, scratch, pair.s);
        if (!swept[pair.s])
            sweep(hull, pair.s, distance);
        swept[pair.s] = true;
        if (!mdt_surely_less(hull->points, distance[pair.t], pair.low)) {
            hull->pairs.at[i] = hull->pairs.at[kept];
            hull->pairs.at[kept++] = pair;
        }
    }
    hull->open_pairs = kept;
}

#include "stages/separate/convex/state.h"

/* `way` is the rounded length of a shortest way through `via`. */
static bool is_detour(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int via, double way)
{
    return !mdt_surely_less(hull->points, way, pair->low) &&
           (mdt_surely_less(hull->points, pair->high, way) || !mdt_hull_find_way(hull, pair, via));
}

/* Adds the corners from `start` to `end` - 1 that are detours for the pair, and counts them. */
static int find_detours(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int start, int end,
                        uint64_t *set)
{
    const double *from_s = MDT_HULL_ROW(hull, way, pair->s);
    const double *from_t = MDT_HULL_ROW(hull, way, pair->t);
    int count = 0;
    for (int via = start; via < end; via++) {
        if (is_detour(hull, pair, via, from_s[via] + from_t[via])) {
            mdt_bit_add(set, via);
            count++;
        }
    }
    return count;
}

/* A chord between the two sides of a pair sends its ways through one of the chord's ends. */
static bool enforce(struct mdt_hull *hull, const struct mdt_hull_pair *pair)
{
    uint64_t inside[MDT_HULL_WORDS] = {0};
    uint64_t outside[MDT_HULL_WORDS] = {0};
    return find_detours(hull, pair, pair->s + 1, pair->t, inside) &&
           find_detours(hull, pair, 0, pair->s, outside) +
                   find_detours(hull, pair, pair->t + 1, hull->corners, outside) >
               0 &&
           mdt_cap_strike(mdt_hull_chords(hull), inside, outside);
}

static bool check_pairs(struct mdt_hull *hull)
{
    for (size_t i = 0; i < hull->open_pairs; i++) {
        struct mdt_hull_pair *pair = &hull->pairs.at[i];
        if (is_detour(hull, pair, pair->s, MDT_HULL_ROW(hull, way, pair->t)[pair->s])) {
            pair->blame += 10;
            return false;
        }
    }
    return true;
}

bool mdt_hull_propagate(struct mdt_hull *hull)
{
    for (bool struck = true; struck && mdt_hull_may_go_on(hull);) {
        if (!mdt_cap_close(mdt_hull_chords(hull)))
            return false;
        mdt_hull_update_ways(hull);
        if (!check_pairs(hull))
            return false;
        struck = false;
        for (size_t i = 0; i < hull->open_pairs && !mdt_hull_is_stopped(hull); i++) {
            struct mdt_hull_pair *pair = &hull->pairs.at[i];
            if ((hull->moved[pair->s] || hull->moved[pair->t]) && enforce(hull, pair)) {
                pair->blame += 1;
                struck = true;
            }
        }
        memset(hull->moved, 0, (size_t)hull->corners * sizeof *hull->moved);
    }
    return true;
}

/* The lengths of short ways from the source over `edges`. */
static void sweep(const struct mdt_hull *hull, int source, double *way)
{
    for (int t = 0; t < hull->corners; t++)
        way[t] = t == source ? 0 : INFINITY;
    for (bool again = true, forward = true; again; forward = !forward) {
        again = false;
        for (size_t i = 0; i < hull->edges.count; i++) {
            struct mdt_edge edge = hull->edges.at[forward ? i : hull->edges.count - 1 - i];
            uint32_t near = way[edge.a] < way[edge.b] ? edge.a : edge.b;
            uint32_t far = edge.a + edge.b - near;
            double through = way[near] + MDT_HULL_ROW(hull, length, near)[far];
            again |= through < way[far];
            way[far] = through < way[far] ? through : way[far];
        }
    }
}

void mdt_hull_drop_served(struct mdt_hull *hull)
{
    mdt_cap_copy(&hull->certain, mdt_hull_chords(hull));
    mdt_cap_keep_certain(&hull->certain);
    mdt_hull_list_chords(hull, &hull->certain);
    bool swept[MDT_HULL_LIMIT] = {0};
    size_t kept = 0;
    for (size_t i = 0; i < hull->open_pairs; i++) {
        struct mdt_hull_pair pair = hull->pairs.at[i];
        double *way = MDT_HULL_ROW(hull, scratch, pair.s);
        if (!swept[pair.s])
            sweep(hull, pair.s, way);
        swept[pair.s] = true;
        if (!mdt_surely_less(hull->points, way[pair.t], pair.low)) {
            hull->pairs.at[i] = hull->pairs.at[kept];
            hull->pairs.at[kept++] = pair;
        }
    }
    hull->open_pairs = kept;
}

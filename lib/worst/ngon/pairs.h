/* The pairs of corners that a triangulation must serve, and what follows from them.
 *
 * A path between two caps crosses the central triangle, either through the corner that they share
 * or along its third side. Pairs within one cap are left out, since the base and the polygon's
 * sides serve them with a ratio below 1.34. So are the pairs that the sides alone serve. Leaving
 * out a pair can never make "no triangulation" wrong. */
#ifndef MDT_WORST_NGON_PAIRS_H
#define MDT_WORST_NGON_PAIRS_H

#include "core/base/memory.h"
#include "worst/ngon/cap.h"

enum { MDT_CAPS = 3 };

/* A central triangle, by the sides of its caps. The first cap starts at corner 0. */
struct mdt_central_triangle {
    int sides[MDT_CAPS];
};

/* Corner s of a cap and corner t of the next. For one exit e, the path from s to e and the path
 * from t to the other exit of its cap must add up to less than limit[e]. */
struct mdt_pair {
    mdt_length limit[MDT_EXITS];
    double activity; /* how often it struck chords or failed; it guides the search */
    int16_t cap, next, s, t;
};

/* What a pair asks of one of its corners: a path to some exit e that is shorter than limit[e]. */
struct mdt_demand {
    mdt_length limit[MDT_EXITS];
    struct mdt_pair *pair;
};

typedef MDT_ARRAY(struct mdt_demand) mdt_demands;

/* All zero is empty. */
struct mdt_pairs {
    MDT_ARRAY(struct mdt_pair) list;
    size_t open;          /* those from here on are served whatever becomes of the caps */
    mdt_demands *demands; /* scratch, for each corner of each cap */
    size_t demand_lists;
};

/* By how much the best paths through this exit beat the pair's limit. */
static inline mdt_length mdt_pair_slack(const struct mdt_pair *pair, const struct mdt_cap *caps,
                                        int exit)
{
    return pair->limit[exit] - caps[pair->cap].least[exit][pair->s] -
           caps[pair->next].least[!exit][pair->t];
}

/* Lists the pairs, or with a `stride` above 1 a sample of them. limits[k] bounds the path between
 * corners that are k sides apart. False if some pair fails even with straight paths to the exits.
 */
bool mdt_pairs_list(struct mdt_pairs *pairs, const struct mdt_polygon *polygon,
                    const mdt_length *limits, struct mdt_central_triangle centre, int stride);
void mdt_pairs_release(struct mdt_pairs *pairs);

/* Moves the pairs that `most` serves behind the open ones. */
void mdt_pairs_drop_served(struct mdt_pairs *pairs, const struct mdt_cap *caps);

/* Strikes out chords that no solution has, until it finds no more. False if there is no solution.
 * Otherwise the caps are closed, and `least` serves every pair. */
bool mdt_pairs_propagate(struct mdt_pairs *pairs, struct mdt_cap *caps);

#endif

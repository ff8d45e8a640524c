/* What a bound asks of the three caps around a central triangle, and the chords that this rules
 * out. These are steps 1 and 2 of algorithms/convex/README.md, in plain doubles. */
#ifndef MDT_WORST_CLIMB_CAPS_H
#define MDT_WORST_CLIMB_CAPS_H

#include "algorithms/convex/chords.h"
#include "worst/climb/triangulation.h"

/* A cap's exits are its first corner, 0, and its last, 1. */
struct mdt_exit_paths {
    double length[MDT_MOST_CORNERS];
    int step[MDT_MOST_CORNERS];
};

struct mdt_rough_cap {
    int first; /* the polygon's corner that is this cap's corner 0 */
    struct mdt_chords chords;
    struct mdt_exit_paths to[2]; /* the shortest, over the chords that are left */
};

/* Corner s of a cap and corner t of the next. For one exit e, the path from s to e and the path
 * from t to its other exit must add up to less than limit[e]. */
struct mdt_cap_pair {
    int s, t;
    double limit[2];
    double activity; /* how often it struck chords or failed; it guides the search */
};

typedef MDT_ARRAY(struct mdt_cap_pair) mdt_cap_pairs;

struct mdt_cap_demands {
    const struct mdt_metric *metric;
    mdt_cap_pairs pairs[MDT_CENTRE_CORNERS]; /* by the cap of s */
    size_t last_failed; /* of the metric's pairs. It is likely to refute the next centre too */
};

/* Lists the pairs, and gives the caps all chords. False if a pair fails even so. */
bool mdt_caps_begin(struct mdt_cap_demands *demands, struct mdt_rough_cap *caps,
                    struct mdt_centre_triangle centre, double bound);

/* Strikes chords that no solution has, until it finds no more. False if there is no solution. */
bool mdt_caps_propagate(struct mdt_cap_demands *demands, struct mdt_rough_cap *caps);

static inline double mdt_cap_pair_slack(const struct mdt_cap_pair *pair,
                                        const struct mdt_rough_cap *own,
                                        const struct mdt_rough_cap *next, int exit)
{
    return pair->limit[exit] - own->to[exit].length[pair->s] - next->to[!exit].length[pair->t];
}

#endif

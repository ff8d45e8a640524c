/* Is there a triangulation of a nearly round polygon, around a given central triangle, in which
 * each listed pair has a path below its limit?
 *
 * A cap is what one side of that triangle, its base, cuts off the polygon. The two ends of the base
 * are the cap's exits. A path between two caps crosses the central triangle, either through the
 * corner that they share or along its third side. So each corner needs only two distances.
 *
 * All sums are exact. If no length is above the true one and no limit below it, a refutation holds
 * for the true polygon. Leaving out a pair can never make it wrong. */
#ifndef MDT_WORST_CAPS_CAPS_H
#define MDT_WORST_CAPS_CAPS_H

#include "algorithms/convex/branch.h"

/* In units of 2^-MDT_LENGTH_BITS radii. Paths stay below 15, and no sum that we form reaches 32. */
typedef int64_t mdt_length;
enum { MDT_LENGTH_BITS = 58 };
#define MDT_RADIUS ((mdt_length)1 << MDT_LENGTH_BITS)

enum { MDT_CAPS = 3 };
enum { MDT_LEFT, MDT_RIGHT, MDT_EXITS };

struct mdt_central_triangle {
    int corner[MDT_CAPS]; /* rising; each is the left exit of a cap */
};

/* A corner, and the ends of the edge that it is set on. */
struct mdt_ear {
    int16_t corner, left, right;
};

/* The edge under the first ear, and then one ear after another, each on an outer edge of what is
 * there. */
typedef MDT_ARRAY(struct mdt_ear) mdt_ears;

/* A cap counts its corners from its left exit. The caps' corners follow each other in the arrays of
 * `struct mdt_caps`, and a corner's position there is its slot. */
struct mdt_cap {
    int first, sides, slot;
    const mdt_length *lengths; /* from its first corner on */
};

/* The slots s in a cap and t in the next. For one exit e, the path from s to e and the path from t
 * to the other exit of its cap must add up to less than limit[e]. */
struct mdt_cap_pair {
    mdt_length limit[MDT_EXITS];
    double activity; /* how often it struck chords or failed; it guides the search */
    int16_t cap, next, s, t;
};

/* What a pair asks of one of its corners: a path to some exit e that is shorter than limit[e]. */
struct mdt_demand {
    mdt_length limit[MDT_EXITS];
    struct mdt_cap_pair *pair;
};

typedef MDT_ARRAY(struct mdt_demand) mdt_demands;

struct mdt_caps {
    int corners;
    const mdt_length *lengths;
    ptrdiff_t stride;
    struct mdt_cap cap[MDT_CAPS];
    bool has_chords; /* for this central triangle */
    struct mdt_branching search;

    MDT_ARRAY(struct mdt_cap_pair) pairs;

    /* From each slot to each exit: the distance over the chords that are left, the first step of
     * that path, and the length of some path over chords that nothing crosses any more. */
    mdt_length *least[MDT_EXITS];
    int *step[MDT_EXITS];
    mdt_length *most[MDT_EXITS];

    bool *moved;          /* for each slot, whether its `least` rose since pairs last saw it */
    mdt_demands *demands; /* scratch, for each slot */
    double *needs;        /* scratch, three times that */
};

/* The chord uv has the length lengths[u * stride + v], as in algorithms/convex/paths.h, also where
 * u and v go on counting past the last corner. The lengths may change between two questions. */
struct mdt_caps *mdt_caps_new(int corners, const mdt_length *lengths, ptrdiff_t stride);
void mdt_caps_free(struct mdt_caps *caps);

/* Starts a question, with no pairs. */
void mdt_caps_place(struct mdt_caps *caps, struct mdt_central_triangle centre);

/* Lists corner s of a cap and corner t of the next. False if they fail even with straight paths to
 * the exits. */
static inline bool mdt_caps_add_pair(struct mdt_caps *caps, int cap, int s, int t, mdt_length limit)
{
    int next = cap + 1 < MDT_CAPS ? cap + 1 : 0;
    const struct mdt_cap *own = &caps->cap[cap];
    const struct mdt_cap *other = &caps->cap[next];
    const mdt_length *from_s = own->lengths + s * caps->stride;
    const mdt_length *from_t = other->lengths + t * caps->stride;
    mdt_length beyond = limit - own->lengths[own->sides + other->sides];
    if (from_s[0] + from_t[other->sides] >= beyond && from_s[own->sides] + from_t[0] >= limit)
        return false;
    MDT_PUSH(&caps->pairs) = (struct mdt_cap_pair){
        {beyond, limit},           0, (int16_t)cap, (int16_t)next, (int16_t)(own->slot + s),
        (int16_t)(other->slot + t)};
    return true;
}

/* Strikes the chords that the listed pairs rule out, and is false if there is no solution. After
 * that the pairs may be replaced by more, or the search may start. */
bool mdt_caps_narrow(struct mdt_caps *caps);

/* Goes on until it has made more than `effort` cuts in all. With MDT_CONVEX_MET, `ears` becomes a
 * solution, and the first is the central triangle. */
enum mdt_convex_verdict mdt_caps_search(struct mdt_caps *caps, uint64_t effort, mdt_ears *ears);

#endif

/* What the files behind stages/separate/convex/search.h share. A corner is a position on the hull.
 */
#ifndef MDT_STAGES_SEPARATE_CONVEX_STATE_H
#define MDT_STAGES_SEPARATE_CONVEX_STATE_H

#include "algorithms/convex/branch.h"
#include "algorithms/convex/position.h"
#include "core/base/tuning.h"
#include "core/geometry/lists.h"
#include "core/paths/astar.h"
#include "core/paths/bound.h"

#include <stdatomic.h>

enum { MDT_HULL_WORDS = MDT_HULL_LIMIT / 64 + 1 };

struct mdt_hull_pair {
    int s, t;         /* s < t */
    double low, high; /* the bound times their distance, up to the margin of the points */
    double activity;  /* how often it struck chords or failed */
};

struct mdt_hull {
    const struct mdt_points *points;
    const struct mdt_tuning *tuning;
    int corners;
    mdt_indices point_at, corner_of;
    struct mdt_bound bound; /* of the last trial */
    enum mdt_convex_verdict verdict;
    int stride; /* only the corners that it divides have pairs and distances */

    /* These have a row for each corner. `cost` is the length too, but infinite for a forbidden
     * chord: that may still close a triangle, but serves no path. `distance` is the rounded length
     * of a shortest path over the chords that are left, and `parent` is the corner before its end.
     */
    double *length, *cost, *distance, *scratch;
    int *parent;
    bool *moved; /* for each row of `distance` */

    MDT_ARRAY(struct mdt_hull_pair) pairs;

    struct mdt_branching branching;
    unsigned threads;
    _Atomic uint64_t work; /* since the last pause: memory accesses, roughly */

    /* For what rounding leaves open. */
    struct mdt_graph graph;
    bool graph_is_stale;
    struct mdt_astar search;
    mdt_indices path;
};

#define MDT_HULL_ROW(hull, matrix, corner) ((hull)->matrix + (ptrdiff_t)(corner) * (hull)->corners)

/* distances.c. This follows the chords that have gone. */
void mdt_hull_update_distances(struct mdt_hull *hull);

/* Moves the pairs that the certain chords serve behind the open ones. */
void mdt_hull_drop_served(struct mdt_hull *hull);

/* Whether some path from s through `via` to t meets the bound, exactly. It leaves one in `path`. */
bool mdt_hull_find_path(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int via);

/* propagate.c and usage.c: these are the `struct mdt_convex_problem` of a hull. */
bool mdt_hull_propagate(void *self);
void mdt_hull_list_used(void *self, mdt_used_chords *used);
double mdt_hull_detour(const void *self, int polygon, struct mdt_chord chord, int via);

#endif

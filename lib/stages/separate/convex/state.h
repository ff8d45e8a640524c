/* What the files behind stages/separate/convex/search.h share. A corner is a position on the hull.
 */
#ifndef MDT_STAGES_SEPARATE_CONVEX_STATE_H
#define MDT_STAGES_SEPARATE_CONVEX_STATE_H

#include "core/paths/astar.h"
#include "ngon/cap.h"
#include "stages/separate/convex/search.h"

#include <stdatomic.h>

enum { MDT_HULL_WORDS = MDT_HULL_LIMIT / 64 + 1 };

struct mdt_hull_pair {
    int s, t;         /* s < t */
    double low, high; /* the bound times their distance, up to the margin of the points */
    double blame;
};

/* The four runs of ngon/usage.h, which here go round the hull. */
struct mdt_hull_cut {
    int starts[4];
    int first;
};

struct mdt_hull_node {
    struct mdt_cap cap; /* only its chords are used */
    size_t open_pairs;
    struct mdt_hull_cut cut;
};

struct mdt_hull {
    const struct mdt_points *points;
    int corners;
    mdt_indices point_at, corner_of;
    struct mdt_bound bound;
    struct mdt_supervisor *supervisor;

    /* These have a row for each corner. `way` is the rounded length of a shortest way over the
     * chords that are left, and `back` is the corner before its end. */
    double *length, *way, *scratch;
    int *back;
    bool *moved; /* for each row of `way` */

    MDT_ARRAY(struct mdt_hull_pair) pairs;
    size_t open_pairs; /* the others are served by chords that nothing crosses */

    MDT_ARRAY(struct mdt_hull_node) nodes;
    size_t depth;
    uint64_t failures, patience;
    unsigned threads;
    _Atomic int64_t work; /* since the last pause: memory accesses, roughly */

    /* For what rounding leaves open. */
    struct mdt_graph graph;
    bool graph_is_stale;
    struct mdt_astar search;
    mdt_indices path;

    struct mdt_cap certain; /* scratch */
    mdt_edges edges;        /* the chords, by their corners, that were last listed */
};

#define MDT_HULL_ROW(hull, matrix, corner) ((hull)->matrix + (ptrdiff_t)(corner) * (hull)->corners)

static inline struct mdt_cap *mdt_hull_chords(const struct mdt_hull *hull)
{
    return &hull->nodes.at[hull->depth].cap;
}

/* Where doubles decide nothing, one step can take minutes. Once this is false it stays so: a step
 * may then skip its work, and its verdict is thrown away. */
static inline bool mdt_hull_may_go_on(const struct mdt_hull *hull)
{
    return !hull->supervisor || mdt_may_go_on(hull->supervisor);
}

static inline bool mdt_hull_is_stopped(const struct mdt_hull *hull)
{
    return hull->supervisor && mdt_is_stopped(hull->supervisor);
}

/* hull_order.c. Lists the points in order round the hull; false if that cannot be done. */
bool mdt_hull_order(const struct mdt_points *points, mdt_indices *order);

/* hull_ways.c. The ways can follow chords that go, but must be reset when chords come back. */
void mdt_hull_reset_ways(struct mdt_hull *hull);
void mdt_hull_update_ways(struct mdt_hull *hull);

/* Whether some way from s through `via` to t meets the bound, exactly. It leaves one in `path`. */
bool mdt_hull_find_way(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int via);

/* Sets `edges` to the cap's chords. */
void mdt_hull_list_chords(struct mdt_hull *hull, const struct mdt_cap *cap);

/* hull_prune.c. Like mdt_pairs_propagate and mdt_pairs_drop_served. The second leaves the chords
 * that nothing crosses in `edges`. */
bool mdt_hull_propagate(struct mdt_hull *hull);
void mdt_hull_drop_served(struct mdt_hull *hull);

/* hull_cut.c. Like mdt_cut_choose and mdt_cut_apply. If there is no cut, the first adds the used
 * chords to `used`. */
bool mdt_hull_choose_cut(struct mdt_hull *hull, struct mdt_hull_cut *cut, mdt_edges *used);
void mdt_hull_apply_cut(struct mdt_hull *hull, const struct mdt_hull_cut *cut, int branch);

#endif

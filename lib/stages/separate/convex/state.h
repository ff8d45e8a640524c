/* What the files behind stages/separate/convex/search.h share. A corner is a position on the hull.
 */
#ifndef MDT_STAGES_SEPARATE_CONVEX_STATE_H
#define MDT_STAGES_SEPARATE_CONVEX_STATE_H

#include "algorithms/convex/position.h"
#include "core/paths/astar.h"
#include "stages/separate/convex/search.h"

#include <stdatomic.h>

enum { MDT_HULL_WORDS = MDT_HULL_LIMIT / 64 + 1 };

struct mdt_hull_pair {
    int s, t;         /* s < t */
    double low, high; /* the bound times their distance, up to the margin of the points */
    double activity;  /* how often it struck chords or failed */
};

struct mdt_hull_node {
    struct mdt_chords chords;
    double *distance;
    int *parent;
    size_t open_pairs;
};

struct mdt_hull {
    const struct mdt_points *points;
    int corners;
    mdt_indices point_at, corner_of;
    struct mdt_bound bound; /* of the trial under distance; not set if there is none */

    /* These have a row for each corner. `distance` is the rounded length of a shortest path over
     * the chords that are left, and `parent` is the corner before its end; both are those of the
     * current node. */
    double *length, *distance, *scratch;
    int *parent;
    bool *moved; /* for each row of `distance` */

    MDT_ARRAY(struct mdt_hull_pair) pairs;
    size_t open_pairs; /* the others are served by chords that nothing crosses */

    MDT_ARRAY(struct mdt_hull_node) nodes;
    size_t depth;
    struct mdt_branching branching;
    unsigned threads;
    _Atomic uint64_t work; /* since the last pause: memory accesses, roughly */

    /* For what rounding leaves open. */
    struct mdt_graph graph;
    bool graph_is_stale;
    struct mdt_astar search;
    mdt_indices path;

    mdt_edges certain; /* the chords that nothing crosses, by their corners */
};

#define MDT_HULL_ROW(hull, matrix, corner) ((hull)->matrix + (ptrdiff_t)(corner) * (hull)->corners)

static inline struct mdt_chords *mdt_hull_chords(const struct mdt_hull *hull)
{
    return &hull->nodes.at[hull->depth].chords;
}

/* distances.c. The first makes all paths straight, and the second follows the chords that have
 * gone. */
void mdt_hull_reset_distances(struct mdt_hull *hull);
void mdt_hull_update_distances(struct mdt_hull *hull);

/* Whether some path from s through `via` to t meets the bound, exactly. It leaves one in `path`. */
bool mdt_hull_find_path(struct mdt_hull *hull, const struct mdt_hull_pair *pair, int via);

/* propagate.c. The first strikes chords that no solution has, and is false if there is none. The
 * second sets `certain`, and moves the pairs that those chords serve behind the open ones. */
bool mdt_hull_propagate(struct mdt_hull *hull);
void mdt_hull_drop_served(struct mdt_hull *hull);

/* usage.c. The first adds the chords that the shortest paths of the open pairs use. */
void mdt_hull_list_used(struct mdt_hull *hull, mdt_used_chords *used);
double mdt_hull_detour(const void *hull, struct mdt_chord chord, int via);

#endif

/* Branch and bound over the chords of convex polygons. Cut a polygon's corners into four runs A, B,
 * C and D. No triangulation has both a chord from A to C and one from B to D, since they would
 * cross. So one branch strikes all of the first kind, and the other all of the second. */
#ifndef MDT_ALGORITHMS_CONVEX_BRANCH_H
#define MDT_ALGORITHMS_CONVEX_BRANCH_H

#include "algorithms/convex/chords.h"
#include "core/logic/split.h"

enum { MDT_MOST_POLYGONS = 3 };

/* A chord on the shortest path of a pair that is not served yet. */
struct mdt_used_chord {
    int u, v;
    double need;     /* how much those pairs depend on it */
    double priority; /* the chords are tried in this order, the highest first */
};

typedef MDT_ARRAY(struct mdt_used_chord) mdt_used_chords;

/* What the search asks of a problem. */
struct mdt_convex_problem {
    int polygons;
    bool has_base;          /* each polygon's base is long, so no run should go across it */
    size_t crossings_tried; /* in each polygon, for each decision */

    /* It restarts after this many conflicts, and each interval is half as long again as the last,
     * so the search ends. */
    uint64_t first_restart;

    /* Strikes chords that no solution has. False if there is no solution. */
    bool (*propagate)(void *self);

    /* After that, and with the certain chords listed: adds the used chords of each polygon. */
    void (*list_used)(void *self, mdt_used_chords *used);

    /* What going through a corner adds to a chord. It only guides the search. */
    double (*detour)(const void *self, int polygon, struct mdt_chord chord, int via);
};

struct mdt_convex_cut {
    int polygon;
    int starts[4];   /* rising; the last may be past the last corner */
    int first;       /* the branch that is taken first: 0 strikes A-C, and 1 strikes B-D */
    size_t recorded; /* its position in the tree */
};

struct mdt_node_block {
    void *at;
    size_t size;
};

/* Set the first two fields; the rest starts as zero. */
struct mdt_branching {
    struct mdt_convex_problem problem;
    void *self;
    struct mdt_chords chords[MDT_MOST_POLYGONS];
    size_t open_pairs; /* the problem lists those first that the certain chords do not serve */
    MDT_ARRAY(struct mdt_node_block) node; /* these two, and all that follows from them */
    size_t allocated;                      /* the first so many blocks */
    mdt_bytes saved;                       /* a copy of the node from before each of the cuts */
    MDT_ARRAY(struct mdt_convex_cut) cuts; /* whose second branch is to come */
    mdt_used_chords used[MDT_MOST_POLYGONS];
    mdt_splits *tree; /* if it is set, it is the proof once the search has refuted the bound */
    uint64_t decisions, conflicts, restart_interval;
};

enum mdt_convex_verdict { MDT_CONVEX_OPEN, MDT_CONVEX_MET, MDT_CONVEX_REFUTED };

/* Before the first search: memory that belongs to the node, so that backtracking restores it. */
void *mdt_branching_alloc(struct mdt_branching *search, size_t count, size_t size);

/* Starts from the node as it is. */
void mdt_branching_begin(struct mdt_branching *search);
void mdt_branching_release(struct mdt_branching *search);

/* Treats one node. With MDT_CONVEX_MET, no two of the `used` chords cross. They serve the pairs
 * that are open, and the certain chords serve the rest. */
enum mdt_convex_verdict mdt_branch(struct mdt_branching *search);

#endif

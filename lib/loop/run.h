/* How far a run has come: its best triangulation, its two bounds, and what it has cost. */
#ifndef MDT_LOOP_RUN_H
#define MDT_LOOP_RUN_H

#include "loop/ring.h"
#include "stages/solve/solver.h"

struct mdt_loop {
    struct mdt_ring ring;
    struct mdt_solver solver;
    struct mdt_usage solver_usage;
    const struct mdt_method *method; /* NULL until the first trial */
    double started;
    size_t trials;
    uint64_t pauses;     /* so far, in searches that can pause */
    uint64_t last_pause; /* if not 0, the search ends there */
    bool crossed;        /* two crossing pairs have been sought */
    size_t formula_size; /* the clauses of the last one that the solver got */
    bool forgoes_cuts;   /* because of a user's stage, and it has said so */

    /* The best triangulation so far differs from the state's by this set of edges. */
    struct mdt_map changed_edges;
    size_t edge_count;
    bool triangulated, measured; /* there is one, and its dilation is known */
    bool changing;               /* the state's graph is not the best one, nor is the set right */
    struct mdt_bound upper;      /* strictly below its worst path; not set for a single point */
    struct mdt_bound lower;

    mdt_bytes proof;            /* the `proof` lines of the last refutation, if it had any */
    mdt_bytes certificate;      /* lines that have passed their check... */
    struct mdt_bound certified; /* ...and the lower bound that they prove; 1 without them */
    bool certifying;            /* the search is over */
};

/* The bounds can pass each other only if a user's stage was wrong, and the last check finds that.
 */
static inline bool mdt_is_proved(const struct mdt_loop *loop)
{
    return loop->measured &&
           (!mdt_bound_is_set(&loop->upper) ||
            mdt_compare_bounds(&loop->ring.state.points, &loop->lower, &loop->upper) >= 0);
}

#endif

/* How far a run has come: its best triangulation, its two bounds, and what it has cost. */
#ifndef MDT_LOOP_RUN_H
#define MDT_LOOP_RUN_H

#include "loop/ring.h"
#include "stages/solve/solver.h"

struct mdt_loop {
    struct mdt_ring ring;
    struct mdt_solver solver;
    struct mdt_usage solver_usage;
    double started;
    double descent_deadline; /* if not 0, the time after which trials are postponed */
    size_t trials;
    bool may_cut;        /* the search has not changed to cuts, and still could */
    uint64_t pauses;     /* so far, in searches that can pause */
    size_t formula_size; /* the clauses of the last one that the solver got */

    /* The best triangulation so far differs from the state's by this set of edges. */
    struct mdt_map changed_edges;
    size_t edge_count;
    bool triangulated, measured; /* there is one, and its dilation is known */
    bool certifying;             /* the search is over */
    bool changing;               /* the state's graph has moved on, and the set not yet */
    struct mdt_bound upper;      /* strictly below its worst path; not set for a single point */
    struct mdt_bound lower;
};

#endif

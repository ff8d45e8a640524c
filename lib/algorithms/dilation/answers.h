/* The inside of struct mdt_dilation: the answers of all sources, by block. Keeping them between
 * rounds pays on every large set. */
#ifndef MDT_ALGORITHMS_DILATION_ANSWERS_H
#define MDT_ALGORITHMS_DILATION_ANSWERS_H

#include "algorithms/dilation/source.h"
#include "core/paths/bound.h"

#include <stdatomic.h>

/* What is kept of a source that has a worst path. */
struct mdt_kept_answer {
    uint32_t source;
    bool approximate;
    bool bridged; /* its pair's level is clearly below its ratio, so some other pair is worse */
    double level;
};

/* The sources of one subtree: the unit of work for a thread. */
struct mdt_block {
    MDT_ARRAY(struct mdt_kept_answer) answers;
    struct mdt_path_list paths; /* one for each answer */
    struct mdt_path worst;      /* of those that are not bridged */
    double level, exact_level;  /* the highest of all, and of those that are not approximate */
    double floor;               /* the highest of its sources' */
    bool stale;                 /* one of its sources is */
};

/* Where a source's last search holds. */
struct mdt_source_range {
    double floor; /* every pair of a higher level is accounted for */
    double reach;
};

/* A pass searches the sources that are stale, or whose floor is above `needed`. */
struct mdt_pass {
    double needed;
    double aim; /* it searches at the lesser of this floor and the proved one */
    bool exact; /* no answer may be approximate */
};

struct mdt_dilation {
    const struct mdt_points *points;
    const struct mdt_tuning *tuning;
    struct mdt_mesh mesh; /* only in a domain */
    const struct mdt_graph *graph;
    struct mdt_source_range *ranges; /* by source */
    bool *stale;                     /* by source: it must be searched again */
    size_t stale_count;              /* since the last update */
    struct mdt_block *blocks;
    uint32_t block_count; /* block i is the tree's node block_count + i */
    double *reach;        /* the greatest below each node of the tree */
    uint32_t *successors; /* if all points are on one line */
    struct mdt_source_searcher *searchers;
    unsigned threads;
    mdt_indices worst;

    /* The pass under way, or the last one. */
    struct mdt_pass pass;
    mdt_indices pending;   /* blocks */
    _Atomic double proved; /* a lower bound on the dilation */
    atomic_bool disconnected;
};

/* Takes in the level of an exact answer. It leaves room for the usual next bound, which is "below
 * the worst path". */
void mdt_raise_proved(struct mdt_dilation *dilation, double level);

void mdt_run_pass(struct mdt_dilation *dilation, struct mdt_pass pass, unsigned threads);

/* Sets `views` to the first `limit` answers (0 is no limit) of at least this level, worst first.
 * If there is a bound, they break it. Bridged ones are taken only if there is room. Approximate
 * answers are made exact as far as that takes. */
void mdt_rank_answers(struct mdt_dilation *dilation, double level, const struct mdt_bound *bound,
                      size_t limit, mdt_path_views *views);

#endif

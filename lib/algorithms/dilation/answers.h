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
    bool slow;                  /* its sources have once taken many steps */
};

/* Where a source's last search holds. */
struct mdt_source_range {
    double floor; /* every pair of a higher level is accounted for */
    double reach;
};

/* A pass searches the sources that are stale, or whose floor is above `needed`. */
struct mdt_pass {
    double needed;
    double aim;  /* it searches at the lesser of this floor and the proved one */
    double lazy; /* a slow block needs no floor below this, and aims only a stride lower */
    bool exact;  /* no answer may be approximate */

    /* Unless it is 0, there is a screen, and sources with no pair of this ratio are left as they
     * are, stale or not. */
    double screened;
};

struct mdt_dilation {
    const struct mdt_points *points;
    const struct mdt_tuning *tuning;
    struct mdt_mesh mesh; /* only in a domain */
    const struct mdt_graph *graph;
    struct mdt_source_range *ranges; /* by source */
    bool *stale;                     /* by source: it must be searched again */
    size_t stale_count, touch_steps; /* since the last update */
    struct mdt_block *blocks;
    uint32_t block_count; /* block i is the tree's node block_count + i */
    double *reach;        /* the greatest below each node of the tree */
    uint32_t *successors; /* if all points are on one line */
    struct mdt_source_searcher *searchers;
    unsigned threads;
    mdt_indices worst;

    /* The screen is made when the searches have used up their patience, and lasts until a touch. */
    struct mdt_screen screen;
    double screen_floor; /* it has found the pairs of this level and above */
    double screen_steps; /* what one screening may take */
    double patience;     /* in steps */

    /* The pass under way, or the last one. */
    struct mdt_pass pass;
    mdt_indices pending;   /* blocks */
    _Atomic double proved; /* a lower bound on the dilation */
    _Atomic enum mdt_source_failure failure;
    size_t expected;                 /* how many sources it is to search, about */
    _Atomic size_t searched, excess; /* so far; the steps of the slow ones among them */
};

/* Takes in the level of an exact answer. It leaves room for the usual next bound, which is "below
 * the worst path". */
void mdt_raise_proved(struct mdt_dilation *dilation, double level);

/* The steps after which a source should give up, since screening is likely to be quicker. */
double mdt_steps_left(const struct mdt_dilation *dilation);

/* Takes in the failure and the steps of one source's search. */
void mdt_note_search(struct mdt_dilation *dilation, const struct mdt_source_answer *answer);

/* After a pass has given up: what it is likely to have taken. */
double mdt_steps_saved(const struct mdt_dilation *dilation);

/* It does nothing once there is a failure. */
void mdt_run_pass(struct mdt_dilation *dilation, struct mdt_pass pass, unsigned threads);

/* How deep the answers must be: each source that has a pair of this ratio, or a worst pair, needs
 * its own. With a screen, those of about the first `sources` may do. */
struct mdt_depth {
    double ratio;
    size_t sources;
};

/* Runs the pass, or screens the sources if that takes too long. Returns the ratio that was reached.
 * The only failure that it leaves is MDT_DISCONNECTED. */
double mdt_search_down(struct mdt_dilation *dilation, struct mdt_pass pass, struct mdt_depth depth);

/* Sets `views` to the first `limit` answers (0 is no limit) of at least this level, worst first.
 * If there is a bound, they break it. Bridged ones are taken only if there is room. Approximate
 * answers are made exact as far as that takes. Returns how many are not bridged. */
size_t mdt_rank_answers(struct mdt_dilation *dilation, double level, const struct mdt_bound *bound,
                        size_t limit, mdt_path_views *views);

#endif

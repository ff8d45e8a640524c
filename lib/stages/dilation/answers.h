/* The inside of struct mdt_dilation: the answers of all sources, by block. */
#ifndef MDT_STAGES_DILATION_ANSWERS_H
#define MDT_STAGES_DILATION_ANSWERS_H

#include "stages/dilation/dilation.h"
#include "stages/dilation/source.h"

#include <stdatomic.h>

/* A source that has an answer. */
struct mdt_suspect {
    uint32_t source;
    bool hasty;
    bool bridged; /* its pair's level is clearly below its ratio, so some other pair is worse */
    double level;
};

/* The sources of one subtree: the unit of work for a thread. */
struct mdt_block {
    MDT_ARRAY(struct mdt_suspect) suspects;
    struct mdt_path_list paths; /* one for each suspect */
    struct mdt_path worst;      /* of those that are not bridged */
    double level, sure_level;   /* the highest of all, and of those that are not hasty */
    double floor;               /* the highest of its sources' */
};

struct mdt_source_state {
    /* Every pair of a higher level is accounted for. It is infinite if the graph has changed
     * within the reach, and MDT_RECHECK if a hasty answer is wanted exactly. */
    double floor;
    double reach;
};

#define MDT_RECHECK 0x1p1000

/* Padded, so that threads do not write to one cache line. */
struct mdt_dilation_worker {
    struct mdt_source_search search;
    char padding[64];
};

struct mdt_dilation {
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    struct mdt_source_state *sources;
    struct mdt_block *blocks;
    uint32_t block_count; /* block i is the tree's node block_count + i */
    double *reach;        /* the greatest below each node, down to the blocks */
    uint32_t *next;       /* for collinear points, each one's successor */
    struct mdt_dilation_worker *workers;
    unsigned threads;
    size_t touched; /* how many sources were marked since the last update */
    mdt_indices worst;

    /* The pass under way searches the sources whose floor is above `needed`, at the lesser of
     * `aim` and `proved`, which is a lower bound on the dilation. */
    mdt_indices pending;
    double needed, aim;
    _Atomic double proved;
    atomic_bool disconnected;
};

/* A floor that is clear of the window around a bound of this value. */
static inline double mdt_floor_for(const struct mdt_points *points, double value)
{
    return mdt_floor_below(points, mdt_floor_below(points, value));
}

/* Takes in the level of an exact answer. It leaves room for the usual next bound, which is "below
 * the worst path". */
void mdt_raise_proved(struct mdt_dilation *dilation, double level);

/* Searches the sources whose floor is above `needed`. */
void mdt_dilation_pass(struct mdt_dilation *dilation, double needed, double aim, unsigned threads);

/* Sets `views` to the first `limit` answers (0 is no limit) of at least this level, worst first.
 * Bridged ones are taken only if there is room. Hasty answers are made exact as far as
 * that takes. */
void mdt_rank_answers(struct mdt_dilation *dilation, double level, size_t limit,
                      mdt_path_views *views);

#endif

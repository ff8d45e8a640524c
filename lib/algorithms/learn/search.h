/* The search by conflict-driven clause learning. Its client makes the decisions, and may know of
 * conflicts that no clause shows yet. */
#ifndef MDT_ALGORITHMS_LEARN_SEARCH_H
#define MDT_ALGORITHMS_LEARN_SEARCH_H

#include "algorithms/learn/cdcl.h"

struct mdt_cdcl_client {
    /* After propagation. False if it has attached a conflict. May be NULL. */
    bool (*check)(void *self);

    /* Adds a decision, or finds other work for the next check. False if all is satisfied. */
    bool (*decide)(void *self);

    /* Sees a conflict's `involved` variables before the search jumps back. */
    void (*note_conflict)(void *self);

    /* Calls mdt_backtrack, and undoes what the client has made of the trail. */
    void (*backtrack)(void *self, size_t level);
};

/* Set the first three fields, and `cdcl` as it says; the rest starts as zero. */
struct mdt_cdcl_search {
    const struct mdt_cdcl_client *client;
    void *self;
    double bump; /* what a conflict adds to an activity: 1 at first. It grows, so old ones fade */
    struct mdt_cdcl cdcl;

    MDT_ARRAY(double) activity; /* by variable: how much it took part in recent conflicts */
    uint64_t conflicts, restart_interval; /* since the last restart, and until the next */
    uint32_t refutation;                  /* the empty step, or MDT_NO_STEP */
};

void mdt_cdcl_search_release(struct mdt_cdcl_search *search);

/* Makes sure that there are this many variables. */
void mdt_add_variables(struct mdt_cdcl_search *search, size_t count);

/* Starts afresh from the first `count` steps; if `valid` is not NULL, only from those it marks. */
void mdt_cdcl_begin(struct mdt_cdcl_search *search, size_t count, const bool *valid);

enum mdt_cdcl_outcome { MDT_CDCL_SATISFIED, MDT_CDCL_REFUTED, MDT_CDCL_OPEN };

/* It is open once the work has passed `limit`, and can then go on. */
enum mdt_cdcl_outcome mdt_cdcl_solve(struct mdt_cdcl_search *search, uint64_t limit);

#define MDT_ACTIVITY_RESCALE 0x1p-300

/* Lets `bump` grow. True if that made it multiply all activities by MDT_ACTIVITY_RESCALE. */
bool mdt_decay_activities(struct mdt_cdcl_search *search, double growth);

#endif

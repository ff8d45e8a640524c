/* One round of each method: which stages it asks, and what their answers show. */
#ifndef MDT_LOOP_ROUNDS_H
#define MDT_LOOP_ROUNDS_H

#include "loop/run.h"

enum mdt_round {
    MDT_ROUND_INTERRUPTED, /* by an error or a stop of the ring */
    MDT_ROUND_CHANGED,     /* there is a new triangulation */
    MDT_ROUND_PAUSED,      /* the next round goes on with the same one */
    MDT_ROUND_REFUTED,     /* none meets the bound */
};

typedef enum mdt_round mdt_method_round(struct mdt_loop *loop);
mdt_method_round mdt_convex_round, mdt_cut_round, mdt_region_round, mdt_supergraph_round;

/* Gets the candidates for the bound, their thresholds, and any lower bound that those give. */
bool mdt_ask_candidates(struct mdt_loop *loop);

#endif

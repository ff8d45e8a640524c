/* A source takes over the bridges that were slow to find for the one before it, and reaches them
 * through that source. That saves crossing the same gap again, and pays on sets with a wide hole.
 */
#ifndef MDT_ALGORITHMS_DILATION_INHERIT_H
#define MDT_ALGORITHMS_DILATION_INHERIT_H

#include "algorithms/dilation/frontier.h"

/* A cache of one thread, valid while the graph stays the same. All zero is empty. */
struct mdt_inheritance {
    uint32_t previous_source;
    mdt_frontier_nodes bridges; /* of that source */

    /* Of the source under way. */
    mdt_frontier_nodes found;
    bool taken; /* the frontier has been offered the bridges */
};

void mdt_inheritance_release(struct mdt_inheritance *cache);

/* Gives the frontier the bridges that may serve at this floor, once for each source. */
void mdt_inherit_bridges(struct mdt_inheritance *cache, struct mdt_frontier *frontier,
                         const struct mdt_graph *graph, uint32_t source, double floor);

/* Ends a source, and keeps what it has `found` if that was worth it. */
void mdt_keep_bridges(struct mdt_inheritance *cache, const struct mdt_frontier *frontier,
                      uint32_t source);

#endif

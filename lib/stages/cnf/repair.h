/* A greedy search for a model near the current graph. Most broken clauses are repaired by one edge
 * that breaks no other, and that is not worth a solver's start. It never shows that there is no
 * model: what it cannot repair goes to the solver. */
#ifndef MDT_STAGES_CNF_REPAIR_H
#define MDT_STAGES_CNF_REPAIR_H

#include "core/geometry/crossings.h"
#include "stages/cnf/network.h"

struct mdt_repair {
    struct mdt_network *network;
    bool *present;     /* by edge; no two cross unless they do in the graph */
    uint32_t *support; /* by clause, how many of its edges are present */
    uint32_t *repairs; /* by clause, how often it was repaired */
    bool *touched;     /* by clause: it was broken, or lost an edge */
    mdt_indices broken;

    /* Long edges cross each other by the thousand, but few are present. So crossings are looked for
     * only among those that are or were: the graph's by one index, most of the others by a second,
     * and the newest one by one. */
    mdt_indices placed;
    bool *is_placed;
    struct mdt_edge_index indexes[2];
    size_t indexed[3]; /* index i has the placed edges from indexed[i] up to indexed[i + 1] */
};

/* Starts from the current graph, and lists the clauses that it breaks. */
void mdt_repair_init(struct mdt_repair *repair, struct mdt_network *network);
void mdt_repair_release(struct mdt_repair *repair);

/* Leaves in `broken` the clauses that it gave up on. */
void mdt_repair(struct mdt_repair *repair);

/* Adds unit clauses for the solution, except about the edges marked in `skipped`. Each touched
 * clause then has a required edge, so it stays satisfied whatever the triangulation does. */
void mdt_add_repairs(struct mdt_repair *repair, const bool *skipped);

#endif

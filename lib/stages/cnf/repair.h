/* A greedy search for a model near the current graph. Most broken clauses are repaired by one edge
 * that breaks no other, and that is not worth a solver's start. It never shows that there is no
 * model: what it cannot repair goes to the solver. */
#ifndef MDT_STAGES_CNF_REPAIR_H
#define MDT_STAGES_CNF_REPAIR_H

#include "core/geometry/crossings.h"
#include "stages/cnf/encoder.h"

/* The lazy formula as a graph, and an assignment. Edges are positions in the encoder. */
struct mdt_repair {
    struct mdt_encoder *encoder;
    struct mdt_edge_index index;
    size_t *first_use;
    uint32_t *uses;    /* each edge's clauses */
    bool *present;     /* by edge; no two cross unless they do in the graph */
    uint32_t *support; /* by clause, how many of its edges are present */
    uint32_t *repairs; /* by clause, how often it was repaired */
    bool *touched;     /* by clause: it was broken, or lost an edge */
    mdt_indices broken;
};

/* Starts from the current graph, and lists the clauses that it breaks. */
void mdt_repair_init(struct mdt_repair *repair, struct mdt_encoder *encoder);
void mdt_repair_release(struct mdt_repair *repair);

static inline mdt_positions mdt_clauses_of_edge(const struct mdt_repair *repair, uint32_t edge)
{
    return (mdt_positions){repair->uses + repair->first_use[edge],
                           repair->first_use[edge + 1] - repair->first_use[edge]};
}

/* Leaves in `broken` the clauses that it gave up on. */
void mdt_repair(struct mdt_repair *repair);

/* Adds unit clauses for the solution, except about the edges marked in `skipped`. Each touched
 * clause then has a required edge, so it stays satisfied whatever the triangulation does. */
void mdt_add_repairs(struct mdt_repair *repair, const bool *skipped);

#endif

/* The lazy formula as a graph: each clause's edges, and each edge's clauses. */
#ifndef MDT_STAGES_CNF_NETWORK_H
#define MDT_STAGES_CNF_NETWORK_H

#include "stages/cnf/encoder.h"

struct mdt_network {
    struct mdt_encoder encoder;
    uint32_t edge_count, clause_count;
    uint32_t *first_use, *uses; /* each edge's clauses */
};

void mdt_network_init(struct mdt_network *network, const struct mdt_facts *facts,
                      struct mdt_formula *formula);
void mdt_network_finish(struct mdt_network *network);

static inline mdt_positions mdt_edges_of_clause(const struct mdt_network *network, uint32_t clause)
{
    return mdt_path_list_get(&network->encoder.clauses, clause);
}

static inline mdt_positions mdt_clauses_of_edge(const struct mdt_network *network, uint32_t edge)
{
    return (mdt_positions){network->uses + network->first_use[edge],
                           network->first_use[edge + 1] - network->first_use[edge]};
}

#endif

#include "stages/cnf/network.h"

void mdt_network_init(struct mdt_network *network, const struct mdt_facts *facts,
                      struct mdt_formula *formula)
{
    *network = (struct mdt_network){.encoder = {.facts = facts, .formula = formula}};
    struct mdt_encoder *encoder = &network->encoder;
    mdt_encoder_gather(encoder);
    const mdt_indices *members = &encoder->clauses.points;
    if (members->count > UINT32_MAX)
        mdt_die(MDT_EXIT_SYSTEM, "the formula is too large");
    network->edge_count = (uint32_t)encoder->edges.count;
    network->clause_count = (uint32_t)encoder->clauses.ends.count;
    network->first_use = mdt_zalloc(encoder->edges.count + 2, sizeof *network->first_use);
    network->uses = mdt_alloc(members->count, sizeof *network->uses);
    for (size_t i = 0; i < members->count; i++)
        network->first_use[members->at[i] + 2]++;
    for (uint32_t i = 0; i < network->edge_count; i++)
        network->first_use[i + 2] += network->first_use[i + 1];
    for (uint32_t clause = 0; clause < network->clause_count; clause++) {
        mdt_positions edges = mdt_edges_of_clause(network, clause);
        for (size_t i = 0; i < edges.count; i++)
            network->uses[network->first_use[edges.at[i] + 1]++] = clause;
    }
}

void mdt_network_finish(struct mdt_network *network)
{
    free(network->first_use);
    free(network->uses);
    mdt_encoder_finish(&network->encoder);
}

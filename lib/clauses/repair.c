#include "clauses/repair.h"

/* It gives up on a clause that breaks again this often. */
enum { MEND_LIMIT = 6 };

static void set_present(struct mdt_repair *repair, uint32_t edge, bool present)
{
    struct mdt_path clauses = mdt_clauses_of_edge(repair->network, edge);
    repair->present[edge] = present;
    for (size_t i = 0; i < clauses.count; i++)
        repair->support[clauses.at[i]] += present ? 1 : UINT32_MAX;
}

void mdt_repair_init(struct mdt_repair *repair, struct mdt_network *network)
{
    *repair = (struct mdt_repair){
        network,
        .present = mdt_zalloc(network->edge_count, sizeof *repair->present),
        .support = mdt_zalloc(network->clause_count, sizeof *repair->support),
        .mends = mdt_zalloc(network->clause_count, sizeof *repair->mends),
        .touched = mdt_zalloc(network->clause_count, sizeof *repair->touched),
    };
    for (uint32_t edge = 0; edge < network->edge_count; edge++)
        if (mdt_graph_has(&network->encoder.facts->state->graph, network->encoder.edges.at[edge]))
            set_present(repair, edge, true);
    for (uint32_t clause = 0; clause < network->clause_count; clause++)
        if (!repair->support[clause]) {
            MDT_PUSH(&repair->broken) = clause;
            repair->touched[clause] = true;
        }
}

void mdt_repair_release(struct mdt_repair *repair)
{
    free(repair->present);
    free(repair->support);
    free(repair->mends);
    free(repair->touched);
    free(repair->broken.at);
}

/* Puts the edge in, and takes out those that cross it, which it lists. */
static void insert(struct mdt_repair *repair, uint32_t edge, mdt_indices *evicted)
{
    struct mdt_path crossers = mdt_crossers_of_edge(repair->network, edge);
    set_present(repair, edge, true);
    evicted->count = 0;
    for (size_t i = 0; i < crossers.count; i++)
        if (repair->present[crossers.at[i]]) {
            set_present(repair, crossers.at[i], false);
            MDT_PUSH(evicted) = crossers.at[i];
        }
}

/* The clauses that the edge would break. Those that were mended before weigh more, which steers
 * the search out of cycles. */
static uint64_t harm_of(struct mdt_repair *repair, uint32_t edge, mdt_indices *evicted)
{
    insert(repair, edge, evicted);
    uint64_t harm = 0;
    for (size_t i = 0; i < evicted->count; i++) {
        struct mdt_path clauses = mdt_clauses_of_edge(repair->network, evicted->at[i]);
        for (size_t k = 0; k < clauses.count; k++)
            if (!repair->support[clauses.at[k]])
                harm += (uint64_t)1 << 2 * repair->mends[clauses.at[k]];
        set_present(repair, evicted->at[i], true);
    }
    set_present(repair, edge, false);
    return harm;
}

/* The edges of a clause come in order of promise, so the first harmless one is taken. */
static void mend(struct mdt_repair *repair, struct mdt_path edges, mdt_indices *evicted)
{
    uint32_t best = 0;
    uint64_t least = UINT64_MAX;
    for (size_t i = 0; i < edges.count && least; i++) {
        uint64_t harm = harm_of(repair, edges.at[i], evicted);
        if (harm < least) {
            least = harm;
            best = edges.at[i];
        }
    }
    insert(repair, best, evicted);
    for (size_t i = 0; i < evicted->count; i++) {
        struct mdt_path clauses = mdt_clauses_of_edge(repair->network, evicted->at[i]);
        for (size_t k = 0; k < clauses.count; k++) {
            repair->touched[clauses.at[k]] = true;
            if (!repair->support[clauses.at[k]])
                MDT_PUSH(&repair->broken) = clauses.at[k];
        }
    }
}

void mdt_repair(struct mdt_repair *repair)
{
    mdt_indices evicted = {0};
    for (size_t i = 0; i < repair->broken.count; i++) {
        uint32_t clause = repair->broken.at[i];
        struct mdt_path edges = mdt_edges_of_clause(repair->network, clause);
        if (!repair->support[clause] && edges.count && repair->mends[clause] < MEND_LIMIT) {
            repair->mends[clause]++;
            mend(repair, edges, &evicted);
        }
    }
    MDT_RELEASE(&evicted);
    size_t left = 0;
    for (size_t i = 0; i < repair->broken.count; i++)
        if (!repair->support[repair->broken.at[i]])
            repair->broken.at[left++] = repair->broken.at[i];
    repair->broken.count = left;
}

/* Pins a present edge of the clause, unless one is pinned. */
static void pin(const struct mdt_repair *repair, struct mdt_path edges, bool *pinned)
{
    size_t choice = edges.count;
    for (size_t i = edges.count; i-- > 0;) {
        if (pinned[edges.at[i]])
            return;
        choice = repair->present[edges.at[i]] ? i : choice;
    }
    if (choice < edges.count)
        pinned[edges.at[choice]] = true;
}

void mdt_add_repairs(struct mdt_repair *repair, const bool *skipped)
{
    struct mdt_network *network = repair->network;
    struct mdt_encoder *encoder = &network->encoder;
    bool *required = mdt_alloc(network->edge_count, sizeof *required);
    bool *pinned = mdt_alloc(network->edge_count, sizeof *pinned);
    for (uint32_t edge = 0; edge < network->edge_count; edge++) {
        required[edge] = mdt_has_edge(&encoder->facts->state->required, encoder->edges.at[edge]);
        pinned[edge] = required[edge] && repair->present[edge];
    }
    for (uint32_t clause = 0; clause < network->clause_count; clause++)
        if (repair->touched[clause])
            pin(repair, mdt_edges_of_clause(network, clause), pinned);
    for (uint32_t edge = 0; edge < network->edge_count; edge++)
        if (pinned[edge] != required[edge] && !skipped[edge])
            mdt_add_unit(encoder, edge, pinned[edge]);
    free(required);
    free(pinned);
}

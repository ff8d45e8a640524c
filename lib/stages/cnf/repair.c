#include "stages/cnf/repair.h"

#include "core/geometry/predicates.h"

static void set_present(struct mdt_repair *repair, uint32_t edge, bool present)
{
    mdt_positions clauses = mdt_clauses_of_edge(repair->network, edge);
    repair->present[edge] = present;
    for (size_t i = 0; i < clauses.count; i++)
        repair->support[clauses.at[i]] += present ? 1 : UINT32_MAX;
}

static void place(struct mdt_repair *repair, uint32_t edge)
{
    if (!repair->is_placed[edge])
        MDT_PUSH(&repair->placed) = edge;
    repair->is_placed[edge] = true;
}

static void index_placed(struct mdt_repair *repair, int level)
{
    const struct mdt_encoder *encoder = &repair->network->encoder;
    mdt_edges edges = {0};
    for (size_t i = repair->indexed[level]; i < repair->placed.count; i++)
        MDT_PUSH(&edges) = encoder->edges.at[repair->placed.at[i]];
    mdt_edge_index_release(&repair->indexes[level]);
    mdt_edge_index_build(&repair->indexes[level], &encoder->facts->state->points, edges.at,
                         edges.count, 1);
    repair->indexed[level + 1] = repair->indexed[2] = repair->placed.count;
    MDT_RELEASE(&edges);
}

static void find_present_crossers(const struct mdt_repair *repair, uint32_t position,
                                  mdt_indices *found)
{
    const struct mdt_encoder *encoder = &repair->network->encoder;
    const struct mdt_points *points = &encoder->facts->state->points;
    struct mdt_edge edge = encoder->edges.at[position];
    found->count = 0;
    for (int level = 0; level < 2; level++) {
        size_t kept = found->count;
        if (repair->indexed[level + 1] > repair->indexed[level])
            mdt_find_crossers(&repair->indexes[level], edge, found);
        for (size_t i = kept; i < found->count; i++) {
            uint32_t other = repair->placed.at[repair->indexed[level] + found->at[i]];
            if (repair->present[other])
                found->at[kept++] = other;
        }
        found->count = kept;
    }
    for (size_t i = repair->indexed[2]; i < repair->placed.count; i++) {
        struct mdt_edge other = encoder->edges.at[repair->placed.at[i]];
        if (repair->present[repair->placed.at[i]] &&
            mdt_cross(points, edge.a, edge.b, other.a, other.b))
            MDT_PUSH(found) = repair->placed.at[i];
    }
}

void mdt_repair_init(struct mdt_repair *repair, struct mdt_network *network)
{
    *repair = (struct mdt_repair){
        network,
        .present = mdt_zalloc(network->edge_count, sizeof *repair->present),
        .is_placed = mdt_zalloc(network->edge_count, sizeof *repair->is_placed),
        .support = mdt_zalloc(network->clause_count, sizeof *repair->support),
        .repairs = mdt_zalloc(network->clause_count, sizeof *repair->repairs),
        .touched = mdt_zalloc(network->clause_count, sizeof *repair->touched),
    };
    for (uint32_t edge = 0; edge < network->edge_count; edge++)
        if (mdt_graph_has(&network->encoder.facts->state->graph, network->encoder.edges.at[edge])) {
            set_present(repair, edge, true);
            place(repair, edge);
        }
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
    free(repair->repairs);
    free(repair->touched);
    free(repair->broken.at);
    free(repair->placed.at);
    free(repair->is_placed);
    mdt_edge_index_release(&repair->indexes[0]);
    mdt_edge_index_release(&repair->indexes[1]);
}

/* Puts the edge in, and takes out those that cross it, which it lists. */
static void insert(struct mdt_repair *repair, uint32_t edge, mdt_indices *evicted)
{
    find_present_crossers(repair, edge, evicted);
    set_present(repair, edge, true);
    for (size_t i = 0; i < evicted->count; i++)
        set_present(repair, evicted->at[i], false);
}

/* The clauses that the edge would break. Those that were repaired before weigh more, which steers
 * the search out of cycles. */
static uint64_t break_score(struct mdt_repair *repair, uint32_t edge, mdt_indices *evicted)
{
    insert(repair, edge, evicted);
    uint64_t score = 0;
    for (size_t i = 0; i < evicted->count; i++) {
        mdt_positions clauses = mdt_clauses_of_edge(repair->network, evicted->at[i]);
        for (size_t k = 0; k < clauses.count; k++)
            if (!repair->support[clauses.at[k]])
                score +=
                    1 + (uint64_t)repair->repairs[clauses.at[k]] * repair->repairs[clauses.at[k]];
        set_present(repair, evicted->at[i], true);
    }
    set_present(repair, edge, false);
    return score;
}

/* The edges of a clause come in order of promise, so the first that breaks nothing is taken. */
static void repair_clause(struct mdt_repair *repair, mdt_positions edges, mdt_indices *evicted)
{
    /* Indexing again when the newest are about the square root of the rest balances the costs. */
    size_t newest = repair->placed.count - repair->indexed[2];
    if (newest * newest > 8 * (repair->placed.count - repair->indexed[1]))
        index_placed(repair, 1);
    uint32_t best = 0;
    uint64_t least = UINT64_MAX;
    for (size_t i = 0; i < edges.count && least; i++) {
        uint64_t score = break_score(repair, edges.at[i], evicted);
        if (score < least) {
            least = score;
            best = edges.at[i];
        }
    }
    insert(repair, best, evicted);
    place(repair, best);
    for (size_t i = 0; i < evicted->count; i++) {
        mdt_positions clauses = mdt_clauses_of_edge(repair->network, evicted->at[i]);
        for (size_t k = 0; k < clauses.count; k++) {
            repair->touched[clauses.at[k]] = true;
            if (!repair->support[clauses.at[k]])
                MDT_PUSH(&repair->broken) = clauses.at[k];
        }
    }
}

void mdt_repair(struct mdt_repair *repair)
{
    double limit = repair->network->encoder.facts->state->tuning.repair_limit;
    index_placed(repair, 0);
    mdt_indices evicted = {0};
    for (size_t i = 0; i < repair->broken.count; i++) {
        uint32_t clause = repair->broken.at[i];
        mdt_positions edges = mdt_edges_of_clause(repair->network, clause);
        if (!repair->support[clause] && edges.count && repair->repairs[clause] < limit) {
            repair->repairs[clause]++;
            repair_clause(repair, edges, &evicted);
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
static void pin(const struct mdt_repair *repair, mdt_positions edges, bool *pinned)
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

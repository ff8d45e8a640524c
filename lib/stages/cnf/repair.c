#include "stages/cnf/repair.h"

static void set_present(struct mdt_repair *repair, uint32_t edge, bool present)
{
    mdt_positions clauses = mdt_clauses_of_edge(repair, edge);
    repair->present[edge] = present;
    for (size_t i = 0; i < clauses.count; i++)
        repair->support[clauses.at[i]] += present ? 1 : UINT32_MAX;
}

static void list_uses(struct mdt_repair *repair)
{
    const struct mdt_encoder *encoder = repair->encoder;
    const mdt_indices *members = &encoder->clauses.points;
    repair->first_use = mdt_zalloc(encoder->edges.count + 2, sizeof *repair->first_use);
    repair->uses = mdt_alloc(members->count, sizeof *repair->uses);
    for (size_t i = 0; i < members->count; i++)
        repair->first_use[members->at[i] + 2]++;
    for (size_t i = 0; i < encoder->edges.count; i++)
        repair->first_use[i + 2] += repair->first_use[i + 1];
    for (uint32_t clause = 0; clause < encoder->clauses.ends.count; clause++) {
        mdt_positions edges = mdt_edges_of_clause(encoder, clause);
        for (size_t i = 0; i < edges.count; i++)
            repair->uses[repair->first_use[edges.at[i] + 1]++] = clause;
    }
}

void mdt_repair_init(struct mdt_repair *repair, struct mdt_encoder *encoder)
{
    const struct mdt_state *state = encoder->facts->state;
    const mdt_edges *edges = &encoder->edges;
    size_t clauses = encoder->clauses.ends.count;
    *repair = (struct mdt_repair){
        encoder,
        .present = mdt_zalloc(edges->count, sizeof *repair->present),
        .support = mdt_zalloc(clauses, sizeof *repair->support),
        .repairs = mdt_zalloc(clauses, sizeof *repair->repairs),
        .touched = mdt_zalloc(clauses, sizeof *repair->touched),
    };
    mdt_edge_index_build(&repair->index, &state->points, edges->at, edges->count);
    list_uses(repair);
    for (uint32_t edge = 0; edge < edges->count; edge++)
        if (mdt_graph_has(&state->graph, edges->at[edge]))
            set_present(repair, edge, true);
    for (uint32_t clause = 0; clause < clauses; clause++)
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
    free(repair->first_use);
    free(repair->uses);
    mdt_edge_index_release(&repair->index);
}

/* Puts the edge in, and takes out those that cross it, which it lists. */
static void insert(struct mdt_repair *repair, uint32_t edge, mdt_indices *evicted)
{
    evicted->count = 0;
    mdt_find_crossers(&repair->index, repair->encoder->edges.at[edge], evicted);
    size_t kept = 0;
    for (size_t i = 0; i < evicted->count; i++)
        if (repair->present[evicted->at[i]])
            evicted->at[kept++] = evicted->at[i];
    evicted->count = kept;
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
        mdt_positions clauses = mdt_clauses_of_edge(repair, evicted->at[i]);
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

    for (size_t i = 0; i < evicted->count; i++) {
        mdt_positions clauses = mdt_clauses_of_edge(repair, evicted->at[i]);
        for (size_t k = 0; k < clauses.count; k++) {
            repair->touched[clauses.at[k]] = true;
            if (!repair->support[clauses.at[k]])
                MDT_PUSH(&repair->broken) = clauses.at[k];
        }
    }
}

void mdt_repair(struct mdt_repair *repair)
{
    double limit = repair->encoder->facts->state->tuning.repair_limit;
    mdt_indices evicted = {0};
    for (size_t i = 0; i < repair->broken.count; i++) {
        uint32_t clause = repair->broken.at[i];
        mdt_positions edges = mdt_edges_of_clause(repair->encoder, clause);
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
    struct mdt_encoder *encoder = repair->encoder;
    bool *required = mdt_alloc(encoder->edges.count, sizeof *required);
    bool *pinned = mdt_alloc(encoder->edges.count, sizeof *pinned);
    for (uint32_t edge = 0; edge < encoder->edges.count; edge++) {
        required[edge] = mdt_has_edge(&encoder->facts->state->required, encoder->edges.at[edge]);
        pinned[edge] = required[edge] && repair->present[edge];
    }
    for (uint32_t clause = 0; clause < encoder->clauses.ends.count; clause++)
        if (repair->touched[clause])
            pin(repair, mdt_edges_of_clause(encoder, clause), pinned);
    for (uint32_t edge = 0; edge < encoder->edges.count; edge++)
        if (pinned[edge] != required[edge] && !skipped[edge])
            mdt_add_unit(encoder, edge, pinned[edge]);
    free(required);
    free(pinned);
}

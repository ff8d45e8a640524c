/* mdt_encode_lazy of encode.h. */
#include "stages/cnf/encode.h"

#include "stages/cnf/repair.h"

/* A search of the formula from some clauses, through shared and crossing edges. */
struct growth {
    const struct mdt_repair *repair;
    bool *clause_reached, *edge_reached, *edge_done;
    mdt_indices queue; /* of edges */
};

static void reach_edge(struct growth *growth, uint32_t edge)
{
    if (!growth->edge_reached[edge])
        MDT_PUSH(&growth->queue) = edge;
    growth->edge_reached[edge] = true;
}

static void reach_clauses(struct growth *growth, mdt_positions clauses)
{
    for (size_t i = 0; i < clauses.count; i++) {
        if (growth->clause_reached[clauses.at[i]])
            continue;
        growth->clause_reached[clauses.at[i]] = true;
        mdt_positions edges = mdt_edges_of_clause(growth->repair->encoder, clauses.at[i]);
        mdt_add_any_of(growth->repair->encoder, edges);
        for (size_t k = 0; k < edges.count; k++)
            reach_edge(growth, edges.at[k]);
    }
}

static void grow(struct growth *growth)
{
    const struct mdt_repair *repair = growth->repair;
    reach_clauses(growth, mdt_path_of(&repair->broken));
    mdt_indices crossers = {0};
    for (size_t i = 0; i < growth->queue.count; i++) {
        uint32_t edge = growth->queue.at[i];
        growth->edge_done[edge] = true;
        reach_clauses(growth, mdt_clauses_of_edge(repair, edge));
        crossers.count = 0;
        mdt_find_crossers(&repair->index, repair->encoder->edges.at[edge], &crossers);
        for (size_t k = 0; k < crossers.count; k++)
            if (!growth->edge_done[crossers.at[k]]) {
                mdt_add_not_both(repair->encoder, edge, crossers.at[k]);
                reach_edge(growth, crossers.at[k]);
            }
    }
    MDT_RELEASE(&crossers);
}

static bool has_empty_clause(const struct mdt_encoder *encoder)
{
    for (uint32_t clause = 0; clause < encoder->clauses.ends.count; clause++)
        if (!mdt_edges_of_clause(encoder, clause).count)
            return true;
    return false;
}

static void add_broken_parts(struct mdt_encoder *encoder, bool presolve)
{
    struct mdt_repair repair;
    mdt_repair_init(&repair, encoder);
    if (presolve)
        mdt_repair(&repair);
    struct growth growth = {
        &repair,
        .clause_reached = mdt_zalloc(encoder->clauses.ends.count, sizeof(bool)),
        .edge_reached = mdt_zalloc(encoder->edges.count, sizeof(bool)),
        .edge_done = mdt_zalloc(encoder->edges.count, sizeof(bool)),
    };
    grow(&growth);
    if (presolve)
        mdt_add_repairs(&repair, growth.edge_reached);
    free(growth.clause_reached);
    free(growth.edge_reached);
    free(growth.edge_done);
    free(growth.queue.at);
    mdt_repair_release(&repair);
}

void mdt_encode_lazy(const struct mdt_facts *facts, bool presolve, struct mdt_formula *formula)
{
    struct mdt_encoder encoder = {facts, .formula = formula};
    mdt_encoder_gather(&encoder);
    if (presolve && has_empty_clause(&encoder))
        mdt_add_literal(formula, 0);
    else
        add_broken_parts(&encoder, presolve);
    mdt_encoder_finish(&encoder);
}

#include "stages/cnf/encoder.h"

uint64_t mdt_encoder_add(struct mdt_encoder *encoder, struct mdt_edge edge)
{
    uint64_t *entry = mdt_map_entry(&encoder->positions, mdt_edge_key(edge));
    if (!*entry) {
        bool ruled_out = mdt_is_ruled_out(encoder->facts, edge);
        if (!ruled_out)
            MDT_PUSH(&encoder->edges) = edge;
        *entry = ruled_out ? MDT_RULED_OUT : encoder->edges.count;
    }
    return *entry;
}

/* The newest clauses come first, so that their best edges get the lowest variables. */
static void gather_clauses(struct mdt_encoder *encoder)
{
    const struct mdt_state *state = encoder->facts->state;
    bool *holds = mdt_mark_covering_bounds(&state->points, &state->clauses, &encoder->facts->bound);
    for (size_t i = state->clauses.count; i-- > 0;) {
        const struct mdt_clause *clause = &state->clauses.at[i];
        if (!holds[clause->bound])
            continue;
        for (size_t k = 0; k < clause->count; k++) {
            uint64_t entry = mdt_encoder_add(encoder, state->clause_edges.at[clause->first + k]);
            if (entry != MDT_RULED_OUT)
                MDT_PUSH(&encoder->clauses.points) = (uint32_t)entry - 1;
        }
        MDT_PUSH(&encoder->clauses.ends) = encoder->clauses.points.count;
    }
    free(holds);
    MDT_RESERVE(&encoder->clauses.points, 1);
}

/* A required edge needs a variable even if no clause wants it, so that a model can release it. */
static void gather_required(struct mdt_encoder *encoder)
{
    mdt_edges required = {0};
    mdt_list_edge_set(&encoder->facts->state->required, &required);
    mdt_sort_edges(&required);
    for (size_t i = 0; i < required.count; i++) {
        uint64_t *entry = mdt_map_entry(&encoder->positions, mdt_edge_key(required.at[i]));
        if (!*entry || *entry == MDT_RULED_OUT) {
            MDT_PUSH(&encoder->edges) = required.at[i];
            *entry = encoder->edges.count;
        }
    }
    MDT_RELEASE(&required);
    encoder->literals = mdt_zalloc(encoder->edges.count, sizeof *encoder->literals);
}

void mdt_encoder_gather(struct mdt_encoder *encoder)
{
    gather_clauses(encoder);
    gather_required(encoder);
}

/* Every variable is true in the current graph, which is where solvers start looking. */
static int32_t literal_of(struct mdt_encoder *encoder, uint32_t position)
{
    if (!encoder->literals[position]) {
        const struct mdt_state *state = encoder->facts->state;
        struct mdt_edge edge = encoder->edges.at[position];
        struct mdt_variable variable = {mdt_edge_ids(&state->points, edge),
                                        !mdt_graph_has(&state->graph, edge),
                                        .required = mdt_has_edge(&state->required, edge)};
        MDT_PUSH(&encoder->formula->variables) = variable;
        int32_t number = (int32_t)encoder->formula->variables.count;
        encoder->literals[position] = variable.negated ? -number : number;
    }
    return encoder->literals[position];
}

void mdt_add_any_of(struct mdt_encoder *encoder, mdt_positions positions)
{
    for (size_t i = 0; i < positions.count; i++)
        mdt_add_literal(encoder->formula, literal_of(encoder, positions.at[i]));
    mdt_add_literal(encoder->formula, 0);
}

void mdt_add_not_both(struct mdt_encoder *encoder, uint32_t a, uint32_t b)
{
    mdt_add_literal(encoder->formula, -literal_of(encoder, a));
    mdt_add_literal(encoder->formula, -literal_of(encoder, b));
    mdt_add_literal(encoder->formula, 0);
}

void mdt_add_unit(struct mdt_encoder *encoder, uint32_t position, bool present)
{
    int32_t literal = literal_of(encoder, position);
    mdt_add_literal(encoder->formula, present ? literal : -literal);
    mdt_add_literal(encoder->formula, 0);
}

void mdt_encoder_finish(struct mdt_encoder *encoder)
{
    encoder->formula->variable_count = (uint32_t)encoder->formula->variables.count;
    mdt_map_release(&encoder->positions);
    mdt_path_list_release(&encoder->clauses);
    free(encoder->edges.at);
    free(encoder->literals);
}

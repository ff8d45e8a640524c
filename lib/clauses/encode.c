#include "clauses/encode.h"

#include "geometry/crossings.h"

/* The edges that may get a variable, by position. */
struct encoder {
    const struct mdt_facts *facts;
    struct mdt_formula *formula;
    struct mdt_map positions; /* 1 + an edge's position, or RULED_OUT */
    mdt_edges edges;
    struct mdt_path_list clauses; /* the ones that hold for the bound, as lists of positions */
    int32_t *literals; /* for each position, the literal that says "present", or 0 if none yet */
};

#define RULED_OUT UINT64_MAX

static uint64_t add_edge(struct encoder *encoder, struct mdt_edge edge)
{
    uint64_t *entry = mdt_map_entry(&encoder->positions, mdt_edge_key(edge));
    if (!*entry) {
        bool ruled_out = mdt_is_ruled_out(encoder->facts, edge);
        if (!ruled_out)
            MDT_PUSH(&encoder->edges) = edge;
        *entry = ruled_out ? RULED_OUT : encoder->edges.count;
    }
    return *entry;
}

/* The newest clauses come first, so that their best edges get the lowest variables. */
static void gather_clauses(struct encoder *encoder)
{
    const struct mdt_state *state = encoder->facts->state;
    size_t checked = SIZE_MAX;
    bool holds = false;
    for (size_t i = state->clauses.count; i-- > 0;) {
        const struct mdt_clause *clause = &state->clauses.at[i];
        if (clause->bound != checked) {
            checked = clause->bound;
            holds = mdt_bound_covers(&state->points, &state->clause_bounds.at[checked],
                                     &encoder->facts->bound);
        }
        if (!holds)
            continue;
        for (size_t k = 0; k < clause->count; k++) {
            uint64_t entry = add_edge(encoder, state->clause_edges.at[clause->first + k]);
            if (entry != RULED_OUT)
                MDT_PUSH(&encoder->clauses.points) = (uint32_t)entry - 1;
        }
        MDT_PUSH(&encoder->clauses.ends) = encoder->clauses.points.count;
    }
    MDT_RESERVE(&encoder->clauses.points, 1);
}

/* A required edge needs a variable even if no clause wants it, so that a model can release it. */
static void gather_required(struct encoder *encoder)
{
    mdt_edges required = {0};
    mdt_list_edge_set(&encoder->facts->state->required, &required);
    mdt_sort_edges(&required);
    for (size_t i = 0; i < required.count; i++) {
        uint64_t *entry = mdt_map_entry(&encoder->positions, mdt_edge_key(required.at[i]));
        if (!*entry || *entry == RULED_OUT) {
            MDT_PUSH(&encoder->edges) = required.at[i];
            *entry = encoder->edges.count;
        }
    }
    MDT_RELEASE(&required);
    encoder->literals = mdt_zalloc(encoder->edges.count, sizeof *encoder->literals);
}

/* Every variable is true in the current graph, which is where solvers start looking. */
static int32_t literal_of(struct encoder *encoder, uint32_t position)
{
    if (!encoder->literals[position]) {
        const struct mdt_state *state = encoder->facts->state;
        struct mdt_edge edge = encoder->edges.at[position];
        struct mdt_variable variable = {mdt_edge_ids(&state->points, edge),
                                        !mdt_graph_has(&state->graph, edge),
                                        mdt_has_edge(&state->required, edge)};
        MDT_PUSH(&encoder->formula->variables) = variable;
        int32_t number = (int32_t)encoder->formula->variables.count;
        encoder->literals[position] = variable.negated ? -number : number;
    }
    return encoder->literals[position];
}

static void add_any_of(struct encoder *encoder, struct mdt_path positions)
{
    for (size_t i = 0; i < positions.count; i++)
        mdt_add_literal(encoder->formula, literal_of(encoder, positions.at[i]));
    mdt_add_literal(encoder->formula, 0);
}

static void add_not_both(struct encoder *encoder, uint32_t a, uint32_t b)
{
    mdt_add_literal(encoder->formula, -literal_of(encoder, a));
    mdt_add_literal(encoder->formula, -literal_of(encoder, b));
    mdt_add_literal(encoder->formula, 0);
}

static void finish(struct encoder *encoder)
{
    encoder->formula->variable_count = (uint32_t)encoder->formula->variables.count;
    mdt_map_release(&encoder->positions);
    mdt_path_list_release(&encoder->clauses);
    free(encoder->edges.at);
    free(encoder->literals);
}

static bool is_broken(const struct encoder *encoder, struct mdt_path clause)
{
    for (size_t i = 0; i < clause.count; i++)
        if (mdt_graph_has(&encoder->facts->state->graph, encoder->edges.at[clause.at[i]]))
            return false;
    return true;
}

/* A search of the formula from its broken clauses, through shared and crossing edges. */
struct growth {
    struct mdt_graph uses; /* joins each position to its clauses, which are numbered after them */
    bool *reached;
    mdt_indices queue; /* of positions */
};

static void reach_edge(struct growth *growth, uint32_t position)
{
    if (!growth->reached[position])
        MDT_PUSH(&growth->queue) = position;
    growth->reached[position] = true;
}

static void reach_clause(struct encoder *encoder, struct growth *growth, uint32_t number)
{
    if (growth->reached[encoder->edges.count + number])
        return;
    growth->reached[encoder->edges.count + number] = true;
    struct mdt_path clause = mdt_path_list_get(&encoder->clauses, number);
    add_any_of(encoder, clause);
    for (size_t i = 0; i < clause.count; i++)
        reach_edge(growth, clause.at[i]);
}

static void grow(struct encoder *encoder, struct growth *growth)
{
    const struct mdt_state *state = encoder->facts->state;
    struct mdt_edge_index index;
    mdt_edge_index_build(&index, &state->points, encoder->edges.at, encoder->edges.count,
                         mdt_state_threads(state));
    bool *done = mdt_zalloc(encoder->edges.count, sizeof *done);
    mdt_indices crossers = {0};
    for (size_t i = 0; i < growth->queue.count; i++) {
        uint32_t position = growth->queue.at[i];
        done[position] = true;
        for (uint32_t k = 0; k < mdt_degree(&growth->uses, position); k++)
            reach_clause(encoder, growth,
                         mdt_neighbours(&growth->uses, position)[k] -
                             (uint32_t)encoder->edges.count);
        crossers.count = 0;
        mdt_find_crossers(&index, encoder->edges.at[position], &crossers);
        for (size_t k = 0; k < crossers.count; k++)
            if (!done[crossers.at[k]]) {
                add_not_both(encoder, position, crossers.at[k]);
                reach_edge(growth, crossers.at[k]);
            }
    }
    MDT_RELEASE(&crossers);
    free(done);
    mdt_edge_index_release(&index);
}

void mdt_encode_lazy(const struct mdt_facts *facts, struct mdt_formula *formula)
{
    struct encoder encoder = {.facts = facts, .formula = formula};
    gather_clauses(&encoder);
    gather_required(&encoder);
    uint32_t edge_count = (uint32_t)encoder.edges.count;
    uint32_t clause_count = (uint32_t)encoder.clauses.ends.count;
    mdt_edges uses = {0};
    for (uint32_t i = 0; i < clause_count; i++) {
        struct mdt_path clause = mdt_path_list_get(&encoder.clauses, i);
        for (size_t k = 0; k < clause.count; k++)
            MDT_PUSH(&uses) = (struct mdt_edge){clause.at[k], edge_count + i};
    }
    struct growth growth = {.reached = mdt_zalloc(edge_count + clause_count, sizeof(bool))};
    mdt_graph_build(&growth.uses, edge_count + clause_count, uses.at, uses.count);
    for (uint32_t i = 0; i < clause_count; i++)
        if (is_broken(&encoder, mdt_path_list_get(&encoder.clauses, i)))
            reach_clause(&encoder, &growth, i);
    grow(&encoder, &growth);
    MDT_RELEASE(&uses);
    mdt_graph_release(&growth.uses);
    free(growth.reached);
    free(growth.queue.at);
    finish(&encoder);
}

/* The crossings among the candidates, which are sorted, by their positions. */
static bool link_crossings(const struct mdt_state *state, const mdt_edges *candidates,
                           struct mdt_graph *crossings)
{
    mdt_edges pairs = {0};
    for (size_t i = 0; i < state->crossings.count && candidates->count; i++) {
        const struct mdt_edge *first = bsearch(&state->crossings.at[i].first, candidates->at,
                                               candidates->count, sizeof *first, mdt_compare_edges);
        const struct mdt_edge *second =
            bsearch(&state->crossings.at[i].second, candidates->at, candidates->count,
                    sizeof *first, mdt_compare_edges);
        if (first && second && first != second)
            MDT_PUSH(&pairs) = mdt_edge_of((uint32_t)(first - candidates->at),
                                           (uint32_t)(second - candidates->at));
    }
    mdt_graph_build(crossings, (uint32_t)candidates->count, pairs.at, pairs.count);
    bool all = pairs.count == state->crossings.count;
    MDT_RELEASE(&pairs);
    return all;
}

/* `entries` has, for each candidate, what add_edge gave. */
static void add_triangulation(struct encoder *encoder, const struct mdt_graph *crossings,
                              const uint64_t *entries)
{
    mdt_indices group = {0};
    for (uint32_t i = 0; i < crossings->vertex_count; i++) {
        group.count = 0;
        if (entries[i] != RULED_OUT)
            MDT_PUSH(&group) = (uint32_t)entries[i] - 1;
        for (uint32_t k = 0; k < mdt_degree(crossings, i); k++) {
            uint32_t other = mdt_neighbours(crossings, i)[k];
            if (entries[other] == RULED_OUT)
                continue;
            MDT_PUSH(&group) = (uint32_t)entries[other] - 1;
            if (entries[i] != RULED_OUT && i < other)
                add_not_both(encoder, (uint32_t)entries[i] - 1, (uint32_t)entries[other] - 1);
        }
        add_any_of(encoder, mdt_path_of(&group));
    }
    MDT_RELEASE(&group);
}

bool mdt_encode_full(const struct mdt_facts *facts, struct mdt_formula *formula,
                     struct mdt_error *error)
{
    const struct mdt_state *state = facts->state;
    if (!mdt_check_candidates(facts, error))
        return false;
    if (state->scope != MDT_SCOPE_ALL || !mdt_bound_is_set(&state->supergraph))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the full model needs all candidates and their crossings: pipe the stream "
                        "through mdt-enum and mdt-thresholds");
    mdt_edges candidates = {0};
    MDT_APPEND(&candidates, state->candidates.at, state->candidates.count);
    mdt_sort_edges(&candidates);
    struct mdt_graph crossings = {0};
    bool linked = link_crossings(state, &candidates, &crossings);
    if (linked) {
        struct encoder encoder = {.facts = facts, .formula = formula};
        /* An edge of an old clause that is no longer a candidate is ruled out. */
        for (size_t i = 0; i < state->clause_edges.count; i++)
            *mdt_map_entry(&encoder.positions, mdt_edge_key(state->clause_edges.at[i])) = RULED_OUT;
        uint64_t *entries = mdt_alloc(candidates.count, sizeof *entries);
        for (size_t i = 0; i < candidates.count; i++) {
            mdt_map_remove(&encoder.positions, mdt_edge_key(candidates.at[i]));
            entries[i] = add_edge(&encoder, candidates.at[i]);
        }
        size_t possible = encoder.edges.count;
        gather_clauses(&encoder);
        gather_required(&encoder);
        for (size_t i = 0; i < encoder.clauses.ends.count; i++)
            add_any_of(&encoder, mdt_path_list_get(&encoder.clauses, i));
        add_triangulation(&encoder, &crossings, entries);
        for (size_t i = possible; i < encoder.edges.count; i++) {
            mdt_add_literal(formula, -literal_of(&encoder, (uint32_t)i));
            mdt_add_literal(formula, 0);
        }
        if (facts->marked && state->conflict)
            mdt_add_literal(formula, 0);
        free(entries);
        finish(&encoder);
    }
    mdt_graph_release(&crossings);
    MDT_RELEASE(&candidates);
    return linked || MDT_FAIL(error, MDT_EXIT_INPUT,
                              "a crossing names an edge that is no candidate: run mdt-thresholds "
                              "again");
}

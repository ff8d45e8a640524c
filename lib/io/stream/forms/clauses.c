/* The records of clauses: of edges, and of bundles. */
#include "io/stream/form.h"

#include "io/stream/cuts.h"

/* Takes the bound that ends a clause, and adds the clause to the list. */
static bool end_clause(struct mdt_clause_list *list, struct mdt_clause clause,
                       struct mdt_fields *fields)
{
    struct mdt_bound bound = {0};
    bool taken = mdt_take_bound(fields, MDT_UPPER, &bound);
    size_t known = list->bounds.count;
    if (taken && (!known || !mdt_same_bound(&bound, &list->bounds.at[known - 1])))
        MDT_PUSH(&list->bounds) = bound;
    else
        mdt_bound_release(&bound);
    if (taken) {
        clause.bound = list->bounds.count - 1;
        MDT_PUSH(list) = clause;
    }
    return taken;
}

static void release_list(struct mdt_clause_list *list)
{
    for (size_t i = 0; i < list->bounds.count; i++)
        mdt_bound_release(&list->bounds.at[i]);
    MDT_RELEASE(&list->bounds);
    MDT_RELEASE(list);
}

static bool take_clause(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    struct mdt_clause clause = {.first = state->clause_edges.count};
    if (!mdt_take_edge(fields, &clause.pair))
        return false;
    for (; mdt_skip_blanks(&fields->rest) && mdt_is_digit(*fields->rest.at); clause.count++) {
        struct mdt_edge edge;
        if (!mdt_take_edge(fields, &edge))
            return false;
        MDT_PUSH(&state->clause_edges) = edge;
    }
    return end_clause(&state->clauses, clause, fields);
}

static void put_clauses(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    for (size_t i = 0; i < state->clauses.count; i++) {
        const struct mdt_clause *clause = &state->clauses.at[i];
        mdt_put_clause(out, &state->points, clause->pair,
                       clause->count ? state->clause_edges.at + clause->first : NULL, clause->count,
                       &state->clauses.bounds.at[clause->bound]);
    }
}

static void clear_clauses(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    release_list(&state->clauses);
    MDT_RELEASE(&state->clause_edges);
}

const struct mdt_form mdt_clause_form = {"S T I J I J … BOUND", take_clause, put_clauses,
                                         clear_clauses};

static bool take_hub(struct mdt_state *state, struct mdt_record_text *text)
{
    return mdt_take_hub(&text->fields, &state->cuts.table);
}

static void put_hubs(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    for (uint32_t i = 0; i < state->cuts.table.hubs.count; i++)
        mdt_put_hub(out, &state->points, &state->cuts.table, i);
}

/* The cuts, path clauses and strikes rest on the hubs, and so go with them. */
static void clear_hubs(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    mdt_cut_table_release(&state->cuts.table);
    release_list(&state->cuts.clauses);
    MDT_RELEASE(&state->cuts.bundles);
    MDT_RELEASE(&state->cuts.first_struck);
}

const struct mdt_form mdt_hub_form = {"H I I I I … around J W …", take_hub, put_hubs, clear_hubs};

static bool take_cut(struct mdt_state *state, struct mdt_record_text *text)
{
    return mdt_take_cut(&text->fields, &state->cuts.table);
}

static void put_cuts(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    for (uint32_t i = 0; i < state->cuts.table.cuts.count; i++)
        mdt_put_cut(out, &state->points, &state->cuts.table, i);
}

const struct mdt_form mdt_cut_form = {"N H I J K L", take_cut, put_cuts, NULL};

static bool take_path_clause(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    struct mdt_cut_records *cuts = &state->cuts;
    struct mdt_clause clause = {.first = cuts->bundles.count};
    if (!mdt_take_edge(fields, &clause.pair) ||
        !mdt_take_bundles(fields, &cuts->table, &cuts->bundles))
        return false;
    clause.count = cuts->bundles.count - clause.first;
    return end_clause(&cuts->clauses, clause, fields);
}

static void put_path_clauses(struct mdt_output *out, const struct mdt_state *state,
                             enum mdt_record kind)
{
    (void)kind;
    const struct mdt_cut_records *cuts = &state->cuts;
    for (size_t i = 0; i < cuts->clauses.count; i++) {
        const struct mdt_clause *clause = &cuts->clauses.at[i];
        mdt_put_path_clause(out, &state->points, clause->pair,
                            clause->count ? cuts->bundles.at + clause->first : NULL, clause->count,
                            &cuts->clauses.bounds.at[clause->bound]);
    }
}

const struct mdt_form mdt_path_clause_form = {"S T N N … BOUND", take_path_clause, put_path_clauses,
                                              NULL};

static bool take_strike(struct mdt_state *state, struct mdt_record_text *text)
{
    mdt_bundle bundle = 0;
    if (!mdt_take_bundle(&text->fields, &state->cuts.table, &bundle))
        return false;
    mdt_set_struck(&state->cuts, bundle);
    return true;
}

static void put_strikes(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    for (uint32_t i = 0; i < state->cuts.first_struck.count; i++)
        if (state->cuts.first_struck.at[i])
            mdt_put_strike(out, 2 * i);
}

const struct mdt_form mdt_strike_form = {"N", take_strike, put_strikes, NULL};

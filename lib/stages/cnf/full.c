/* mdt_encode_full of encode.h. */
#include "stages/cnf/encode.h"

#include "stages/cnf/encoder.h"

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

/* `entries` has, for each candidate, what mdt_encoder_add gave. */
static void add_triangulation(struct mdt_encoder *encoder, const struct mdt_graph *crossings,
                              const uint64_t *entries)
{
    mdt_indices group = {0};
    for (uint32_t i = 0; i < crossings->vertex_count; i++) {
        group.count = 0;
        if (entries[i] != MDT_RULED_OUT)
            MDT_PUSH(&group) = (uint32_t)entries[i] - 1;
        for (uint32_t k = 0; k < mdt_degree(crossings, i); k++) {
            uint32_t other = mdt_neighbours(crossings, i)[k];
            if (entries[other] == MDT_RULED_OUT)
                continue;
            MDT_PUSH(&group) = (uint32_t)entries[other] - 1;
            if (entries[i] != MDT_RULED_OUT && i < other)
                mdt_add_not_both(encoder, (uint32_t)entries[i] - 1, (uint32_t)entries[other] - 1);
        }
        mdt_add_any_of(encoder, mdt_path_of(&group));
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
        struct mdt_encoder encoder = {.facts = facts, .formula = formula};
        /* An edge of an old clause that is no longer a candidate is ruled out. */
        for (size_t i = 0; i < state->clause_edges.count; i++)
            *mdt_map_entry(&encoder.positions, mdt_edge_key(state->clause_edges.at[i])) =
                MDT_RULED_OUT;
        uint64_t *entries = mdt_alloc(candidates.count, sizeof *entries);
        for (size_t i = 0; i < candidates.count; i++) {
            mdt_map_remove(&encoder.positions, mdt_edge_key(candidates.at[i]));
            entries[i] = mdt_encoder_add(&encoder, candidates.at[i]);
        }
        size_t possible = encoder.edges.count;
        mdt_encoder_gather(&encoder);
        for (size_t i = 0; i < encoder.clauses.ends.count; i++)
            mdt_add_any_of(&encoder, mdt_path_list_get(&encoder.clauses, i));
        add_triangulation(&encoder, &crossings, entries);
        for (size_t i = possible; i < encoder.edges.count; i++)
            mdt_add_unit(&encoder, (uint32_t)i, false);
        if (facts->marked && state->conflict)
            mdt_add_literal(formula, 0);
        free(entries);
        mdt_encoder_finish(&encoder);
    }
    mdt_graph_release(&crossings);
    MDT_RELEASE(&candidates);
    return linked || MDT_FAIL(error, MDT_EXIT_INPUT,
                              "a crossing names an edge that is no candidate: run mdt-thresholds "
                              "again");
}

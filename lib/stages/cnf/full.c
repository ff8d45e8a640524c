/* mdt_encode_full of encode.h. */
#include "stages/cnf/encode.h"

#include "core/base/partition.h"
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

static bool link_candidates(const struct mdt_state *state, struct mdt_linked_candidates *linked)
{
    if (linked->current)
        return true;
    MDT_ASSIGN(&linked->edges, state->candidates.at, state->candidates.count);
    mdt_sort_edges(&linked->edges);
    linked->current = link_crossings(state, &linked->edges, &linked->crossings);
    return linked->current;
}

void mdt_linked_candidates_release(struct mdt_linked_candidates *linked)
{
    MDT_RELEASE(&linked->edges);
    mdt_graph_release(&linked->crossings);
    linked->current = false;
}

struct job {
    struct mdt_encoder encoder;
    const struct mdt_edge *candidates;
    const struct mdt_graph *crossings;
    uint64_t *entries; /* for each candidate, what mdt_encoder_add gave */
    mdt_indices group;

    /* Only for pruning, and by position. */
    struct mdt_partition parts;
    bool *present, *settled; /* in the graph; that, and certain */
    bool *broken;            /* its part has a clause that the graph breaks */
};

/* The positions of a candidate and of those that cross it, as far as they are not ruled out. */
static mdt_positions list_group(struct job *job, uint32_t candidate)
{
    job->group.count = 0;
    for (uint32_t k = 0; k <= mdt_degree(job->crossings, candidate); k++) {
        uint64_t entry =
            job->entries[k ? mdt_neighbours(job->crossings, candidate)[k - 1] : candidate];
        if (entry != MDT_RULED_OUT)
            MDT_PUSH(&job->group) = (uint32_t)entry - 1;
    }
    return mdt_path_of(&job->group);
}

/* The clause of a ruled-out candidate adds nothing if a certain edge crosses that. Leaving it out
 * keeps it from tying parts together. A user's candidate that the lists bar has no clause. */
static bool is_settled(const struct job *job, uint32_t candidate, mdt_positions group)
{
    struct mdt_edge edge = job->candidates[candidate];
    if (mdt_is_barred(&job->encoder.facts->state->points, edge.a, edge.b))
        return true;
    for (size_t i = 0; job->settled && job->entries[candidate] == MDT_RULED_OUT && i < group.count;
         i++)
        if (job->settled[group.at[i]])
            return true;
    return false;
}

static void join_clause(struct job *job, mdt_positions clause)
{
    bool satisfied = false;
    for (size_t i = 0; i < clause.count; i++) {
        satisfied |= job->present[clause.at[i]];
        if (job->parts.parent[clause.at[i]] != job->parts.parent[clause.at[0]])
            mdt_partition_join(&job->parts, clause.at[0], clause.at[i]);
    }
    if (clause.count && !satisfied)
        job->broken[clause.at[0]] = true;
}

static void find_broken_parts(struct job *job)
{
    const struct mdt_encoder *encoder = &job->encoder;
    const struct mdt_state *state = encoder->facts->state;
    uint32_t count = (uint32_t)encoder->edges.count;
    mdt_partition_init(&job->parts, count);
    job->present = mdt_alloc(count, sizeof *job->present);
    job->settled = mdt_alloc(count, sizeof *job->settled);
    job->broken = mdt_zalloc(count, sizeof *job->broken);
    for (uint32_t i = 0; i < count; i++) {
        job->present[i] = mdt_graph_has(&state->graph, encoder->edges.at[i]);
        job->settled[i] = job->present[i] && encoder->facts->marked &&
                          mdt_has_edge(&state->certain, encoder->edges.at[i]);
    }
    for (size_t i = 0; i < encoder->clauses.ends.count; i++)
        join_clause(job, mdt_edges_of_clause(encoder, i));
    for (uint32_t i = 0; i < job->crossings->vertex_count; i++) {
        mdt_positions group = list_group(job, i);
        if (!is_settled(job, i, group))
            join_clause(job, group);
    }
    for (uint32_t i = 0; i < count; i++)
        job->broken[mdt_partition_find(&job->parts, i)] |= job->broken[i];
    for (uint32_t i = 0; i < count; i++)
        job->broken[i] = job->broken[mdt_partition_find(&job->parts, i)];
}

static bool is_kept(const struct job *job, mdt_positions clause)
{
    return !job->broken || !clause.count || job->broken[clause.at[0]];
}

static void add_clauses(struct job *job)
{
    struct mdt_encoder *encoder = &job->encoder;
    for (size_t i = 0; i < encoder->clauses.ends.count; i++)
        if (is_kept(job, mdt_edges_of_clause(encoder, i)))
            mdt_add_any_of(encoder, mdt_edges_of_clause(encoder, i));
    for (uint32_t i = 0; i < job->crossings->vertex_count; i++) {
        mdt_positions group = list_group(job, i);
        if (!is_kept(job, group) || is_settled(job, i, group))
            continue;
        /* Positions rise with the candidates, so this names each crossing once. */
        for (size_t k = 1; job->entries[i] != MDT_RULED_OUT && k < group.count; k++)
            if (group.at[0] < group.at[k])
                mdt_add_not_both(encoder, group.at[0], group.at[k]);
        mdt_add_any_of(encoder, group);
    }
}

static void add_candidates(struct job *job, const mdt_edges *candidates)
{
    struct mdt_encoder *encoder = &job->encoder;
    const mdt_edges *clause_edges = &encoder->facts->state->clause_edges;
    /* An edge of an old clause that is no longer a candidate is ruled out. */
    for (size_t i = 0; i < clause_edges->count; i++)
        *mdt_map_entry(&encoder->positions, mdt_edge_key(clause_edges->at[i])) = MDT_RULED_OUT;
    job->entries = mdt_alloc(candidates->count, sizeof *job->entries);
    for (size_t i = 0; i < candidates->count; i++) {
        mdt_map_remove(&encoder->positions, mdt_edge_key(candidates->at[i]));
        job->entries[i] = mdt_encoder_add(encoder, candidates->at[i]);
    }
}

bool mdt_encode_full(const struct mdt_facts *facts, struct mdt_linked_candidates *linked,
                     bool prune, struct mdt_formula *formula, struct mdt_error *error)
{
    const struct mdt_state *state = facts->state;
    if (!mdt_check_candidates(facts, error))
        return false;
    if (state->scope != MDT_SCOPE_ALL || !mdt_bound_is_set(&state->supergraph))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the full model needs all candidates and their crossings: pipe the stream "
                        "through mdt-enum and mdt-thresholds");
    if (!link_candidates(state, linked))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "a crossing names an edge that is no candidate: run mdt-thresholds again");
    struct job job = {
        {.facts = facts, .formula = formula}, linked->edges.at, .crossings = &linked->crossings};
    add_candidates(&job, &linked->edges);
    size_t possible = job.encoder.edges.count;
    mdt_encoder_gather(&job.encoder);
    if (prune)
        find_broken_parts(&job);
    add_clauses(&job);
    for (size_t i = possible; i < job.encoder.edges.count; i++)
        mdt_add_unit(&job.encoder, (uint32_t)i, false);
    if (facts->marked && state->conflict)
        mdt_add_literal(formula, 0);
    mdt_encoder_finish(&job.encoder);
    free(job.entries);
    free(job.group.at);
    free(job.parts.parent);
    free(job.present);
    free(job.settled);
    free(job.broken);
    return true;
}

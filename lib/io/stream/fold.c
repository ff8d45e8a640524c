/* A state as one round: mdt_put_state of writer.h. */
#include "io/stream/writer.h"

#include "io/stream/cuts.h"

static void put_edge_set(struct mdt_output *out, const struct mdt_state *state,
                         enum mdt_record kind, const struct mdt_map *set)
{
    mdt_edges edges = {0};
    mdt_list_edge_set(set, &edges);
    mdt_put_edge_records(out, &state->points, kind, &edges);
    MDT_RELEASE(&edges);
}

static void put_candidates(struct mdt_output *out, const struct mdt_state *state)
{
    mdt_edges edges = {0};
    MDT_APPEND(&edges, state->candidates.at, state->candidates.count);
    mdt_put_edge_records(out, &state->points, MDT_RECORD_CANDIDATE, &edges);
    MDT_RELEASE(&edges);
}

static void put_thresholds(struct mdt_output *out, const struct mdt_state *state)
{
    mdt_edges edges = {0};
    mdt_list_edge_set(&state->thresholds, &edges);
    mdt_sort_edges_by_id(&state->points, &edges);
    for (size_t i = 0; i < edges.count; i++) {
        const uint64_t *pair = mdt_map_find(&state->thresholds, mdt_edge_key(edges.at[i]));
        mdt_put_threshold(out, &state->points, edges.at[i], mdt_edge_from_key(*pair));
    }
    MDT_RELEASE(&edges);
}

static void put_clauses(struct mdt_output *out, const struct mdt_state *state)
{
    for (size_t i = 0; i < state->clauses.count; i++) {
        const struct mdt_clause *clause = &state->clauses.at[i];
        mdt_put_clause(out, &state->points, clause->pair,
                       clause->count ? state->clause_edges.at + clause->first : NULL, clause->count,
                       &state->clauses.bounds.at[clause->bound]);
    }
}

/* Hubs, cuts and path clauses, in the order in which they name each other. */
static void put_cuts(struct mdt_output *out, const struct mdt_state *state)
{
    const struct mdt_cut_records *cuts = &state->cuts;
    for (uint32_t i = 0; i < cuts->table.hubs.count; i++)
        mdt_put_hub(out, &state->points, &cuts->table, i);
    for (uint32_t i = 0; i < cuts->table.cuts.count; i++)
        mdt_put_cut(out, &state->points, &cuts->table, i);
    for (size_t i = 0; i < cuts->clauses.count; i++) {
        const struct mdt_clause *clause = &cuts->clauses.at[i];
        mdt_put_path_clause(out, &state->points, clause->pair,
                            clause->count ? cuts->bundles.at + clause->first : NULL, clause->count,
                            &cuts->clauses.bounds.at[clause->bound]);
    }
}

static void put_strikes(struct mdt_output *out, const struct mdt_cut_records *cuts)
{
    for (uint32_t i = 0; i < cuts->first_struck.count; i++)
        if (cuts->first_struck.at[i])
            mdt_put_strike(out, 2 * i);
}

static void put_if_set(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind,
                       const struct mdt_bound *bound)
{
    if (!mdt_bound_is_set(bound))
        return;
    if (kind == MDT_RECORD_ENUMERATED)
        mdt_put_enumerated(out, &state->points, state->scope, bound);
    else
        mdt_put_bound_record(out, &state->points, kind, bound);
}

static void put_words(struct mdt_output *out, enum mdt_record kind, const char *words)
{
    if (words)
        mdt_put_format(out, "%s %s\n", mdt_record_tag(kind), words);
}

static void put_kind(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    const struct mdt_points *points = &state->points;
    switch (kind) {
    case MDT_RECORD_MDT:
        mdt_put_version(out);
        break;
    case MDT_RECORD_POINT:
        mdt_put_points(out, state);
        break;
    case MDT_RECORD_SET:
        for (enum mdt_setting setting = 0; setting < MDT_SETTINGS; setting++)
            if (setting != MDT_SET_ECHO && state->settings[setting])
                mdt_put_setting(out, setting, state->settings[setting]);
        break;
    case MDT_RECORD_REQUIRE:
        put_edge_set(out, state, kind, &state->required);
        break;
    case MDT_RECORD_EDGE:
        mdt_put_graph(out, points, &state->graph);
        break;
    case MDT_RECORD_BOUND:
        put_if_set(out, state, kind, &state->bound);
        break;
    case MDT_RECORD_DILATION:
        put_words(out, kind, state->dilation);
        break;
    case MDT_RECORD_PATH:
        if (state->path.count)
            mdt_put_path_record(out, points, kind, mdt_path_of(&state->path));
        break;
    case MDT_RECORD_VIOLATION:
        for (size_t i = 0; i < state->violations.ends.count; i++)
            mdt_put_path_record(out, points, kind, mdt_path_list_get(&state->violations, i));
        break;
    case MDT_RECORD_ENUMERATED:
        put_if_set(out, state, kind, &state->enumerated);
        break;
    case MDT_RECORD_REGION:
        put_edge_set(out, state, kind, &state->regions);
        break;
    case MDT_RECORD_CANDIDATE:
        put_candidates(out, state);
        break;
    case MDT_RECORD_THRESHOLD:
        put_thresholds(out, state);
        break;
    case MDT_RECORD_CROSSING:
        for (size_t i = 0; i < state->crossings.count; i++)
            mdt_put_crossing(out, points, state->crossings.at[i].first,
                             state->crossings.at[i].second);
        break;
    case MDT_RECORD_SUPERGRAPH:
        put_if_set(out, state, kind, &state->supergraph);
        break;
    case MDT_RECORD_CERTAIN:
        put_edge_set(out, state, kind, &state->certain);
        break;
    case MDT_RECORD_IMPOSSIBLE:
        put_edge_set(out, state, kind, &state->impossible);
        break;
    case MDT_RECORD_CONFLICT:
        mdt_put(out, state->conflict ? "conflict\n" : "");
        break;
    case MDT_RECORD_CLAUSE:
        put_clauses(out, state);
        break;
    case MDT_RECORD_ACTIVE:
        put_edge_set(out, state, kind, &state->cuts.active);
        break;
    case MDT_RECORD_EXCLUDE:
        put_edge_set(out, state, kind, &state->cuts.excluded);
        break;
    case MDT_RECORD_PATH_CLAUSE:
        put_cuts(out, state);
        break;
    case MDT_RECORD_STRIKE:
        put_strikes(out, &state->cuts);
        break;
    case MDT_RECORD_OPTIMUM:
        put_if_set(out, state, kind, &state->optimum);
        break;
    case MDT_RECORD_LOWER:
        put_words(out, kind, state->lower);
        break;
    case MDT_RECORD_ENCLOSURE:
        put_words(out, kind, state->enclosure);
        break;
    case MDT_RECORD_PART:
        mdt_put_bytes(out, state->part.at, state->part.count);
        break;
    case MDT_RECORD_STATUS:
        if (state->status != MDT_STATUS_NONE)
            put_words(out, kind, state->status == MDT_STATUS_OPTIMAL ? "optimal" : "stopped");
        break;
    case MDT_RECORD_CERTIFICATE:
        mdt_put_bytes(out, state->certificate.at, state->certificate.count);
        break;
    case MDT_RECORD_OTHER:
        mdt_put_bytes(out, state->other.at, state->other.count);
        break;
    default:
        mdt_put(out, "end\n");
    }
}

void mdt_put_state(struct mdt_output *out, const struct mdt_state *state, mdt_kinds kinds)
{
    static const enum mdt_record order[] = {
        MDT_RECORD_MDT,         MDT_RECORD_POINT,       MDT_RECORD_SET,        MDT_RECORD_REQUIRE,
        MDT_RECORD_EDGE,        MDT_RECORD_BOUND,       MDT_RECORD_DILATION,   MDT_RECORD_PATH,
        MDT_RECORD_VIOLATION,   MDT_RECORD_ENUMERATED,  MDT_RECORD_REGION,     MDT_RECORD_CANDIDATE,
        MDT_RECORD_THRESHOLD,   MDT_RECORD_CROSSING,    MDT_RECORD_SUPERGRAPH, MDT_RECORD_CERTAIN,
        MDT_RECORD_IMPOSSIBLE,  MDT_RECORD_CONFLICT,    MDT_RECORD_CLAUSE,     MDT_RECORD_ACTIVE,
        MDT_RECORD_EXCLUDE,     MDT_RECORD_PATH_CLAUSE, MDT_RECORD_STRIKE,     MDT_RECORD_OPTIMUM,
        MDT_RECORD_LOWER,       MDT_RECORD_ENCLOSURE,   MDT_RECORD_PART,       MDT_RECORD_STATUS,
        MDT_RECORD_CERTIFICATE, MDT_RECORD_OTHER,       MDT_RECORD_END,
    };
    for (size_t i = 0; i < MDT_COUNT(order); i++)
        if (mdt_has_kind(kinds, order[i]))
            put_kind(out, state, order[i]);
}

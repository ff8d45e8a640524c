#include "stages/thresholds/stage.h"

#include "algorithms/candidates/crossing.h"
#include "algorithms/candidates/threshold.h"
#include "io/stream/facts.h"
#include "stages/thresholds/supergraph.h"

struct stage {
    struct mdt_supergraph graph;
    struct mdt_bound marked; /* what the marks that were last written are for */
    struct mdt_map written;  /* the edges whose threshold has been written, or that have none */
};

static void put_thresholds(struct stage *self, const struct mdt_points *points,
                           const mdt_edges *edges, const mdt_edges *threshold_pairs,
                           struct mdt_output *out)
{
    for (size_t i = 0; i < edges->count; i++) {
        mdt_map_entry(&self->written, mdt_edge_key(edges->at[i]));
        if (mdt_is_threshold_pair(threshold_pairs->at[i]))
            mdt_put_threshold(out, points, edges->at[i], threshold_pairs->at[i]);
    }
}

static void rank_regions(struct stage *self, const struct mdt_state *state, struct mdt_output *out)
{
    mdt_edges edges = {0};
    mdt_edges threshold_pairs = {0};
    for (size_t i = 0; i < state->candidates.count; i++)
        if (!mdt_has_edge(&self->written, state->candidates.at[i]))
            MDT_PUSH(&edges) = state->candidates.at[i];
    mdt_find_threshold_pairs(&state->points, &edges, mdt_state_threads(state), &threshold_pairs);
    put_thresholds(self, &state->points, &edges, &threshold_pairs, out);
    MDT_RELEASE(&edges);
    MDT_RELEASE(&threshold_pairs);
}

static void rebuild(struct stage *self, const struct mdt_state *state, struct mdt_output *out)
{
    struct mdt_supergraph *graph = &self->graph;
    mdt_supergraph_build(graph, &state->points, &state->candidates, mdt_state_threads(state));
    mdt_bound_release(&self->marked);
    put_thresholds(self, &state->points, &graph->edges, &graph->threshold_pairs, out);
    for (uint32_t i = 0; i < graph->edges.count; i++)
        for (uint32_t k = 0; k < mdt_degree(&graph->crossings, i); k++)
            if (i < mdt_neighbours(&graph->crossings, i)[k])
                mdt_put_crossing(out, &state->points, graph->edges.at[i],
                                 graph->edges.at[mdt_neighbours(&graph->crossings, i)[k]]);
}

static void put_marks(const struct mdt_supergraph *graph, enum mdt_mark mark, enum mdt_record kind,
                      struct mdt_output *out)
{
    mdt_edges edges = {0};
    for (size_t i = 0; i < graph->edges.count; i++)
        if (graph->marks[i] == mark)
            MDT_PUSH(&edges) = graph->edges.at[i];
    mdt_put_edge_records(out, graph->points, kind, &edges);
    MDT_RELEASE(&edges);
}

/* Raises the state's lower bound by what the supergraph shows. */
static void raise_optimum(const struct mdt_supergraph *graph, const struct mdt_bound *refuted,
                          struct mdt_state *state)
{
    /* A triangulation either uses only candidates, or breaks the bound that they are for. */
    struct mdt_bound lower = {0};
    if (!mdt_supergraph_lower(graph, &lower) ||
        mdt_compare_bounds(&state->points, &lower, &state->enumerated) > 0)
        mdt_bound_refute(&lower, &state->enumerated);
    mdt_raise_lower_bound(&state->points, &state->optimum, &lower);
    if (refuted)
        mdt_raise_past_refuted(&state->points, &state->optimum, refuted);
    mdt_bound_release(&lower);
}

static void rank_whole(struct stage *self, struct mdt_state *state, const struct mdt_bound *bound,
                       struct mdt_output *out)
{
    if (state->seen & (MDT_KIND(ENUMERATED) | MDT_KIND(CANDIDATE)))
        rebuild(self, state, out);
    if (mdt_same_bound(&self->marked, bound))
        return;
    mdt_bound_copy(&self->marked, bound);
    bool consistent = mdt_supergraph_mark(&self->graph, bound);
    mdt_put_bound_record(out, &state->points, MDT_RECORD_SUPERGRAPH, bound);
    put_marks(&self->graph, MDT_CERTAIN, MDT_RECORD_CERTAIN, out);
    put_marks(&self->graph, MDT_IMPOSSIBLE, MDT_RECORD_IMPOSSIBLE, out);
    mdt_put(out, consistent ? "" : "conflict\n");
    raise_optimum(&self->graph, consistent ? NULL : bound, state);
}

static void put_optimum(const struct mdt_state *state, struct mdt_output *out)
{
    if (mdt_bound_is_set(&state->optimum)) {
        mdt_put_bound_record(out, &state->points, MDT_RECORD_OPTIMUM, &state->optimum);
        mdt_put_lower(out, &state->points, &state->optimum);
    }
}

static bool bound_locally(void *stage, struct mdt_state *state, struct mdt_output *out,
                          struct mdt_error *error)
{
    (void)stage;
    (void)error;
    struct mdt_crossing pairs;
    if (!mdt_bound_is_set(&state->optimum))
        (void)mdt_bound_set_decimal(&state->optimum, mdt_span_of("1"), false);
    (void)mdt_raise_by_crossing(&state->points, &state->graph, mdt_path_of(&state->path),
                                &state->optimum, &pairs);
    put_optimum(state, out);
    return true;
}

static bool rank(void *stage, struct mdt_state *state, struct mdt_output *out,
                 struct mdt_error *error)
{
    struct mdt_facts facts;
    if (!mdt_gather_facts(&facts, state, error))
        return false;
    bool complete = mdt_check_candidates(&facts, error);
    if (complete && state->scope == MDT_SCOPE_ALL)
        rank_whole(stage, state, &facts.bound, out);
    else if (complete)
        rank_regions(stage, state, out);
    put_optimum(state, out);
    mdt_bound_release(&facts.bound);
    return complete;
}

int mdt_run_thresholds(const struct mdt_stage_options *options, bool local)
{
    struct stage self = {0};
    struct mdt_stage stage = {MDT_THRESHOLDS, local ? bound_locally : rank, .self = &self};
    int code = mdt_run_stage(&stage, options);
    mdt_supergraph_release(&self.graph);
    mdt_bound_release(&self.marked);
    mdt_map_release(&self.written);
    return code;
}

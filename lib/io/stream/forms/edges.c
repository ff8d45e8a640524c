/* The records of the graph, the required edges and the candidates. */
#include "io/stream/form.h"

static bool take_edge(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_edge edge;
    if (!mdt_take_edge(&text->fields, &edge))
        return false;
    mdt_state_set_edge(state, edge, text->kind == MDT_RECORD_EDGE);
    return true;
}

static void put_graph(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    mdt_put_graph(out, &state->points, &state->graph);
}

static void clear_graph(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    mdt_graph_build(&state->graph, state->points.count, NULL, 0);
    state->new_graph.count = 0;
    state->graph_replaced = true;
}

const struct mdt_form mdt_edge_form = {"I J", take_edge, put_graph, clear_graph};
const struct mdt_form mdt_remove_form = {"I J", take_edge, NULL, NULL};

static bool take_required(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_edge edge;
    if (!mdt_take_edge(&text->fields, &edge))
        return false;
    mdt_state_set_required(state, edge, text->kind == MDT_RECORD_REQUIRE);
    return true;
}

static void put_required(struct mdt_output *out, const struct mdt_state *state,
                         enum mdt_record kind)
{
    mdt_put_edge_set(out, &state->points, kind, &state->required);
}

static void clear_required(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    mdt_list_edge_set(&state->required, &state->required_changes);
    mdt_map_release(&state->required);
}

const struct mdt_form mdt_require_form = {"I J", take_required, put_required, clear_required};
const struct mdt_form mdt_release_form = {"I J", take_required, NULL, NULL};

static bool take_enumerated(struct mdt_state *state, struct mdt_record_text *text)
{
    int scope = 0;
    if (!mdt_take_word(&text->fields, mdt_setting_words(MDT_SET_SCOPE), "all or violations",
                       &scope))
        return false;
    state->scope = (enum mdt_scope)scope;
    return mdt_take_bound(&text->fields, MDT_UPPER, &state->enumerated);
}

static void put_enumerated(struct mdt_output *out, const struct mdt_state *state,
                           enum mdt_record kind)
{
    (void)kind;
    if (mdt_bound_is_set(&state->enumerated))
        mdt_put_enumerated(out, &state->points, state->scope, &state->enumerated);
}

static void clear_enumerated(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    mdt_bound_release(&state->enumerated);
}

const struct mdt_form mdt_enumerated_form = {"all BOUND|violations BOUND", take_enumerated,
                                             put_enumerated, clear_enumerated};

static bool take_candidate(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_edge edge;
    if (!mdt_take_edge(&text->fields, &edge))
        return false;
    MDT_PUSH(&state->candidates) = edge;
    text->fields.rest.at = text->fields.rest.end;
    return true;
}

static void put_candidates(struct mdt_output *out, const struct mdt_state *state,
                           enum mdt_record kind)
{
    mdt_edges edges = {0};
    MDT_APPEND(&edges, state->candidates.at, state->candidates.count);
    mdt_put_edge_records(out, &state->points, kind, &edges);
    MDT_RELEASE(&edges);
}

static void clear_candidates(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    MDT_RELEASE(&state->candidates);
}

const struct mdt_form mdt_candidate_form = {"I J …", take_candidate, put_candidates,
                                            clear_candidates};

static bool take_threshold(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_edge edge;
    struct mdt_edge pair;
    if (!mdt_take_edge(&text->fields, &edge) || !mdt_take_edge(&text->fields, &pair))
        return false;
    *mdt_map_entry(&state->thresholds, mdt_edge_key(edge)) = mdt_edge_key(pair);
    text->fields.rest.at = text->fields.rest.end;
    return true;
}

static void put_thresholds(struct mdt_output *out, const struct mdt_state *state,
                           enum mdt_record kind)
{
    (void)kind;
    mdt_edges edges = {0};
    mdt_list_edge_set(&state->thresholds, &edges);
    mdt_sort_edges_by_id(&state->points, &edges);
    for (size_t i = 0; i < edges.count; i++) {
        const uint64_t *pair = mdt_map_find(&state->thresholds, mdt_edge_key(edges.at[i]));
        mdt_put_threshold(out, &state->points, edges.at[i], mdt_edge_from_key(*pair));
    }
    MDT_RELEASE(&edges);
}

static void clear_thresholds(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    mdt_map_release(&state->thresholds);
}

const struct mdt_form mdt_threshold_form = {"I J L R D", take_threshold, put_thresholds,
                                            clear_thresholds};

static bool take_crossing(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_crossing crossing;
    if (!mdt_take_edge(&text->fields, &crossing.first) ||
        !mdt_take_edge(&text->fields, &crossing.second))
        return false;
    MDT_PUSH(&state->crossings) = crossing;
    return true;
}

static void put_crossings(struct mdt_output *out, const struct mdt_state *state,
                          enum mdt_record kind)
{
    (void)kind;
    for (size_t i = 0; i < state->crossings.count; i++)
        mdt_put_crossing(out, &state->points, state->crossings.at[i].first,
                         state->crossings.at[i].second);
}

static void clear_crossings(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    MDT_RELEASE(&state->crossings);
}

const struct mdt_form mdt_crossing_form = {"I J K L", take_crossing, put_crossings,
                                           clear_crossings};

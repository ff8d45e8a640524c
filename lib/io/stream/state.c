#include "io/stream/state.h"

#include "core/base/threads.h"

void mdt_state_init(struct mdt_state *state)
{
    *state = (struct mdt_state){.numbers = MDT_NUMBERS_UNDECIDED, .status = MDT_STATUS_NONE};
}

void mdt_state_release(struct mdt_state *state)
{
    mdt_state_clear(state, MDT_ALL_KINDS & ~MDT_GRAPH_KINDS);
    mdt_graph_release(&state->graph);
    MDT_RELEASE(&state->new_graph);
    MDT_RELEASE(&state->graph_changes);
    MDT_RELEASE(&state->required_changes);
    mdt_point_list_release(&state->list);
    mdt_map_release(&state->label_places);
    mdt_points_release(&state->points);
}

unsigned mdt_state_threads(const struct mdt_state *state)
{
    return mdt_thread_count(state->threads ? state->threads : state->settings[MDT_SET_THREADS]);
}

bool mdt_state_build_points(struct mdt_state *state, struct mdt_error *error)
{
    if (!mdt_points_build(&state->points, &state->list, state->numbers, mdt_state_threads(state),
                          error))
        return false;
    state->numbers = state->points.numbers;
    mdt_graph_build(&state->graph, state->points.count, NULL, 0);
    return true;
}

void mdt_state_begin_round(struct mdt_state *state)
{
    state->seen = 0;
    state->restated = state->graph_replaced = false;
    state->graph_changes.count = state->required_changes.count = 0;
}

static mdt_kinds outdated_by(enum mdt_record kind)
{
    switch (kind) {
    case MDT_RECORD_EDGE:
    case MDT_RECORD_REMOVE:
        return MDT_CLAIM_KINDS;
    case MDT_RECORD_DILATION:
        return MDT_DILATION_KINDS;
    case MDT_RECORD_BOUND:
    case MDT_RECORD_VIOLATION:
        return MDT_KIND(VIOLATION);
    case MDT_RECORD_ENUMERATED:
        return MDT_CANDIDATE_KINDS | MDT_KIND(CROSSING) | MDT_MARK_KINDS;
    case MDT_RECORD_CANDIDATE:
        return MDT_KIND(CROSSING) | MDT_MARK_KINDS;
    case MDT_RECORD_SUPERGRAPH:
        return MDT_MARK_KINDS;
    case MDT_RECORD_CERTIFICATE:
        return MDT_KIND(CERTIFICATE);
    default:
        return 0;
    }
}

void mdt_state_see(struct mdt_state *state, enum mdt_record kind)
{
    if (mdt_has_kind(state->seen, kind))
        return;
    mdt_state_clear(state, outdated_by(kind) & ~state->seen);
    state->seen |= (mdt_kinds)1 << kind;
}

static void clear_text(char **text)
{
    free(*text);
    *text = NULL;
}

bool *mdt_mark_covering_bounds(const struct mdt_points *points, const struct mdt_clause_list *list,
                               const struct mdt_bound *bound)
{
    bool *covers = mdt_alloc(list->bounds.count, sizeof *covers);
    for (size_t i = 0; i < list->bounds.count; i++)
        covers[i] = mdt_bound_covers(points, &list->bounds.at[i], bound);
    return covers;
}

static void clear_clauses(struct mdt_clause_list *list)
{
    for (size_t i = 0; i < list->bounds.count; i++)
        mdt_bound_release(&list->bounds.at[i]);
    MDT_RELEASE(&list->bounds);
    MDT_RELEASE(list);
}

/* These name each other, so they go together. */
static void clear_cuts(struct mdt_cut_records *cuts)
{
    mdt_cut_table_release(&cuts->table);
    clear_clauses(&cuts->clauses);
    MDT_RELEASE(&cuts->bundles);
    MDT_RELEASE(&cuts->first_struck);
    mdt_map_release(&cuts->active);
    mdt_map_release(&cuts->excluded);
}

static void clear_kind(struct mdt_state *state, enum mdt_record kind)
{
    switch (kind) {
    case MDT_RECORD_EDGE:
        mdt_graph_build(&state->graph, state->points.count, NULL, 0);
        state->new_graph.count = 0;
        state->graph_replaced = true;
        break;
    case MDT_RECORD_REQUIRE:
        mdt_list_edge_set(&state->required, &state->required_changes);
        mdt_map_release(&state->required);
        break;
    case MDT_RECORD_BOUND:
        mdt_bound_release(&state->bound);
        break;
    case MDT_RECORD_DILATION:
        clear_text(&state->dilation);
        break;
    case MDT_RECORD_PATH:
        MDT_RELEASE(&state->path);
        break;
    case MDT_RECORD_VIOLATION:
        mdt_path_list_release(&state->violations);
        break;
    case MDT_RECORD_ENUMERATED:
        mdt_bound_release(&state->enumerated);
        break;
    case MDT_RECORD_REGION:
        mdt_map_release(&state->regions);
        break;
    case MDT_RECORD_CANDIDATE:
        MDT_RELEASE(&state->candidates);
        break;
    case MDT_RECORD_THRESHOLD:
        mdt_map_release(&state->thresholds);
        break;
    case MDT_RECORD_CROSSING:
        MDT_RELEASE(&state->crossings);
        break;
    case MDT_RECORD_SUPERGRAPH:
        mdt_bound_release(&state->supergraph);
        break;
    case MDT_RECORD_CERTAIN:
        mdt_map_release(&state->certain);
        break;
    case MDT_RECORD_IMPOSSIBLE:
        mdt_map_release(&state->impossible);
        break;
    case MDT_RECORD_CONFLICT:
        state->conflict = false;
        break;
    case MDT_RECORD_CLAUSE:
        clear_clauses(&state->clauses);
        MDT_RELEASE(&state->clause_edges);
        break;
    case MDT_RECORD_HUB:
        clear_cuts(&state->cuts);
        break;
    case MDT_RECORD_OPTIMUM:
        mdt_bound_release(&state->optimum);
        break;
    case MDT_RECORD_LOWER:
        clear_text(&state->lower);
        break;
    case MDT_RECORD_STATUS:
        state->status = MDT_STATUS_NONE;
        break;
    case MDT_RECORD_ENCLOSURE:
        clear_text(&state->enclosure);
        break;
    case MDT_RECORD_PART:
        MDT_RELEASE(&state->part);
        break;
    case MDT_RECORD_CERTIFICATE:
        MDT_RELEASE(&state->certificate);
        break;
    case MDT_RECORD_OTHER:
        MDT_RELEASE(&state->other);
        break;
    default:
        break;
    }
}

void mdt_state_clear(struct mdt_state *state, mdt_kinds kinds)
{
    for (; kinds; kinds &= kinds - 1)
        clear_kind(state, (enum mdt_record)__builtin_ctzll(kinds));
}

void mdt_state_settle_graph(struct mdt_state *state)
{
    if (!state->new_graph.count)
        return;
    mdt_graph_build_on(mdt_state_threads(state), &state->graph, state->points.count,
                       state->new_graph.at, state->new_graph.count);
    MDT_RELEASE(&state->new_graph);
    state->graph_replaced = true;
}

void mdt_state_set_label(struct mdt_state *state, struct mdt_label label)
{
    struct mdt_point_list *list = &state->list;
    size_t count = list->labels.count;
    if (count && (state->label_places.count || label.id <= list->labels.at[count - 1].id)) {
        for (size_t i = state->label_places.count; i < count; i++)
            *mdt_map_entry(&state->label_places, list->labels.at[i].id) = i + 1;
        const uint64_t *place = mdt_map_find(&state->label_places, label.id);
        if (place) {
            free(list->labels.at[*place - 1].text);
            list->labels.at[*place - 1] = label;
            return;
        }
    }
    MDT_PUSH(&list->labels) = label;
}

void mdt_state_set_edge(struct mdt_state *state, struct mdt_edge edge, bool present)
{
    if (present && !state->graph.edge_count && !state->graph_changes.count) {
        MDT_PUSH(&state->new_graph) = edge;
        return;
    }
    mdt_state_settle_graph(state);
    if (present ? mdt_graph_add(&state->graph, edge) : mdt_graph_remove(&state->graph, edge))
        MDT_PUSH(&state->graph_changes) = edge;
}

void mdt_state_set_required(struct mdt_state *state, struct mdt_edge edge, bool required)
{
    if (mdt_has_edge(&state->required, edge) == required)
        return;
    if (required)
        mdt_map_entry(&state->required, mdt_edge_key(edge));
    else
        mdt_map_remove(&state->required, mdt_edge_key(edge));
    MDT_PUSH(&state->required_changes) = edge;
}

bool mdt_state_bound(const struct mdt_state *state, struct mdt_bound *bound)
{
    if (mdt_bound_is_set(&state->bound))
        mdt_bound_copy(bound, &state->bound);
    else if (state->path.count)
        mdt_bound_set_path(bound, &state->points, mdt_path_of(&state->path), true);
    else
        return state->points.count == 1 && mdt_bound_set_decimal(bound, mdt_span_of("1"), true);
    return true;
}

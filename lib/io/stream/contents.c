#include "io/stream/contents.h"

#include "core/base/threads.h"

const size_t mdt_record_members[MDT_RECORD_KINDS] = {
#define IN(member) offsetof(struct mdt_state, member)
#define RECORD(kind, form, member, ...) member,
#include "io/stream/record_table.h"
#undef RECORD
};

unsigned mdt_state_threads(const struct mdt_state *state)
{
    return mdt_thread_count(state->threads ? state->threads : state->settings[MDT_SET_THREADS]);
}

bool *mdt_mark_covering_bounds(const struct mdt_points *points, const struct mdt_clause_list *list,
                               const struct mdt_bound *bound)
{
    bool *covers = mdt_alloc(list->bounds.count, sizeof *covers);
    for (size_t i = 0; i < list->bounds.count; i++)
        covers[i] = mdt_bound_covers(points, &list->bounds.at[i], bound);
    return covers;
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

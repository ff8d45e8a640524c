#include "io/stream/facts.h"

#include "core/paths/detour.h"

bool mdt_gather_facts(struct mdt_facts *facts, const struct mdt_state *state,
                      struct mdt_error *error)
{
    *facts = (struct mdt_facts){.state = state};
    if (!mdt_state_bound(state, &facts->bound))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the stream has no bound and no path: pipe it through mdt-delaunay and "
                        "mdt-dilation, or give mdt-enum a --bound");
    facts->marked = mdt_bound_covers(&state->points, &state->supergraph, &facts->bound);
    return true;
}

bool mdt_is_ruled_out(const struct mdt_facts *facts, struct mdt_edge edge)
{
    const struct mdt_state *state = facts->state;
    if ((facts->marked && mdt_has_edge(&state->impossible, edge)) ||
        mdt_is_barred(&state->points, edge.a, edge.b))
        return true;
    const uint64_t *pair = mdt_map_find(&state->thresholds, mdt_edge_key(edge));
    struct mdt_edge ends = pair ? mdt_edge_from_key(*pair) : edge;
    return pair && mdt_excludes(&state->points, &facts->bound, edge, ends) &&
           mdt_pair_counts(&state->points, ends.a, ends.b);
}

bool mdt_check_candidates(const struct mdt_facts *facts, struct mdt_error *error)
{
    const struct mdt_state *state = facts->state;
    if (!mdt_bound_is_set(&state->enumerated))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the stream has no candidates: pipe it through mdt-enum");
    return mdt_bound_covers(&state->points, &state->enumerated, &facts->bound) ||
           MDT_FAIL(error, MDT_EXIT_INPUT,
                    "the candidates are for a lower bound than the stream's: run mdt-enum again");
}

static void add_if_violated(const struct mdt_facts *facts, struct mdt_path path, mdt_edges *pairs)
{
    const struct mdt_points *points = &facts->state->points;
    if (!mdt_bound_admits(points, &facts->bound, path) &&
        mdt_pair_counts(points, path.at[0], mdt_path_end(path)))
        MDT_PUSH(pairs) = mdt_edge_of(path.at[0], mdt_path_end(path));
}

void mdt_list_violated_pairs(const struct mdt_facts *facts, mdt_edges *pairs)
{
    const struct mdt_state *state = facts->state;
    size_t listed = pairs->count;
    mdt_edges unjoined = {0};
    mdt_list_edge_set(&state->unjoined, &unjoined);
    mdt_keep_counting_pairs(&state->points, &unjoined);
    mdt_sort_edges(&unjoined);
    MDT_APPEND(pairs, unjoined.at, unjoined.count);
    MDT_RELEASE(&unjoined);
    for (size_t i = 0; i < state->violations.ends.count; i++)
        add_if_violated(facts, mdt_path_list_get(&state->violations, i), pairs);
    if (pairs->count == listed && state->path.count)
        add_if_violated(facts, mdt_path_of(&state->path), pairs);
}

#include "loop/best.h"

#include "algorithms/candidates/crossing.h"
#include "core/base/threads.h"
#include "io/stream/certificate_writer.h"
#include "loop/children.h"
#include "proof/verify/solution.h"
#include "proof/verify/verify.h"

void mdt_loop_init(struct mdt_loop *loop, const struct mdt_loop_options *options)
{
    *loop = (struct mdt_loop){.ring.options = options, .started = mdt_now()};
    mdt_state_init(&loop->ring.state);
    loop->ring.state.threads = options->input.threads;
    (void)mdt_bound_set_decimal(&loop->lower, mdt_span_of("1"), false);
    mdt_bound_copy(&loop->certified, &loop->lower);
}

void mdt_loop_release(struct mdt_loop *loop)
{
    mdt_ring_release(&loop->ring);
    mdt_state_release(&loop->ring.state);
    mdt_solver_release(&loop->solver);
    mdt_map_release(&loop->changed_edges);
    mdt_bound_release(&loop->upper);
    mdt_bound_release(&loop->lower);
    mdt_bound_release(&loop->certified);
    MDT_RELEASE(&loop->proof);
    MDT_RELEASE(&loop->certificate);
}

/* What can be said of a triangulation without geometry. */
static bool check_triangulation(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    size_t points = state->points.count;
    size_t edges = state->graph.edge_count;
    if (!mdt_forbids_edges(&state->points) &&
        (loop->triangulated ? edges != loop->edge_count
                            : !mdt_is_bounded(&state->points) && edges != points - 1 &&
                                  (edges + 3 < 2 * points || edges + 6 > 3 * points)))
        return mdt_blame(&loop->ring, MDT_DELAUNAY,
                         "wrote the wrong number of edges for a triangulation");
    const struct mdt_domain *domain = state->points.domain;
    for (size_t i = 0; domain && !loop->triangulated && i < domain->segments.count; i++)
        if (!mdt_graph_has(&state->graph, domain->segments.at[i].edge))
            return mdt_blame(&loop->ring, MDT_DELAUNAY, "left out a constraint");
    loop->edge_count = edges;
    loop->triangulated = true;
    return true;
}

/* A user's triangulator may know nothing of domains and lists, and a wrong edge would give a
 * dilation that no solution has. */
static bool check_user_edges(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!loop->ring.options->commands[MDT_DELAUNAY])
        return true;
    struct mdt_error cause;
    if (!mdt_check_lists(&state->points, &state->graph, &cause))
        return MDT_FAIL(&loop->ring.error, MDT_EXIT_CHILD, "%s was wrong: %s",
                        loop->ring.children[MDT_DELAUNAY].title, cause.message);
    if (!state->points.domain)
        return true;
    mdt_edges edges = {0};
    mdt_graph_list(&state->graph, &edges);
    mdt_keep_counting_pairs(&state->points, &edges);
    bool inside = edges.count == state->graph.edge_count;
    MDT_RELEASE(&edges);
    return inside || mdt_blame(&loop->ring, MDT_DELAUNAY,
                               "wrote an edge that crosses a constraint or leaves the domain");
}

bool mdt_triangulate(struct mdt_loop *loop, struct mdt_span records)
{
    struct mdt_state *state = &loop->ring.state;
    mdt_state_begin_round(state);
    if (!mdt_ring_tell(&loop->ring, records))
        return false;
    loop->changing = true;
    bool answered = mdt_ring_ask(&loop->ring, MDT_DELAUNAY);
    for (size_t i = 0; loop->triangulated && i < state->graph_changes.count; i++)
        mdt_toggle_edge(&loop->changed_edges, state->graph_changes.at[i]);
    loop->changing = false;
    return answered && check_user_edges(loop) && check_triangulation(loop);
}

bool mdt_require_instead(struct mdt_loop *loop, const mdt_edges *edges)
{
    const struct mdt_state *state = &loop->ring.state;
    mdt_edges old = {0};
    mdt_list_edge_set(&state->required, &old);
    struct mdt_output records = {0};
    mdt_put_edge_records(&records, &state->points, MDT_RECORD_RELEASE, &old);
    MDT_ASSIGN(&old, edges->at, edges->count);
    mdt_put_edge_records(&records, &state->points, MDT_RECORD_REQUIRE, &old);
    bool done = mdt_triangulate(loop, mdt_span_of_bytes(&records.text));
    mdt_output_close(&records);
    MDT_RELEASE(&old);
    return done;
}

bool mdt_measure(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!mdt_ring_ask(&loop->ring, MDT_DILATION))
        return false;
    struct mdt_path worst = mdt_path_of(&state->path);
    if (!worst.count && state->violations.ends.count && loop->measured)
        return true; /* sampling found the bound broken */
    if (!worst.count && state->unjoined.count && mdt_forbids_edges(&state->points))
        return true;
    if (!worst.count && state->points.count > 1)
        return mdt_blame(&loop->ring, MDT_DILATION, "wrote no path");
    for (size_t i = 1; i < worst.count; i++)
        if (!mdt_graph_has(&state->graph, mdt_edge_of(worst.at[i - 1], worst.at[i])))
            return mdt_blame(&loop->ring, MDT_DILATION, "wrote a path that leaves the graph");
    if (worst.count && !mdt_pair_counts(&state->points, worst.at[0], mdt_path_end(worst)))
        return mdt_blame(&loop->ring, MDT_DILATION, "wrote a path for a pair that does not count");
    if (loop->measured && !(worst.count && mdt_bound_admits(&state->points, &loop->upper, worst)))
        return true;
    if (worst.count)
        mdt_bound_set_path(&loop->upper, &state->points, worst, true);
    loop->measured = true;
    mdt_map_release(&loop->changed_edges);
    return !worst.count ||
           mdt_compare_with_bound(&state->points, worst, &loop->lower) >= loop->lower.strict ||
           MDT_FAIL(&loop->ring.error, MDT_EXIT_CHILD,
                    "a stage or the SAT solver \"%s\" ruled out a triangulation that exists",
                    loop->solver.name ?: "");
}

void mdt_try_crossing_pairs(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    struct mdt_crossing pairs;
    loop->crossed = true;
    if (!mdt_raise_by_crossing(&state->points, &state->graph, mdt_path_of(&loop->upper.path),
                               &loop->lower, &pairs))
        return;
    struct mdt_edge both[] = {pairs.first, pairs.second};
    struct mdt_output lines = {0};
    mdt_put_certificate(&lines, &state->points,
                        &(struct mdt_certificate){loop->lower, .draft = true,
                                                  .excluded = {both, 2, 2}, .by_crossing = true});
    MDT_ASSIGN(&loop->proof, lines.text.at, lines.text.count);
    mdt_output_close(&lines);
}

void mdt_restore_best(struct mdt_loop *loop)
{
    struct mdt_state *state = &loop->ring.state;
    mdt_state_settle_graph(state);
    mdt_edges changed = {0};
    mdt_list_edge_set(&loop->changed_edges, &changed);
    for (size_t i = 0; i < changed.count; i++)
        if (!mdt_graph_remove(&state->graph, changed.at[i]))
            mdt_graph_add(&state->graph, changed.at[i]);
    MDT_RELEASE(&changed);
    mdt_map_release(&loop->changed_edges);
}

bool mdt_check_user_stages(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    struct mdt_state *state = &ring->state;
    if (!ring->options->commands[MDT_DELAUNAY] && !ring->options->commands[MDT_DILATION])
        return true;
    mdt_restore_best(loop);
    struct mdt_solution solution = {0};
    struct mdt_error cause;
    loop->triangulated = mdt_check_solution(&solution, &state->points, &state->graph, false,
                                            mdt_state_threads(state), &cause);
    loop->measured =
        loop->triangulated && mdt_verify_dilation(&solution.faces, mdt_path_of(&loop->upper.path),
                                                  NULL, mdt_state_threads(state), &cause);
    mdt_solution_release(&solution);
    return loop->measured ||
           MDT_FAIL(&ring->error, MDT_EXIT_CHILD, "%s was wrong: %s",
                    ring->children[loop->triangulated ? MDT_DILATION : MDT_DELAUNAY].title,
                    cause.message);
}

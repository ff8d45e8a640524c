#include "loop/trial.h"

#include "core/base/threads.h"
#include "core/geometry/domain.h"
#include "loop/method.h"
#include "loop/trace.h"
#include "stages/solve/choose.h"

#include <assert.h>

/* A trial that must fail usually does so on its worst few violations, so the number taken in a
 * round starts small and grows. */
enum { FIRST_VIOLATIONS = 4, VIOLATION_GROWTH = 16, MOST_VIOLATIONS = 1 << 20 };

static bool fail_stage(struct mdt_loop *loop, enum mdt_stage_id stage, const char *fault)
{
    return MDT_FAIL(&loop->ring.error, MDT_EXIT_CHILD, "%s %s", loop->ring.children[stage].title,
                    fault);
}

/* What can be said of a triangulation without geometry. */
static bool check_triangulation(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    size_t points = state->points.count;
    size_t edges = state->graph.edge_count;
    if (loop->triangulated ? edges != loop->edge_count
                           : !mdt_is_bounded(&state->points) && edges != points - 1 &&
                                 (edges + 3 < 2 * points || edges + 6 > 3 * points))
        return fail_stage(loop, MDT_DELAUNAY,
                          "wrote the wrong number of edges for a triangulation");
    const struct mdt_domain *domain = state->points.domain;
    for (size_t i = 0; domain && !loop->triangulated && i < domain->segments.count; i++)
        if (!mdt_graph_has(&state->graph, domain->segments.at[i].edge))
            return fail_stage(loop, MDT_DELAUNAY, "left out a constraint");
    loop->edge_count = edges;
    loop->triangulated = true;
    return true;
}

/* A user's triangulator may know nothing of domains, and an edge outside would give a dilation that
 * no triangulation has. */
static bool check_user_edges(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!state->points.domain || !loop->ring.options->commands[MDT_DELAUNAY])
        return true;
    mdt_edges edges = {0};
    mdt_graph_list(&state->graph, &edges);
    mdt_keep_counting_pairs(&state->points, &edges);
    bool inside = edges.count == state->graph.edge_count;
    MDT_RELEASE(&edges);
    return inside || fail_stage(loop, MDT_DELAUNAY,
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

bool mdt_measure(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!mdt_ring_ask(&loop->ring, MDT_DILATION))
        return false;
    struct mdt_path worst = mdt_path_of(&state->path);
    if (!worst.count && state->violations.ends.count && loop->measured)
        return true; /* sampling found the bound broken */
    if (!worst.count && state->points.count > 1)
        return fail_stage(loop, MDT_DILATION, "wrote no path");
    for (size_t i = 1; i < worst.count; i++)
        if (!mdt_graph_has(&state->graph, mdt_edge_of(worst.at[i - 1], worst.at[i])))
            return fail_stage(loop, MDT_DILATION, "wrote a path that leaves the graph");
    if (worst.count && !mdt_pair_counts(&state->points, worst.at[0], mdt_path_end(worst)))
        return fail_stage(loop, MDT_DILATION, "wrote a path for a pair that does not count");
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
                    loop->solver.name);
}

bool mdt_take_optimum(struct mdt_loop *loop, enum mdt_stage_id stage)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!mdt_bound_is_set(&state->optimum))
        return true;
    if (mdt_compare_bounds(&state->points, &state->optimum, &loop->upper) >= !state->optimum.strict)
        return fail_stage(loop, stage, "wrote a lower bound that a triangulation beats");
    mdt_raise_lower_bound(&state->points, &loop->lower, &state->optimum);
    return true;
}

static bool ask_thresholds(struct mdt_loop *loop)
{
    return mdt_ring_ask(&loop->ring, MDT_THRESHOLDS) && mdt_take_optimum(loop, MDT_THRESHOLDS);
}

static bool ask_candidates(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    return mdt_ring_ask(&loop->ring, MDT_ENUM) &&
           (mdt_bound_covers(&state->points, &state->enumerated, &state->bound) ||
            fail_stage(loop, MDT_ENUM, "wrote no \"enumerated\" record for the bound")) &&
           ask_thresholds(loop);
}

bool mdt_enumerate_whole(struct mdt_loop *loop)
{
    mdt_ring_set(&loop->ring, MDT_SET_SCOPE, MDT_SCOPE_ALL);
    mdt_ring_set_bound(&loop->ring, &loop->upper);
    return ask_candidates(loop);
}

bool mdt_ask_solver(struct mdt_loop *loop, struct mdt_answer *answer)
{
    struct mdt_ring *ring = &loop->ring;
    if (!mdt_ring_ask(ring, MDT_CNF))
        return false;
    if (ring->options->presolve && mdt_read_off_answer(&ring->formula, answer))
        return true;
    loop->formula_size = ring->formula.clause_count;
    struct mdt_usage *usage = &loop->solver_usage;
    double start = mdt_now();
    bool answered =
        mdt_solve(&loop->solver, &ring->supervisor, &ring->formula, answer, &ring->error);
    usage->seconds += mdt_now() - start;
    usage->bytes_in += loop->solver.question.text.count;
    usage->bytes_out += loop->solver.reply.count;
    usage->records++;
    struct mdt_trace_subject subject = {MDT_RING_STAGES + 1, "solver", ++usage->calls};
    if (mdt_trace_save(ring->options->trace, subject, "in",
                       mdt_span_of_bytes(&loop->solver.question.text), &ring->error) &&
        mdt_trace_save(ring->options->trace, subject, "out", mdt_span_of_bytes(&loop->solver.reply),
                       &ring->error))
        return answered;
    if (answered)
        free(answer->values);
    return false;
}

bool mdt_fail_on_stall(struct mdt_loop *loop)
{
    return fail_stage(loop, loop->ring.options->commands[MDT_CNF] ? MDT_CNF : MDT_SEPARATE,
                      "makes no progress: the formula allows the current triangulation");
}

bool mdt_change_graph(struct mdt_loop *loop, struct mdt_span records)
{
    return mdt_triangulate(loop, records) &&
           (loop->ring.state.graph_changes.count ||
            fail_stage(loop, MDT_DELAUNAY, "makes no progress: no edge has changed"));
}

static bool follow_model(struct mdt_loop *loop, const bool *model)
{
    struct mdt_output records = {0};
    mdt_put_choice(&records, &loop->ring.formula, model);
    bool followed = records.text.count ? mdt_change_graph(loop, mdt_span_of_bytes(&records.text))
                                       : mdt_fail_on_stall(loop);
    mdt_output_close(&records);
    return followed;
}

/* From violations to the next triangulation, unless there is none. */
static bool go_round(struct mdt_loop *loop, bool *refuted)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_state *state = &ring->state;
    bool whole = state->settings[MDT_SET_SCOPE] == MDT_SCOPE_ALL;
    if (whole ? !mdt_same_bound(&state->supergraph, &state->bound) && !ask_thresholds(loop)
              : !ask_candidates(loop))
        return false;
    *refuted =
        state->conflict && mdt_bound_covers(&state->points, &state->supergraph, &state->bound);
    if (*refuted)
        return true;
    struct mdt_answer answer;
    if (!mdt_ring_ask(ring, MDT_SEPARATE) || !mdt_ask_solver(loop, &answer))
        return false;
    *refuted = answer.verdict == MDT_UNSATISFIABLE;
    bool done = *refuted || follow_model(loop, answer.values);
    free(answer.values);
    return done;
}

enum mdt_outcome mdt_try_bound(struct mdt_loop *loop, const struct mdt_bound *bound)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_state *state = &ring->state;
    assert(mdt_bound_covers(&state->points, &loop->upper, bound)); /* meeting it is progress */
    loop->trials++;
    mdt_ring_set_bound(ring, bound);
    bool refuted = false;
    size_t rounds = 0;
    for (uint64_t limit = FIRST_VIOLATIONS; !refuted;
         limit *= limit < MOST_VIOLATIONS ? VIOLATION_GROWTH : 1) {
        mdt_ring_set(ring, MDT_SET_VIOLATIONS, ring->options->violations ?: limit);
        if (!mdt_measure(loop))
            return MDT_INTERRUPTED;
        if (mdt_bound_admits(&state->points, &state->bound, mdt_path_of(&loop->upper.path)))
            return MDT_MET;
        if (mdt_take_up_cuts(loop, rounds++) ||
            (loop->descent_deadline > 0 && mdt_now() > loop->descent_deadline))
            return MDT_POSTPONED;
        if (!go_round(loop, &refuted))
            return MDT_INTERRUPTED;
    }
    mdt_raise_past_refuted(&state->points, &loop->lower, &state->bound);
    return MDT_REFUTED;
}

bool mdt_is_proved(const struct mdt_loop *loop)
{
    return loop->measured &&
           (!mdt_bound_is_set(&loop->upper) ||
            mdt_compare_bounds(&loop->ring.state.points, &loop->lower, &loop->upper) == 0);
}

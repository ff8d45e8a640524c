#include "loop/rounds.h"

#include "core/base/threads.h"
#include "loop/best.h"
#include "loop/children.h"
#include "loop/trace.h"
#include "stages/solve/choose.h"

/* Raises `lower` to the `optimum` that this stage has written, if any. */
static bool take_optimum(struct mdt_loop *loop, enum mdt_stage_id stage)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!mdt_bound_is_set(&state->optimum))
        return true;
    if (mdt_bound_is_set(&loop->upper) &&
        mdt_compare_bounds(&state->points, &state->optimum, &loop->upper) >= !state->optimum.strict)
        return mdt_blame(&loop->ring, stage, "wrote a lower bound that a triangulation beats");
    if (mdt_compare_bounds(&state->points, &state->optimum, &loop->lower) > 0)
        loop->proof.count = 0; /* it is for a lower bound */
    mdt_raise_lower_bound(&state->points, &loop->lower, &state->optimum);
    return true;
}

static bool ask_thresholds(struct mdt_loop *loop)
{
    return mdt_ring_ask(&loop->ring, MDT_THRESHOLDS) && take_optimum(loop, MDT_THRESHOLDS);
}

bool mdt_ask_candidates(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    return mdt_ring_ask(&loop->ring, MDT_ENUM) &&
           (mdt_bound_covers(&state->points, &state->enumerated, &state->bound) ||
            mdt_blame(&loop->ring, MDT_ENUM, "wrote no \"enumerated\" record for the bound")) &&
           ask_thresholds(loop);
}

/* Gets the formula, and its answer. */
static bool ask_solver(struct mdt_loop *loop, struct mdt_answer *answer)
{
    struct mdt_ring *ring = &loop->ring;
    if (!mdt_ring_ask(ring, MDT_CNF))
        return false;
    if (ring->options->presolve && mdt_read_off_answer(&ring->formula, answer))
        return true;
    if (!loop->solver.name && !mdt_solver_init(&loop->solver, ring->options->solver, &ring->error))
        return false;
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

static enum mdt_round fail_on_stall(struct mdt_ring *ring)
{
    (void)mdt_blame(ring, ring->options->commands[MDT_CNF] ? MDT_CNF : MDT_SEPARATE,
                    "makes no progress: the formula allows the current triangulation");
    return MDT_ROUND_INTERRUPTED;
}

/* The required edges repair a violation, and so must change the graph. */
static enum mdt_round change_graph(struct mdt_loop *loop, struct mdt_span records)
{
    bool changed = mdt_triangulate(loop, records) &&
                   (loop->ring.state.graph_changes.count ||
                    mdt_blame(&loop->ring, MDT_DELAUNAY, "makes no progress: no edge has changed"));
    return changed ? MDT_ROUND_CHANGED : MDT_ROUND_INTERRUPTED;
}

/* A model of path clauses goes back to mdt-separate, unless that has claimed that there is none. */
static enum mdt_round change_strikes(struct mdt_loop *loop, struct mdt_span records)
{
    if (loop->ring.options->presolve)
        return fail_on_stall(&loop->ring);
    return mdt_ring_tell(&loop->ring, records) ? MDT_ROUND_PAUSED : MDT_ROUND_INTERRUPTED;
}

static enum mdt_round solve(struct mdt_loop *loop,
                            enum mdt_round (*follow)(struct mdt_loop *, struct mdt_span))
{
    struct mdt_answer answer;
    if (!ask_solver(loop, &answer))
        return MDT_ROUND_INTERRUPTED;
    if (answer.verdict == MDT_UNSATISFIABLE)
        return MDT_ROUND_REFUTED;
    struct mdt_output records = {0};
    mdt_put_choice(&records, &loop->ring.formula, answer.values);
    free(answer.values);
    enum mdt_round round = records.text.count ? follow(loop, mdt_span_of_bytes(&records.text))
                                              : fail_on_stall(&loop->ring);
    mdt_output_close(&records);
    return round;
}

enum mdt_round mdt_convex_round(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!mdt_ring_ask(&loop->ring, MDT_SEPARATE))
        return MDT_ROUND_INTERRUPTED;
    if (state->required_changes.count && !state->settings[MDT_SET_EFFORT])
        return change_graph(loop, mdt_span_of(""));
    /* With an effort they may be for a sample of the pairs, which the graph serves already. */
    if (state->required_changes.count)
        return !mdt_triangulate(loop, mdt_span_of("")) ? MDT_ROUND_INTERRUPTED
               : state->graph_changes.count            ? MDT_ROUND_CHANGED
                                                       : MDT_ROUND_PAUSED;
    if (!take_optimum(loop, MDT_SEPARATE))
        return MDT_ROUND_INTERRUPTED;
    int order = mdt_compare_bounds(&state->points, &loop->lower, &state->bound);
    if (order > 0 || (order == 0 && (state->bound.strict || loop->lower.strict)))
        return MDT_ROUND_REFUTED;
    return state->settings[MDT_SET_EFFORT] ? MDT_ROUND_PAUSED : fail_on_stall(&loop->ring);
}

enum mdt_round mdt_cut_round(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!mdt_ring_ask(&loop->ring, MDT_SEPARATE))
        return MDT_ROUND_INTERRUPTED;
    if (state->required_changes.count)
        return change_graph(loop, mdt_span_of(""));
    if (state->settings[MDT_SET_EFFORT] && !mdt_has_kind(state->seen, MDT_RECORD_PATH_CLAUSE))
        return MDT_ROUND_PAUSED;
    return solve(loop, change_strikes);
}

enum mdt_round mdt_region_round(struct mdt_loop *loop)
{
    return mdt_ask_candidates(loop) && mdt_ring_ask(&loop->ring, MDT_SEPARATE)
               ? solve(loop, change_graph)
               : MDT_ROUND_INTERRUPTED;
}

enum mdt_round mdt_supergraph_round(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    if (!mdt_same_bound(&state->supergraph, &state->bound) && !ask_thresholds(loop))
        return MDT_ROUND_INTERRUPTED;
    if (state->conflict && mdt_bound_covers(&state->points, &state->supergraph, &state->bound))
        return MDT_ROUND_REFUTED;
    return mdt_ring_ask(&loop->ring, MDT_SEPARATE) ? solve(loop, change_graph)
                                                   : MDT_ROUND_INTERRUPTED;
}

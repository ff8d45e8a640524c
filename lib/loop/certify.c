#include "loop/certify.h"

#include "core/base/threads.h"
#include "io/stream/large.h"
#include "loop/best.h"
#include "loop/children.h"
#include "loop/connect.h"
#include "loop/method.h"
#include "loop/rerun.h"
#include "loop/start.h"
#include "loop/trial.h"
#include "proof/certify/certify.h"
#include "proof/verify/proof.h"
#include "proof/verify/refuse.h"

#include <signal.h>
#include <sys/wait.h>

/* Slurm kills a job 30 seconds after its SIGTERM, and the result must be out by then. */
static const double last_seconds = 20;

static void rerun_init(struct mdt_rerun *rerun, const struct mdt_state *state, const char *solver)
{
    mdt_rerun_init(rerun, state, solver);
    rerun->options.start = "the result";
    rerun->options.convex = MDT_ON;
    rerun->options.certify = true;
}

/* Starts from the graph. It fails with MDT_EXIT_NO if a triangulation meets the bound. */
static bool refute_again(struct mdt_loop *loop, const struct mdt_graph *graph,
                         const struct mdt_bound *bound, struct mdt_supervisor *supervisor)
{
    const struct mdt_points *points = &loop->ring.state.points;
    mdt_edges edges = {0};
    mdt_graph_list(graph, &edges);
    loop->ring.supervisor = *supervisor;
    enum mdt_outcome outcome =
        mdt_make_start(loop, &edges) && mdt_connect(loop) && mdt_choose_method(loop, 0)
            ? MDT_NEW_METHOD
            : MDT_INTERRUPTED;
    if (outcome == MDT_NEW_METHOD && mdt_compare_bounds(points, bound, &loop->upper) < 0)
        mdt_try_crossing_pairs(loop);
    if (mdt_compare_bounds(points, bound, &loop->lower) <= 0)
        outcome = MDT_REFUTED;
    while (outcome == MDT_NEW_METHOD)
        outcome = mdt_bound_covers(points, &loop->upper, bound)
                      ? mdt_try_bound(loop, bound, MDT_ENDLESS)
                      : MDT_MET;
    *supervisor = loop->ring.supervisor;
    MDT_RELEASE(&edges);
    if (outcome != MDT_MET)
        return outcome == MDT_REFUTED;
    struct mdt_output digits = {0};
    mdt_put_ratio_digits(&digits, points, mdt_path_of(&loop->upper.path));
    mdt_error_set(&loop->ring.error, MDT_EXIT_NO,
                  "no certificate: a triangulation has the lower dilation %.*s (mdt-loop --certify "
                  "finds and proves the optimum)",
                  (int)digits.text.count, digits.text.at);
    mdt_output_close(&digits);
    return false;
}

bool mdt_certify_round(void *stage, struct mdt_state *state, struct mdt_output *out,
                       struct mdt_error *error)
{
    (void)stage;
    struct mdt_bound bound = {0};
    bool done = mdt_find_claim(state, &bound, error);
    if (done && (mdt_has_evidence(state) || mdt_bound_is_one(&state->points, &bound))) {
        done = mdt_certify(state, &bound, out, error);
    } else if (done) {
        struct mdt_rerun rerun;
        struct mdt_supervisor supervisor;
        mdt_supervisor_start(&supervisor);
        mdt_catch_signals(&supervisor);
        rerun_init(&rerun, state, NULL);
        done = refute_again(&rerun.loop, &state->graph, &bound, &supervisor);
        mdt_supervisor_finish(&supervisor);
        mdt_raise_caught_signal(&supervisor);
        *error = rerun.loop.ring.error;
        MDT_ASSIGN(&rerun.loop.ring.state.proof, rerun.loop.proof.at, rerun.loop.proof.count);
        done = done && mdt_certify(&rerun.loop.ring.state, &bound, out, error);
        mdt_rerun_release(&rerun);
    }
    mdt_bound_release(&bound);
    return done;
}

/* What the loop claims, and what `refuter` has found for it. */
static void put_task(struct mdt_output *out, const struct mdt_loop *loop,
                     const struct mdt_loop *refuter)
{
    const struct mdt_state *state = &loop->ring.state;
    mdt_put_version(out, mdt_version_for(&state->points));
    mdt_put_setting(out, MDT_SET_ECHO, MDT_ECHO_OFF);
    mdt_put_setting(out, MDT_SET_THREADS, state->settings[MDT_SET_THREADS]);
    mdt_put_numbers(out, &state->points);
    mdt_put_in_parallel(out, mdt_state_threads(state), state->points.count, MDT_POINTS_PER_TASK,
                        mdt_put_points_by_tree, state);
    mdt_put_fixed(out, &state->points);
    if (mdt_is_proved(loop) && loop->upper.path.count)
        mdt_put_path_record(out, &state->points, MDT_RECORD_PATH, mdt_path_of(&loop->upper.path));
    else
        mdt_put_bound_record(out, &state->points, MDT_RECORD_OPTIMUM, &loop->lower);
    mdt_put_bytes(out, refuter->proof.at, refuter->proof.count);
    mdt_kinds clauses = MDT_KIND(THRESHOLD) | MDT_KIND(CLAUSE) | MDT_PATH_CLAUSE_KINDS;
    mdt_put_state(out, &refuter->ring.state,
                  MDT_KIND(EXCLUDE) | (refuter->proof.count ? 0 : clauses) | MDT_KIND(END));
}

/* The paper's searches rest on the supergraph's marks, and a user's convex search leaves no proof.
 * A solver that has not finished in time is not asked again. */
static bool write_task(struct mdt_output *task, struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    if (loop->proof.count || mdt_bound_is_one(&ring->state.points, &loop->lower) ||
        loop->method->certifiable) {
        put_task(task, loop, loop);
        return true;
    }
    struct mdt_rerun rerun;
    struct mdt_bound bound = loop->lower;
    bound.strict = true;
    mdt_restore_best(loop);
    rerun_init(&rerun, &ring->state, mdt_is_proved(loop) ? ring->options->solver : NULL);
    bool refuted = refute_again(&rerun.loop, &ring->state.graph, &bound, &ring->supervisor);
    if (refuted)
        put_task(task, loop, &rerun.loop);
    ring->error = rerun.loop.ring.error;
    mdt_rerun_release(&rerun);
    return refuted;
}

static bool take_answer(struct mdt_loop *loop, struct mdt_span answer)
{
    mdt_bytes lines = {0};
    enum mdt_record kind = MDT_RECORD_COMMENT;
    while (answer.at < answer.end) {
        struct mdt_span line = mdt_take_line(&answer);
        kind = mdt_record_subject(line);
        if (kind == MDT_RECORD_CERTIFICATE)
            MDT_APPEND(&lines, line.at, (size_t)(answer.at - line.at));
    }
    bool whole = lines.count && kind == MDT_RECORD_END;
    if (whole) {
        MDT_ASSIGN(&loop->certificate, lines.at, lines.count);
        mdt_bound_copy(&loop->certified, &loop->lower);
    }
    MDT_RELEASE(&lines);
    return whole || MDT_FAIL(&loop->ring.error, MDT_EXIT_CHILD, "mdt-certify wrote no certificate");
}

static bool ask_certifier(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    struct mdt_ring_child child = {.title = "mdt-certify"};
    struct mdt_output task = {0};
    struct mdt_input answer = {0};
    bool done = mdt_find_tool(&child.command, child.title, &ring->error) &&
                write_task(&task, loop) &&
                mdt_ring_run_once(ring, &child, MDT_RING_STAGES + 2, "certify",
                                  mdt_span_of_bytes(&task.text), &answer) &&
                take_answer(loop, mdt_input_unread(&answer));
    if (WIFEXITED(child.status) && WEXITSTATUS(child.status) == MDT_EXIT_NO)
        ring->error.code = MDT_EXIT_NO;
    mdt_input_close(&answer);
    mdt_output_close(&task);
    mdt_command_line_release(&child.command);
    return done;
}

/* The first signal may end mdt-certify too, which is then started again. */
bool mdt_certify_lower_bound(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    if (loop->certificate.count &&
        mdt_compare_bounds(&ring->state.points, &loop->certified, &loop->lower) == 0)
        return true;
    loop->certifying = true;
    int first = 0;
    double signalled = 0;
    do {
        int last = mdt_supervisor_restart(&ring->supervisor);
        if (last && !first) {
            first = last;
            signalled = mdt_now();
            if (first == SIGINT && !ring->options->input.read.quiet)
                mdt_note("certifying the lower bound; press Ctrl-C again to skip that");
        }
        if (first && first != SIGINT)
            ring->supervisor.deadline = signalled + last_seconds;
    } while (!ask_certifier(loop) && !ring->error.code && ring->supervisor.signal &&
             (!first || mdt_now() < signalled + MDT_SIGNAL_SPREAD));
    ring->supervisor.signal = ring->supervisor.signal ?: first;
    bool wrong = ring->error.code == MDT_EXIT_NO;
    if (wrong)
        ring->error.code = MDT_EXIT_CHILD;
    return !wrong;
}

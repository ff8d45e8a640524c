#include "loop/loop.h"

#include "core/base/threads.h"
#include "io/stream/large.h"
#include "loop/certify.h"
#include "loop/policy.h"
#include "loop/report.h"
#include "loop/start.h"
#include "loop/trace.h"
#include "proof/verify/verify.h"

#include <assert.h>
#include <signal.h>

/* Once the ring has stopped. */
static void restore_best_graph(struct mdt_loop *loop)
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

/* A user's triangulator or measure may be wrong in ways that only geometry shows. What fails the
 * check is not printed. */
static bool check_user_stages(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    struct mdt_state *state = &ring->state;
    if (!ring->options->commands[MDT_DELAUNAY] && !ring->options->commands[MDT_DILATION])
        return true;
    restore_best_graph(loop);
    struct mdt_faces faces;
    struct mdt_error cause;
    loop->triangulated = mdt_faces_build(&faces, &state->points, &state->graph, &cause);
    loop->measured =
        loop->triangulated && mdt_verify_dilation(&faces, mdt_path_of(&loop->upper.path), NULL,
                                                  mdt_state_threads(state), &cause);
    mdt_faces_release(&faces);
    return loop->measured ||
           MDT_FAIL(&ring->error, MDT_EXIT_CHILD, "%s was wrong: %s",
                    ring->children[loop->triangulated ? MDT_DILATION : MDT_DELAUNAY].title,
                    cause.message);
}

static void print_result(struct mdt_loop *loop, bool optimal, const struct mdt_output *certificate)
{
    assert(!optimal || (mdt_is_proved(loop) && !loop->ring.error.code));
    const struct mdt_points *points = &loop->ring.state.points;
    struct mdt_output out = mdt_output_stdout();
    mdt_put_version(&out, mdt_version_for(points));
    mdt_put_points(&out, &loop->ring.state);
    restore_best_graph(loop);
    mdt_put_large_graph(&out, &loop->ring.state);
    if (loop->measured)
        mdt_put_dilation(&out, points, mdt_path_of(&loop->upper.path));
    if (!optimal)
        mdt_put_bound_record(&out, points, MDT_RECORD_OPTIMUM, &loop->lower);
    mdt_put_lower(&out, points, &loop->lower);
    mdt_put(&out, optimal ? "status optimal\n" : "status stopped\n");
    mdt_put_bytes(&out, certificate->text.at, certificate->text.count);
    mdt_put(&out, "end\n");
    mdt_output_close(&out);
}

/* The loop, for as long as it searches. */
static struct mdt_loop *watched;

/* A refusal by the system exits from wherever it strikes, and this runs on the way out. */
static void rescue(void)
{
    struct mdt_loop *loop = watched;
    if (!loop || !loop->triangulated || loop->changing)
        return;
    mdt_supervisor_finish(&loop->ring.supervisor);
    mdt_ring_release(&loop->ring);
    mdt_solver_release(&loop->solver);
    mdt_state_clear(&loop->ring.state, MDT_ALL_KINDS & ~(MDT_GRAPH_KINDS | MDT_REQUIRED_KINDS));
    print_result(loop, false, &(struct mdt_output){0});
}

static bool run(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_loop_options *options = ring->options;
    mdt_edges saved = {0};
    bool going = mdt_read_instance(ring, &saved) &&
                 mdt_solver_init(&loop->solver, options->solver, &ring->error) &&
                 (!options->trace || mdt_trace_prepare(options->trace, &ring->error));
    if (going) {
        mdt_catch_signals(&ring->supervisor);
        going = mdt_ring_start(ring) && mdt_make_start(loop, &saved);
    }
    MDT_RELEASE(&saved);
    return going && mdt_close_gap(loop) && (!options->certify || mdt_prepare_certificate(loop));
}

/* A time limit or a Ctrl-C ends the search, and its bound is still certified. A second Ctrl-C, or
 * another signal, leaves no time for that. */
static bool certify(struct mdt_loop *loop, bool finished, struct mdt_output *certificate)
{
    struct mdt_supervisor *supervisor = &loop->ring.supervisor;
    const struct mdt_supervisor stopped = *supervisor;
    if (loop->ring.error.code || !loop->measured || (stopped.signal && stopped.signal != SIGINT))
        return false;
    if (stopped.signal && !loop->ring.options->input.read.quiet)
        mdt_note("certifying the lower bound; press Ctrl-C again to skip that");
    restore_best_graph(loop);
    mdt_supervisor_start(supervisor);
    mdt_catch_signals(supervisor);
    supervisor->tick = stopped.tick;
    supervisor->context = stopped.context;
    loop->certifying = true;
    bool done = mdt_get_certificate(loop, finished, certificate);
    mdt_supervisor_finish(supervisor);
    if (stopped.tick)
        mdt_erase_progress(stopped.context);
    supervisor->signal = supervisor->signal ?: stopped.signal;
    return done;
}

static void release(struct mdt_loop *loop)
{
    mdt_ring_release(&loop->ring);
    mdt_state_release(&loop->ring.state);
    mdt_solver_release(&loop->solver);
    mdt_map_release(&loop->changed_edges);
    mdt_bound_release(&loop->upper);
    mdt_bound_release(&loop->lower);
}

int mdt_run_loop(const struct mdt_loop_options *options)
{
    struct mdt_loop loop = {.ring.options = options, .started = mdt_now()};
    struct mdt_supervisor *supervisor = &loop.ring.supervisor;
    struct mdt_error *error = &loop.ring.error;
    struct mdt_progress progress = {.loop = &loop};
    mdt_supervisor_start(supervisor);
    supervisor->tick = mdt_is_watched(&loop) ? mdt_show_progress : NULL;
    supervisor->context = &progress;
    mdt_state_init(&loop.ring.state);
    (void)mdt_bound_set_decimal(&loop.lower, mdt_span_of("1"), false);

    struct mdt_output certificate = {0};
    watched = &loop;
    if (atexit(rescue) != 0)
        mdt_die(MDT_EXIT_SYSTEM, "out of memory");
    bool finished = run(&loop);
    watched = NULL;
    mdt_supervisor_finish(supervisor);
    mdt_erase_progress(&progress);
    if (options->certify)
        finished = certify(&loop, finished, &certificate);
    bool optimal = finished && mdt_is_proved(&loop) && check_user_stages(&loop);
    if (error->code)
        certificate.text.count = 0;
    if (!error->code && supervisor->expired && !loop.triangulated)
        mdt_error_set(error, MDT_EXIT_CHILD, "%s gave no triangulation within the time limit",
                      loop.ring.children[MDT_DELAUNAY].title);
    /* After a fault, what the culprit said before may have been wrong too. */
    if (error->code == MDT_EXIT_CHILD)
        (void)mdt_bound_set_decimal(&loop.lower, mdt_span_of("1"), false);
    int code = error->code ? mdt_report(error) : MDT_EXIT_DONE;
    if (loop.triangulated && error->code != MDT_EXIT_INPUT) {
        print_result(&loop, optimal, &certificate);
        if (optimal)
            mdt_note_trust(&loop);
        if (mdt_is_watched(&loop))
            mdt_print_summary(&loop, optimal);
        if (options->stats)
            mdt_print_stats(&loop);
    }
    mdt_output_close(&certificate);
    release(&loop);
    mdt_raise_caught_signal(supervisor);
    return code;
}

#include "loop/loop.h"

#include "core/base/process.h"
#include "io/stream/large.h"
#include "loop/best.h"
#include "loop/certify.h"
#include "loop/coarse.h"
#include "loop/connect.h"
#include "loop/policy.h"
#include "loop/report.h"
#include "loop/saved.h"
#include "loop/start.h"
#include "loop/trace.h"

#include <assert.h>

/* A saved certificate for a lower bound than the result's still keeps that one for the next run.
 * But it cannot stand beside `status optimal`. */
static void print_result(struct mdt_loop *loop, bool optimal)
{
    assert(!optimal || mdt_is_proved(loop));
    const struct mdt_points *points = &loop->ring.state.points;
    struct mdt_output out = mdt_output_stdout();
    mdt_put_version(&out, mdt_version_for(points));
    mdt_put_points(&out, &loop->ring.state);
    mdt_restore_best(loop);
    mdt_put_large_graph(&out, &loop->ring.state);
    if (loop->measured)
        mdt_put_dilation(&out, points, mdt_path_of(&loop->upper.path));
    if (!optimal)
        mdt_put_bound_record(&out, points, MDT_RECORD_OPTIMUM, &loop->lower);
    mdt_put_lower(&out, points, &loop->lower);
    mdt_put(&out, optimal ? "status optimal\n" : "status stopped\n");
    if (!optimal || mdt_compare_bounds(points, &loop->certified, &loop->lower) == 0)
        mdt_put_long(&out, loop->certificate.at, loop->certificate.count);
    mdt_put(&out, "end\n");
    mdt_output_close(&out);
}

/* The loop, until it prints its result. */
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
    print_result(loop, loop->certifying && mdt_is_proved(loop));
}

static bool search(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_loop_options *options = ring->options;
    mdt_edges saved = {0};
    bool going = mdt_read_instance(loop, &saved) &&
                 mdt_solver_init(&loop->solver, options->solver, &ring->error) &&
                 (!options->trace || mdt_trace_prepare(options->trace, &ring->error));
    if (going) {
        mdt_catch_signals(&ring->supervisor);
        going = mdt_make_start(loop, &saved);
    }
    MDT_RELEASE(&saved);
    return going && mdt_connect(loop) && mdt_start_coarsely(loop) && mdt_close_gap(loop);
}

/* Searches and certifies, and says whether the best triangulation is optimal. */
static bool run(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    bool finished = search(loop);
    if (!finished && loop->triangulated && !ring->error.code &&
        ring->options->search == MDT_SEARCH_AUTO) {
        mdt_restore_best(loop);
        mdt_try_crossing_pairs(loop);
    }
    bool optimal = !ring->error.code && mdt_is_proved(loop) && mdt_check_user_stages(loop);
    if (!ring->error.code && ring->supervisor.expired && !loop->triangulated)
        (void)mdt_blame(ring, MDT_DELAUNAY, "gave no triangulation within the time limit");
    bool sound = ring->error.code != MDT_EXIT_CHILD;
    if (ring->options->certify && !ring->error.code && loop->triangulated)
        sound = mdt_certify_lower_bound(loop);

    /* After a fault, what the culprit said before may have been wrong too. */
    if (!sound)
        mdt_bound_copy(&loop->lower, &loop->certified);
    return optimal && sound;
}

int mdt_run_loop(const struct mdt_loop_options *options)
{
    struct mdt_loop loop;
    mdt_loop_init(&loop, options);
    struct mdt_supervisor *supervisor = &loop.ring.supervisor;
    struct mdt_error *error = &loop.ring.error;
    struct mdt_progress progress = {.loop = &loop};
    mdt_supervisor_start(supervisor);
    supervisor->tick = mdt_is_watched(&loop) ? mdt_show_progress : NULL;
    supervisor->context = &progress;

    watched = &loop;
    if (atexit(rescue) != 0)
        mdt_die(MDT_EXIT_SYSTEM, "out of memory");
    bool optimal = run(&loop);
    watched = NULL;
    mdt_supervisor_finish(supervisor);
    mdt_erase_progress(&progress);

    int code = error->code ? mdt_report(error) : MDT_EXIT_DONE;
    if (loop.triangulated) {
        print_result(&loop, optimal);
        if (optimal)
            mdt_note_trust(&loop);
        if (mdt_is_watched(&loop))
            mdt_print_summary(&loop, optimal);
        if (options->stats)
            mdt_print_stats(&loop);
    }
    mdt_loop_release(&loop);
    mdt_raise_caught_signal(supervisor);
    return code;
}

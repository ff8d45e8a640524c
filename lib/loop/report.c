#include "loop/report.h"

#include "core/base/threads.h"
#include "loop/method.h"

#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

static const double refresh_seconds = 0.1;

bool mdt_is_watched(const struct mdt_loop *loop)
{
    return !loop->ring.options->input.read.quiet && isatty(STDERR_FILENO);
}

static double dilation_of(const struct mdt_loop *loop)
{
    return mdt_max(loop->upper.range.high, 1);
}

static double gap_percent(const struct mdt_loop *loop)
{
    return 100 * mdt_max(dilation_of(loop) / loop->lower.range.high - 1, 0);
}

void mdt_show_progress(void *progress)
{
    struct mdt_progress *self = progress;
    const struct mdt_loop *loop = self->loop;
    double now = mdt_now();
    if (now - self->shown < refresh_seconds)
        return;
    self->shown = now;
    if (loop->measured)
        (void)fprintf(stderr, "\rlower %.6f  upper %.6f  gap %.4f %%  %.1f s\033[K",
                      loop->lower.range.high, dilation_of(loop), gap_percent(loop),
                      now - loop->started);
    else
        (void)fprintf(stderr, "\rfirst triangulation of %" PRIu32 " points  %.1f s\033[K",
                      loop->ring.state.points.count, now - loop->started);
}

void mdt_erase_progress(const struct mdt_progress *progress)
{
    if (progress->shown > 0)
        (void)fputs("\r\033[K", stderr);
}

void mdt_print_summary(const struct mdt_loop *loop, bool optimal)
{
    uint32_t points = loop->ring.state.points.count;
    double seconds = mdt_now() - loop->started;
    if (optimal)
        mdt_note("%" PRIu32 " points, dilation %.10f, proved optimal in %.2f s", points,
                 dilation_of(loop), seconds);
    else if (loop->measured)
        mdt_note("%" PRIu32 " points, dilation %.10f, lower bound %.10f, gap %.4f %%, stopped "
                 "after %.2f s",
                 points, dilation_of(loop), loop->lower.range.high, gap_percent(loop), seconds);
}

static void print_usage(const char *name, const struct mdt_usage *usage)
{
    (void)fprintf(stderr, "%-10s %9.3f %7zu %9zu %11zu %11zu\n", name, usage->seconds, usage->calls,
                  usage->records, usage->bytes_in, usage->bytes_out);
}

static const char *method_of(const struct mdt_loop *loop)
{
    if (mdt_uses_convex(loop))
        return "convex search";
    if (mdt_uses_cuts(loop))
        return "cuts";
    return loop->ring.options->model == MDT_MODEL_FULL ? "edge clauses, full formula"
                                                       : "edge clauses";
}

void mdt_print_stats(const struct mdt_loop *loop)
{
    (void)fprintf(stderr, "%-10s %9s %7s %9s %11s %11s\n", "stage", "seconds", "rounds", "records",
                  "bytes-in", "bytes-out");
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++)
        print_usage(mdt_stage_names[stage], &loop->ring.children[stage].usage);
    print_usage("solver", &loop->solver_usage);
    (void)fprintf(stderr, "%-10s %9.3f %7zu trials\n", "total", mdt_now() - loop->started,
                  loop->trials);
    (void)fprintf(stderr, "%-10s %s\n", "method", method_of(loop));
}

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

static const char *method_of(const struct mdt_loop *loop)
{
    if (loop->ring.options->model == MDT_MODEL_FULL)
        return "edge clauses, full formula";
    return loop->method ? loop->method->name : "edge clauses";
}

static const char *phase_of(const struct mdt_loop *loop)
{
    return loop->certifying     ? "certificate"
           : loop->measured     ? method_of(loop)
           : loop->triangulated ? "first dilation"
                                : "first triangulation";
}

/* Lines are kept ever more rarely, so a long run fills a few screens. */
void mdt_show_progress(void *progress)
{
    struct mdt_progress *self = progress;
    const struct mdt_loop *loop = self->loop;
    double seconds = mdt_now() - loop->started;
    if (seconds - self->shown < refresh_seconds)
        return;
    if (self->shown == 0)
        (void)fprintf(stderr, "%9s  %-26s %10s %10s %10s\n", "seconds", "phase", "lower", "upper",
                      "gap");
    self->shown = seconds;
    char state[sizeof self->state];
    if (loop->measured)
        (void)snprintf(state, sizeof state, "%-26s %10.6f %10.6f %8.4f %%", phase_of(loop),
                       loop->lower.range.high, mdt_min(dilation_of(loop), 999),
                       mdt_min(gap_percent(loop), 999));
    else
        (void)snprintf(state, sizeof state, "%s", phase_of(loop));
    bool news = strcmp(state, self->state) != 0 && seconds > 1.05 * self->kept;
    (void)fprintf(stderr, "\r%9.1f  %s\033[K%s", seconds, state, news ? "\n" : "");
    if (news) {
        memcpy(self->state, state, sizeof state);
        self->kept = seconds;
    }
}

void mdt_erase_progress(const struct mdt_progress *progress)
{
    if (progress->shown > 0)
        (void)fputs("\r\033[K", stderr);
}

void mdt_note_trust(const struct mdt_loop *loop)
{
    const struct mdt_loop_options *options = loop->ring.options;
    struct mdt_output names = {0};
    for (enum mdt_stage_id stage = MDT_ENUM; stage < MDT_RING_STAGES; stage++)
        if (options->commands[stage] && loop->ring.children[stage].usage.calls)
            mdt_put_format(&names, "%s%s", names.text.count ? ", " : "", mdt_stage_names[stage]);
    if (names.text.count && !options->certify && !options->input.read.quiet)
        mdt_note("\"status optimal\" rests on what your own stage has ruled out (%.*s); --certify "
                 "checks that",
                 (int)names.text.count, names.text.at);
    mdt_output_close(&names);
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

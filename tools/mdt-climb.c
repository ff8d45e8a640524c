#include "core/base/threads.h"
#include "io/stream/reader.h"
#include "worst/climb/climb.h"
#include "worst/climb/start.h"

enum { DEFAULT_SECONDS = 60 };

/* A point that is deeper has edges that the search does not know, and the estimate runs away. */
static const double deepest_dent = 0.01;

static volatile sig_atomic_t caught_signal;

static void note_signal(int number)
{
    caught_signal = number;
}

/* As in mdt-loop, SIGINT counts even in a background job, where the shell has it ignored. */
static void catch_signals(void)
{
    const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < MDT_COUNT(numbers); i++)
        if (signal(numbers[i], note_signal) == SIG_IGN && numbers[i] != SIGINT)
            (void)signal(numbers[i], SIG_IGN);
}

static int parse_corners(const char *text, uint64_t symmetry)
{
    struct mdt_span rest = mdt_span_of(text);
    uint64_t corners = 0;
    if (!mdt_take_unsigned(&rest, &corners) || mdt_skip_blanks(&rest) ||
        corners < MDT_LEAST_CORNERS || corners > MDT_MOST_CORNERS)
        mdt_usage_error("N must be a whole number from %d to %d, not \"%s\"", MDT_LEAST_CORNERS,
                        MDT_MOST_CORNERS, text);
    if (corners % symmetry)
        mdt_usage_error("N must be a multiple of --symmetry");
    return (int)corners;
}

static void read_start(struct mdt_shape *shape, const char *path,
                       const struct mdt_climb_options *options)
{
    struct mdt_state state;
    mdt_state_init(&state);
    struct mdt_error error;
    if (!mdt_load(&state, path, &(struct mdt_read_options){.quiet = options->quiet}, &error))
        mdt_die(error.code, "%s", error.message);
    if (!mdt_fit_shape(shape, &state.points, options->corners, &error))
        mdt_die(error.code, "%s: %s", path, error.message);
    mdt_state_release(&state);
}

static void print_result(const struct mdt_shape *shape, double estimate)
{
    struct mdt_output out = mdt_output_stdout();
    if (estimate > 0)
        mdt_put_format(&out, "# estimate %.7f\n", estimate);
    else
        mdt_put(&out, "# estimate none\n");
    mdt_put(&out, "# This is not proved. It counts only once mdt-verify accepts the result of "
                  "mdt-loop --certify.\n");
    mdt_put_shape(&out, shape);
    mdt_output_close(&out);
}

int main(int argc, char **argv)
{
    struct mdt_climb_options climb = {.seed = 1, .steps = UINT64_MAX};
    struct mdt_shape shape = {0};
    uint64_t symmetry = 1;
    double seconds = INFINITY;
    const char *start = NULL;
    const struct mdt_option options[] = {
        {"seed", "S", "draw other random moves (default: 1)", .count = &climb.seed},
        {"time-limit", "S", "stop after S seconds (default: 60, or none with --steps)",
         .real = &seconds},
        {"steps", "K", "stop after K steps, at the same set in every run", .count = &climb.steps},
        {"symmetry", "K", "keep the set the same under a K-th of a turn", .count = &symmetry,
         .least = 1},
        {"start", "FILE", "begin with these points, and add some if they are fewer than N",
         .text = &start},
        {"dent", "D", "let points lie up to D radii inside the convex hull (default: 0)",
         .real = &shape.dent},
        MDT_QUIET_OPTION(&climb.quiet),
        {0},
    };
    const struct mdt_command command = {
        "N",
        "Move N points so that their least dilation rises, and print the best set.\n"
        "Its value is an estimate, and counts only once mdt-loop --certify has proved it.",
        {options},
        .least_operands = 1,
        .most_operands = 1};
    mdt_parse_command(&command, argc, argv);
    climb.corners = parse_corners(argv[0], symmetry);
    shape.symmetry = (int)symmetry;
    if (shape.dent > deepest_dent)
        mdt_usage_error("--dent needs a depth from 0 to %g", deepest_dent);
    if (isinf(seconds) && climb.steps == UINT64_MAX)
        seconds = DEFAULT_SECONDS;
    if (start)
        read_start(&shape, start, &climb);

    catch_signals();
    climb.interruption = (struct mdt_interruption){mdt_now() + seconds, &caught_signal};
    double estimate = mdt_climb(&shape, &climb);
    print_result(&shape, estimate);
    if (caught_signal) {
        (void)signal(caught_signal, SIG_DFL);
        (void)raise(caught_signal);
    }
    return MDT_EXIT_DONE;
}

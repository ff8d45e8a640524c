#include "loop/script/bound.h"

#include "core/geometry/same_points.h"
#include "io/stream/reader.h"
#include "io/stream/writer.h"
#include "proof/verify/solution.h"
#include "proof/verify/verify.h"

/* A triangulation that is measured against a stream. */
struct best {
    const char *name;
    struct mdt_state state;
    struct mdt_bound upper; /* strictly below its dilation, on the stream's points */
    bool optimal;           /* by the stream's lower bound */
};

/* `status optimal` stands for a lower bound at `path`, and every dilation is at least 1. */
static void settle_optimum(struct mdt_state *state)
{
    struct mdt_bound lower = {0};
    if (state->status == MDT_STATUS_OPTIMAL && state->path.count)
        mdt_bound_set_path(&lower, &state->points, mdt_path_of(&state->path), false);
    else
        (void)mdt_bound_set_decimal(&lower, mdt_span_of("1"), false);
    mdt_raise_lower_bound(&state->points, &state->optimum, &lower);
    mdt_bound_release(&lower);
}

static bool take_upper(struct best *best, const struct mdt_points *points, struct mdt_error *error)
{
    const struct mdt_state *state = &best->state;
    if (points->count == 1)
        return mdt_bound_set_decimal(&best->upper, mdt_span_of("1"), true);
    if (!state->path.count)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "it has no path: pipe it through mdt-dilation");
    mdt_indices path = {0};
    for (size_t i = 0; i < state->path.count; i++)
        MDT_PUSH(&path) = mdt_point_index(points, mdt_point_id(&state->points, state->path.at[i]));
    mdt_bound_set_path(&best->upper, points, mdt_path_of(&path), true);
    MDT_RELEASE(&path);
    return true;
}

/* A lower bound says nothing about a graph that is no triangulation. A path that would make it
 * optimal is not believed either. */
static bool judge(struct best *best, const struct mdt_state *stream, struct mdt_error *error)
{
    if (!mdt_check_same_points(&best->state.points, &stream->points, "the stream", error) ||
        !mdt_check_same_domain(&best->state.points, &stream->points, "the stream", error) ||
        !mdt_check_same_lists(&best->state.points, &stream->points, "the stream", error) ||
        !take_upper(best, &stream->points, error))
        return false;
    int order = mdt_compare_bounds(&stream->points, &stream->optimum, &best->upper);
    best->optimal = order == 0;
    struct mdt_solution solution = {0};
    bool valid =
        mdt_check_solution(&solution, &best->state.points, &best->state.graph, false,
                           mdt_state_threads(&best->state), error) &&
        (!best->optimal ||
         mdt_verify_dilation(&solution.faces, mdt_path_of(&best->state.path), best->state.dilation,
                             mdt_state_threads(&best->state), error));
    mdt_solution_release(&solution);
    return valid &&
           (order < !stream->optimum.strict ||
            MDT_FAIL(error, MDT_EXIT_INPUT, "it beats the stream's lower bound, so one is false"));
}

static bool load_best(struct best *best, const struct mdt_state *stream, struct mdt_error *error)
{
    struct mdt_error cause;
    return mdt_load(&best->state, best->name, &(struct mdt_read_options){.quiet = true}, error) &&
           (judge(best, stream, &cause) ||
            MDT_FAIL(error, MDT_EXIT_INPUT, "%s: %s", best->name, cause.message));
}

static void bisect(struct mdt_state *state, const struct mdt_bound *upper, double sigma)
{
    double low = state->optimum.range.high;
    double high = upper->range.low;
    if (high - low < sigma)
        mdt_bound_copy(&state->bound, upper);
    else
        mdt_bound_set_between(&state->bound, &state->points, &state->optimum, (low + high) / 2,
                              upper);
}

static bool refute(struct mdt_state *state, const char *name, struct mdt_error *error)
{
    struct mdt_bound upper = {0};
    if (!mdt_state_bound(state, &upper))
        return MDT_FAIL(error, MDT_EXIT_INPUT, "%s: the stream has no bound and no path", name);
    bool met =
        state->path.count && mdt_bound_admits(&state->points, &upper, mdt_path_of(&state->path));
    settle_optimum(state);
    mdt_raise_past_refuted(&state->points, &state->optimum, &upper);
    mdt_bound_release(&upper);
    return !met ||
           MDT_FAIL(error, MDT_EXIT_INPUT, "%s: the stream's own graph meets the bound", name);
}

/* The search goes on, so the stream is no longer a result. */
static void put_stream(struct mdt_output *out, const struct mdt_state *state)
{
    mdt_put_state(out, state,
                  MDT_ALL_KINDS & ~(MDT_KIND(VIOLATION) | MDT_LOWER_KINDS | MDT_KIND(STATUS) |
                                    MDT_KIND(CERTIFICATE) | MDT_KIND(END)));
    if (mdt_bound_is_set(&state->optimum)) {
        mdt_put_bound_record(out, &state->points, MDT_RECORD_OPTIMUM, &state->optimum);
        mdt_put_lower(out, &state->points, &state->optimum);
    }
    mdt_put(out, "end\n");
}

static void put_result(struct mdt_output *out, const struct best *best,
                       const struct mdt_state *stream)
{
    mdt_put_state(out, &best->state, MDT_KIND(MDT) | MDT_KIND(POINT) | MDT_KIND(EDGE));
    mdt_put_dilation(out, &best->state.points, mdt_path_of(&best->state.path));
    if (!best->optimal)
        mdt_put_bound_record(out, &stream->points, MDT_RECORD_OPTIMUM, &stream->optimum);
    mdt_put_lower(out, &stream->points, &stream->optimum);
    mdt_put(out, best->optimal ? "status optimal\nend\n" : "status stopped\nend\n");
}

static int act_on_best(struct mdt_output *out, struct mdt_state *state,
                       const struct mdt_bound_options *options)
{
    struct best best = {.name = options->beat ?: options->bisect ?: options->result};
    mdt_state_init(&best.state);
    struct mdt_error error;
    int code = MDT_EXIT_DONE;
    settle_optimum(state);
    if (!load_best(&best, state, &error)) {
        code = mdt_report(&error);
    } else if (options->result) {
        put_result(out, &best, state);
    } else if (best.optimal) {
        if (!options->read.quiet)
            mdt_note("%s is optimal: there is no bound left to try", best.name);
        code = MDT_EXIT_NO;
    } else {
        bisect(state, &best.upper, options->bisect ? options->sigma : INFINITY);
        put_stream(out, state);
    }
    mdt_bound_release(&best.upper);
    mdt_state_release(&best.state);
    return code;
}

int mdt_run_bound(const struct mdt_bound_options *options)
{
    const char *decimal = options->below ?: options->at_most;
    struct mdt_bound given = {0};
    if (decimal && !mdt_bound_set_decimal(&given, mdt_span_of(decimal), options->below != NULL))
        mdt_usage_error("a bound is " MDT_DECIMAL_BOUND ", not \"%s\"", decimal);
    struct mdt_state state;
    mdt_state_init(&state);
    struct mdt_reader reader = {.options = options->read};
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    int code = MDT_EXIT_DONE;
    if (!mdt_input_open(&reader.in, options->path, &error) ||
        !mdt_read_rounds(&reader, &state, &error) ||
        (options->refuted && !refute(&state, reader.in.name, &error))) {
        code = mdt_report(&error);
    } else if (decimal || options->refuted) {
        if (state.status == MDT_STATUS_OPTIMAL)
            settle_optimum(&state);
        mdt_bound_copy(&state.bound, &given);
        put_stream(&out, &state);
    } else {
        code = act_on_best(&out, &state, options);
    }
    mdt_output_close(&out);
    mdt_input_close(&reader.in);
    mdt_state_release(&state);
    mdt_bound_release(&given);
    return code;
}

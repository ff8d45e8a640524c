#include "graph/filter.h"

#include "core/base/threads.h"
#include "graph/load.h"
#include "graph/pieces.h"
#include "io/common/labels.h"

#include <assert.h>
#include <unistd.h>

/* The caller frees it. */
static char *name_ends(const struct mdt_state *state, struct mdt_path path)
{
    const char **labels = mdt_list_labels(&state->points, &state->list.labels);
    struct mdt_output text = {0};
    for (int end = 0; end < 2; end++) {
        uint32_t point = end ? mdt_path_end(path) : path.at[0];
        mdt_put(&text, end ? " and" : "points");
        mdt_put_point(&text, &state->points, point);
        if (labels[point])
            mdt_put_format(&text, " (%s)", labels[point]);
    }
    mdt_put_char(&text, '\0');
    free(labels);
    return text.text.at;
}

static bool refuse_pieces(const struct mdt_state *state, struct mdt_error *error)
{
    if (!state->graph.edge_count)
        return MDT_FAIL(error, MDT_EXIT_NO,
                        "there are no edges: pipe the points through mdt-loop first");
    struct mdt_pieces pieces;
    mdt_pieces_init(&pieces, &state->points, &state->graph);
    struct mdt_path_list pairs = {0};
    mdt_list_unjoined_pairs(&pieces, 1, mdt_state_threads(state), &pairs);
    assert(pairs.ends.count == 1);
    char *names = name_ends(state, mdt_path_list_get(&pairs, 0));
    mdt_error_set(error, MDT_EXIT_NO, "the dilation is infinite: %s have no path", names);
    free(names);
    mdt_path_list_release(&pairs);
    mdt_pieces_release(&pieces);
    return false;
}

/* Without a stretch, the limit becomes the graph's own dilation. */
static bool check_limit(const struct mdt_state *state, struct mdt_limit *limit,
                        const struct mdt_bound *stretch, struct mdt_error *error)
{
    const struct mdt_points *points = &state->points;
    if (!mdt_limit_measure(limit))
        return refuse_pieces(state, error);
    struct mdt_path worst = mdt_dilation_worst(limit->dilation);
    if (mdt_bound_is_set(stretch))
        mdt_bound_copy(&limit->bound, stretch);
    else if (worst.count)
        mdt_bound_set_path(&limit->bound, points, worst, false);
    if (!worst.count || mdt_bound_admits(points, &limit->bound, worst))
        return true;
    struct mdt_output digits = {0};
    mdt_put_ratio_digits(&digits, points, worst);
    char *names = name_ends(state, worst);
    mdt_error_set(error, MDT_EXIT_NO, "the dilation is already above %s: it is %.*s, between %s",
                  stretch->decimal, (int)digits.text.count, digits.text.at, names);
    free(names);
    mdt_output_close(&digits);
    return false;
}

/* A status speaks of one dilation, so it stays only if the graph still has that. */
static void put_result(struct mdt_state *state, struct mdt_path worst)
{
    const struct mdt_points *points = &state->points;
    bool same = !worst.count || (state->path.count &&
                                 !mdt_compare_ratios(points, mdt_path_of(&state->path), worst));
    mdt_state_clear(state, (same ? MDT_DILATION_KINDS : MDT_CLAIM_KINDS) | MDT_KIND(BOUND));
    mdt_edges required = {0};
    mdt_list_edge_set(&state->required, &required);
    for (size_t i = 0; i < required.count; i++)
        mdt_state_set_required(state, required.at[i], mdt_graph_has(&state->graph, required.at[i]));
    MDT_RELEASE(&required);
    struct mdt_output out = mdt_output_stdout();
    mdt_kinds before = MDT_KIND(DILATION) - 1;
    mdt_put_state(&out, state, before);
    mdt_put_dilation(&out, points, worst);
    mdt_put_state(&out, state, MDT_ALL_KINDS & ~before);
    mdt_output_close(&out);
}

static bool change_graph(const struct mdt_graph_filter *filter, struct mdt_state *state,
                         struct mdt_watch *watch, const struct mdt_bound *stretch,
                         struct mdt_error *error)
{
    struct mdt_error cause;
    if (state->graph.edge_count && !mdt_check_lists(&state->points, &state->graph, &cause))
        return MDT_FAIL(error, MDT_EXIT_INPUT, "%s: solve it again with mdt-loop", cause.message);
    struct mdt_limit limit;
    mdt_limit_init(&limit, &state->points, &state->graph, mdt_state_threads(state));
    limit.watch = *watch;
    mdt_watch_signals();
    void *prepared = filter->prepare ? filter->prepare(&limit, error) : NULL;
    bool valid = (prepared || !filter->prepare) && check_limit(state, &limit, stretch, error);
    if (valid && state->points.count > 1)
        filter->change(&limit, prepared);
    if (prepared)
        filter->release(prepared);
    mdt_erase_work(&limit.watch);
    if (valid) {
        assert(!limit.changes.count);
        put_result(state, mdt_dilation_worst(limit.dilation));
    }
    *watch = limit.watch;
    mdt_limit_release(&limit);
    return valid;
}

int mdt_run_graph_filter(const struct mdt_graph_filter *filter, int argc, char **argv)
{
    const char *text = NULL;
    double seconds = INFINITY;
    const struct mdt_option own[] = {
        {"stretch", "R", "allow a dilation of at most R (default: the input's own)", .text = &text},
        {"time-limit", "S", "stop after S seconds, and print a graph within the limit",
         .real = &seconds},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(filter->summary, own, argc, argv);
    struct mdt_bound stretch = {0};
    if (text && !mdt_bound_set_decimal(&stretch, mdt_span_of(text), false))
        mdt_usage_error("--stretch needs " MDT_DECIMAL_BOUND ", not \"%s\"", text);
    double now = mdt_now();
    struct mdt_watch watch = {now, now + seconds,
                              .visible = !options.read.quiet && isatty(STDERR_FILENO)};
    struct mdt_state state;
    struct mdt_error error;
    bool done = mdt_load_to_measure(&state, &options, &error) &&
                (change_graph(filter, &state, &watch, &stretch, &error) ||
                 mdt_blame_input(&options, &error));
    int code = done ? MDT_EXIT_DONE : mdt_report(&error);
    if (done && watch.stopped && !options.read.quiet)
        mdt_note("stopped: the graph is within the limit, but %s", filter->unfinished);
    mdt_state_release(&state);
    mdt_bound_release(&stretch);
    mdt_raise_watched_signal();
    return code;
}

#include "core/base/threads.h"
#include "proof/verify/given.h"
#include "proof/verify/verify.h"

/* The options that mdt-fold gets for the file of --points. */
enum { FORMAT, COLUMNS, HEIGHT, DECIMAL, ENCODING, PASSED };

struct options {
    const char *points, *lower, *passed[PASSED];
    bool constrained, quiet;
    struct mdt_demands demands;
    uint64_t threads;
};

static bool check_points(const struct mdt_result *result, const struct options *options,
                         struct mdt_output *out, struct mdt_error *error)
{
    static const char *const names[PASSED] = {"--format", "--columns", "--height", "--decimal",
                                              "--encoding"};
    mdt_words words = {0};
    for (int i = 0; i < PASSED; i++)
        if (options->passed[i]) {
            MDT_PUSH(&words) = names[i];
            MDT_PUSH(&words) = options->passed[i];
        }
    if (options->constrained)
        MDT_PUSH(&words) = "--constrained";
    if (options->quiet)
        MDT_PUSH(&words) = "--quiet";
    MDT_PUSH(&words) = "--";
    MDT_PUSH(&words) = options->points;
    struct mdt_result given;
    bool same = mdt_fold_file(&given, &words, NULL, result->threads, error) &&
                mdt_check_given(result, &given, options->points, out, error);
    mdt_result_release(&given);
    MDT_RELEASE(&words);
    return same;
}

/* A plain point file is a result that claims nothing. */
static bool is_stream(struct mdt_input *in)
{
    struct mdt_lookahead ahead = {0};
    struct mdt_span line;
    struct mdt_error again;
    while (mdt_input_peek(in, &ahead, &line, &again) == MDT_READ_OK) {
        struct mdt_span tag = mdt_take_field(&line);
        if (tag.at < tag.end && *tag.at != '#')
            return mdt_find_word((const char *[]){"mdt", "numbers", "point", "edge", NULL}, tag) >=
                   0;
    }
    return true;
}

static bool check(struct mdt_input *in, const struct options *options, struct mdt_output *out,
                  struct mdt_error *error)
{
    struct mdt_result result;
    unsigned threads = mdt_thread_count(options->threads);
    bool valid = (is_stream(in) ? mdt_result_read(&result, in, threads, error)
                                : mdt_fold_file(&result, &(mdt_words){0}, in, threads, error)) &&
                 (!options->points || check_points(&result, options, out, error)) &&
                 mdt_verify(&result, &options->demands, out, error);
    mdt_result_release(&result);
    return valid;
}

int main(int argc, char **argv)
{
    struct options options = {0};
    const struct mdt_option own[] = {
        {"require-optimal", NULL, "fail unless optimality is proved",
         .flag = &options.demands.optimal},
        {"require-lower", "R", "fail unless the optimum is proved to be at least R",
         .text = &options.lower},
        {"spanner", NULL, "take any plane graph in place of a triangulation",
         .flag = &options.demands.spanner},
        {"points", "FILE", "also check that the result is about this file's points",
         .text = &options.points},
        {"format", "FORMAT", "the format of that file", .text = &options.passed[FORMAT]},
        {"columns", "X,Y[,LABEL]", "its columns", .text = &options.passed[COLUMNS]},
        {"height", "COLUMN", "its column of heights", .text = &options.passed[HEIGHT]},
        {"decimal", "point|comma", "its decimal mark", .text = &options.passed[DECIMAL]},
        {"encoding", "NAME", "its encoding", .text = &options.passed[ENCODING]},
        {"constrained", NULL, "take its lines and polygons too", .flag = &options.constrained},
        MDT_THREADS_OPTION(&options.threads),
        MDT_QUIET_OPTION(&options.quiet),
        {0},
    };
    const struct mdt_command command = {"[RESULT]",
                                        "Check a result, and its certificate if it has one.",
                                        {own},
                                        .most_operands = 1,
                                        .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);
    options.demands.given = options.points;
    if (options.points && mdt_is_stdin(options.points) && mdt_is_stdin(argv[0]))
        mdt_usage_error("the result and --points cannot both be standard input");
    if (options.lower &&
        !mdt_bound_set_decimal(&options.demands.lower, mdt_span_of(options.lower), false))
        mdt_usage_error("--require-lower needs " MDT_DECIMAL_BOUND ", not \"%s\"", options.lower);

    struct mdt_input in;
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    bool valid = mdt_input_open(&in, argv[0], &error) && check(&in, &options, &out, &error);
    mdt_output_close(&out);
    mdt_input_close(&in);
    mdt_bound_release(&options.demands.lower);
    return valid ? MDT_EXIT_DONE : mdt_report(&error);
}

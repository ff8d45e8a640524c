#include "core/geometry/same_points.h"
#include "proof/verify/refuse.h"
#include "proof/verify/verify.h"

struct options {
    const char *points;
    bool require_optimal;
    uint64_t threads;
    struct mdt_read_options read;
};

static bool check_points(const struct mdt_result *result, const struct options *options,
                         struct mdt_output *out, struct mdt_error *error)
{
    struct mdt_state given;
    mdt_state_init(&given);
    given.threads = options->threads;
    bool same =
        mdt_load(&given, options->points, &options->read, error) &&
        mdt_check_same_points(&result->state.points, &given.points, options->points, error) &&
        mdt_check_same_domain(&result->state.points, &given.points, options->points, error);
    mdt_state_release(&given);
    if (same)
        mdt_put_format(out, "Proved: the result is about exactly the points%s of the given file.\n",
                       result->state.points.domain ? " and fixed edges" : "");
    return same;
}

static bool check(struct mdt_reader *reader, const struct options *options, struct mdt_output *out,
                  struct mdt_error *error)
{
    struct mdt_result result;
    bool optimal = false;
    bool valid =
        mdt_result_read(&result, reader, options->threads, error) &&
        (!options->points || check_points(&result, options, out, error)) &&
        mdt_verify(&result, out, &optimal, error) &&
        (optimal || !options->require_optimal ||
         MDT_REFUSE(error, "%s: optimality is not proved: there is no certificate", result.name));
    mdt_result_release(&result);
    return valid;
}

int main(int argc, char **argv)
{
    struct options options = {0};
    struct mdt_option reading[MDT_READ_OPTION_ROWS];
    mdt_read_option_table(&options.read, reading);
    const struct mdt_option own[] = {
        {"require-optimal", NULL, "fail unless optimality is proved",
         .flag = &options.require_optimal},
        {"points", "FILE", "also check that the result is about this file's points",
         .text = &options.points},
        MDT_THREADS_OPTION(&options.threads),
        MDT_QUIET_OPTION(&options.read.quiet),
        {0},
    };
    const struct mdt_command command = {"[RESULT]",
                                        "Check a result, and its certificate if it has one.",
                                        {own, reading},
                                        .most_operands = 1,
                                        .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);
    if (options.points && mdt_is_stdin(options.points) && mdt_is_stdin(argv[0]))
        mdt_usage_error("the result and --points cannot both be standard input");

    struct mdt_reader reader = {.options.quiet = options.read.quiet};
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    bool valid =
        mdt_input_open(&reader.in, argv[0], &error) && check(&reader, &options, &out, &error);
    mdt_output_close(&out);
    mdt_input_close(&reader.in);
    return valid ? MDT_EXIT_DONE : mdt_report(&error);
}

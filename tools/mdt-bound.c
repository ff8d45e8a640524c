#include "loop/script/bound.h"

int main(int argc, char **argv)
{
    struct mdt_bound_options options = {.sigma = 0.005};
    struct mdt_option reading[MDT_READ_OPTION_ROWS];
    mdt_read_option_table(&options.read, reading);
    const struct mdt_option own[] = {
        {"below", "R", "aim for dilation below R", .text = &options.below},
        {"at-most", "R", "aim for dilation at most R", .text = &options.at_most},
        {"beat", "RESULT", "aim below its dilation; exit 1 if it is proved optimal",
         .text = &options.beat},
        {"bisect", "RESULT", "the same, but halfway down to the lower bound",
         .text = &options.bisect},
        {"sigma", "R", "stop bisecting at this difference of the bounds (default: 0.005)",
         .real = &options.sigma},
        {"refuted", NULL, "no triangulation meets the bound: make it the lower bound",
         .flag = &options.refuted},
        {"result", "RESULT", "print that triangulation with the lower bound and a status",
         .text = &options.result},
        MDT_QUIET_OPTION(&options.read.quiet),
        {0},
    };
    const struct mdt_command command = {
        "[FILE]",
        "Set the next dilation to try, exactly, for a search in a script.",
        {own, reading},
        .most_operands = 1,
        .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);
    options.path = argv[0];
    const char *best = options.beat ?: options.bisect ?: options.result;
    if (!!options.below + !!options.at_most + !!options.beat + !!options.bisect + !!options.result +
            options.refuted !=
        1)
        mdt_usage_error(
            "expected one of --below, --at-most, --beat, --bisect, --refuted and --result");
    if (best && mdt_is_stdin(best) && mdt_is_stdin(options.path))
        mdt_usage_error("only one of RESULT and FILE can be the standard input");
    return mdt_run_bound(&options);
}

#include "core/base/input.h"
#include "core/base/options.h"
#include "loop/script/compare.h"

static const char *const relations[] = {"-lt", "-le", "-eq", "-ne", "-ge", "-gt", NULL};

int main(int argc, char **argv)
{
    /* The relation looks like an option. Once it is seen, "--" in its place protects the rest. */
    int relation = argc > 2 ? mdt_find_word(relations, mdt_span_of(argv[2])) : -1;
    char no_more_options[] = "--";
    if (relation >= 0) {
        argv[2] = argv[1];
        argv[1] = no_more_options;
    }
    const struct mdt_command command = {
        "A -lt|-le|-eq|-ne|-ge|-gt B",
        "Compare two dilations exactly, each a result or a number; exit 0 if true, 1 if false.",
        .least_operands = 2, .most_operands = 3};
    if (mdt_parse_command(&command, argc, argv) != 2 || relation < 0)
        mdt_usage_error("expected %s", command.operands);
    if (mdt_is_stdin(argv[0]) && mdt_is_stdin(argv[1]))
        mdt_usage_error("only one of A and B can be the standard input");

    int order = 0;
    struct mdt_error error;
    if (!mdt_compare_operands(argv[0], argv[1], &order, &error))
        return mdt_report(&error);
    const bool holds[] = {(order < 0), order <= 0, order == 0, order != 0, order >= 0, (order > 0)};
    return holds[relation] ? MDT_EXIT_DONE : MDT_EXIT_NO;
}

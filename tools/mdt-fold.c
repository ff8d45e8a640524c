#include "io/stream/reader.h"
#include "io/stream/writer.h"

#include <limits.h>

int main(int argc, char **argv)
{
    struct mdt_read_options options = {0};
    struct mdt_option reading[MDT_READ_OPTION_ROWS];
    mdt_read_option_table(&options, reading);
    const struct mdt_option own[] = {
        MDT_QUIET_OPTION(&options.quiet),
        {0},
    };
    const struct mdt_command command = {
        "[FILE]...",
        "Merge streams, or read a point file, and print the outcome as one stream.",
        {own, reading},
        .most_operands = INT_MAX,
        .reads_stdin = true};
    int files = mdt_parse_command(&command, argc, argv);

    struct mdt_state state;
    mdt_state_init(&state);
    struct mdt_error error;
    bool loaded = mdt_load(&state, argv[0], &options, &error);
    for (int i = 1; loaded && i < files; i++)
        loaded = mdt_load(&state, argv[i], &options, &error);
    if (loaded) {
        struct mdt_output out = mdt_output_stdout();
        mdt_put_state(&out, &state, MDT_ALL_KINDS);
        mdt_output_close(&out);
    }
    mdt_state_release(&state);
    return loaded ? MDT_EXIT_DONE : mdt_report(&error);
}

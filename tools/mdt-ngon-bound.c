#include "io/stream/reader.h"
#include "worst/ngon/transfer.h"

int main(int argc, char **argv)
{
    const struct mdt_command command = {
        "[FILE]", "Turn a result for a rounded regular polygon into an enclosure for the true one.",
        .most_operands = 1, .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);

    struct mdt_state state;
    mdt_state_init(&state);
    struct mdt_reader reader = {0};
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    struct mdt_error cause;
    bool done = mdt_input_open(&reader.in, argv[0], &error) &&
                mdt_read_rounds(&reader, &state, &error) &&
                (mdt_put_transferred(&out, &state, &cause) ||
                 MDT_FAIL(&error, cause.code, "%s: %s", reader.in.name, cause.message));
    mdt_output_close(&out);
    mdt_input_close(&reader.in);
    mdt_state_release(&state);
    return done ? MDT_EXIT_DONE : mdt_report(&error);
}

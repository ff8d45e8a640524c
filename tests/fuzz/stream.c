/* Any text that reads as a stream folds to one round, which folds to itself. */
#include "support/check.h"

#include "io/stream/reader.h"
#include "io/stream/writer.h"

static bool fold(struct mdt_span text, struct mdt_output *out, struct mdt_error *error)
{
    struct mdt_reader reader = {.options.quiet = true};
    struct mdt_state state;
    mdt_state_init(&state);
    state.threads = 1;
    mdt_input_from_text(&reader.in, "input", text);
    bool read = mdt_read_rounds(&reader, &state, error);
    if (read)
        mdt_put_state(out, &state, MDT_ALL_KINDS);
    mdt_input_close(&reader.in);
    mdt_state_release(&state);
    return read;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct mdt_output once = {0};
    struct mdt_output twice = {0};
    struct mdt_error error;
    if (!fold((struct mdt_span){(const char *)data, (const char *)data + size}, &once, &error)) {
        CHECKF(error.code == MDT_EXIT_INPUT && strncmp(error.message, "input:", 6) == 0, "%s",
               error.message);
        return 0;
    }
    CHECKF(fold(mdt_span_of_bytes(&once.text), &twice, &error), "%s", error.message);
    CHECK(once.text.count == twice.text.count &&
          memcmp(once.text.at, twice.text.at, once.text.count) == 0);
    mdt_output_close(&once);
    mdt_output_close(&twice);
    return 0;
}

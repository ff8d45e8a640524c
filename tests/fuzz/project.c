/* Any text is refused with its name, or is projected to a stream that reads and exports. */
#include "support/check.h"

#include "io/convert/export.h"
#include "io/project/project.h"
#include "io/stream/reader.h"

static void read_and_export(struct mdt_span text)
{
    struct mdt_reader reader = {.options.quiet = true};
    struct mdt_state state;
    struct mdt_error error;
    mdt_state_init(&state);
    state.threads = 1;
    mdt_input_from_text(&reader.in, "projected", text);
    CHECKF(mdt_read_rounds(&reader, &state, &error), "%s", error.message);
    struct mdt_output out = {0};
    int format = mdt_find_word(mdt_export_names, mdt_span_of("geojson"));
    /* A stream may have come with originals for only some of its points, or with a graph that
     * breaks its lists. */
    CHECKF(mdt_export(&out, &state, format, true, &error) || strstr(error.message, "no original") ||
               strstr(error.message, "solve it again"),
           "%s", error.message);
    mdt_output_close(&out);
    mdt_input_close(&reader.in);
    mdt_state_release(&state);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct mdt_project_options options = {
        .read = {.constrained = size % 3 > 0, .quiet = true}};
    struct mdt_input in;
    struct mdt_output out = {0};
    struct mdt_error error;
    mdt_input_from_text(&in, "input",
                        (struct mdt_span){(const char *)data, (const char *)data + size});
    if (mdt_project_input(&in, &out, &options, &error))
        read_and_export(mdt_span_of_bytes(&out.text));
    else
        CHECKF(error.code == MDT_EXIT_INPUT && strncmp(error.message, "input:", 6) == 0, "%s",
               error.message);
    mdt_input_close(&in);
    mdt_output_close(&out);
    return 0;
}

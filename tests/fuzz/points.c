/* Any text is refused with its name, or gives points and labels that survive being written. */
#include "support/check.h"

#include "io/convert/export.h"
#include "io/convert/import.h"
#include "io/read/detect.h"

static bool load(struct mdt_span text, const struct mdt_read_options *options,
                 struct mdt_state *state)
{
    struct mdt_input in;
    struct mdt_roster roster;
    struct mdt_error error;
    mdt_state_init(state);
    state->threads = 1;
    mdt_input_from_text(&in, "input", text);
    bool loaded = mdt_import_points(&in, options, state, &roster, &error);
    CHECKF(loaded || (error.code == MDT_EXIT_INPUT && strncmp(error.message, "input:", 6) == 0),
           "%s", error.message);
    mdt_input_close(&in);
    free(roster.indices);
    return loaded;
}

static void write_and_read(const struct mdt_state *state, int format)
{
    struct mdt_output out = {0};
    struct mdt_error error;
    const char *name = mdt_export_names[format];
    if (mdt_export(&out, state, format, true, &error) &&
        strstr("geojson off obj node poly xy qhull tsplib", name)) {
        struct mdt_state again;
        CHECKF(
            load(mdt_span_of_bytes(&out.text), &(struct mdt_read_options){.quiet = true}, &again),
            "%s", name);
        CHECKF(again.points.count == state->points.count, "%s", name);
        mdt_state_release(&again);
    }
    mdt_output_close(&out);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const columns[] = {
        NULL, NULL, NULL, "2,1,3", "x,z", "2:2,2:1", "coordinates:1,coordinates:2"};
    struct mdt_span text = {(const char *)data, (const char *)data + size};
    size_t formats = 1;
    while (mdt_export_names[formats])
        formats++;
    /* By content, and then as each reader sees it. */
    for (int format = MDT_FORMAT_AUTO; format <= MDT_FORMAT_WKT; format++) {
        struct mdt_read_options options = {.format = format,
                                           .columns =
                                               columns[format ? size % MDT_COUNT(columns) : 0],
                                           .encoding = size % 11 ? NULL : "shift_jis",
                                           .projecting = size % 13 > 9,
                                           .constrained = size % 7 > 2,
                                           .quiet = true};
        struct mdt_state state;
        if (format == MDT_FORMAT_STREAM)
            continue;
        if (load(text, &options, &state) && format == MDT_FORMAT_AUTO)
            write_and_read(&state, (int)(size % formats));
        mdt_state_release(&state);
    }
    return 0;
}

/* Any text is refused with its name, or gives edges that can be drawn. */
#include "support/check.h"

#include "io/convert/import.h"
#include "io/draw/draw.h"

static void try_edges(struct mdt_span text, enum mdt_edge_file file)
{
    struct mdt_input in;
    struct mdt_state state;
    struct mdt_roster roster;
    struct mdt_error error;
    mdt_state_init(&state);
    state.threads = 1;
    mdt_input_from_text(&in, "points", mdt_span_of("A,0,0\nB,1,0\nC,1,1\nD d,0,1\n7,1,0\nB,2,2\n"));
    CHECK(
        mdt_import_points(&in, &(struct mdt_read_options){.quiet = true}, &state, &roster, &error));
    mdt_input_close(&in);
    mdt_input_from_text(&in, "input", text);
    enum mdt_numbering numbering = (enum mdt_numbering)(mdt_span_length(text) % 4);
    if (mdt_import_edges(&in, file, (struct mdt_edge_options){numbering, .quiet = true}, &state,
                         &roster, &error)) {
        struct mdt_output out = {0};
        CHECK(state.graph.edge_count <= 10);
        CHECK(mdt_draw(&out, &state, &(struct mdt_draw_options){.size = 100}, &error));
        mdt_output_close(&out);
    } else {
        CHECKF(error.code == MDT_EXIT_INPUT && strncmp(error.message, "input:", 6) == 0, "%s",
               error.message);
    }
    mdt_input_close(&in);
    free(roster.indices);
    mdt_state_release(&state);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct mdt_span text = {(const char *)data, (const char *)data + size};
    for (enum mdt_edge_file file = 0; file < MDT_EDGE_FILES; file++)
        try_edges(text, file);
    return 0;
}

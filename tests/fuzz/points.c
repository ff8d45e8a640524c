/* Any text is refused with its name, or gives points, heights and attributes that survive being
 * written. */
#include "support/check.h"

#include "algorithms/mesh/constrain.h"
#include "core/geometry/domain.h"
#include "io/convert/export.h"
#include "io/convert/import.h"
#include "io/read/detect.h"
#include "io/read/json_events.h"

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
        strstr("geojson off obj vtk ply node poly xy qhull tsplib", name)) {
        struct mdt_state again;
        CHECKF(
            load(mdt_span_of_bytes(&out.text), &(struct mdt_read_options){.quiet = true}, &again),
            "%s", name);
        CHECKF(again.points.count == state->points.count, "%s", name);
        CHECKF(!again.list.heights.count || state->list.heights.count, "%s", name);
        mdt_state_release(&again);
    }
    mdt_output_close(&out);
}

static bool ignore_event(void *context, enum mdt_json_event event, struct mdt_span text)
{
    (void)context;
    return event != MDT_JSON_LITERAL || mdt_span_is(text, "true") || mdt_span_is(text, "false") ||
           mdt_span_is(text, "null");
}

/* A text always joins with its own points, and what is joined leaves JSON valid. */
static void join_and_write(struct mdt_span text, struct mdt_read_options options,
                           struct mdt_state *state)
{
    struct mdt_input in;
    struct mdt_join join;
    struct mdt_error error;
    mdt_input_from_text(&in, "input", text);
    CHECKF(mdt_read_join(&in, options, state, &join, &error), "%s", error.message);
    mdt_input_close(&in);
    for (int format = 0; mdt_export_names[format]; format++) {
        struct mdt_output out = {0};
        if (mdt_export_takes_join(format) &&
            mdt_export_joined(&out, state, &join, format, true, &error) &&
            strstr(mdt_export_names[format], "json")) {
            mdt_input_from_text(&in, "output", mdt_span_of_bytes(&out.text));
            CHECK(mdt_parse_json(&in, ignore_event, NULL, &error));
            mdt_input_close(&in);
        }
        mdt_output_close(&out);
    }
    mdt_join_release(&join);
}

/* So that there are faces for the polygons to claim. */
static void triangulate(struct mdt_state *state)
{
    struct mdt_mesh mesh = {0};
    mdt_edges edges = {0};
    mdt_mesh_build(&mesh, &state->points);
    for (uint32_t half = 0; half < mesh.half_count; half++) {
        struct mdt_edge edge = {mesh.halves[half].origin, mdt_half_end(&mesh, half)};
        if (edge.a < edge.b && edge.b != mesh.ghost &&
            mdt_stays_inside(&state->points, edge.a, edge.b))
            MDT_PUSH(&edges) = edge;
    }
    mdt_graph_build(&state->graph, state->points.count, edges.at, edges.count);
    MDT_RELEASE(&edges);
    mdt_mesh_release(&mesh);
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
    for (int format = MDT_FORMAT_AUTO; format <= MDT_FORMAT_VTK; format++) {
        struct mdt_read_options options = {.format = format,
                                           .columns =
                                               columns[format ? size % MDT_COUNT(columns) : 0],
                                           .height = size % 5   ? NULL
                                                     : size % 2 ? "3"
                                                                : "z",
                                           .encoding = size % 11  ? NULL
                                                       : size % 2 ? "shift_jis"
                                                                  : "cp1258",
                                           .projecting = size % 13 > 9,
                                           .constrained = size % 7 > 2,
                                           .quiet = true};
        struct mdt_state state;
        if (format == MDT_FORMAT_STREAM)
            continue;
        bool loaded = load(text, &options, &state);
        if (loaded && format == MDT_FORMAT_AUTO)
            write_and_read(&state, (int)(size % formats));
        if (loaded && !state.rounds && !options.projecting &&
            (format == MDT_FORMAT_AUTO || options.columns)) {
            if (state.points.domain && state.points.tame)
                triangulate(&state);
            join_and_write(text, options, &state);
        }
        mdt_state_release(&state);
    }
    return 0;
}

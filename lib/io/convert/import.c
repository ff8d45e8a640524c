#include "io/convert/import.h"

#include "core/geometry/domain.h"
#include "io/convert/match.h"
#include "io/read/detect.h"
#include "io/stream/reader.h"
#include "io/stream/repeats.h"
#include "io/stream/writer.h"

static bool add_links(struct mdt_input *in, const mdt_links *links, const struct mdt_roster *roster,
                      mdt_edges *edges, struct mdt_error *error)
{
    for (size_t i = 0; i < links->count; i++) {
        uint32_t a = mdt_roster_index(roster, links->at[i].from);
        uint32_t b = mdt_roster_index(roster, links->at[i].to);
        if (a == MDT_NO_POINT || b == MDT_NO_POINT) {
            in->line = links->at[i].line;
            return MDT_BAD_LINE(in, error, "an edge ends at a vertex that is not among the points");
        }
        MDT_PUSH(edges) = mdt_edge_of(a, b);
    }
    return true;
}

/* An edge between two copies of one point is no edge. Returns how many there were. */
static size_t drop_loops(mdt_edges *edges)
{
    size_t count = edges->count;
    edges->count = 0;
    for (size_t i = 0; i < count; i++)
        if (edges->at[i].a != edges->at[i].b)
            edges->at[edges->count++] = edges->at[i];
    return count - edges->count;
}

static void set_edges(struct mdt_state *state, mdt_edges *edges)
{
    (void)drop_loops(edges);
    mdt_state_clear(state, MDT_CLAIM_KINDS);
    mdt_graph_build(&state->graph, state->points.count, edges->at, edges->count);
}

static bool take_mesh(struct mdt_input *in, const mdt_links *links, bool quiet,
                      struct mdt_state *state, struct mdt_roster *roster, struct mdt_error *error)
{
    mdt_edges edges = {0};
    roster->count = state->list.points.count;
    bool done = mdt_state_build_points(state, in, quiet, &roster->indices, error);
    /* Lines that meet have to repeat their ends, which is not worth a note. */
    if (done && !quiet && !links->count)
        mdt_note_repeats(in, &state->points);
    done = done && add_links(in, links, roster, &edges, error);
    if (done)
        set_edges(state, &edges);
    MDT_RELEASE(&edges);
    return done;
}

bool mdt_import_points(struct mdt_input *in, const struct mdt_read_options *options,
                       struct mdt_state *state, struct mdt_roster *roster, struct mdt_error *error)
{
    *roster = (struct mdt_roster){.state = state};
    mdt_links links = {0};
    enum mdt_content content = mdt_read_mesh(in, options, &state->list, &links, error);
    bool done = content == MDT_CONTENT_POINTS &&
                take_mesh(in, &links, options->quiet, state, roster, error);
    MDT_RELEASE(&links);
    if (content == MDT_CONTENT_STREAM) {
        struct mdt_reader reader = {.in = *in, .options = *options, .started = true};
        done = mdt_read_rounds(&reader, state, error);
        *in = reader.in;
    }
    return done;
}

static bool read_mesh_edges(struct mdt_input *in, enum mdt_format format,
                            const struct mdt_roster *roster, mdt_edges *edges,
                            struct mdt_error *error)
{
    /* Heights do not matter to the match, and Qhull lifts its vertices. */
    const struct mdt_read_options options = {
        .format = (int)format, .columns = "x,y", .quiet = true};
    struct mdt_point_list list = {0};
    mdt_links links = {0};
    struct mdt_roster own = {.state = roster->state};
    bool done = mdt_read_mesh(in, &options, &list, &links, error) == MDT_CONTENT_POINTS &&
                (links.count || MDT_BAD_LINE(in, error, "no edges"));
    if (done && list.points.count) {
        own.count = list.points.count;
        own.indices = mdt_match_points(roster->state, &list).indices;
    }
    done = done && add_links(in, &links, own.indices ? &own : roster, edges, error);
    free(own.indices);
    MDT_RELEASE(&links);
    mdt_point_list_release(&list);
    return done;
}

static bool read_edges(struct mdt_input *in, bool triangles, struct mdt_edge_options options,
                       const struct mdt_roster *roster, mdt_edges *edges, struct mdt_error *error)
{
    struct mdt_guess guess;
    if (!mdt_detect_format(in, &guess, error))
        return false;
    enum mdt_format format = guess.format;
    if (format == MDT_FORMAT_STREAM)
        return MDT_BAD_LINE(
            in, error,
            "this is an mdt stream: every tool reads its edges as they are. To use them here, "
            "write them with mdt-convert --to geojson-edges first");
    return format == MDT_FORMAT_JSON || format == MDT_FORMAT_OFF || format == MDT_FORMAT_OBJ ||
                   format == MDT_FORMAT_PLY || format == MDT_FORMAT_VTK
               ? read_mesh_edges(in, format, roster, edges, error)
               : mdt_read_edge_table(in, roster, triangles, options, edges, error);
}

static bool add_constraints(struct mdt_points *points, const mdt_edges *edges,
                            struct mdt_error *error)
{
    mdt_segments segments = {0};
    if (points->domain)
        MDT_APPEND(&segments, points->domain->segments.at, points->domain->segments.count);
    mdt_domain_free(points->domain);
    points->domain = NULL;
    for (size_t i = 0; i < edges->count; i++)
        mdt_add_segment(&segments, points, edges->at[i].a, edges->at[i].b, 0);
    return mdt_set_domain(points, &segments, error);
}

/* Nothing that was derived without them holds any longer. */
static bool add_to_problem(struct mdt_state *state, enum mdt_edge_file file, const mdt_edges *edges,
                           const char *name, struct mdt_error *error)
{
    struct mdt_points *points = &state->points;
    mdt_state_clear(state, MDT_ALL_KINDS & ~MDT_GRAPH_KINDS);
    if (file != MDT_FILE_OF_CONSTRAINTS)
        MDT_APPEND(&state->listed[file == MDT_FILE_OF_KEPT ? MDT_KEPT : MDT_FORBIDDEN], edges->at,
                   edges->count);
    struct mdt_error cause;
    bool valid = ((file != MDT_FILE_OF_CONSTRAINTS || add_constraints(points, edges, &cause)) &&
                  mdt_extend_lists(points, state->listed, &state->list.labels, &cause)) ||
                 MDT_FAIL(error, cause.code, "%s: %s", name, cause.message);
    state->version = mdt_version_for(points);
    return valid;
}

bool mdt_import_edges(struct mdt_input *in, enum mdt_edge_file file,
                      struct mdt_edge_options options, struct mdt_state *state,
                      const struct mdt_roster *roster, struct mdt_error *error)
{
    mdt_edges edges = {0};
    bool done = read_edges(in, file == MDT_FILE_OF_TRIANGLES, options, roster, &edges, error);
    if (done && file < MDT_FILE_OF_EDGES) {
        size_t loops = drop_loops(&edges);
        if (loops && !options.quiet)
            mdt_note("%s: leaving out the edges whose ends are one point: %zu", in->name, loops);
        done = add_to_problem(state, file, &edges, in->name, error);
    } else if (done) {
        set_edges(state, &edges);
    }
    MDT_RELEASE(&edges);
    return done;
}

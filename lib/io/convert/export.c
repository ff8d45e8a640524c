#include "io/convert/export.h"

#include "io/convert/originals.h"
#include "io/stream/writer.h"

#include <inttypes.h>

enum needs {
    NOTHING = 0,
    EDGES = 1,
    TRIANGLES = 2,
    ONLY_TRIANGLES = 4 | TRIANGLES,
    NAME = 8,
    MAP = 16,
    ROWS = 32 /* it has the points without their numbers */
};

#define FORMATS(FORMAT)                                                                            \
    FORMAT("mdt", NULL, NOTHING)                                                                   \
    FORMAT("csv", mdt_write_csv, EDGES)                                                            \
    FORMAT("triangles", mdt_write_triangles, EDGES | ONLY_TRIANGLES)                               \
    FORMAT("geojson", mdt_write_geojson, MAP)                                                      \
    FORMAT("geojson-edges", mdt_write_geojson_edges, EDGES | MAP)                                  \
    FORMAT("geojson-triangles", mdt_write_geojson_triangles, EDGES | ONLY_TRIANGLES | MAP)         \
    FORMAT("off", mdt_write_off, ONLY_TRIANGLES)                                                   \
    FORMAT("obj", mdt_write_obj, TRIANGLES)                                                        \
    FORMAT("node", mdt_write_node, NOTHING)                                                        \
    FORMAT("poly", mdt_write_poly, NOTHING)                                                        \
    FORMAT("ele", mdt_write_ele, EDGES | ONLY_TRIANGLES)                                           \
    FORMAT("dot", mdt_write_dot, NOTHING)                                                          \
    FORMAT("graphviz", mdt_write_dot, NOTHING)                                                     \
    FORMAT("cgshop", mdt_write_cgshop, EDGES | NAME)                                               \
    FORMAT("cgshop2025", mdt_write_cgshop2025, EDGES | NAME)                                       \
    FORMAT("xy", mdt_write_xy, ROWS)                                                               \
    FORMAT("csv-points", mdt_write_csv_points, NOTHING)                                            \
    FORMAT("qhull", mdt_write_qhull, NOTHING)                                                      \
    FORMAT("tsplib", mdt_write_tsplib, NOTHING)

#define AS_NAME(name, write, needs) name,
#define AS_ROW(name, write, needs) {write, needs},

const char *const mdt_export_names[] = {FORMATS(AS_NAME) NULL};

static const struct {
    mdt_sheet_writer *write;
    int needs;
} formats[] = {FORMATS(AS_ROW)};

static bool check_originals(const struct mdt_sheet *sheet, struct mdt_error *error)
{
    for (uint32_t i = 0; sheet->originals && i < sheet->points->count; i++)
        if (!sheet->originals[i])
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "point %" PRIu32 " has no original coordinates, though others have: "
                            "--projected writes the points without them",
                            mdt_point_id(sheet->points, i));
    return true;
}

/* A GIS draws such an edge the long way round. */
static void note_antimeridian(const struct mdt_sheet *sheet)
{
    for (size_t i = 0; i < sheet->edges.count; i++)
        if (mdt_spans_map(sheet, sheet->edges.at[i])) {
            mdt_note("some edges cross the antimeridian: for a flat map, cut them with ogr2ogr "
                     "-wrapdateline, or write the projected points with --projected");
            return;
        }
}

static bool turns_left(const struct mdt_sheet *sheet, const uint32_t *corners, mpq_t xy[3][2])
{
    for (int i = 0; i < 3; i++)
        for (int axis = 0; axis < 2; axis++) {
            mdt_sheet_get(sheet, corners[i], axis, xy[i][axis]);
            if (!axis && mdt_needs_other_longitude(sheet, corners, 3, i))
                mpq_neg(xy[i][0], xy[i][0]);
            if (i)
                mpq_sub(xy[i][axis], xy[i][axis], xy[0][axis]);
        }
    mpq_mul(xy[0][0], xy[1][0], xy[2][1]);
    mpq_mul(xy[0][1], xy[1][1], xy[2][0]);
    return mpq_cmp(xy[0][0], xy[0][1]) > 0;
}

/* A straight border on the map is a curve in the plane, with thin triangles along it. */
static void note_flat_triangles(const struct mdt_sheet *sheet)
{
    mpq_t xy[3][2];
    for (int i = 0; i < 3; i++)
        mpq_inits(xy[i][0], xy[i][1], NULL);
    size_t count = 0;
    for (size_t i = 0; sheet->originals && i < sheet->triangles.count; i += 3)
        count += !turns_left(sheet, sheet->triangles.at + i, xy);
    for (int i = 0; i < 3; i++)
        mpq_clears(xy[i][0], xy[i][1], NULL);
    if (count)
        mdt_note("triangles that are flat or turned over in the original coordinates: %zu; "
                 "--projected writes the plane, where all are valid",
                 count);
}

static bool has_gaps(const struct mdt_points *points)
{
    return mdt_point_id(points, points->by_id[points->count - 1]) != points->count;
}

bool mdt_export(struct mdt_output *out, const struct mdt_state *state, int format, bool quiet,
                struct mdt_error *error)
{
    int needs = formats[format].needs;
    if (!formats[format].write) {
        mdt_put_state(out, state, MDT_ALL_KINDS);
        return true;
    }
    if (needs & EDGES && !state->graph.edge_count && state->points.count > 1)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "no edges to write as %s: convert the output of mdt-loop, or write the "
                        "points with --to csv-points or --to xy",
                        mdt_export_names[format]);
    struct mdt_sheet sheet;
    mdt_sheet_init(&sheet, out, state, needs & TRIANGLES);
    if (!quiet && needs & NAME && !state->list.name)
        mdt_note("a solution names its instance, and this one has no name: give one with --name");
    if (!quiet && (needs & ONLY_TRIANGLES) == ONLY_TRIANGLES && sheet.loose.count)
        mdt_note("left out the edges that are in no triangle: %zu", sheet.loose.count);
    bool valid = check_originals(&sheet, error);
    if (valid && !quiet && needs & MAP)
        note_antimeridian(&sheet);
    if (valid && !quiet)
        note_flat_triangles(&sheet);
    if (!quiet && needs & ROWS && has_gaps(&state->points))
        mdt_note("repeated points are left out, so the rows do not match the points' numbers; "
                 "--to csv-points writes those too");
    if (valid)
        formats[format].write(&sheet);
    mdt_sheet_release(&sheet);
    return valid;
}

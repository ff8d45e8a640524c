#include "io/convert/export.h"

#include "io/convert/keys.h"
#include "io/convert/originals.h"
#include "io/convert/write.h"
#include "io/read/polygons.h"
#include "io/stream/writer.h"

#include <inttypes.h>

enum needs {
    NOTHING = 0,
    EDGES = 1,
    TRIANGLES = 2,
    ONLY_TRIANGLES = 4 | TRIANGLES,
    NAME = 8,
    MAP = 16,
    ROWS = 32,                   /* it has the points without their numbers */
    HEIGHTS = 64,                /* it has a place for them... */
    ALL_HEIGHTS = 128 | HEIGHTS, /* ...that cannot be empty */
    FLAT = 256,                  /* it has coordinates, but no heights */
    JOIN = 512,                  /* it has a place for attributes... */
    JOIN_NUMBERS = 1024 | JOIN,  /* ...but not for text */
    INPUT = 2048                 /* it has no edges, and is for solving again */
};

#define FORMATS(FORMAT)                                                                            \
    FORMAT("mdt", NULL, NOTHING)                                                                   \
    FORMAT("csv", mdt_write_csv, EDGES | HEIGHTS | JOIN)                                           \
    FORMAT("triangles", mdt_write_triangles, EDGES | ONLY_TRIANGLES)                               \
    FORMAT("geojson", mdt_write_geojson, MAP | HEIGHTS | JOIN)                                     \
    FORMAT("geojson-edges", mdt_write_geojson_edges, EDGES | MAP | HEIGHTS | JOIN)                 \
    FORMAT("geojson-triangles", mdt_write_geojson_triangles,                                       \
           EDGES | ONLY_TRIANGLES | MAP | HEIGHTS | JOIN)                                          \
    FORMAT("off", mdt_write_off, ONLY_TRIANGLES | ALL_HEIGHTS)                                     \
    FORMAT("obj", mdt_write_obj, TRIANGLES | ALL_HEIGHTS)                                          \
    FORMAT("vtk", mdt_write_vtk, TRIANGLES | ALL_HEIGHTS | JOIN_NUMBERS)                           \
    FORMAT("ply", mdt_write_ply, TRIANGLES | ALL_HEIGHTS | JOIN_NUMBERS)                           \
    FORMAT("node", mdt_write_node, INPUT | ALL_HEIGHTS)                                            \
    FORMAT("poly", mdt_write_poly, INPUT | ALL_HEIGHTS)                                            \
    FORMAT("ele", mdt_write_ele, EDGES | ONLY_TRIANGLES)                                           \
    FORMAT("dot", mdt_write_dot, NOTHING)                                                          \
    FORMAT("graphviz", mdt_write_dot, NOTHING)                                                     \
    FORMAT("cgshop", mdt_write_cgshop, EDGES | NAME)                                               \
    FORMAT("cgshop2025", mdt_write_cgshop2025, EDGES | NAME)                                       \
    FORMAT("xy", mdt_write_xy, INPUT | ROWS | FLAT)                                                \
    FORMAT("csv-points", mdt_write_csv_points, INPUT | HEIGHTS | JOIN)                             \
    FORMAT("qhull", mdt_write_qhull, INPUT | FLAT)                                                 \
    FORMAT("tsplib", mdt_write_tsplib, INPUT | FLAT)

#define AS_NAME(name, write, needs) name,
#define AS_ROW(name, write, needs) {write, needs},

const char *const mdt_export_names[] = {FORMATS(AS_NAME) NULL};

static const struct {
    mdt_sheet_writer *write;
    int needs;
} formats[] = {FORMATS(AS_ROW)};

static bool check_originals(const struct mdt_sheet *sheet, struct mdt_error *error)
{
    for (uint32_t i = 0; sheet->originals.texts && i < sheet->points->count; i++)
        if (!sheet->originals.texts[i])
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "point %" PRIu32 " has no original coordinates, though others have: "
                            "--projected writes the points without them",
                            mdt_point_id(sheet->points, i));
    return true;
}

/* A GIS draws such an edge the long way round. A mesh has each point once, so it cannot be cut. */
static void note_antimeridian(const struct mdt_sheet *sheet, bool cut)
{
    for (size_t i = 0; i < sheet->edges.count; i++)
        if (mdt_spans_map(&sheet->originals, sheet->edges.at[i], cut)) {
            mdt_note(
                "some edges cross the antimeridian: %swrite the projected points with --projected",
                cut ? "for a flat map, cut them with ogr2ogr -wrapdateline, or " : "");
            return;
        }
}

static bool turns_left(const struct mdt_sheet *sheet, const uint32_t *corners, mpq_t xy[3][2])
{
    for (int i = 0; i < 3; i++)
        for (int axis = 0; axis < 2; axis++) {
            mdt_sheet_get(sheet, corners[i], axis, xy[i][axis]);
            if (!axis && mdt_needs_other_longitude(&sheet->originals, corners, 3, i))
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
    for (size_t i = 0; sheet->originals.texts && i < sheet->triangles.count; i += 3)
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

static bool has_all(int needs, int wanted)
{
    return (needs & wanted) == wanted;
}

static void note_heights(const struct mdt_sheet *sheet, int format)
{
    int needs = formats[format].needs;
    size_t missing = 0;
    for (uint32_t i = 0; sheet->heights && i < sheet->points->count; i++)
        missing += !sheet->heights[i];
    if (sheet->heights && needs & FLAT)
        mdt_note("%s has no place for the heights; csv-points and node have one",
                 mdt_export_names[format]);
    else if (missing && (has_all(needs, ALL_HEIGHTS) || needs & MAP))
        mdt_note("points without a height: %zu; %s", missing,
                 needs & MAP ? "a geometry that has one of them is written without heights"
                             : "they are written at 0");
}

static void note_joined(const struct mdt_sheet *sheet, int format)
{
    int needs = formats[format].needs;
    const struct mdt_join *join = sheet->join;
    size_t texts = 0;
    for (size_t i = 0; i < join->attributes.columns.count; i++)
        texts += mdt_has_text(&join->attributes.columns.at[i]);
    if (texts && has_all(needs, JOIN_NUMBERS))
        mdt_note("%s: left out the columns of text, for which %s has no place: %zu", join->name,
                 mdt_export_names[format], texts);
    if (sheet->regions.overlap && needs & (EDGES | TRIANGLES))
        mdt_note("%s: some polygons overlap; a triangle in several gets the smallest", join->name);
    if (sheet->regions.untraced && needs & (EDGES | TRIANGLES))
        mdt_note("%s: the result does not have the sides of its polygons, so only the points are "
                 "joined; solve it with --constrained",
                 join->name);
    if (has_all(needs, ONLY_TRIANGLES) && !sheet->regions.has_polygons)
        mdt_note("%s: there are no polygons, so the triangles get no attributes; --to geojson "
                 "gives them to the points",
                 join->name);
    const struct mdt_column *fid = mdt_find_joined(join, "fid");
    if (fid && !mdt_has_text(fid) && needs & MAP && sheet->regions.left)
        mdt_note("a GeoPackage needs each \"fid\" to differ: give ogr2ogr -lco FID=mdt_fid");
}

static void give_notes(const struct mdt_sheet *sheet, int format)
{
    int needs = formats[format].needs;
    if (needs & NAME && !sheet->state->list.name)
        mdt_note("a solution names its instance, and this one has no name: give one with --name");
    if (has_all(needs, ONLY_TRIANGLES) && !sheet->triangulated && sheet->edges.count)
        mdt_note("warning: the graph is no triangulation, and %s holds only triangles: it has %zu, "
                 "and left out the edges that are in no triangle: %zu; --to vtk, ply, obj, csv and "
                 "geojson-edges write all edges",
                 mdt_export_names[format], sheet->triangles.count / 3, sheet->loose.count);
    if (needs & MAP || has_all(needs, TRIANGLES | ALL_HEIGHTS))
        note_antimeridian(sheet, needs & MAP);
    if (sheet->triangulated || !has_all(needs, JOIN_NUMBERS))
        note_flat_triangles(sheet);
    if (needs & ROWS && has_gaps(sheet->points))
        mdt_note("repeated points are left out, so the rows do not match the points' numbers; "
                 "--to csv-points writes those too");
    if (needs & INPUT && sheet->points->lists)
        mdt_note("%s has no place for the lists of kept and forbidden edges%s",
                 mdt_export_names[format],
                 formats[format].write == mdt_write_poly ? "; the kept ones become segments" : "");
    note_heights(sheet, format);
    if (sheet->join)
        note_joined(sheet, format);
}

/* Otherwise a triangle may lie partly in a polygon. */
static bool check_outlines(const struct mdt_sheet *sheet, int needs, struct mdt_error *error)
{
    const struct mdt_chain *chain = sheet->regions.untraced;
    return !chain || !has_all(needs, ONLY_TRIANGLES) ||
           MDT_FAIL(error, MDT_EXIT_INPUT,
                    "%s:%" PRIu64 ": the result does not have the sides of %s, so its triangles do "
                    "not lie in the polygons: solve the file with --constrained",
                    sheet->join->name, chain->line,
                    mdt_name_feature(&sheet->join->shapes, chain).text);
}

bool mdt_export_takes_join(int format)
{
    return formats[format].needs & JOIN;
}

bool mdt_export_joined(struct mdt_output *out, const struct mdt_state *state,
                       const struct mdt_join *join, int format, bool quiet, struct mdt_error *error)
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
    struct mdt_error cause;
    if (!(needs & INPUT) && state->graph.edge_count &&
        !mdt_check_lists(&state->points, &state->graph, &cause))
        return MDT_FAIL(error, MDT_EXIT_INPUT, "%s: solve it again with mdt-loop", cause.message);
    struct mdt_sheet sheet;
    mdt_sheet_init(&sheet, out, state, join, needs & TRIANGLES);
    bool valid = check_originals(&sheet, error) && check_outlines(&sheet, needs, error);
    if (valid && !quiet)
        give_notes(&sheet, format);
    if (valid)
        formats[format].write(&sheet);
    mdt_sheet_release(&sheet);
    return valid;
}

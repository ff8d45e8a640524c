#include "io/convert/export.h"

#include "io/convert/sheet.h"
#include "io/stream/writer.h"

#include <inttypes.h>

enum needs {
    NOTHING = 0,
    EDGES = 1,
    TRIANGLES = 2,
    ONLY_TRIANGLES = 4 | TRIANGLES,
    NAME = 8,
    MAP = 16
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
    FORMAT("xy", mdt_write_xy, NOTHING)                                                            \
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
    for (size_t i = 0;
         sheet->originals && !sheet->state->list.original_crs && i < sheet->edges.count; i++)
        if (fabs(strtod(sheet->originals[sheet->edges.at[i].a], NULL) -
                 strtod(sheet->originals[sheet->edges.at[i].b], NULL)) > 180) {
            mdt_note("some edges cross the antimeridian: for a flat map, cut them with ogr2ogr "
                     "-wrapdateline, or write the projected points with --projected");
            return;
        }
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
    if (valid)
        formats[format].write(&sheet);
    mdt_sheet_release(&sheet);
    return valid;
}

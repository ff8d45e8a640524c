#include "io/convert/export.h"

#include "io/convert/sheet.h"
#include "io/stream/writer.h"

enum needs { NOTHING = 0, EDGES = 1, TRIANGLES = 2, ONLY_TRIANGLES = 4 | TRIANGLES, NAME = 8 };

#define FORMATS(FORMAT)                                                                            \
    FORMAT("mdt", NULL, NOTHING)                                                                   \
    FORMAT("csv", mdt_write_csv, EDGES)                                                            \
    FORMAT("triangles", mdt_write_triangles, EDGES | ONLY_TRIANGLES)                               \
    FORMAT("geojson", mdt_write_geojson, NOTHING)                                                  \
    FORMAT("geojson-edges", mdt_write_geojson_edges, EDGES)                                        \
    FORMAT("geojson-triangles", mdt_write_geojson_triangles, EDGES | ONLY_TRIANGLES)               \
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
    formats[format].write(&sheet);
    mdt_sheet_release(&sheet);
    return true;
}

/* GeoJSON, and solutions for the CG:SHOP challenges of 2020 and 2025. */
#include "core/geometry/domain.h"
#include "io/common/escape.h"
#include "io/convert/sheet.h"

/* Writes nothing if there is no text. */
static void put_member(const struct mdt_sheet *sheet, const char *key, const char *text)
{
    if (text) {
        mdt_put_format(sheet->out, ",\"%s\":", key);
        mdt_put_json_text(sheet->out, text);
    }
}

static void put_point_feature(const struct mdt_sheet *sheet, uint32_t index)
{
    mdt_sheet_put_id(sheet, "{\"type\":\"Feature\",\"properties\":{\"point\":", index);
    put_member(sheet, "label", sheet->labels[index]);
    mdt_sheet_put_xy(sheet, "},\"geometry\":{\"type\":\"Point\",\"coordinates\":[", index, ',');
    mdt_put(sheet->out, "]}}");
}

static void put_edge_feature(const struct mdt_sheet *sheet, struct mdt_edge edge)
{
    mdt_sheet_put_id(sheet, "{\"type\":\"Feature\",\"properties\":{\"from\":", edge.a);
    mdt_sheet_put_id(sheet, ",\"to\":", edge.b);
    put_member(sheet, "from_label", sheet->labels[edge.a]);
    put_member(sheet, "to_label", sheet->labels[edge.b]);
    mdt_sheet_put_length(sheet, ",\"length\":", edge);
    bool worst = mdt_has_edge(&sheet->worst, mdt_edge_of(edge.a, edge.b));
    mdt_put(sheet->out, worst ? ",\"worst_path\":true" : ",\"worst_path\":false");
    if (mdt_is_constraint(sheet->points, edge.a, edge.b))
        put_member(sheet, "fixed",
                   mdt_dart_before(sheet->points, edge.a, edge.b)->weight ? "boundary"
                                                                          : "constraint");
    mdt_put(sheet->out, "},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[");
    for (int end = 0; end < 2; end++)
        mdt_sheet_put_corner(sheet, end ? "],[" : "[", (const uint32_t[]){edge.a, edge.b}, 2, end);
    mdt_put(sheet->out, "]]}}");
}

static void put_triangle_feature(const struct mdt_sheet *sheet, const uint32_t *corners)
{
    mdt_sheet_put_id(sheet, "{\"type\":\"Feature\",\"properties\":{\"a\":", corners[0]);
    mdt_sheet_put_id(sheet, ",\"b\":", corners[1]);
    mdt_sheet_put_id(sheet, ",\"c\":", corners[2]);
    mdt_put(sheet->out, "},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[");
    for (int i = 0; i <= 3; i++)
        mdt_sheet_put_corner(sheet, i ? "],[" : "[[", corners, 3, i % 3);
    mdt_put(sheet->out, "]]]}}");
}

/* It has this many points, edges and triangles. */
static void put_collection(const struct mdt_sheet *sheet, size_t points, size_t edges,
                           size_t triangles)
{
    const struct mdt_state *state = sheet->state;
    mdt_put(sheet->out, "{\"type\":\"FeatureCollection\"");
    put_member(sheet, "name", state->list.name);
    const char *crs = sheet->originals ? state->list.original_crs : state->list.crs;
    if (crs) {
        mdt_put(sheet->out, ",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":");
        mdt_put_json_text(sheet->out, crs);
        mdt_put(sheet->out, "}}");
    }
    put_member(sheet, "dilation", state->dilation);
    put_member(sheet, "lower", state->lower);
    if (state->status != MDT_STATUS_NONE)
        put_member(sheet, "status", state->status == MDT_STATUS_OPTIMAL ? "optimal" : "stopped");
    mdt_put(sheet->out, ",\"features\":[");
    for (size_t i = 0; i < points + edges + triangles; i++) {
        mdt_put(sheet->out, i ? ",\n" : "\n");
        if (i < points)
            put_point_feature(sheet, sheet->points->by_id[i]);
        else if (i < points + edges)
            put_edge_feature(sheet, sheet->edges.at[i - points]);
        else
            put_triangle_feature(sheet, sheet->triangles.at + 3 * (i - points - edges));
    }
    mdt_put(sheet->out, "\n]}\n");
}

void mdt_write_geojson(const struct mdt_sheet *sheet)
{
    put_collection(sheet, sheet->points->count, sheet->edges.count, 0);
}

void mdt_write_geojson_edges(const struct mdt_sheet *sheet)
{
    put_collection(sheet, 0, sheet->edges.count, 0);
}

void mdt_write_geojson_triangles(const struct mdt_sheet *sheet)
{
    put_collection(sheet, 0, 0, sheet->triangles.count / 3);
}

/* A solution refers to the instance's own list, repeated points included, from 0. */
static void put_solution_edges(const struct mdt_sheet *sheet, const char *open, const char *between,
                               const char *close)
{
    mdt_put(sheet->out, ",\"edges\":[");
    for (size_t i = 0; i < sheet->edges.count; i++) {
        mdt_put(sheet->out, i ? ",\n" : "\n");
        mdt_sheet_put_number(sheet, open, mdt_point_id(sheet->points, sheet->edges.at[i].a) - 1);
        mdt_sheet_put_number(sheet, between, mdt_point_id(sheet->points, sheet->edges.at[i].b) - 1);
        mdt_put(sheet->out, close);
    }
    mdt_put(sheet->out, "\n]}\n");
}

static const char *instance_name(const struct mdt_sheet *sheet)
{
    return sheet->state->list.name ? sheet->state->list.name : "";
}

void mdt_write_cgshop(const struct mdt_sheet *sheet)
{
    mdt_put(sheet->out, "{\"type\":\"Solution\"");
    put_member(sheet, "instance_name", instance_name(sheet));
    mdt_put(sheet->out, ",\"meta\":{\"solver\":\"mdt\"");
    put_member(sheet, "dilation", sheet->state->dilation);
    mdt_put_char(sheet->out, '}');
    put_solution_edges(sheet, "{\"i\":", ",\"j\":", "}");
}

void mdt_write_cgshop2025(const struct mdt_sheet *sheet)
{
    mdt_put(sheet->out, "{\"content_type\":\"CG_SHOP_2025_Solution\"");
    put_member(sheet, "instance_uid", instance_name(sheet));
    mdt_put(sheet->out, ",\"steiner_points_x\":[],\"steiner_points_y\":[]");
    put_solution_edges(sheet, "[", ",", "]");
}

/* GeoJSON. */
#include "core/geometry/domain.h"
#include "io/common/escape.h"
#include "io/convert/keys.h"
#include "io/convert/write.h"

enum key { POINT, LABEL, FROM, TO, FROM_LABEL, TO_LABEL, LENGTH, WORST_PATH, FIXED, A, B, C, KEYS };

static const char *const key_names[KEYS] = {"point",      "label",    "from",   "to",
                                            "from_label", "to_label", "length", "worst_path",
                                            "fixed",      "a",        "b",      "c"};

struct layer {
    const struct mdt_sheet *sheet;
    char *keys[KEYS]; /* NULL for one that is left out */
    bool ends;        /* edges get the attributes of their ends */
    bool numbered;    /* each feature has an id */
};

static void open_layer(struct layer *layer, const struct mdt_sheet *sheet, bool only_edges)
{
    /* GDAL would take a property "id" for the feature's own, and those must all differ. */
    *layer = (struct layer){sheet, .ends = only_edges && mdt_sheet_joins_ends(sheet)};
    layer->numbered = !layer->ends && mdt_find_joined(sheet->join, "id");
    for (enum key key = 0; key < KEYS; key++)
        if (!layer->ends || (key != FROM_LABEL && key != TO_LABEL) ||
            !mdt_find_joined(sheet->join, "label"))
            layer->keys[key] =
                mdt_choose_key(layer->ends ? NULL : sheet->join, key_names[key],
                               key == LABEL ? sheet->labels : NULL, sheet->points->count);
}

/* The first keys of a point, an edge and a triangle open its properties. */
static void put_key(const struct layer *layer, enum key key)
{
    struct mdt_output *out = layer->sheet->out;
    mdt_put(out, key == POINT || key == FROM || key == A ? "\"properties\":{\"" : ",\"");
    mdt_put(out, layer->keys[key]);
    mdt_put(out, "\":");
}

static void put_id(const struct layer *layer, enum key key, uint32_t index)
{
    put_key(layer, key);
    mdt_sheet_put_id(layer->sheet, "", index);
}

static void put_text(const struct layer *layer, enum key key, const char *text)
{
    if (text && layer->keys[key]) {
        put_key(layer, key);
        mdt_put_json_text(layer->sheet->out, text);
    }
}

static void put_joined(const struct mdt_sheet *sheet, const char *prefix, uint32_t feature)
{
    const struct mdt_attributes *attributes = &sheet->join->attributes;
    for (struct mdt_span rest = mdt_values_of(attributes, feature); rest.at < rest.end;) {
        struct mdt_value value = mdt_take_value(attributes, &rest);
        mdt_put_char(sheet->out, ',');
        mdt_put_json_key(sheet->out, prefix, attributes->columns.at[value.column].name);
        if (value.type == MDT_VALUE_TEXT)
            mdt_put_json_text(sheet->out, value.text.at);
        else
            mdt_put(sheet->out, value.type == MDT_VALUE_NULL ? "null" : value.text.at);
    }
}

/* A triangle is closed by its first corner. All positions of a geometry have a height, or none. */
static void put_geometry(const struct mdt_sheet *sheet, const uint32_t *corners, int count)
{
    static const char *const starts[] = {"Point\",\"coordinates\":[",
                                         "LineString\",\"coordinates\":[[",
                                         "Polygon\",\"coordinates\":[[["};
    static const char *const ends[] = {"]}}", "]]}}", "]]]}}"};
    bool heights = sheet->heights != NULL;
    for (int i = 0; heights && i < count; i++)
        heights = sheet->heights[corners[i]] != NULL;
    mdt_put(sheet->out, "},\"geometry\":{\"type\":\"");
    for (int i = 0; i < count + (count == 3); i++) {
        mdt_sheet_put_corner(sheet, i ? "],[" : starts[count - 1], corners, count, i % count);
        if (heights)
            mdt_sheet_put_height(sheet, ",", corners[i % count], "");
    }
    mdt_put(sheet->out, ends[count - 1]);
}

static void put_point_feature(const struct layer *layer, uint32_t index)
{
    const struct mdt_sheet *sheet = layer->sheet;
    put_id(layer, POINT, index);
    put_text(layer, LABEL, sheet->labels[index]);
    if (sheet->join)
        put_joined(sheet, "", sheet->join->features[index]);
    put_geometry(sheet, &index, 1);
}

static void put_edge_feature(const struct layer *layer, size_t position)
{
    const struct mdt_sheet *sheet = layer->sheet;
    struct mdt_edge edge = sheet->edges.at[position];
    put_id(layer, FROM, edge.a);
    put_id(layer, TO, edge.b);
    put_text(layer, FROM_LABEL, sheet->labels[edge.a]);
    put_text(layer, TO_LABEL, sheet->labels[edge.b]);
    put_key(layer, LENGTH);
    mdt_sheet_put_length(sheet, "", edge);
    put_key(layer, WORST_PATH);
    mdt_put(sheet->out,
            mdt_has_edge(&sheet->worst, mdt_edge_of(edge.a, edge.b)) ? "true" : "false");
    if (mdt_is_constraint(sheet->points, edge.a, edge.b))
        put_text(layer, FIXED,
                 mdt_dart_before(sheet->points, edge.a, edge.b)->weight ? "boundary"
                                                                        : "constraint");
    else if (mdt_is_listed(sheet->points, MDT_KEPT, edge.a, edge.b))
        put_text(layer, FIXED, "kept");
    if (layer->ends) {
        put_joined(sheet, "from_", sheet->join->features[edge.a]);
        put_joined(sheet, "to_", sheet->join->features[edge.b]);
    } else if (sheet->join) {
        put_joined(sheet, "", mdt_sheet_edge_feature(sheet, position));
    }
    put_geometry(sheet, (const uint32_t[]){edge.a, edge.b}, 2);
}

static void put_triangle_feature(const struct layer *layer, size_t position)
{
    const struct mdt_sheet *sheet = layer->sheet;
    const uint32_t *corners = sheet->triangles.at + 3 * position;
    put_id(layer, A, corners[0]);
    put_id(layer, B, corners[1]);
    put_id(layer, C, corners[2]);
    if (sheet->join)
        put_joined(sheet, "", mdt_sheet_triangle_feature(sheet, position));
    put_geometry(sheet, corners, 3);
}

/* It has this many points, edges and triangles. */
static void put_collection(const struct mdt_sheet *sheet, size_t points, size_t edges,
                           size_t triangles)
{
    const struct mdt_state *state = sheet->state;
    mdt_put(sheet->out, "{\"type\":\"FeatureCollection\"");
    mdt_put_json_member(sheet->out, "name", state->list.name);
    const char *crs = sheet->originals.texts ? state->list.original_crs : state->list.crs;
    if (crs) {
        mdt_put(sheet->out, ",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":");
        mdt_put_json_text(sheet->out, crs);
        mdt_put(sheet->out, "}}");
    }
    mdt_put_json_member(sheet->out, "dilation", state->dilation);
    mdt_put_json_member(sheet->out, "lower", state->lower);
    if (state->status != MDT_STATUS_NONE)
        mdt_put_json_member(sheet->out, "status",
                            state->status == MDT_STATUS_OPTIMAL ? "optimal" : "stopped");
    mdt_put(sheet->out, ",\"features\":[");
    struct layer layer;
    open_layer(&layer, sheet, edges && !points);
    for (size_t i = 0; i < points + edges + triangles; i++) {
        mdt_put(sheet->out, i ? ",\n" : "\n");
        mdt_put(sheet->out, "{\"type\":\"Feature\",");
        if (layer.numbered)
            mdt_put_format(sheet->out, "\"id\":%zu,", i + 1);
        if (i < points)
            put_point_feature(&layer, sheet->points->by_id[i]);
        else if (i < points + edges)
            put_edge_feature(&layer, i - points);
        else
            put_triangle_feature(&layer, i - points - edges);
    }
    for (enum key key = 0; key < KEYS; key++)
        free(layer.keys[key]);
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

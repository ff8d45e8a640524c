/* Legacy VTK and PLY, as text. Their cells are the triangles of a triangulation, and the edges of
 * any other graph. Of the joined columns they hold those of numbers and truth values. */
#include "io/common/escape.h"
#include "io/convert/write.h"
#include "io/read/words.h"

enum { VTK_VERTEX = 1, VTK_LINE = 3, VTK_TRIANGLE = 5, MOST_NAME_BYTES = 200, INT_DIGITS = 9 };

/* A joined column. */
struct field {
    uint32_t column;
    bool used;  /* some point or cell has a value */
    bool whole; /* all have one that fits an int */
};

/* The points, or the cells. */
struct items {
    size_t count;
    uint32_t *features; /* NULL if nothing is joined */
    MDT_ARRAY(struct field) fields;
    struct mdt_attributes names; /* a column for each field, after some that are reserved */
    struct mdt_value *row;
};

static const char *const reserved[] = {"x", "y", "z", "vertex_indices", "vertex1", "vertex2"};

/* Neither format can quote a name. */
static void name_field(struct items *items, const char *name)
{
    mdt_bytes plain = {0};
    for (const char *c = name; *c && plain.count < MOST_NAME_BYTES; c++)
        if ((*c & 0xc0) != 0x80)
            MDT_PUSH(&plain) = (char)(mdt_is_letter(*c) || mdt_is_digit(*c) ? *c : '_');
    size_t count = items->names.columns.count;
    char suffix[24] = "_";
    size_t length = 1 + mdt_format_unsigned(suffix + 1, items->fields.count);
    while (!plain.count || mdt_column_named(&items->names, mdt_span_of_bytes(&plain)) != count)
        MDT_APPEND(&plain, suffix, length);
    MDT_RELEASE(&plain);
}

static const char *name_of(const struct items *items, size_t field)
{
    return items->names.columns.at[MDT_COUNT(reserved) + field].name;
}

static void find_fields(struct items *items, const struct mdt_attributes *attributes)
{
    size_t columns = attributes->columns.count;
    struct field *all = mdt_alloc(columns, sizeof *all);
    items->row = mdt_alloc(columns, sizeof *items->row);
    for (uint32_t i = 0; i < columns; i++)
        all[i] =
            (struct field){i, false, !(attributes->columns.at[i].types & 1U << MDT_VALUE_REAL)};
    for (size_t item = 0; item < items->count; item++) {
        mdt_list_values(attributes, items->features[item], items->row);
        for (size_t i = 0; i < columns; i++) {
            bool given = items->row[i].type != MDT_VALUE_NULL;
            all[i].used |= given;
            all[i].whole &= given && mdt_span_length(items->row[i].text) <= INT_DIGITS;
        }
    }
    for (size_t i = 0; i < MDT_COUNT(reserved); i++)
        mdt_column_named(&items->names, mdt_span_of(reserved[i]));
    for (size_t i = 0; i < columns; i++)
        if (all[i].used && !mdt_has_text(&attributes->columns.at[i])) {
            MDT_PUSH(&items->fields) = all[i];
            name_field(items, attributes->columns.at[i].name);
        }
    free(all);
}

/* Items of 1, 2 or 3 corners: the points, the edges or the triangles. */
static struct items list_items(const struct mdt_sheet *sheet, int corners)
{
    struct items items = {.count = corners == 1   ? sheet->points->count
                                   : corners == 2 ? sheet->edges.count
                                                  : sheet->triangles.count / 3};
    if (!sheet->join)
        return items;
    items.features = mdt_alloc(items.count, sizeof *items.features);
    for (size_t i = 0; i < items.count; i++)
        items.features[i] = corners == 1   ? sheet->join->features[sheet->points->by_id[i]]
                            : corners == 2 ? mdt_sheet_edge_feature(sheet, i)
                                           : mdt_sheet_triangle_feature(sheet, i);
    find_fields(&items, &sheet->join->attributes);
    return items;
}

static void release_items(struct items *items)
{
    free(items->features);
    free(items->row);
    MDT_RELEASE(&items->fields);
    mdt_attributes_release(&items->names);
}

static void put_value(struct mdt_output *out, struct mdt_value value)
{
    mdt_put(out, value.type == MDT_VALUE_NULL      ? "nan"
                 : value.type != MDT_VALUE_BOOLEAN ? value.text.at
                 : *value.text.at == 't'           ? "1"
                                                   : "0");
}

static void put_point(const struct mdt_sheet *sheet, size_t rank)
{
    mdt_sheet_put_xy(sheet, "", sheet->points->by_id[rank], ' ');
    mdt_sheet_put_height(sheet, " ", sheet->points->by_id[rank], "0");
}

/* `before` stands before the first corner. */
static void put_cell(const struct mdt_sheet *sheet, const char *before, int corners, size_t cell)
{
    for (size_t i = 0; i < (size_t)corners; i++) {
        uint32_t index = corners == 3   ? sheet->triangles.at[3 * cell + i]
                         : corners == 1 ? sheet->points->by_id[cell]
                         : i            ? sheet->edges.at[cell].b
                                        : sheet->edges.at[cell].a;
        mdt_sheet_put_number(sheet, i ? " " : before, sheet->ranks[index]);
    }
}

static void put_vtk_data(const struct mdt_sheet *sheet, const char *keyword,
                         const struct items *items)
{
    if (items->fields.count)
        mdt_put_format(sheet->out, "%s %zu\nFIELD attributes %zu\n", keyword, items->count,
                       items->fields.count);
    for (size_t field = 0; field < items->fields.count; field++) {
        mdt_put_format(sheet->out, "%s 1 %zu %s\n", name_of(items, field), items->count,
                       items->fields.at[field].whole ? "int" : "double");
        for (size_t i = 0; i < items->count; i++) {
            put_value(sheet->out, mdt_find_value(&sheet->join->attributes, items->features[i],
                                                 items->fields.at[field].column));
            mdt_put_char(sheet->out, '\n');
        }
    }
}

/* VTK reads at most 256 bytes of its title. */
static void put_title(const struct mdt_sheet *sheet)
{
    const char *name = sheet->state->list.name;
    mdt_put_bare_text(sheet->out,
                      name && *name && strlen(name) <= MOST_NAME_BYTES / 3 ? name : "mdt");
}

/* An unstructured grid is the one kind of data set that Gmsh and meshio both read. */
void mdt_write_vtk(const struct mdt_sheet *sheet)
{
    int corners = sheet->triangulated ? 3 : sheet->edges.count ? 2 : 1;
    struct items points = list_items(sheet, 1);
    struct items cells =
        corners > 1 ? list_items(sheet, corners) : (struct items){.count = points.count};
    mdt_put(sheet->out, "# vtk DataFile Version 2.0\n");
    put_title(sheet);
    mdt_put_format(sheet->out, "\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS %zu double\n",
                   points.count);
    for (size_t i = 0; i < points.count; i++) {
        put_point(sheet, i);
        mdt_put_char(sheet->out, '\n');
    }
    mdt_put_format(sheet->out, "CELLS %zu %zu\n", cells.count, cells.count * (size_t)(corners + 1));
    for (size_t i = 0; i < cells.count; i++) {
        mdt_put_char(sheet->out, (char)('0' + corners));
        put_cell(sheet, " ", corners, i);
        mdt_put_char(sheet->out, '\n');
    }
    mdt_put_format(sheet->out, "CELL_TYPES %zu\n", cells.count);
    for (size_t i = 0; i < cells.count; i++) {
        mdt_put_unsigned(sheet->out, corners == 3   ? VTK_TRIANGLE
                                     : corners == 2 ? VTK_LINE
                                                    : VTK_VERTEX);
        mdt_put_char(sheet->out, '\n');
    }
    put_vtk_data(sheet, "POINT_DATA", &points);
    put_vtk_data(sheet, "CELL_DATA", &cells);
    release_items(&points);
    release_items(&cells);
}

static void put_ply_properties(const struct mdt_sheet *sheet, const struct items *items)
{
    for (size_t i = 0; i < items->fields.count; i++)
        mdt_put_format(sheet->out, "property %s %s\n", items->fields.at[i].whole ? "int" : "double",
                       name_of(items, i));
}

static void end_ply_line(const struct mdt_sheet *sheet, const struct items *items, size_t item)
{
    if (items->fields.count)
        mdt_list_values(&sheet->join->attributes, items->features[item], items->row);
    for (size_t i = 0; i < items->fields.count; i++) {
        mdt_put_char(sheet->out, ' ');
        put_value(sheet->out, items->row[items->fields.at[i].column]);
    }
    mdt_put_char(sheet->out, '\n');
}

void mdt_write_ply(const struct mdt_sheet *sheet)
{
    int corners = sheet->triangulated ? 3 : 2;
    struct items points = list_items(sheet, 1);
    struct items cells = list_items(sheet, corners);
    mdt_put(sheet->out, "ply\nformat ascii 1.0\ncomment ");
    put_title(sheet);
    mdt_put_format(
        sheet->out,
        "\nelement vertex %zu\nproperty double x\nproperty double y\nproperty double z\n",
        points.count);
    put_ply_properties(sheet, &points);
    if (cells.count)
        mdt_put_format(sheet->out, "element %s %zu\n%s\n", corners == 3 ? "face" : "edge",
                       cells.count,
                       corners == 3 ? "property list uchar int vertex_indices"
                                    : "property int vertex1\nproperty int vertex2");
    put_ply_properties(sheet, &cells);
    mdt_put(sheet->out, "end_header\n");
    for (size_t i = 0; i < points.count; i++) {
        put_point(sheet, i);
        end_ply_line(sheet, &points, i);
    }
    for (size_t i = 0; i < cells.count; i++) {
        put_cell(sheet, corners == 3 ? "3 " : "", corners, i);
        end_ply_line(sheet, &cells, i);
    }
    release_items(&points);
    release_items(&cells);
}

/* RFC 4180, with line feeds. Columns for labels and heights appear only if there are any. */
#include "io/common/escape.h"
#include "io/convert/keys.h"
#include "io/convert/write.h"

struct table {
    const struct mdt_sheet *sheet;
    const struct mdt_join *join; /* NULL if its names need no care */
    bool labels, heights;        /* there are such columns */
    struct mdt_value *row;       /* by joined column */
};

static struct table start_table(const struct mdt_sheet *sheet)
{
    size_t columns = sheet->join ? sheet->join->attributes.columns.count : 0;
    return (struct table){sheet, sheet->join, sheet->state->list.labels.count > 0,
                          sheet->heights != NULL, mdt_alloc(columns, sizeof(struct mdt_value))};
}

/* Says whether the column is written. `texts` is as for mdt_choose_key. */
static bool put_heading(const struct table *table, const char *before, const char *name,
                        const char *const *texts)
{
    char *key = mdt_choose_key(table->join, name, texts, table->sheet->points->count);
    if (key)
        mdt_put_format(table->sheet->out, "%s%s", before, key);
    free(key);
    return key != NULL;
}

static void put_headings(const struct table *table, const char *const *names, const char *before)
{
    for (; *names; names++, before = ",")
        put_heading(table, before, *names, NULL);
}

static void put_joined_headings(const struct mdt_sheet *sheet, const char *prefix)
{
    for (size_t i = 0; sheet->join && i < sheet->join->attributes.columns.count; i++) {
        struct mdt_output name = {0};
        mdt_put_format(&name, "%s%s%c", prefix, sheet->join->attributes.columns.at[i].name, '\0');
        mdt_put_char(sheet->out, ',');
        mdt_put_csv_text(sheet->out, name.text.at);
        mdt_output_close(&name);
    }
}

static void put_joined(const struct table *table, uint32_t feature)
{
    const struct mdt_sheet *sheet = table->sheet;
    const struct mdt_attributes *attributes = &sheet->join->attributes;
    mdt_list_values(attributes, feature, table->row);
    for (size_t i = 0; i < attributes->columns.count; i++) {
        struct mdt_value value = table->row[i];
        mdt_put_char(sheet->out, ',');
        if (value.type == MDT_VALUE_TEXT || value.type == MDT_VALUE_NESTED)
            mdt_put_csv_text(sheet->out, value.text.at);
        else if (value.type != MDT_VALUE_NULL)
            mdt_put_bytes(sheet->out, value.text.at, mdt_span_length(value.text));
    }
}

static void put_label(const struct table *table, uint32_t index)
{
    if (!table->labels)
        return;
    mdt_put_char(table->sheet->out, ',');
    if (table->sheet->labels[index])
        mdt_put_csv_text(table->sheet->out, table->sheet->labels[index]);
}

static void put_height(const struct table *table, uint32_t index)
{
    if (table->heights)
        mdt_sheet_put_height(table->sheet, ",", index, "");
}

void mdt_write_csv(const struct mdt_sheet *sheet)
{
    struct table table = start_table(sheet);
    bool ends = mdt_sheet_joins_ends(sheet);
    table.join = ends ? NULL : sheet->join;
    table.labels &= !ends || !mdt_find_joined(sheet->join, "label");
    put_headings(&table, (const char *[]){"from", "to", "x1", "y1", "x2", "y2", "length", NULL},
                 "");
    if (table.labels)
        put_headings(&table, (const char *[]){"from_label", "to_label", NULL}, ",");
    if (table.heights)
        put_headings(&table, (const char *[]){"z1", "z2", NULL}, ",");
    put_joined_headings(sheet, ends ? "from_" : "");
    if (ends)
        put_joined_headings(sheet, "to_");
    mdt_put_char(sheet->out, '\n');
    for (size_t i = 0; i < sheet->edges.count; i++) {
        struct mdt_edge edge = sheet->edges.at[i];
        mdt_sheet_put_id(sheet, "", edge.a);
        mdt_sheet_put_id(sheet, ",", edge.b);
        for (int end = 0; end < 2; end++)
            mdt_sheet_put_corner(sheet, ",", (const uint32_t[]){edge.a, edge.b}, 2, end);
        mdt_sheet_put_length(sheet, ",", edge);
        put_label(&table, edge.a);
        put_label(&table, edge.b);
        put_height(&table, edge.a);
        put_height(&table, edge.b);
        if (sheet->join)
            put_joined(&table,
                       ends ? sheet->join->features[edge.a] : mdt_sheet_edge_feature(sheet, i));
        if (ends)
            put_joined(&table, sheet->join->features[edge.b]);
        mdt_put_char(sheet->out, '\n');
    }
    free(table.row);
}

void mdt_write_csv_points(const struct mdt_sheet *sheet)
{
    struct table table = start_table(sheet);
    put_headings(&table, (const char *[]){"id", "x", "y", NULL}, "");
    table.labels = table.labels && put_heading(&table, ",", "label", sheet->labels);
    table.heights = table.heights && put_heading(&table, ",", "z", sheet->heights);
    put_joined_headings(sheet, "");
    mdt_put_char(sheet->out, '\n');
    for (uint32_t rank = 0; rank < sheet->points->count; rank++) {
        uint32_t index = sheet->points->by_id[rank];
        mdt_sheet_put_id(sheet, "", index);
        mdt_sheet_put_xy(sheet, ",", index, ',');
        put_label(&table, index);
        put_height(&table, index);
        if (sheet->join)
            put_joined(&table, sheet->join->features[index]);
        mdt_put_char(sheet->out, '\n');
    }
    free(table.row);
}

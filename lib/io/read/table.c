/* CSV, TSV and blank-separated text. The first rows give the layout, and every row must fit it. */
#include "core/exact/plain_decimal.h"
#include "io/read/columns.h"
#include "io/read/features.h"
#include "io/read/formats.h"
#include "io/read/heights.h"
#include "io/read/wkt.h"

struct table {
    struct mdt_reading *reading;
    struct mdt_layout layout;
    struct mdt_columns columns;
    struct mdt_row row;
    uint64_t rows; /* of geometries, so far */
    mdt_bytes scratch;
    mdt_indices indices; /* the values in the layout's index column */
    uint64_t last_line;  /* of a point */
    size_t skipped;      /* rows whose geometry is empty */
    bool comment_noted;
};

static bool refuse_index(struct table *table)
{
    return mdt_refuse_columns(table->reading, &table->layout, 3);
}

static int by_value(const void *first, const void *second)
{
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    return (a > b) - (a < b);
}

static bool counts_up(const mdt_indices *values)
{
    for (size_t i = 1; i < values->count; i++)
        if (values->at[i] != values->at[0] + i)
            return false;
    return true;
}

/* An index has each number of a range once. A few x coordinates may do that by chance, so a short
 * range must start at 0 or 1. */
static bool check_index(struct table *table)
{
    enum { CONVINCING = 8 };
    mdt_indices *values = &table->indices;
    if (!counts_up(values))
        MDT_SORT(values, by_value);
    if (!values->count ||
        (counts_up(values) && (values->at[0] <= 1 || values->count >= CONVINCING)))
        return true;
    table->reading->in->line = table->layout.first_line;
    return refuse_index(table);
}

/* A cell too many or too few may have moved the coordinates out of their columns. */
static bool check_width(const struct table *table)
{
    const struct mdt_layout *layout = &table->layout;
    const struct mdt_row *row = &table->row;
    size_t count = row->cells.count;
    bool moved = layout->delimiter == MDT_BLANKS && count < layout->numeric_width &&
                 count > layout->column[MDT_ROLE_X] && count > layout->column[MDT_ROLE_Y];
    for (size_t i = layout->width; i < count; i++)
        moved |= mdt_cell_is_numeric(row, i, layout->delimiter) ||
                 (layout->header_line && layout->delimiter != MDT_BLANKS);
    if (!moved)
        return true;
    const char *hint = layout->delimiter == MDT_BLANKS ? " (quote a name that has blanks)"
                       : layout->delimiter == ','      ? " (quote a field that has a comma)"
                                                       : "";
    return MDT_REFUSE(table->reading, "%zu fields, but %s %zu%s", count,
                      layout->header_line ? "the header has" : "other rows have", layout->width,
                      count > layout->width ? hint : "");
}

static bool has_coordinates(const struct table *table)
{
    const struct mdt_layout *layout = &table->layout;
    if (layout->geometry)
        return mdt_geometry_in(&table->row, layout->column[MDT_ROLE_X]) != MDT_NO_GEOMETRY;
    return mdt_cell_is_numeric(&table->row, layout->column[MDT_ROLE_X], layout->delimiter) &&
           mdt_cell_is_numeric(&table->row, layout->column[MDT_ROLE_Y], layout->delimiter);
}

/* RFC 4180 has no comments, and spreadsheets do not quote a name such as #12. */
static bool check_comment(struct table *table)
{
    const struct mdt_layout *layout = &table->layout;
    if (table->row.line <= layout->header_line || layout->delimiter == MDT_BLANKS ||
        !layout->column[MDT_ROLE_X] || !layout->column[MDT_ROLE_Y] || !has_coordinates(table))
        return true;
    if (!table->row.spaced)
        return MDT_REFUSE(table->reading, "this line may be a point or a comment: quote its first "
                                          "field, or put a blank after the #");
    if (!table->comment_noted)
        mdt_remark(table->reading,
                   "line %" PRIu64 " starts with # and is skipped, like any other such line; to "
                   "make it a point, quote its first field",
                   table->row.line);
    table->comment_noted = true;
    return true;
}

static bool take_label(struct table *table)
{
    const struct mdt_layout *layout = &table->layout;
    struct mdt_span label =
        mdt_cell_words(layout, &table->row, layout->column[MDT_ROLE_LABEL], &table->scratch);
    /* Rows of geometries do not count the points. */
    return layout->geometry == MDT_CELL_WKT
               ? mdt_add_label(table->reading, label)
               : mdt_add_index(table->reading, label, layout->named_labels);
}

/* For the points of the row, from this position on. Those of a geometry go before a column, unless
 * --height names it. */
static void take_heights(struct table *table, size_t first)
{
    if (table->layout.height == MDT_NO_COLUMN)
        return;
    if (table->reading->height_column)
        mdt_drop_heights(table->reading, first);
    mdt_add_heights(table->reading, first, mdt_cell_text(&table->row, table->layout.height));
}

static void take_attributes(struct table *table, size_t first)
{
    struct mdt_reading *reading = table->reading;
    take_heights(table, first);
    if (!reading->keeps_shapes)
        return;
    const struct mdt_layout *layout = &table->layout;
    mdt_add_feature(reading, first, table->rows,
                    layout->geometry ? mdt_cell_value(&table->row, layout->column[MDT_ROLE_LABEL],
                                                      &table->scratch)
                                     : mdt_span_of(""));
    if (reading->attributes)
        mdt_add_cells(reading, layout, &table->row, &table->columns);
}

static bool take_geometry(struct table *table)
{
    const struct mdt_layout *layout = &table->layout;
    struct mdt_reading *reading = table->reading;
    struct mdt_span text = mdt_cell_text(&table->row, layout->column[MDT_ROLE_X]);
    size_t before = reading->list->points.count;
    struct mdt_span parts[2];
    if (layout->geometry == MDT_CELL_WKT || text.at == text.end) {
        if (!mdt_take_wkt(reading, text))
            return false;
    } else if (!mdt_split_pair(text, true, parts)) {
        return MDT_REFUSE(reading, "\"%.*s\" is not a pair of numbers", MDT_SHOW(text));
    } else if (!mdt_add_written_point(reading, parts[layout->second[0]],
                                      parts[layout->second[1]])) {
        return false;
    }
    table->rows++;
    if (reading->list->points.count > before)
        take_attributes(table, before);
    table->skipped += reading->list->points.count == before;
    return reading->list->points.count != before + 1 || !layout->named_labels || take_label(table);
}

static bool take_row(struct table *table)
{
    const struct mdt_layout *layout = &table->layout;
    const struct mdt_row *row = &table->row;
    if (row->comment)
        return check_comment(table);
    if (!row->cells.count || row->line < layout->first_line)
        return true;
    if (layout->geometry)
        return check_width(table) && take_geometry(table);
    /* GMT starts each segment with such a line. */
    if (*row->cells.at[0].text.at == '>' && !row->cells.at[0].quoted && !has_coordinates(table))
        return true;
    if (row->cells.count == 1 && table->last_line && mdt_is_letter(*row->cells.at[0].text.at))
        return MDT_REFUSE(table->reading, "\"%.*s\" is no point: if it is a footer, delete it",
                          MDT_SHOW(row->cells.at[0].text));
    table->last_line = row->line;
    if (row->cells.count != layout->width && !check_width(table))
        return false;
    if (!mdt_add_written_point(table->reading, mdt_cell_text(row, layout->column[MDT_ROLE_X]),
                               mdt_cell_text(row, layout->column[MDT_ROLE_Y])))
        return false;
    take_attributes(table, table->reading->list->points.count - 1);
    if (layout->index != MDT_NO_COLUMN) {
        uint64_t index = 0;
        if (!mdt_is_index(mdt_cell_text(row, layout->index), &index))
            return refuse_index(table);
        MDT_PUSH(&table->indices) = (uint32_t)index;
    }
    return layout->column[MDT_ROLE_LABEL] == MDT_NO_COLUMN || take_label(table);
}

static bool check_last_row(const struct table *table)
{
    const struct mdt_point_list *list = table->reading->list;
    const struct mdt_label *last =
        list->labels.count ? &list->labels.at[list->labels.count - 1] : NULL;
    if (!last || table->layout.geometry || last->id != list->points.count ||
        !mdt_word_in(mdt_span_of(last->text), "total total: totals sum summe mean average"))
        return true;
    table->reading->in->line = table->last_line;
    return MDT_REFUSE(
        table->reading,
        "the last row, \"%s\", looks like a summary and not a point: delete or rename it",
        last->text);
}

static bool has_only_coordinates(const struct mdt_layout *layout)
{
    return layout->width == 2 && layout->column[MDT_ROLE_X] == 0 &&
           layout->column[MDT_ROLE_Y] == 1 && layout->column[MDT_ROLE_LABEL] == MDT_NO_COLUMN &&
           layout->index == MDT_NO_COLUMN && layout->height == MDT_NO_COLUMN && !layout->geometry;
}

/* Most large tables are two plain numbers to a line. This takes such lines for as long as they
 * last in the buffer, without splitting them into cells. */
static void take_plain_rows(struct table *table)
{
    struct mdt_reading *reading = table->reading;
    struct mdt_input *in = reading->in;
    if (!table->last_line || !has_only_coordinates(&table->layout) || reading->projecting ||
        reading->notation.mark == MDT_MARK_COMMA)
        return;
    for (struct mdt_written_point point; reading->list->points.count < MDT_POINT_LIMIT;) {
        struct mdt_span rest = mdt_input_unread(in);
        const char *c = mdt_scan_plain_decimal(rest, &point.x);
        if (!c || c == rest.end || *c != table->layout.delimiter)
            return;
        c = mdt_scan_plain_decimal((struct mdt_span){c + 1, rest.end}, &point.y);
        if (c && c < rest.end && *c == '\r')
            c++;
        if (!c || c == rest.end || *c != '\n')
            return;
        size_t length = (size_t)(c + 1 - rest.at);
        if (reading->notation.mark == MDT_MARK_UNKNOWN && memchr(rest.at, '.', length))
            return;
        point.id = (uint32_t)reading->list->points.count + 1;
        MDT_PUSH(&reading->list->points) = point;
        mdt_input_skip(in, (struct mdt_lookahead){length, 1});
        table->last_line = in->line;
    }
}

static bool read_rows(struct table *table)
{
    struct mdt_reading *reading = table->reading;
    enum mdt_read got = MDT_READ_OK;
    do {
        take_plain_rows(table);
        got = mdt_take_row(reading->in, table->layout.delimiter, &table->row, reading->error);
    } while (got == MDT_READ_OK && take_row(table));
    return got == MDT_READ_END && check_index(table) && check_last_row(table) &&
           (!table->layout.counted || mdt_check_count(reading, table->layout.promised));
}

bool mdt_read_table(struct mdt_reading *reading)
{
    struct table table = {
        .reading = reading,
        .layout = {MDT_BLANKS, .column = {0, 1, MDT_NO_COLUMN}, .height = MDT_NO_COLUMN,
                   .index = MDT_NO_COLUMN, .width = 2},
    };
    struct mdt_sample sample;
    bool done = mdt_take_sample(reading->in, &sample, reading->error) &&
                (!sample.rows.count || mdt_find_layout(reading, &sample, &table.layout));
    if (done && sample.rows.count)
        mdt_list_columns(reading, &sample, &table.layout, &table.columns);
    mdt_sample_release(&sample);
    done = done && read_rows(&table);
    if (done && table.skipped)
        mdt_remark(reading, "left out the rows without coordinates: %zu", table.skipped);
    if (done && table.layout.guessed)
        mdt_remark(
            reading,
            "x and y are taken from columns %zu and %zu of %zu; --columns X,Y chooses others",
            table.layout.column[MDT_ROLE_X] + 1, table.layout.column[MDT_ROLE_Y] + 1,
            table.layout.width);
    MDT_RELEASE(&table.row.cells);
    mdt_columns_release(&table.columns);
    MDT_RELEASE(&table.scratch);
    MDT_RELEASE(&table.indices);
    return done;
}

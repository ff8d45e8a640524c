#include "io/read/geometry_column.h"

#include "io/read/formats.h"
#include "io/read/names.h"
#include "io/read/wkt.h"

#include <ctype.h>
#include <stdio.h>

enum { SAMPLED_ROWS = 16, LEAST_WKB_DIGITS = 42 };

/* Splits "(1, 2)", "[1,2]" or "1.5 2.5". Without brackets both numbers need a decimal point, or
 * "1,5" and "1 500" would be pairs; `lenient` drops that demand. */
static bool split_pair(struct mdt_span text, bool lenient, struct mdt_span parts[2])
{
    if (mdt_span_length(text) > 2 && (*text.at == '(' || *text.at == '[') &&
        text.end[-1] == (*text.at == '(' ? ')' : ']')) {
        text = mdt_trim((struct mdt_span){text.at + 1, text.end - 1});
        lenient = true;
    }
    const char *comma = memchr(text.at, ',', mdt_span_length(text));
    parts[0] = comma ? mdt_trim((struct mdt_span){text.at, comma}) : mdt_take_field(&text);
    parts[1] = mdt_trim((struct mdt_span){comma ? comma + 1 : text.at, text.end});
    for (int i = 0; i < 2; i++) {
        struct mdt_decimal value;
        if (mdt_parse_decimal(parts[i], &value) == MDT_NUMBER_MALFORMED ||
            !(lenient || memchr(parts[i].at, '.', mdt_span_length(parts[i]))))
            return false;
    }
    return true;
}

/* A byte for the order, and then a type from 1 to 7 in four bytes, perhaps with flags for Z, M and
 * SRID. */
static bool is_hexadecimal_wkb(struct mdt_span text)
{
    if (mdt_span_length(text) > 2 && text.at[1] == 'x')
        text.at += 2;
    for (const char *c = text.at; c < text.end; c++)
        if (!isxdigit((unsigned char)*c))
            return false;
    return mdt_span_length(text) >= LEAST_WKB_DIGITS && text.at[0] == '0' && text.at[6] == '0' &&
           (text.at[1] == '1' ? text.at[4] == '0' && text.at[7] == '0'
                              : text.at[1] == '0' && text.at[4] == '0' && text.at[5] == '0');
}

static enum mdt_cell_geometry geometry_in(const struct mdt_row *row, size_t column)
{
    struct mdt_span text = mdt_cell_text(row, column);
    struct mdt_span parts[2];
    if (text.at == text.end)
        return MDT_NO_GEOMETRY;
    if (mdt_is_only_wkt(text) && (text.end[-1] == ')' || row->cells.at[column].quoted))
        return MDT_CELL_WKT;
    if (is_hexadecimal_wkb(text))
        return MDT_CELL_WKB;
    if (*text.at == '{' && text.end[-1] == '}' &&
        memmem(text.at, mdt_span_length(text), "coordinates", strlen("coordinates")))
        return MDT_CELL_GEOJSON;
    return (row->cells.count > 1 || row->cells.at[column].quoted) && split_pair(text, false, parts)
               ? MDT_CELL_PAIR
               : MDT_NO_GEOMETRY;
}

/* The header is the first row that reaches the column, if that comes before the first geometry. */
static void read_header(struct mdt_input *in, struct mdt_row *row,
                        struct mdt_geometry_column *found)
{
    struct mdt_lookahead ahead = {0};
    struct mdt_error ignored;
    (void)snprintf(found->name, sizeof found->name, "%zu", found->column + 1);
    while (mdt_peek_row(in, &ahead, found->delimiter, row, &ignored) == MDT_READ_OK &&
           row->line < found->first_line) {
        struct mdt_span name = mdt_cell_text(row, found->column);
        if (row->comment || name.at == name.end || (found->header_line && row->cells.count == 1))
            continue;
        found->header_line = row->line;
        found->named_axes = mdt_find_axes(row).x != MDT_NO_COLUMN;
        (void)snprintf(found->name, sizeof found->name, "%.*s", MDT_SHOW(name));
        int best = 0;
        for (size_t i = 0; i < row->cells.count; i++)
            if (i != found->column && mdt_label_rank(mdt_cell_text(row, i)) > best) {
                best = mdt_label_rank(mdt_cell_text(row, i));
                found->label = i;
            }
        if (row->cells.count > 1) /* otherwise it may be a title */
            return;
    }
}

/* A fault here may come from the wrong delimiter, and a true one shows again when the rows are
 * read. */
static bool find_with(struct mdt_input *in, char delimiter, struct mdt_row *row,
                      struct mdt_geometry_column *found)
{
    struct mdt_lookahead ahead = {0};
    struct mdt_error ignored;
    for (int i = 0;
         i < SAMPLED_ROWS && mdt_peek_row(in, &ahead, delimiter, row, &ignored) == MDT_READ_OK;
         i++) {
        *found = (struct mdt_geometry_column){
            .delimiter = delimiter, .label = MDT_NO_COLUMN, .first_line = row->line};
        for (size_t column = 0; !row->comment && column < row->cells.count; column++) {
            enum mdt_cell_geometry kind = geometry_in(row, column);
            if (kind && (!found->kind || kind < found->kind)) {
                found->kind = kind;
                found->column = column;
            }
        }
        if (!found->kind)
            continue;
        read_header(in, row, found);
        /* Without a header, "1.5 2.5,name" is too much like a plain point. */
        return found->kind != MDT_CELL_PAIR || found->header_line;
    }
    return false;
}

/* The part of the pair, 0 or 1, that "NAME:1" or "NAME:2" in --columns picks; or -1. */
static int wanted_part(const struct mdt_reading *reading, const struct mdt_geometry_column *found,
                       enum mdt_role role)
{
    struct mdt_span wanted = reading->wanted[role];
    if (!wanted.at || mdt_span_length(wanted) < 3 || wanted.end[-2] != ':')
        return -1;
    struct mdt_span name = {wanted.at, wanted.end - 2};
    uint64_t number = 0;
    bool same = mdt_same_word(name, mdt_span_of(found->name)) ||
                (mdt_is_whole(name, &number) && number == found->column + 1);
    return same ? mdt_word_position((struct mdt_span){wanted.end - 1, wanted.end}, "1 2") : -1;
}

bool mdt_find_geometry_column(struct mdt_reading *reading, struct mdt_geometry_column *found)
{
    struct mdt_row row = {0};
    bool any = false;
    for (const char *delimiter = "\t|,;"; *delimiter && !any; delimiter++)
        any = find_with(reading->in, *delimiter, &row, found);
    MDT_RELEASE(&row.cells);
    if (any && reading->wanted[MDT_ROLE_X].at)
        return found->kind == MDT_CELL_PAIR && wanted_part(reading, found, MDT_ROLE_X) >= 0 &&
               wanted_part(reading, found, MDT_ROLE_Y) >= 0;
    if (any && found->named_axes && found->kind == MDT_CELL_WKT && !reading->constrained)
        mdt_remark(reading,
                   "the columns named x and y are read, not the WKT in column %s; --constrained "
                   "reads that",
                   found->name);
    return any && (!found->named_axes || (found->kind == MDT_CELL_WKT && reading->constrained));
}

static bool check_readable(struct mdt_reading *reading, const struct mdt_geometry_column *found)
{
    if (found->kind == MDT_CELL_WKT || reading->wanted[MDT_ROLE_X].at)
        return true;
    reading->in->line = found->first_line;
    size_t number = found->column + 1;
    if (found->kind == MDT_CELL_PAIR)
        return MDT_REFUSE(reading,
                          "column %s holds pairs, and either number may be x: say --columns "
                          "%zu:1,%zu:2, or --columns %zu:2,%zu:1 if y or the latitude comes first",
                          found->name, number, number, number, number);
    return MDT_REFUSE(
        reading, "column %s holds %s: " MDT_THROUGH_GDAL " -oo 'GEOM_POSSIBLE_NAMES=%s'",
        found->name, found->kind == MDT_CELL_WKB ? "hexadecimal WKB" : "GeoJSON", found->name);
}

static bool take_cell(struct mdt_reading *reading, const struct mdt_geometry_column *found,
                      struct mdt_span text)
{
    if (found->kind == MDT_CELL_WKT)
        return mdt_take_wkt(reading, text);
    struct mdt_span parts[2];
    if (!split_pair(text, true, parts))
        return MDT_REFUSE(reading, "\"%.*s\" is not a pair of numbers", MDT_SHOW(text));
    return mdt_add_written_point(reading, parts[wanted_part(reading, found, MDT_ROLE_X) == 1],
                                 parts[wanted_part(reading, found, MDT_ROLE_Y) == 1]);
}

bool mdt_read_geometry_column(struct mdt_reading *reading, const struct mdt_geometry_column *found)
{
    if (reading->wanted[MDT_ROLE_LABEL].at)
        return MDT_REFUSE(reading, "--columns: beside a column of pairs, the labels are those of "
                                   "the column called label or name");
    struct mdt_row row = {0};
    mdt_bytes scratch = {0};
    size_t skipped = 0;
    enum mdt_read got = MDT_READ_OK;
    bool valid = check_readable(reading, found);
    while (valid && (got = mdt_take_row(reading->in, found->delimiter, &row, reading->error)) ==
                        MDT_READ_OK) {
        struct mdt_span text = mdt_cell_text(&row, found->column);
        size_t before = reading->list->points.count;
        if (!row.cells.count || row.line <= found->header_line ||
            (row.comment && (row.spaced || !geometry_in(&row, found->column))))
            continue;
        if (row.comment)
            valid = MDT_REFUSE(reading, "this line may be a geometry or a comment: quote its first "
                                        "field, or put a blank after the #");
        valid = valid && (text.at == text.end || take_cell(reading, found, text));
        skipped += reading->list->points.count == before;
        if (valid && reading->list->points.count == before + 1 && found->label != MDT_NO_COLUMN)
            valid = mdt_add_label(reading, mdt_cell_value(&row, found->label, &scratch));
    }
    MDT_RELEASE(&row.cells);
    MDT_RELEASE(&scratch);
    if (valid && got == MDT_READ_END && skipped)
        mdt_remark(reading, "left out the rows without coordinates: %zu", skipped);
    return valid && got == MDT_READ_END;
}

#include "io/read/layout.h"

#include "io/read/formats.h"
#include "io/read/outline.h"

#include <stdio.h>

/* Makes the next message name this line. */
static struct mdt_reading *at_line(struct mdt_reading *reading, uint64_t line)
{
    reading->in->line = line;
    return reading;
}

bool mdt_refuse_columns(struct mdt_reading *reading, const struct mdt_layout *layout,
                        size_t numeric)
{
    char count[20 + 1] = "three";
    if (numeric != 3)
        count[mdt_format_unsigned(count, numeric)] = '\0';
    return MDT_REFUSE(reading, "%s numeric columns, %s%s: name two with --columns%s", count,
                      layout->header_line ? "none named x and y" : "no header",
                      numeric == 3 ? ", and the first is not an index" : "",
                      numeric == 3 ? ", and a height with --height" : "");
}

/* Finds the column that an option gives by its name or number. */
static bool find_column(struct mdt_reading *reading, const struct mdt_outline *outline,
                        const struct mdt_layout *layout, const char *option, struct mdt_span name,
                        size_t *column)
{
    uint64_t number = 0;
    size_t found = mdt_is_whole(name, &number) && number >= 1 && number <= layout->width;
    *column = (size_t)number - 1;
    if (found)
        return true;
    for (size_t i = 0; i < layout->width; i++) {
        if (mdt_same_word(name, mdt_column_name(outline, i))) {
            *column = i;
            found++;
        }
    }
    return found == 1 || MDT_REFUSE(at_line(reading, outline->header ? outline->header->line
                                                                     : layout->first_line),
                                    "%s: %s \"%.*s\" among the %zu here", option,
                                    found ? "more than one column is named" : "there is no column",
                                    MDT_SHOW(name), layout->width);
}

static bool find_wanted(struct mdt_reading *reading, const struct mdt_outline *outline,
                        struct mdt_layout *layout, int role)
{
    struct mdt_span name = reading->wanted[role];
    if (role != MDT_ROLE_LABEL && layout->geometry) {
        layout->second[role] = name.end[-1] == '2';
        name.end -= 2;
    }
    return find_column(reading, outline, layout, "--columns", name, &layout->column[role]);
}

/* The numeric columns must leave no choice, once those that number the rows are set aside. */
static bool guess_axes(struct mdt_reading *reading, const struct mdt_outline *outline,
                       struct mdt_layout *layout)
{
    size_t numeric[3] = {0, 1, 2};
    size_t count = 0;
    for (size_t i = 0; i < layout->width; i++) {
        struct mdt_span name = mdt_column_name(outline, i);
        /* Between blanks the header may be a title, whose words say nothing of later columns. */
        bool numbering = (mdt_label_rank(name) && (!i || layout->delimiter != MDT_BLANKS)) ||
                         (!i && outline->header && name.at == name.end);
        if ((numbering && layout->width > 2) || i == layout->height ||
            mdt_column_kind(outline, i) != MDT_COLUMN_NUMERIC)
            continue;
        if (count < MDT_COUNT(numeric))
            numeric[count] = i;
        count++;
    }
    if (count > 3)
        return mdt_refuse_columns(at_line(reading, layout->first_line), layout, count);
    if (count < 2 && layout->width > 2)
        return MDT_REFUSE(at_line(reading, layout->first_line),
                          "expected two columns of numbers, for x and y");
    if (count < 2)
        memcpy(numeric, (size_t[]){0, 1}, 2 * sizeof *numeric);
    layout->column[MDT_ROLE_X] = numeric[count == 3];
    layout->column[MDT_ROLE_Y] = numeric[1 + (count == 3)];
    layout->guessed = layout->width > 2;
    if (count == 3)
        layout->index = layout->column[MDT_ROLE_LABEL] = numeric[0];
    return true;
}

static bool names_part(struct mdt_span name)
{
    return mdt_span_length(name) > 2 && name.end[-2] == ':' &&
           (name.end[-1] == '1' || name.end[-1] == '2');
}

/* The first row with the surest kind of geometry, or NULL. */
static const struct mdt_sample_row *find_geometry(const struct mdt_outline *outline)
{
    const struct mdt_sample_row *best = NULL;
    for (size_t i = outline->body; i < outline->sample->rows.count; i++)
        if (outline->sample->rows.at[i].geometry > (best ? best->geometry : MDT_NO_GEOMETRY))
            best = &outline->sample->rows.at[i];
    return best;
}

static bool use_geometry(struct mdt_reading *reading, const struct mdt_outline *outline,
                         const struct mdt_sample_row *found, struct mdt_layout *layout)
{
    layout->geometry = found->geometry;
    layout->column[MDT_ROLE_X] = layout->column[MDT_ROLE_Y] = found->geometry_column;
    if (found->geometry == MDT_CELL_WKT)
        return true;
    size_t number = found->geometry_column + 1;
    struct mdt_span name = mdt_column_name(outline, found->geometry_column);
    if (found->geometry == MDT_CELL_PAIR)
        return MDT_REFUSE(
            at_line(reading, found->row.line),
            "column %zu (\"%.*s\") holds pairs, and either number may be x: say --columns "
            "%zu:1,%zu:2, or --columns %zu:2,%zu:1 if y or the latitude comes first",
            number, MDT_SHOW(name), number, number, number, number);
    char field[32];
    if (name.at == name.end)
        name = (struct mdt_span){field, field + snprintf(field, sizeof field, "field_%zu", number)};
    return MDT_REFUSE(at_line(reading, found->row.line),
                      "column %zu holds %s: " MDT_THROUGH_GDAL " -oo 'GEOM_POSSIBLE_NAMES=%.*s'",
                      number, found->geometry == MDT_CELL_WKB ? "hexadecimal WKB" : "GeoJSON",
                      MDT_SHOW(name));
}

/* A geometry is passed over only for columns that the user or the header names as x and y. */
static bool find_axes(struct mdt_reading *reading, const struct mdt_outline *outline,
                      struct mdt_layout *layout)
{
    const struct mdt_span *wanted = reading->wanted;
    if (wanted[MDT_ROLE_X].at) {
        if (names_part(wanted[MDT_ROLE_X]) && names_part(wanted[MDT_ROLE_Y]) &&
            mdt_same_word((struct mdt_span){wanted[0].at, wanted[0].end - 1},
                          (struct mdt_span){wanted[1].at, wanted[1].end - 1}))
            layout->geometry = MDT_CELL_PAIR;
        return find_wanted(reading, outline, layout, MDT_ROLE_X) &&
               find_wanted(reading, outline, layout, MDT_ROLE_Y);
    }
    const struct mdt_sample_row *found = find_geometry(outline);
    bool wkt = found && found->geometry == MDT_CELL_WKT;
    if (found && (!reading->named_axes || (wkt && reading->constrained)))
        return use_geometry(reading, outline, found, layout);
    if (wkt)
        mdt_remark(reading,
                   "the columns named x and y are read, not the WKT in column %zu; "
                   "--constrained reads that",
                   found->geometry_column + 1);
    if (!outline->header)
        return guess_axes(reading, outline, layout);
    struct mdt_named_axes axes = reading->wants_degrees ? mdt_find_axes_in_degrees(outline->header)
                                                        : mdt_find_axes(outline->header);
    if (axes.ambiguous || (axes.partial && axes.x == MDT_NO_COLUMN))
        return MDT_REFUSE(at_line(reading, outline->header->line),
                          "the header names %s: name two columns with --columns",
                          axes.ambiguous ? "more than one x or y" : "only one of x and y");
    if (axes.x == MDT_NO_COLUMN)
        return guess_axes(reading, outline, layout);
    layout->column[MDT_ROLE_X] = axes.x + outline->shift;
    layout->column[MDT_ROLE_Y] = axes.y + outline->shift;
    return true;
}

/* The column best named for it; else the first with words that differ from row to row; else an
 * index without a name. */
static void find_labels(const struct mdt_outline *outline, struct mdt_layout *layout)
{
    int best = 0;
    for (size_t i = 0; i < layout->width; i++) {
        if (i == layout->column[MDT_ROLE_X] || i == layout->column[MDT_ROLE_Y])
            continue;
        struct mdt_span name = mdt_column_name(outline, i);
        enum mdt_column_kind kind = mdt_column_kind(outline, i);
        int rank = 3 * mdt_label_rank(name);
        if (!rank && best < 2 && kind == MDT_COLUMN_TEXT && !mdt_column_repeats(outline, i))
            rank = 2;
        if (!rank && !i && outline->header && name.at == name.end)
            rank = 1;
        if (rank > best && kind != MDT_COLUMN_EMPTY) {
            best = rank;
            layout->column[MDT_ROLE_LABEL] = i;
            layout->named_labels = rank > 1;
        }
    }
}

static void find_heights(const struct mdt_reading *reading, const struct mdt_outline *outline,
                         struct mdt_layout *layout)
{
    int best = 0;
    size_t count = 0;
    for (size_t i = 0; i < layout->width; i++) {
        int rank = mdt_height_rank(mdt_column_name(outline, i));
        if (!rank || i == layout->column[MDT_ROLE_X] || i == layout->column[MDT_ROLE_Y])
            continue;
        count++;
        if (rank > best) {
            best = rank;
            layout->height = i;
        }
    }
    if (count > 1)
        mdt_remark(reading,
                   "the heights are taken from column %zu, \"%.*s\"; --height chooses another",
                   layout->height + 1, MDT_SHOW(mdt_column_name(outline, layout->height)));
}

/* Above the body, a line with a number alone counts the points. Any other with a number where a
 * coordinate belongs is a faulty point rather than a title, so reading starts there. */
static void read_preamble(const struct mdt_outline *outline, struct mdt_layout *layout)
{
    const struct mdt_sample *sample = outline->sample;
    for (size_t i = 0; i < outline->body && !outline->header; i++) {
        const struct mdt_row *row = &sample->rows.at[i].row;
        if (row->comment)
            continue;
        if (row->cells.count == 1 && !layout->counted &&
            mdt_is_whole(mdt_cell_text(row, 0), &layout->promised)) {
            layout->counted = true;
        } else if (row->cells.count <= layout->width &&
                   (mdt_cell_is_numeric(row, layout->column[MDT_ROLE_X], sample->delimiter) ||
                    mdt_cell_is_numeric(row, layout->column[MDT_ROLE_Y], sample->delimiter))) {
            layout->first_line = row->line;
            return;
        }
    }
}

static void learn_columns(struct mdt_reading *reading, const struct mdt_outline *outline,
                          struct mdt_layout *layout)
{
    const struct mdt_sample *sample = outline->sample;
    reading->notation.semicolons = sample->delimiter == ';';
    for (int role = MDT_ROLE_X; role <= MDT_ROLE_Y && !layout->geometry; role++) {
        size_t column = layout->column[role];
        struct mdt_span name = mdt_column_name(outline, column);
        reading->degrees |= mdt_names_degrees(name);
        reading->x_is_latitude |= role == MDT_ROLE_X && mdt_names_latitude(name);
        for (size_t i = outline->body; i < sample->rows.count; i++)
            if (!sample->rows.at[i].row.comment)
                mdt_learn_notation(&reading->notation,
                                   mdt_cell_text(&sample->rows.at[i].row, column));
    }
    reading->heights.notation = reading->notation;
    for (size_t i = outline->body; i < sample->rows.count; i++)
        if (!sample->rows.at[i].row.comment)
            mdt_learn_notation(&reading->heights.notation,
                               mdt_cell_text(&sample->rows.at[i].row, layout->height));
    for (size_t i = 0; i < outline->width; i++)
        if (mdt_column_kind(outline, i) == MDT_COLUMN_NUMERIC)
            layout->numeric_width = i + 1;
}

bool mdt_find_layout(struct mdt_reading *reading, const struct mdt_sample *sample,
                     struct mdt_layout *layout)
{
    struct mdt_outline outline = mdt_outline_table(sample);
    size_t width = outline.header ? outline.header->cells.count + outline.shift : outline.width;
    *layout = (struct mdt_layout){
        .delimiter = sample->delimiter,
        .first_line = outline.body < sample->rows.count
                          ? sample->rows.at[outline.body].row.line
                          : sample->rows.at[sample->rows.count - 1].row.line + 1,
        .column[MDT_ROLE_LABEL] = MDT_NO_COLUMN,
        .height = MDT_NO_COLUMN,
        .index = MDT_NO_COLUMN,
        .width = width > 2 ? width : 2,
        .header_line = outline.header ? outline.header->line : 0,
    };
    reading->named_axes = outline.header && mdt_find_axes(outline.header).x != MDT_NO_COLUMN;
    if ((reading->height_column &&
         !find_column(reading, &outline, layout, "--height",
                      mdt_trim(mdt_span_of(reading->height_column)), &layout->height)) ||
        !find_axes(reading, &outline, layout))
        return false;
    reading->heights.named = reading->height_column != NULL;
    if (!reading->height_column)
        find_heights(reading, &outline, layout);
    if (reading->wanted[MDT_ROLE_LABEL].at) {
        layout->named_labels = true;
        if (!find_wanted(reading, &outline, layout, MDT_ROLE_LABEL))
            return false;
    } else {
        find_labels(&outline, layout);
    }
    read_preamble(&outline, layout);
    learn_columns(reading, &outline, layout);
    return !layout->counted || mdt_check_promise(reading, layout->promised);
}

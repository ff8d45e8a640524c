#include "io/read/outline.h"

#include "io/read/names.h"
#include "io/read/words.h"

struct mdt_span mdt_column_name(const struct mdt_outline *outline, size_t column)
{
    if (!outline->header || column < outline->shift)
        return mdt_span_of("");
    return mdt_cell_text(outline->header, column - outline->shift);
}

enum mdt_column_kind mdt_column_kind(const struct mdt_outline *outline, size_t column)
{
    const struct mdt_sample *sample = outline->sample;
    size_t numbers = 0;
    size_t filled = 0;
    for (size_t i = outline->body; i < sample->rows.count; i++) {
        const struct mdt_row *row = &sample->rows.at[i].row;
        if (!row->comment && mdt_span_length(mdt_cell_text(row, column))) {
            filled++;
            numbers += mdt_cell_is_numeric(row, column, sample->delimiter);
        }
    }
    if (!filled)
        return MDT_COLUMN_EMPTY;
    return 2 * numbers >= filled ? MDT_COLUMN_NUMERIC : MDT_COLUMN_TEXT;
}

bool mdt_column_repeats(const struct mdt_outline *outline, size_t column)
{
    const struct mdt_sample_row *rows = outline->sample->rows.at;
    size_t repeats = 0;
    size_t count = outline->sample->rows.count;
    for (size_t i = outline->body + 1; i < count; i++) {
        size_t j = outline->body;
        while (j < i && !mdt_same_word(mdt_cell_text(&rows[i].row, column),
                                       mdt_cell_text(&rows[j].row, column)))
            j++;
        repeats += j < i;
    }
    return 2 * repeats > count - outline->body;
}

/* The width of a majority of the rows with a pair of numbers, if there is one; else of some. */
static size_t usual_width(const struct mdt_sample *sample, size_t body)
{
    size_t width = 0;
    size_t lead = 0;
    for (size_t i = body; i < sample->rows.count; i++) {
        if (!mdt_has_pair(&sample->rows.at[i]))
            continue;
        size_t count = sample->rows.at[i].row.cells.count;
        width = lead ? width : count;
        lead = count == width ? lead + 1 : lead - 1;
    }
    return width;
}

/* Columns without names are called 0 and 1 by pandas, after the empty name of its index. */
static bool is_numbered_header(const struct mdt_row *row)
{
    return row->cells.count == 3 && !mdt_span_length(mdt_cell_text(row, 0)) &&
           mdt_span_is(mdt_cell_text(row, 1), "0") && mdt_span_is(mdt_cell_text(row, 2), "1");
}

/* Between blanks, each word of a title looks like a name. A header has no more than some row. */
static bool is_sentence(const struct mdt_sample *sample, const struct mdt_row *row)
{
    size_t widest = 0;
    for (size_t i = 0; i < sample->rows.count; i++)
        if (mdt_has_pair(&sample->rows.at[i]) && sample->rows.at[i].row.cells.count > widest)
            widest = sample->rows.at[i].row.cells.count;
    return sample->delimiter == MDT_BLANKS && widest && row->cells.count > widest;
}

/* The last row above the points that names the axes. A title may have numbers too, so one row with
 * words and a pair of numbers does not end the search. */
static void find_sure_header(struct mdt_outline *outline)
{
    const struct mdt_sample *sample = outline->sample;
    bool exact = false;
    for (size_t i = 0, pairs = 0; i < sample->rows.count; i++) {
        const struct mdt_sample_row *sampled = &sample->rows.at[i];
        if (mdt_has_pair(sampled) &&
            (outline->sure || sampled->numbers == sampled->row.cells.count || ++pairs > 2))
            return;
        if (sampled->row.comment || sampled->numbers || is_sentence(sample, &sampled->row))
            continue;
        struct mdt_named_axes axes = mdt_find_axes(&sampled->row);
        if (axes.x != MDT_NO_COLUMN && axes.exact >= exact) {
            *outline = (struct mdt_outline){sample, &sampled->row, .body = i + 1, .sure = true};
            exact = axes.exact;
        }
    }
}

/* The row just above the first pair of numbers, if it has words for about each column. A comment
 * must name the axes, as NumPy's headers do. */
static void find_likely_header(struct mdt_outline *outline)
{
    const struct mdt_sample *sample = outline->sample;
    size_t first = 0;
    while (first < sample->rows.count && !mdt_has_pair(&sample->rows.at[first]))
        first++;
    if (first == sample->rows.count)
        return;
    outline->body = first;
    if (is_numbered_header(&sample->rows.at[first].row)) {
        outline->header = &sample->rows.at[outline->body++].row;
        return;
    }
    size_t width = usual_width(sample, first);
    for (size_t i = first; i-- > 0;) {
        const struct mdt_row *row = &sample->rows.at[i].row;
        size_t count = row->cells.count;
        bool fits = count == width || (count + 1 == width && count > 1) ||
                    (count > width && sample->delimiter != MDT_BLANKS && !row->comment);
        /* A row whose geometry is missing has no numbers either. */
        if (sample->rows.at[first].geometry &&
            !mdt_span_length(mdt_cell_text(row, sample->rows.at[first].geometry_column)))
            continue;
        if (fits && !sample->rows.at[i].numbers && (!row->comment || mdt_find_axes(row).exact)) {
            outline->header = row;
            outline->body = i + 1;
            return;
        }
        if (!row->comment && !sample->rows.at[i].numbers)
            return;
    }
}

/* R and pandas write no name for the column of row names. The extra cell might also come from a
 * decimal comma, so the first column must be quoted, be words, or count up. */
static bool lacks_first_name(const struct mdt_outline *outline)
{
    const struct mdt_sample *sample = outline->sample;
    if (outline->width != outline->header->cells.count + 1)
        return false;
    if (mdt_column_kind(outline, 0) == MDT_COLUMN_TEXT)
        return mdt_column_kind(outline, outline->width - 1) == MDT_COLUMN_NUMERIC;
    uint64_t next = 0;
    for (size_t i = outline->body; i < sample->rows.count; i++) {
        const struct mdt_row *row = &sample->rows.at[i].row;
        uint64_t index = 0;
        if (row->comment || row->cells.at[0].quoted)
            continue;
        if (!mdt_is_whole(mdt_cell_text(row, 0), &index) || (next ? index != next : index > 1))
            return false;
        next = index + 1;
    }
    return mdt_column_kind(outline, outline->width - 1) == MDT_COLUMN_NUMERIC &&
           !mdt_label_rank(mdt_cell_text(outline->header, 0));
}

/* A row of units, such as "m,m" or "[km] [km]", may stand below the header. */
static bool is_unit_row(const struct mdt_row *row)
{
    for (size_t i = 0; i < row->cells.count; i++) {
        struct mdt_span text = mdt_cell_text(row, i);
        if (mdt_span_length(text) && *text.at != '[' && *text.at != '(' &&
            !mdt_word_in(text, "- m km cm mm um nm ft in mi px deg degrees metres meters \xc2\xb0"))
            return false;
        if (mdt_span_length(text) > 1 && (mdt_is_digit(text.at[1]) || text.at[1] == '-'))
            return false;
    }
    return true;
}

struct mdt_outline mdt_outline_table(const struct mdt_sample *sample)
{
    struct mdt_outline outline = {.sample = sample};
    find_sure_header(&outline);
    if (!outline.sure)
        find_likely_header(&outline);
    else if (outline.body < sample->rows.count && is_unit_row(&sample->rows.at[outline.body].row))
        outline.body++;
    outline.width = usual_width(sample, outline.body);
    outline.shift = outline.header && lacks_first_name(&outline);
    return outline;
}

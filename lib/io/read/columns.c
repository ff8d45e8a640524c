#include "io/read/columns.h"

#include "io/read/features.h"
#include "io/read/outline.h"

#include <stdio.h>

/* Programs hold whole numbers in 64 bits, so a longer one is a code. */
enum { MOST_WHOLE_DIGITS = 18 };

static bool is_axis(const struct mdt_layout *layout, size_t column)
{
    return column == layout->column[MDT_ROLE_X] || column == layout->column[MDT_ROLE_Y];
}

/* A column without a name is called as GDAL does. A name that is taken gets the column's number. */
static uint32_t add_column(struct mdt_attributes *attributes, struct mdt_span name, size_t column)
{
    struct mdt_output text = {0};
    mdt_put_bytes(&text, name.at, mdt_span_length(name));
    if (name.at == name.end)
        mdt_put_format(&text, "field_%zu", column + 1);
    size_t count = attributes->columns.count;
    while (mdt_column_named(attributes, mdt_span_of_bytes(&text.text)) != count)
        mdt_put_format(&text, "_%zu", column + 1);
    mdt_output_close(&text);
    return (uint32_t)count;
}

/* Only a single point gets a label, and WKT of more has a comma. */
static bool is_read(const struct mdt_outline *outline, const struct mdt_layout *layout,
                    size_t column)
{
    const struct mdt_sample *sample = outline->sample;
    if (column != layout->column[MDT_ROLE_LABEL])
        return column == layout->height;
    return layout->geometry != MDT_CELL_WKT ||
           (layout->named_labels &&
            !mdt_span_has(mdt_cell_text(&sample->rows.at[sample->rows.count - 1].row,
                                        layout->column[MDT_ROLE_X]),
                          ","));
}

void mdt_list_columns(struct mdt_reading *reading, const struct mdt_sample *sample,
                      const struct mdt_layout *layout, struct mdt_columns *columns)
{
    struct mdt_outline outline = mdt_outline_table(sample);
    size_t x = layout->column[MDT_ROLE_X] - outline.shift;
    columns->quotes_mark_text =
        outline.header && x < outline.header->cells.count && outline.header->cells.at[x].quoted;
    for (size_t i = 0; i < layout->width; i++) {
        struct mdt_span name = mdt_column_name(&outline, i);
        char number[32];
        if (reading->attributes) {
            MDT_PUSH(&columns->kept) =
                is_axis(layout, i) ? UINT32_MAX : add_column(reading->attributes, name, i);
        } else if (!is_axis(layout, i) && !is_read(&outline, layout, i) &&
                   mdt_column_kind(&outline, i) != MDT_COLUMN_EMPTY) {
            (void)snprintf(number, sizeof number, "field_%zu", i + 1);
            mdt_leave_out(reading, name.at < name.end ? name : mdt_span_of(number));
        }
    }
}

struct mdt_span mdt_cell_words(const struct mdt_layout *layout, const struct mdt_row *row,
                               size_t column, mdt_bytes *scratch)
{
    struct mdt_span text = mdt_cell_value(row, column, scratch);
    if (layout->delimiter == MDT_BLANKS && column + 1 == layout->width &&
        column < row->cells.count && !row->cells.at[column].quoted)
        text.end = row->cells.at[row->cells.count - 1].text.end;
    return text;
}

/* A plus, a leading zero, a bracket or a D belongs to a code, such as a telephone's or a postcode.
 */
static bool may_be_quantity(struct mdt_span text)
{
    text.at += *text.at == '-';
    if (text.at == text.end || *text.at == '+' ||
        (*text.at == '0' && text.at + 1 < text.end && mdt_is_digit(text.at[1])))
        return false;
    for (const char *c = text.at; c < text.end; c++)
        if (strchr("()dD", *c))
            return false;
    return true;
}

/* Sets `spelled` if the value's text is a new one. */
static struct mdt_value judge_cell(struct mdt_notation notation, struct mdt_span text,
                                   char **spelled)
{
    if (mdt_is_letter(*text.at)) {
        bool truth = mdt_same_word(text, mdt_span_of("true"));
        return truth || mdt_same_word(text, mdt_span_of("false"))
                   ? (struct mdt_value){0, MDT_VALUE_BOOLEAN, mdt_span_of(truth ? "true" : "false")}
                   : (struct mdt_value){0, MDT_VALUE_TEXT, text};
    }
    bool plain = mdt_is_json_number(text);
    if (plain && mdt_number_type(text) == MDT_VALUE_WHOLE)
        return (struct mdt_value){
            0, mdt_span_length(text) > MOST_WHOLE_DIGITS ? MDT_VALUE_TEXT : MDT_VALUE_WHOLE, text};
    if (plain && notation.mark != MDT_MARK_COMMA)
        return (struct mdt_value){0, MDT_VALUE_REAL, text};
    struct mdt_decimal number;
    bool rounded = false;
    if (!may_be_quantity(text) || mdt_read_number(&notation, text, &number, &rounded))
        return (struct mdt_value){0, MDT_VALUE_TEXT, text};
    *spelled = mdt_spell_number(mdt_span_of(""), number);
    return (struct mdt_value){0, mdt_number_type(mdt_span_of(*spelled)), mdt_span_of(*spelled)};
}

void mdt_add_cells(struct mdt_reading *reading, const struct mdt_layout *layout,
                   const struct mdt_row *row, struct mdt_columns *columns)
{
    struct mdt_attributes *attributes = reading->attributes;
    for (size_t i = columns->kept.count; layout->delimiter != MDT_BLANKS && i < row->cells.count;
         i++)
        MDT_PUSH(&columns->kept) = add_column(attributes, mdt_span_of(""), i);
    /* Where numbers are quoted too, quotes say nothing. */
    bool quotes_mark_text = columns->quotes_mark_text &&
                            (layout->geometry || !row->cells.at[layout->column[MDT_ROLE_X]].quoted);
    for (size_t i = 0; i < columns->kept.count; i++) {
        if (columns->kept.at[i] == UINT32_MAX)
            continue;
        struct mdt_span text = mdt_cell_words(layout, row, i, &columns->scratch);
        char *spelled = NULL;
        struct mdt_value value = {0, text.at < text.end ? MDT_VALUE_TEXT : MDT_VALUE_NULL, text};
        if (text.at < text.end && !(quotes_mark_text && row->cells.at[i].quoted))
            value = judge_cell(reading->notation, text, &spelled);
        value.column = columns->kept.at[i];
        mdt_add_value(attributes, value, &text);
        free(spelled);
    }
}

void mdt_columns_release(struct mdt_columns *columns)
{
    MDT_RELEASE(&columns->kept);
    MDT_RELEASE(&columns->scratch);
}

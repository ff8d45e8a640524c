/* The rows of a table, split into cells as in RFC 4180, at any delimiter. */
#ifndef MDT_IO_READ_ROW_H
#define MDT_IO_READ_ROW_H

#include "core/base/input.h"

enum { MDT_COLUMN_LIMIT = 1 << 16, MDT_ROW_LINE_LIMIT = 1000 };

/* As a delimiter: any run of blanks and tabs. */
enum { MDT_BLANKS = ' ' };

struct mdt_cell {
    struct mdt_span text; /* without outer blanks and quotes */
    bool quoted;          /* then a quote in it is still doubled */
};

/* Its text lasts until the input is next read. */
struct mdt_row {
    MDT_ARRAY(struct mdt_cell) cells; /* without the empty ones at the end */
    bool comment;                     /* it starts with '#', and the cells are of the rest */
    bool spaced;                      /* a blank follows that '#' */
    uint64_t line;                    /* where it starts */
};

/* Like mdt_input_peek. A row has several lines if a quoted cell does. */
enum mdt_read mdt_peek_row(struct mdt_input *in, struct mdt_lookahead *ahead, char delimiter,
                           struct mdt_row *row, struct mdt_error *error);

/* The next row, taken off the input. */
enum mdt_read mdt_take_row(struct mdt_input *in, char delimiter, struct mdt_row *row,
                           struct mdt_error *error);

/* Empty past the last cell. */
static inline struct mdt_span mdt_cell_text(const struct mdt_row *row, size_t column)
{
    return column < row->cells.count ? row->cells.at[column].text : mdt_span_of("");
}

/* The same, with single quotes and with line feeds for line ends. It may lie in `scratch`. */
struct mdt_span mdt_cell_value(const struct mdt_row *row, size_t column, mdt_bytes *scratch);

#endif

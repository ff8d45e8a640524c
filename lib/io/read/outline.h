/* The parts of a table's first rows: a title, a header, and the body. */
#ifndef MDT_IO_READ_OUTLINE_H
#define MDT_IO_READ_OUTLINE_H

#include "io/read/sample.h"

struct mdt_outline {
    const struct mdt_sample *sample;
    const struct mdt_row *header; /* NULL if there is none */
    size_t shift;                 /* 1 if the header has no name for the first column */
    size_t body;                  /* its first row in the sample */
    size_t width;                 /* of most of its rows */
    bool sure;                    /* the header names the axes, so all above it is a title */
};

struct mdt_outline mdt_outline_table(const struct mdt_sample *sample);

/* Empty if the column has no name. */
struct mdt_span mdt_column_name(const struct mdt_outline *outline, size_t column);

enum mdt_column_kind { MDT_COLUMN_EMPTY, MDT_COLUMN_TEXT, MDT_COLUMN_NUMERIC };

/* What most rows of the body have there. */
enum mdt_column_kind mdt_column_kind(const struct mdt_outline *outline, size_t column);

/* Whether most rows of the body repeat an earlier value there, as categories do. */
bool mdt_column_repeats(const struct mdt_outline *outline, size_t column);

#endif

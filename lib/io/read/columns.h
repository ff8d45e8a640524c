/* The columns of a table besides its coordinates, as attributes. */
#ifndef MDT_IO_READ_COLUMNS_H
#define MDT_IO_READ_COLUMNS_H

#include "io/read/layout.h"

/* All zero has none. */
struct mdt_columns {
    mdt_indices kept;      /* by column of the table: that of the attributes, or UINT32_MAX */
    bool quotes_mark_text; /* the header is quoted, as by a program that quotes all text */
    mdt_bytes scratch;
};

/* Gives the attributes their columns, or else lists those that are left out. */
void mdt_list_columns(struct mdt_reading *reading, const struct mdt_sample *sample,
                      const struct mdt_layout *layout, struct mdt_columns *columns);

/* Adds the cells to the last feature. */
void mdt_add_cells(struct mdt_reading *reading, const struct mdt_layout *layout,
                   const struct mdt_row *row, struct mdt_columns *columns);

void mdt_columns_release(struct mdt_columns *columns);

/* Like mdt_cell_value. The further words of a line belong to a text in its last column. */
struct mdt_span mdt_cell_words(const struct mdt_layout *layout, const struct mdt_row *row,
                               size_t column, mdt_bytes *scratch);

#endif

/* A table of edges or triangles, in which each row names some points: plain, with a header or a
 * count, as Qhull prints them, or as Triangle's .ele and .edge. */
#ifndef MDT_IO_CONVERT_CELLS_H
#define MDT_IO_CONVERT_CELLS_H

#include "core/base/input.h"

struct mdt_cell_row {
    size_t first, count; /* in `starts` */
    uint64_t line;
};

/* All zero is empty. */
struct mdt_cells {
    MDT_ARRAY(struct mdt_cell_row) rows;
    MDT_ARRAY(size_t) starts; /* in `text` */
    bool lengths;             /* the cell before each face's `first` was taken as its length */
    uint64_t
        doubtful_header; /* the line of a header that could be a row of mistyped labels, or 0 */
    mdt_bytes text;      /* each cell terminated */
};

static inline const char *mdt_cell(const struct mdt_cells *cells, struct mdt_cell_row row, size_t i)
{
    return cells->text.at + cells->starts.at[row.first + i];
}

/* Whether a text that is no number names a point. */
typedef bool mdt_is_label(const void *context, const char *text);

/* Leaves only the rows and cells that name points. The caller releases them either way. */
bool mdt_read_cells(struct mdt_input *in, bool triangles, mdt_is_label *is_label,
                    const void *context, struct mdt_cells *cells, struct mdt_error *error);

void mdt_cells_release(struct mdt_cells *cells);

#endif

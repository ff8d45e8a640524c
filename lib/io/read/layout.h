/* Where a table's points start and which columns hold them, judged from its first rows. */
#ifndef MDT_IO_READ_LAYOUT_H
#define MDT_IO_READ_LAYOUT_H

#include "io/read/names.h"
#include "io/read/reading.h"
#include "io/read/sample.h"

struct mdt_layout {
    char delimiter;
    uint64_t header_line;            /* 0 if there is no header */
    uint64_t first_line;             /* of the points */
    size_t column[MDT_ROLES];        /* the label's may be MDT_NO_COLUMN */
    enum mdt_cell_geometry geometry; /* if it has any, one column gives both x and y... */
    bool second[2];                  /* ...and in a pair, each is the first number or the second */
    size_t height;                   /* the column of heights, if any */
    size_t index;         /* a column set aside only because it should number the rows, if any */
    size_t width;         /* of the header, or else of most rows */
    size_t numeric_width; /* up to the last numeric column */
    bool guessed;         /* x and y are two of more columns, and nothing names them */
    bool named_labels;    /* the header or --columns names their column */
    bool counted;         /* a line above the points has their number... */
    uint64_t promised;    /* ...which is this */
};

/* Also tells `reading` its notation and what the header says. The sample is not empty. */
bool mdt_find_layout(struct mdt_reading *reading, const struct mdt_sample *sample,
                     struct mdt_layout *layout);

/* Fails with the message for a table whose columns need naming. */
bool mdt_refuse_columns(struct mdt_reading *reading, const struct mdt_layout *layout,
                        size_t numeric);

#endif

/* Tables in which one column holds the whole geometry. */
#ifndef MDT_IO_READ_GEOMETRY_COLUMN_H
#define MDT_IO_READ_GEOMETRY_COLUMN_H

#include "io/read/reading.h"

enum mdt_cell_geometry {
    MDT_NO_GEOMETRY,
    MDT_CELL_WKT,
    MDT_CELL_PAIR,
    MDT_CELL_WKB,
    MDT_CELL_GEOJSON
};

struct mdt_geometry_column {
    enum mdt_cell_geometry kind;
    char delimiter;
    size_t column, label; /* the label's may be MDT_NO_COLUMN */
    uint64_t header_line; /* 0 if there is no header */
    uint64_t first_line;  /* of a geometry */
    bool named_axes;      /* the header also names x and y */
    char name[64];        /* in the header, or else its number */
};

/* Looks at the first rows, and leaves the input unread. Says whether such a column is to give the
 * points: one is passed over only for columns that the header or the user names as x and y. */
bool mdt_find_geometry_column(struct mdt_reading *reading, struct mdt_geometry_column *found);

bool mdt_read_geometry_column(struct mdt_reading *reading, const struct mdt_geometry_column *found);

#endif

/* Cells of a table that hold a whole geometry. */
#ifndef MDT_IO_READ_CELL_H
#define MDT_IO_READ_CELL_H

#include "io/read/row.h"

/* The later ones are the surer. */
enum mdt_cell_geometry {
    MDT_NO_GEOMETRY,
    MDT_CELL_PAIR,
    MDT_CELL_GEOJSON,
    MDT_CELL_WKB,
    MDT_CELL_WKT
};

enum mdt_cell_geometry mdt_geometry_in(const struct mdt_row *row, size_t column);

/* Splits "(1, 2)", "[1,2]" or "1.5 2.5". Without brackets both numbers need a decimal point, or
 * "1,5" and "1 500" would be pairs; `lenient` drops that demand. */
bool mdt_split_pair(struct mdt_span text, bool lenient, struct mdt_span parts[2]);

#endif

/* The lines of Triangle's files, and the part of a .poly that follows its points. */
#ifndef MDT_IO_READ_POLY_H
#define MDT_IO_READ_POLY_H

#include "io/read/reading.h"

/* Triangle takes commas for blanks. Only within the fields of a line that has enough of them can
 * they be decimal marks. */
void mdt_blank_commas(char *text, size_t length);

/* The next line with content, with its commas taken so. */
enum mdt_read mdt_next_node_line(struct mdt_reading *reading, struct mdt_span *line);

bool mdt_read_poly_segments(struct mdt_reading *reading, struct mdt_span sizes);

#endif

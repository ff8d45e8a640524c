/* Point files in other programs' formats, told apart by their content. */
#ifndef MDT_READ_READ_H
#define MDT_READ_READ_H

#include "base/input.h"
#include "base/options.h"
#include "geometry/point_list.h"

/* All zero is the default. */
struct mdt_read_options {
    int format;          /* a position in the choices of --format; 0 is by content */
    const char *columns; /* --columns */
    bool quiet;          /* no notes on stderr */
};

enum { MDT_READ_OPTION_ROWS = 3 };

/* Fills an option table with --format and --columns, and ends it. */
void mdt_read_option_table(struct mdt_read_options *options,
                           struct mdt_option table[MDT_READ_OPTION_ROWS]);

enum mdt_content { MDT_CONTENT_FAILED = -1, MDT_CONTENT_POINTS, MDT_CONTENT_STREAM };

/* If the input is an mdt stream, leaves it ready for mdt_input_line at its first line, having
 * waited for no more than the `mdt` record. Otherwise reads all of it into `list`, which the
 * caller releases either way. */
enum mdt_content mdt_read_points(struct mdt_input *in, const struct mdt_read_options *options,
                                 struct mdt_point_list *list, struct mdt_error *error);

#endif

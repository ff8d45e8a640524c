/* Point files in other programs' formats, told apart by their content. formats/points.md says
 * what is accepted. */
#ifndef MDT_IO_READ_READ_H
#define MDT_IO_READ_READ_H

#include "core/base/input.h"
#include "core/base/options.h"
#include "core/geometry/point_list.h"
#include "io/read/attributes.h"
#include "io/read/links.h"

/* All zero is the default. */
struct mdt_read_options {
    int format;           /* a position in the choices of --format; 0 is by content */
    const char *columns;  /* --columns */
    const char *height;   /* --height */
    int decimal;          /* --decimal: an enum mdt_decimal_mark */
    const char *encoding; /* --encoding */
    bool constrained;     /* --constrained */
    bool projecting;      /* the list is to get its originals, and degrees need no note */
    bool wants_degrees;   /* x is to be a longitude, unless the file names another system */
    bool quiet;           /* no notes on stderr */
    bool joining;         /* the attributes are joined later, so those left out need no note */
    bool skips_heights;   /* the list gets none */

    /* Unless it is NULL, this gets the attributes, and the list gets its shapes in any case, but
     * need not get its labels. */
    struct mdt_attributes *attributes;
};

enum { MDT_READ_OPTION_ROWS = 7 };

/* Fills an option table with the options named above, and ends it. */
void mdt_read_option_table(struct mdt_read_options *options,
                           struct mdt_option table[MDT_READ_OPTION_ROWS]);

enum mdt_content { MDT_CONTENT_FAILED = -1, MDT_CONTENT_POINTS, MDT_CONTENT_STREAM };

/* If the input is an mdt stream, leaves it ready for mdt_input_line at its first line, having
 * waited for no more than the `mdt` record. Otherwise reads all of it into `list`, which the
 * caller releases either way. */
enum mdt_content mdt_read_points(struct mdt_input *in, const struct mdt_read_options *options,
                                 struct mdt_point_list *list, struct mdt_error *error);

/* Like mdt_read_points, and adds the file's edges and the sides of its faces to `links`. Their ends
 * are not checked, and the file need not have points. */
enum mdt_content mdt_read_mesh(struct mdt_input *in, const struct mdt_read_options *options,
                               struct mdt_point_list *list, mdt_links *links,
                               struct mdt_error *error);

#endif

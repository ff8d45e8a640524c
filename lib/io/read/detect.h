/* The format of a file, from its first lines. */
#ifndef MDT_IO_READ_DETECT_H
#define MDT_IO_READ_DETECT_H

#include "io/read/formats.h"

enum mdt_format {
    MDT_FORMAT_AUTO,
    MDT_FORMAT_STREAM,
    MDT_FORMAT_TABLE,
    MDT_FORMAT_TSPLIB,
    MDT_FORMAT_JSON,
    MDT_FORMAT_QHULL,
    MDT_FORMAT_NODE,
    MDT_FORMAT_OFF,
    MDT_FORMAT_OBJ,
    MDT_FORMAT_WKT,
    MDT_FORMAT_PLY,
    MDT_FORMAT_VTK,
};

struct mdt_guess {
    enum mdt_format format;
    struct mdt_doubt doubt; /* about a table */
};

/* It takes at most comments off the input, and in a stream it looks no further than the first
 * record. */
bool mdt_detect_format(struct mdt_input *in, struct mdt_guess *guess, struct mdt_error *error);

#endif

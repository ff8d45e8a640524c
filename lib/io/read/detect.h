/* The format of a file, from its first lines. */
#ifndef MDT_IO_READ_DETECT_H
#define MDT_IO_READ_DETECT_H

#include "core/base/input.h"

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

/* Some formats start with a line of sizes that a table could have as a point. */
struct mdt_doubt {
    const char *format; /* as --format names it; NULL if there is no doubt */
    const char *sizes;  /* what they would be, for messages */
    uint64_t line;
    uint64_t points; /* how many they promise, or 0 if no table could fit them */
    bool plain;      /* the line is the first, and looks just like `x y` */
};

struct mdt_guess {
    enum mdt_format format;
    struct mdt_doubt doubt; /* about a table */
};

/* It takes at most comments off the input, and in a stream it looks no further than the first
 * record. */
bool mdt_detect_format(struct mdt_input *in, struct mdt_guess *guess, struct mdt_error *error);

#endif

/* For each format: whether the start of a file looks like it, and its reader. */
#ifndef MDT_IO_READ_FORMATS_H
#define MDT_IO_READ_FORMATS_H

#include "io/read/reading.h"

#define MDT_THROUGH_GDAL "read it through ogr2ogr -f GeoJSON /vsistdout/ FILE"

enum { MDT_OPENING_LINES = 64 };

/* Some formats start with a line of sizes that a table could have as a point. */
struct mdt_doubt {
    const char *format; /* as --format names it; NULL if there is no doubt */
    const char *sizes;  /* what they would be, for messages */
    uint64_t line;
    uint64_t points; /* how many they promise, or 0 if no table could fit them */
    bool plain;      /* the line is the first, and looks just like `x y` */
};

/* The first lines that have more than a comment, without it. Those past `count` are empty. */
struct mdt_opening {
    struct mdt_span lines[MDT_OPENING_LINES];
    uint64_t line_numbers[MDT_OPENING_LINES];
    size_t count;
};

bool mdt_looks_like_tsplib(const struct mdt_opening *opening);
bool mdt_looks_like_qhull(const struct mdt_opening *opening);
bool mdt_looks_like_node(const struct mdt_opening *opening);
bool mdt_looks_like_off(const struct mdt_opening *opening);
bool mdt_looks_like_obj(const struct mdt_opening *opening);
bool mdt_looks_like_ply(const struct mdt_opening *opening);
bool mdt_looks_like_wkt(const struct mdt_opening *opening);

/* By what is a comment in the other formats. */
bool mdt_looks_like_vtk(struct mdt_span first_line);

/* By its first bytes, since all of a JSON file may be one line. */
bool mdt_looks_like_json(struct mdt_span start);

/* For a file that looks like none of those: whether its first row could be that format's sizes. */
bool mdt_may_be_qhull(const struct mdt_opening *opening, struct mdt_doubt *doubt);
bool mdt_may_be_node(const struct mdt_opening *opening, struct mdt_doubt *doubt);
bool mdt_may_be_off(const struct mdt_opening *opening, struct mdt_doubt *doubt);

bool mdt_read_table(struct mdt_reading *reading);
bool mdt_read_tsplib(struct mdt_reading *reading);
bool mdt_read_qhull(struct mdt_reading *reading);
bool mdt_read_node(struct mdt_reading *reading);
bool mdt_read_off(struct mdt_reading *reading);
bool mdt_read_obj(struct mdt_reading *reading);
bool mdt_read_ply(struct mdt_reading *reading);
bool mdt_read_vtk(struct mdt_reading *reading);
bool mdt_read_wkt(struct mdt_reading *reading);
bool mdt_read_json(struct mdt_reading *reading);

#endif

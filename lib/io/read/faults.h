/* Messages for faults in a file's lines and polygons. They name the feature, and give places as the
 * file has them, also after a projection. Each function fails. */
#ifndef MDT_IO_READ_FAULTS_H
#define MDT_IO_READ_FAULTS_H

#include "core/base/input.h"
#include "core/geometry/segments.h"

struct mdt_drawing {
    const struct mdt_points *points;
    const struct mdt_point_list *list; /* its shapes, labels and originals */
    const uint32_t *corners;           /* the index of the point at each corner of the shapes */
    const char *name;                  /* of the file */
    struct mdt_error *error;
};

/* Two segments of the chains from `first` up to `end` cross. */
bool mdt_refuse_crossing(const struct mdt_drawing *drawing, size_t first, size_t end,
                         const struct mdt_edge crossing[2]);

/* A ring passes through itself at a point, and this one is on a loop that is wound wrongly. */
bool mdt_refuse_loop(const struct mdt_drawing *drawing, size_t ring, uint32_t point);

bool mdt_refuse_flat_ring(const struct mdt_drawing *drawing, size_t ring);

/* Beside this point, the polygon whose rings those are covers less than nothing, or twice. */
bool mdt_refuse_hole(const struct mdt_drawing *drawing, size_t first, size_t end, uint32_t point);

/* A piece of a line is outside the domain, or a point is, if both ends are the same. */
bool mdt_refuse_outside(const struct mdt_drawing *drawing, struct mdt_edge piece);

#endif

/* The heights of a file's points. They decide nothing, so a faulty one is left out with a note, and
 * never refuses the file. */
#ifndef MDT_IO_READ_HEIGHTS_H
#define MDT_IO_READ_HEIGHTS_H

#include "io/read/reading.h"

/* Gives this height to the points from this position on that have none yet. An empty text is a
 * missing height. */
void mdt_add_heights(struct mdt_reading *reading, size_t first, struct mdt_span text);

/* The same for the last point. */
static inline void mdt_add_height(struct mdt_reading *reading, struct mdt_span text)
{
    mdt_add_heights(reading, reading->list->points.count - 1, text);
}

/* Takes the heights from the points from this position on. */
void mdt_drop_heights(struct mdt_reading *reading, size_t first);

/* After the last point: says how many have no height, if any were meant to have one. */
void mdt_remark_on_heights(const struct mdt_reading *reading);

#endif

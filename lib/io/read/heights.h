/* The heights of a file's points. They decide nothing, so a faulty one is left out with a note, and
 * never refuses the file. */
#ifndef MDT_IO_READ_HEIGHTS_H
#define MDT_IO_READ_HEIGHTS_H

#include "io/read/reading.h"

/* Gives this height to those of the points from position `first` up to `end` that have none yet. No
 * later point has one. An empty text is a missing height. */
void mdt_add_heights_up_to(struct mdt_reading *reading, size_t first, size_t end,
                           struct mdt_span text);

/* The same for all points from this position on. */
static inline void mdt_add_heights(struct mdt_reading *reading, size_t first, struct mdt_span text)
{
    mdt_add_heights_up_to(reading, first, reading->list->points.count, text);
}

/* The same for the last point. */
static inline void mdt_add_height(struct mdt_reading *reading, struct mdt_span text)
{
    mdt_add_heights(reading, reading->list->points.count - 1, text);
}

/* Whether --height asks for something other than the third coordinate. */
static inline bool mdt_wants_column(const struct mdt_reading *reading)
{
    return reading->height_column && !mdt_word_in(mdt_span_of(reading->height_column), "z");
}

/* Takes the heights from the points from this position on. */
void mdt_drop_heights(struct mdt_reading *reading, size_t first);

/* After the last point: says how many have no height, if any were meant to have one. */
void mdt_remark_on_heights(const struct mdt_reading *reading);

#endif

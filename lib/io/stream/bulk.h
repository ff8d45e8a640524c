/* Nearly all of a large stream is one run of `point` lines and one of `edge` lines. This takes
 * such runs many lines at a time, on all threads. It takes only lines in the form that we write,
 * and leaves anything else, errors too, to mdt_parse_record. */
#ifndef MDT_IO_STREAM_BULK_H
#define MDT_IO_STREAM_BULK_H

#include "io/stream/state.h"

enum { MDT_BULK_STREAK = 2048, MDT_BULK_BYTES = 1 << 22 };

/* The run of lines of one kind that has just been read. All zero is none. */
struct mdt_streak {
    enum mdt_record kind;
    size_t lines;
};

static inline void mdt_extend_streak(struct mdt_streak *streak, enum mdt_record kind)
{
    *streak = (struct mdt_streak){kind, kind == streak->kind ? streak->lines + 1 : 1};
}

/* Goes on with a long streak: takes whole lines off the start of `text` into the state, and returns
 * how many. */
size_t mdt_take_bulk(struct mdt_state *state, struct mdt_streak *streak, struct mdt_span *text);

#endif

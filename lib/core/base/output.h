/* Buffered text output that does not depend on the locale. A failed write exits with
 * MDT_EXIT_SYSTEM. */
#ifndef MDT_CORE_BASE_OUTPUT_H
#define MDT_CORE_BASE_OUTPUT_H

#include "core/base/error.h"
#include "core/base/memory.h"

/* All zero collects the text in memory, in `text`. */
struct mdt_output {
    mdt_bytes text;
    const char *name; /* for messages; set when there is a file */
    int fd;
};

struct mdt_output mdt_output_stdout(void);
void mdt_output_flush(struct mdt_output *out);

/* Flushes, closes the file if there is one, and frees the buffer. */
void mdt_output_close(struct mdt_output *out);

/* Writes all of `text`. On failure errno says why. */
bool mdt_write_all(int fd, const char *text, size_t length);

void mdt_output_make_room(struct mdt_output *out, size_t length);

/* Space for `length` more bytes, which the caller adds to `text.count`. */
static inline char *mdt_output_room(struct mdt_output *out, size_t length)
{
    if (out->text.count + length >= out->text.capacity)
        mdt_output_make_room(out, length);
    return out->text.at + out->text.count;
}

static inline void mdt_put_bytes(struct mdt_output *out, const char *text, size_t length)
{
    mdt_copy_items(mdt_output_room(out, length), text, length, 1);
    out->text.count += length;
}

/* The same, without copying a long text that can go straight to the file. */
void mdt_put_long(struct mdt_output *out, const char *text, size_t length);

static inline void mdt_put(struct mdt_output *out, const char *text)
{
    mdt_put_bytes(out, text, strlen(text));
}

static inline void mdt_put_char(struct mdt_output *out, char c)
{
    mdt_put_bytes(out, &c, 1);
}

/* Writes up to 20 digits, unterminated, and returns how many. */
size_t mdt_format_unsigned(char *text, uint64_t value);

void mdt_put_unsigned(struct mdt_output *out, uint64_t value);
void mdt_put_signed(struct mdt_output *out, int64_t value);
void mdt_put_format(struct mdt_output *out, const char *format, ...) MDT_PRINTF(2);

/* Writes the text of the items from `begin` up to `end`. */
typedef void mdt_text_source(const void *context, unsigned worker, size_t begin, size_t end,
                             struct mdt_output *out);

/* Runs the source on chunks of `count` items in parallel, and writes their texts in item order. */
void mdt_put_in_parallel(struct mdt_output *out, unsigned threads, size_t count, size_t chunk,
                         mdt_text_source *source, const void *context);

#endif

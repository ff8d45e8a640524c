/* Lines from a file or pipe. It never waits for more than the line asked for, so a long-lived
 * filter can answer a round while its input stays open. UTF-16 and UTF-32 arrive as UTF-8, and
 * a byte-order mark is dropped. */
#ifndef MDT_CORE_BASE_INPUT_H
#define MDT_CORE_BASE_INPUT_H

#include "core/base/encoding.h"
#include "core/base/error.h"

enum { MDT_LINE_LIMIT = 1 << 26 };

struct mdt_input {
    const char *name; /* for messages */
    uint64_t line;    /* the number of the last line taken */
    mdt_bytes buffer; /* the unread bytes are those from `start` on */
    size_t start;
    struct mdt_decoder decoder;
    int fd;
    bool ended;
};

enum mdt_read { MDT_READ_FAILED = -1, MDT_READ_END, MDT_READ_OK };

static inline bool mdt_is_stdin(const char *path)
{
    return !path || strcmp(path, "-") == 0;
}

bool mdt_input_open(struct mdt_input *in, const char *path, struct mdt_error *error);

/* Reads a copy of `text` in place of a file. */
void mdt_input_from_text(struct mdt_input *in, const char *name, struct mdt_span text);

void mdt_input_close(struct mdt_input *in);

/* Reads the unread bytes, and all that follow, in this encoding. Text that has shown itself to be
 * UTF-16 or UTF-32 stays as it is. */
bool mdt_input_recode(struct mdt_input *in, const char *encoding, struct mdt_error *error);

/* Adds what one read(2) gives to the unread bytes, which may move. */
enum mdt_read mdt_input_fill(struct mdt_input *in, struct mdt_error *error);

static inline struct mdt_span mdt_input_unread(const struct mdt_input *in)
{
    return (struct mdt_span){in->buffer.at + in->start, in->buffer.at + in->buffer.count};
}

/* The next line, without its LF, CR LF or CR. It lasts until the next call. */
enum mdt_read mdt_input_line(struct mdt_input *in, struct mdt_span *line, struct mdt_error *error);

/* A place ahead of what has been taken. All zero is the first unread byte. */
struct mdt_lookahead {
    size_t offset;
    uint64_t lines;
};

/* Like mdt_input_line for the line at `ahead`, which it moves on. The line stays unread. */
enum mdt_read mdt_input_peek(struct mdt_input *in, struct mdt_lookahead *ahead,
                             struct mdt_span *line, struct mdt_error *error);

/* Takes the lines before `ahead`. */
static inline void mdt_input_skip(struct mdt_input *in, struct mdt_lookahead ahead)
{
    in->start += ahead.offset;
    in->line += ahead.lines;
}

/* An input error that starts with "FILE:LINE: ", or "FILE: " before the first line. */
void mdt_input_error(const struct mdt_input *in, struct mdt_error *error, const char *format, ...)
    MDT_PRINTF(3);

#define MDT_BAD_LINE(...) (mdt_input_error(__VA_ARGS__), false)

#endif

#include "core/base/input.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 16 };

bool mdt_input_open(struct mdt_input *in, const char *path, struct mdt_error *error)
{
    *in = (struct mdt_input){.name = "stdin", .fd = STDIN_FILENO};
    if (!mdt_is_stdin(path)) {
        in->name = path;
        in->fd = open(path, O_RDONLY | O_CLOEXEC);
        if (in->fd < 0)
            return MDT_BAD_LINE(in, error, "cannot open: %s", strerror(errno));
    }
    MDT_RESERVE(&in->buffer, READ_SIZE);
    return true;
}

void mdt_input_from_text(struct mdt_input *in, const char *name, struct mdt_span text)
{
    *in = (struct mdt_input){.name = name, .fd = -1, .ended = true};
    MDT_RESERVE(&in->buffer, 1);
    MDT_APPEND(&in->decoder.raw, text.at, mdt_span_length(text));
    (void)mdt_decode(&in->decoder, true, &in->buffer);
}

void mdt_input_close(struct mdt_input *in)
{
    if (in->fd > STDIN_FILENO)
        (void)close(in->fd);
    in->fd = -1;
    MDT_RELEASE(&in->buffer);
    mdt_decoder_release(&in->decoder);
}

static bool decode(struct mdt_input *in, struct mdt_error *error)
{
    if (mdt_decode(&in->decoder, in->ended, &in->buffer))
        return true;
    struct mdt_input place = {.name = in->name, .line = in->line + 1};
    for (size_t i = in->start; i < in->buffer.count; i++)
        place.line += in->buffer.at[i] == '\n';
    return MDT_BAD_LINE(&place, error, "the text is not in the encoding that --encoding names");
}

bool mdt_input_recode(struct mdt_input *in, const char *encoding, struct mdt_error *error)
{
    if (in->decoder.width > 1)
        return true;
    if (!*encoding || !mdt_name_encoding(&in->decoder, encoding))
        return MDT_FAIL(error, MDT_EXIT_USAGE,
                        "--encoding: \"%s\" is not known (iconv -l lists the names)", encoding);
    in->decoder.width = 1;
    MDT_APPEND(&in->decoder.raw, in->buffer.at + in->start, in->buffer.count - in->start);
    in->buffer.count = in->start = 0;
    return decode(in, error);
}

enum mdt_read mdt_input_fill(struct mdt_input *in, struct mdt_error *error)
{
    if (in->start) {
        in->buffer.count -= in->start;
        memmove(in->buffer.at, in->buffer.at + in->start, in->buffer.count);
        in->start = 0;
    }
    size_t before = in->buffer.count;
    while (!in->ended && in->buffer.count == before) {
        mdt_bytes *to =
            in->decoder.width == 1 && !in->decoder.named ? &in->buffer : &in->decoder.raw;
        MDT_RESERVE(to, to->count + READ_SIZE);
        ssize_t got = read(in->fd, to->at + to->count, to->capacity - to->count);
        if (got >= 0) {
            to->count += (size_t)got;
            in->ended = got == 0;
            if (!decode(in, error))
                return MDT_READ_FAILED;
        } else if (errno == EAGAIN) {
            (void)poll(&(struct pollfd){.fd = in->fd, .events = POLLIN}, 1, -1);
        } else if (errno != EINTR) {
            mdt_input_error(in, error, "cannot read: %s", strerror(errno));
            return MDT_READ_FAILED;
        }
    }
    return in->buffer.count > before ? MDT_READ_OK : MDT_READ_END;
}

enum mdt_read mdt_input_peek(struct mdt_input *in, struct mdt_lookahead *ahead,
                             struct mdt_span *line, struct mdt_error *error)
{
    size_t length = 0;
    for (;;) {
        const char *text = in->buffer.at + in->start + ahead->offset;
        size_t unread = in->buffer.count - in->start - ahead->offset;
        while (length < unread && text[length] != '\n' && text[length] != '\r')
            length++;
        if (length > MDT_LINE_LIMIT) {
            in->line += ahead->lines + 1;
            mdt_input_error(in, error, "the line is longer than %d bytes", MDT_LINE_LIMIT);
            return MDT_READ_FAILED;
        }
        /* A carriage return ends a line only once the byte after it is known. */
        if (length + 1 < unread || (length < unread && text[length] == '\n') || in->ended) {
            if (!unread)
                return MDT_READ_END;
            bool pair = length + 1 < unread && text[length] == '\r' && text[length + 1] == '\n';
            *line = (struct mdt_span){text, text + length};
            ahead->offset += length + (length < unread) + pair;
            ahead->lines++;
            return MDT_READ_OK;
        }
        if (mdt_input_fill(in, error) == MDT_READ_FAILED)
            return MDT_READ_FAILED;
    }
}

enum mdt_read mdt_input_line(struct mdt_input *in, struct mdt_span *line, struct mdt_error *error)
{
    struct mdt_lookahead ahead = {0};
    enum mdt_read got = mdt_input_peek(in, &ahead, line, error);
    mdt_input_skip(in, ahead);
    return got;
}

void mdt_input_error(const struct mdt_input *in, struct mdt_error *error, const char *format, ...)
{
    char cause[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (in->line)
        mdt_error_set(error, MDT_EXIT_INPUT, "%s:%" PRIu64 ": %s", in->name, in->line, cause);
    else
        mdt_error_set(error, MDT_EXIT_INPUT, "%s: %s", in->name, cause);
}

#include "core/base/output.h"

#include "core/base/threads.h"

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

enum { FLUSH_SIZE = 1 << 18, BATCH = 64 };

struct mdt_output mdt_output_stdout(void)
{
    return (struct mdt_output){.name = "standard output", .fd = STDOUT_FILENO};
}

bool mdt_write_all(int fd, const char *text, size_t length)
{
    while (length) {
        ssize_t written = write(fd, text, length);
        if (written >= 0) {
            text += written;
            length -= (size_t)written;
        } else if (errno == EAGAIN) {
            (void)poll(&(struct pollfd){.fd = fd, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

static _Noreturn void refuse(const struct mdt_output *out)
{
    mdt_die(MDT_EXIT_SYSTEM, "cannot write %s: %s", out->name, strerror(errno));
}

void mdt_output_flush(struct mdt_output *out)
{
    if (!out->name)
        return;
    if (!mdt_write_all(out->fd, out->text.at, out->text.count))
        refuse(out);
    out->text.count = 0;
}

void mdt_output_close(struct mdt_output *out)
{
    mdt_output_flush(out);
    if (out->name && close(out->fd) != 0)
        refuse(out);
    MDT_RELEASE(&out->text);
    out->name = NULL;
}

void mdt_output_make_room(struct mdt_output *out, size_t length)
{
    if (out->text.count >= FLUSH_SIZE)
        mdt_output_flush(out);
    MDT_RESERVE(&out->text, out->text.count + length + 1);
}

void mdt_put_long(struct mdt_output *out, const char *text, size_t length)
{
    if (!out->name || length < FLUSH_SIZE / 4) {
        mdt_put_bytes(out, text, length);
        return;
    }
    mdt_output_flush(out);
    if (!mdt_write_all(out->fd, text, length))
        refuse(out);
}

size_t mdt_format_unsigned(char *text, uint64_t value)
{
    size_t length = 1;
    for (uint64_t limit = 10; length < 20 && value >= limit; limit *= 10)
        length++;
    for (size_t i = length; i-- > 0; value /= 10)
        text[i] = (char)('0' + value % 10);
    return length;
}

void mdt_put_unsigned(struct mdt_output *out, uint64_t value)
{
    size_t length = mdt_format_unsigned(mdt_output_room(out, 20), value);
    out->text.count += length;
}

void mdt_put_signed(struct mdt_output *out, int64_t value)
{
    if (value < 0)
        mdt_put_char(out, '-');
    mdt_put_unsigned(out, value < 0 ? -(uint64_t)value : (uint64_t)value);
}

void mdt_put_format(struct mdt_output *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0)
        mdt_die(MDT_EXIT_SYSTEM, "cannot format a line: %s", strerror(errno));
    char *room = mdt_output_room(out, (size_t)length + 1);
    va_start(arguments, format);
    (void)vsnprintf(room, (size_t)length + 1, format, arguments);
    va_end(arguments);
    out->text.count += (size_t)length;
}

struct batch {
    mdt_text_source *source;
    const void *context;
    size_t begin, end, chunk;
    struct mdt_output texts[BATCH];
};

static void put_chunk(void *context, unsigned worker, size_t index)
{
    struct batch *batch = context;
    size_t begin = batch->begin + index * batch->chunk;
    struct mdt_output text = batch->texts[index];
    text.text.count = 0;
    batch->source(batch->context, worker, begin,
                  begin + batch->chunk < batch->end ? begin + batch->chunk : batch->end, &text);
    batch->texts[index] = text;
}

void mdt_put_in_parallel(struct mdt_output *out, unsigned threads, size_t count, size_t chunk,
                         mdt_text_source *source, const void *context)
{
    struct batch batch = {source, context, .end = count, .chunk = chunk};
    for (; batch.begin < count; batch.begin += BATCH * chunk) {
        size_t chunks = (count - batch.begin + chunk - 1) / chunk;
        chunks = chunks < BATCH ? chunks : BATCH;
        mdt_parallel(threads, chunks, put_chunk, &batch);
        for (size_t i = 0; i < chunks; i++)
            mdt_put_long(out, batch.texts[i].text.at, batch.texts[i].text.count);
    }
    for (size_t i = 0; i < BATCH; i++)
        MDT_RELEASE(&batch.texts[i].text);
}

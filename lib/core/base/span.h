/* A piece of text that is not terminated, and its blank-separated fields. */
#ifndef MDT_CORE_BASE_SPAN_H
#define MDT_CORE_BASE_SPAN_H

#include "core/base/memory.h"

#include <stdbool.h>

struct mdt_span {
    const char *at, *end;
};

static inline struct mdt_span mdt_span_of(const char *text)
{
    return (struct mdt_span){text, text + strlen(text)};
}

static inline struct mdt_span mdt_span_of_bytes(const mdt_bytes *bytes)
{
    return bytes->count ? (struct mdt_span){bytes->at, bytes->at + bytes->count} : mdt_span_of("");
}

static inline size_t mdt_span_length(struct mdt_span span)
{
    return (size_t)(span.end - span.at);
}

/* The arguments for "%.*s" in a message; a long span is cut. */
#define MDT_SHOW(span) (int)(mdt_span_length(span) < 60 ? mdt_span_length(span) : 60), (span).at

static inline bool mdt_span_is(struct mdt_span span, const char *word)
{
    return mdt_span_length(span) == strlen(word) && memcmp(span.at, word, strlen(word)) == 0;
}

static inline bool mdt_is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\r';
}

static inline bool mdt_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Drops leading blanks, and says whether anything is left. */
static inline bool mdt_skip_blanks(struct mdt_span *rest)
{
    while (rest->at < rest->end && mdt_is_blank(*rest->at))
        rest->at++;
    return rest->at < rest->end;
}

static inline struct mdt_span mdt_trim(struct mdt_span span)
{
    mdt_skip_blanks(&span);
    while (span.at < span.end && mdt_is_blank(span.end[-1]))
        span.end--;
    return span;
}

/* The last such byte, or NULL. */
static inline const char *mdt_find_last(const char *text, char byte, size_t length)
{
    while (length--)
        if (text[length] == byte)
            return text + length;
    return NULL;
}

static inline bool mdt_span_has(struct mdt_span span, const char *part)
{
    for (; mdt_span_length(span) >= strlen(part); span.at++)
        if (memcmp(span.at, part, strlen(part)) == 0)
            return true;
    return false;
}

/* The start of a text, up to the first such byte if it has one. */
static inline struct mdt_span mdt_span_until(const char *text, char byte)
{
    const char *end = strchr(text, byte);
    return end ? (struct mdt_span){text, end} : mdt_span_of(text);
}

/* Takes the next field off `rest`. It is empty when none is left. */
static inline struct mdt_span mdt_take_field(struct mdt_span *rest)
{
    mdt_skip_blanks(rest);
    const char *start = rest->at;
    while (rest->at < rest->end && !mdt_is_blank(*rest->at))
        rest->at++;
    return (struct mdt_span){start, rest->at};
}

/* Takes the next line off `rest`, without its line feed. */
static inline struct mdt_span mdt_take_line(struct mdt_span *rest)
{
    const char *feed = memchr(rest->at, '\n', mdt_span_length(*rest));
    struct mdt_span line = {rest->at, feed ? feed : rest->end};
    rest->at = feed ? feed + 1 : rest->end;
    return line;
}

/* Takes the next field if it is a whole number of at most 19 digits. */
static inline bool mdt_take_unsigned(struct mdt_span *rest, uint64_t *value)
{
    mdt_skip_blanks(rest);
    const char *c = rest->at;
    uint64_t sum = 0;
    for (; c < rest->end && mdt_is_digit(*c); c++)
        sum = 10 * sum + (uint64_t)(*c - '0');
    if (c == rest->at || c - rest->at > 19 || (c < rest->end && !mdt_is_blank(*c)))
        return false;
    rest->at = c;
    *value = sum;
    return true;
}

/* The position of the word in a NULL-terminated list, or -1. */
static inline int mdt_find_word(const char *const *words, struct mdt_span word)
{
    for (int i = 0; words[i]; i++)
        if (mdt_span_is(word, words[i]))
            return i;
    return -1;
}

/* The bytes that must be added, dropped or changed to turn one word into the other. */
static inline size_t mdt_edit_distance(struct mdt_span typed, const char *name)
{
    enum { LONGEST = 40 };
    size_t length = strnlen(name, LONGEST);
    size_t row[LONGEST + 1];
    for (size_t k = 0; k <= length; k++)
        row[k] = k;
    for (; typed.at < typed.end; typed.at++) {
        size_t diagonal = row[0]++;
        for (size_t k = 1; k <= length; k++) {
            size_t changed = diagonal + (*typed.at != name[k - 1]);
            size_t gapped = 1 + (row[k] < row[k - 1] ? row[k] : row[k - 1]);
            diagonal = row[k];
            row[k] = changed < gapped ? changed : gapped;
        }
    }
    return row[length];
}

#endif

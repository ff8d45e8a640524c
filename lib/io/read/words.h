/* Keywords and counts in the headers of point files, in any letter case. */
#ifndef MDT_IO_READ_WORDS_H
#define MDT_IO_READ_WORDS_H

#include "core/base/span.h"

#include <strings.h>

static inline bool mdt_is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool mdt_same_word(struct mdt_span a, struct mdt_span b)
{
    if (mdt_span_length(a) != mdt_span_length(b))
        return false;
    for (; a.at < a.end; a.at++, b.at++)
        if (*a.at != *b.at && !(mdt_is_letter(*a.at) && (*a.at ^ *b.at) == 'a' - 'A'))
            return false;
    return true;
}

/* The position of a word among blank-separated ones, or -1. */
static inline int mdt_word_position(struct mdt_span word, const char *words)
{
    struct mdt_span rest = mdt_span_of(words);
    for (int position = 0; mdt_skip_blanks(&rest); position++)
        if (mdt_same_word(word, mdt_take_field(&rest)))
            return position;
    return -1;
}

static inline bool mdt_word_in(struct mdt_span word, const char *words)
{
    return mdt_word_position(word, words) >= 0;
}

/* Whether all of the text is a whole number. */
static inline bool mdt_is_whole(struct mdt_span text, uint64_t *value)
{
    return mdt_take_unsigned(&text, value) && !mdt_skip_blanks(&text);
}

/* Reads a line of at most `most` whole numbers. Returns how many, or 0 if it has anything else. */
static inline size_t mdt_read_sizes(struct mdt_span line, uint64_t *sizes, size_t most)
{
    size_t count = 0;
    while (count < most && mdt_take_unsigned(&line, &sizes[count]))
        count++;
    return mdt_skip_blanks(&line) ? 0 : count;
}

static inline size_t mdt_count_fields(struct mdt_span rest)
{
    size_t count = 0;
    for (; mdt_skip_blanks(&rest); count++)
        mdt_take_field(&rest);
    return count;
}

/* What stands before a '#', without outer blanks. */
static inline struct mdt_span mdt_before_comment(struct mdt_span line)
{
    const char *hash = memchr(line.at, '#', mdt_span_length(line));
    return mdt_trim((struct mdt_span){line.at, hash ? hash : line.end});
}

#endif

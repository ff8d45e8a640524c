/* Qhull and rbox: the dimension, the number of points, and then the coordinates, broken into lines
 * in any way. A comment runs from a word that is no number to the end of its line. */
#include "read/formats.h"

static bool starts_number(char c)
{
    return mdt_is_digit(c) || c == '-' || c == '+' || c == '.';
}

bool mdt_looks_like_qhull(const struct mdt_opening *opening)
{
    struct mdt_span first = opening->lines[0];
    uint64_t number = 0;
    return mdt_take_unsigned(&first, &number) &&
           (!mdt_skip_blanks(&first) || !starts_number(*first.at)) &&
           mdt_is_whole(opening->lines[1], &number);
}

/* `rest` is what is left of the current line. */
static enum mdt_read next_word(struct mdt_reading *reading, struct mdt_span *rest,
                               struct mdt_span *word)
{
    for (;;) {
        *word = mdt_take_field(rest);
        if (word->at < word->end && (starts_number(*word->at) || mdt_looks_numeric(*word, false)))
            return MDT_READ_OK;
        enum mdt_read got = mdt_next_content(reading, rest);
        if (got != MDT_READ_OK)
            return got;
    }
}

static bool read_size(struct mdt_reading *reading, struct mdt_span *rest, uint64_t *size)
{
    struct mdt_span word;
    enum mdt_read got = next_word(reading, rest, &word);
    if (got == MDT_READ_FAILED)
        return false;
    return (got == MDT_READ_OK && mdt_is_whole(word, size)) ||
           MDT_REFUSE(reading, "expected the dimension and the number of points");
}

static bool read_coordinates(struct mdt_reading *reading, struct mdt_span rest, uint64_t dimension,
                             mdt_bytes *position)
{
    struct mdt_span word;
    enum mdt_read got = MDT_READ_OK;
    for (uint64_t words = 1; (got = next_word(reading, &rest, &word)) == MDT_READ_OK; words++) {
        MDT_APPEND(position, word.at, mdt_span_length(word));
        MDT_PUSH(position) = ' ';
        if (words % dimension)
            continue;
        struct mdt_span text = {position->at, position->at + position->count};
        if (!mdt_take_position(reading, &text, dimension))
            return false;
        position->count = 0;
    }
    return got == MDT_READ_END &&
           (!position->count || MDT_REFUSE(reading, "the last point lacks a coordinate"));
}

bool mdt_read_qhull(struct mdt_reading *reading)
{
    struct mdt_span rest = mdt_span_of("");
    uint64_t first = 0;
    uint64_t second = 0;
    if (!read_size(reading, &rest, &first) || !read_size(reading, &rest, &second))
        return false;
    /* Qhull takes the two in either order. */
    bool swapped = first > 3 && second >= 2 && second < first;
    uint64_t dimension = swapped ? second : first;
    uint64_t count = swapped ? first : second;
    mdt_bytes position = {0};
    bool done = mdt_check_dimension(reading, dimension) && mdt_check_promise(reading, count) &&
                read_coordinates(reading, rest, dimension, &position) &&
                mdt_check_count(reading, count);
    MDT_RELEASE(&position);
    return done;
}

/* Qhull and rbox: the dimension, the number of points, and then the coordinates, broken into lines
 * in any way. A comment runs from a word that is no number to the end of its line. */
#include "io/read/formats.h"
#include "io/read/position.h"

struct sizes {
    uint64_t dimension, points;
};

static bool starts_number(char c)
{
    return mdt_is_digit(c) || c == '-' || c == '+' || c == '.';
}

/* The smaller of the two is the dimension, but a single point has none of 1. */
static struct sizes order_sizes(uint64_t first, uint64_t second)
{
    return second >= 2 && second < first ? (struct sizes){second, first}
                                         : (struct sizes){first, second};
}

static bool are_likely(struct sizes sizes)
{
    return (sizes.dimension == 2 || sizes.dimension == 3) && sizes.points > sizes.dimension;
}

/* The position of the first line from `i` on that is no comment, or of the last line. */
static size_t skip_comments(const struct mdt_opening *opening, size_t i)
{
    while (i + 1 < opening->count && !starts_number(*opening->lines[i].at))
        i++;
    return i;
}

/* Takes a whole number that no other number follows. */
static bool take_last_size(struct mdt_span *line, uint64_t *size)
{
    return mdt_take_unsigned(line, size) && (!mdt_skip_blanks(line) || !starts_number(*line->at));
}

bool mdt_looks_like_qhull(const struct mdt_opening *opening)
{
    size_t i = skip_comments(opening, 0);
    if (i + 1 >= opening->count)
        return false;
    size_t j = skip_comments(opening, i + 1);
    struct mdt_span lines[] = {opening->lines[i], opening->lines[j]};
    uint64_t sizes[2];
    if (!take_last_size(&lines[0], &sizes[0]) || !take_last_size(&lines[1], &sizes[1]))
        return false;
    /* With more text than rbox writes, this may be a table with a title or with names. */
    return (j == 1 && lines[1].at == lines[1].end) || are_likely(order_sizes(sizes[0], sizes[1]));
}

bool mdt_may_be_qhull(const struct mdt_opening *opening, struct mdt_doubt *doubt)
{
    size_t i = skip_comments(opening, 0);
    struct mdt_span line = opening->lines[i];
    uint64_t first = 0;
    uint64_t second = 0;
    if (i + 1 >= opening->count || !mdt_take_unsigned(&line, &first) ||
        !take_last_size(&line, &second))
        return false;
    struct sizes sizes = order_sizes(first, second);
    /* Where the next point has a name too, the words are no comments. */
    bool named = line.at < line.end && mdt_count_fields(opening->lines[i + 1]) > 2;
    *doubt = (struct mdt_doubt){"qhull", "Qhull's dimension and count", opening->line_numbers[i],
                                sizes.dimension == 2 ? sizes.points : 0, !i && line.at == line.end};
    return are_likely(sizes) && !named;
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
        struct mdt_span text = mdt_span_of_bytes(position);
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
    struct sizes sizes = order_sizes(first, second);
    mdt_bytes position = {0};
    bool done = mdt_check_dimension(reading, sizes.dimension) &&
                mdt_check_promise(reading, sizes.points) &&
                read_coordinates(reading, rest, sizes.dimension, &position) &&
                mdt_check_count(reading, sizes.points);
    MDT_RELEASE(&position);
    return done;
}

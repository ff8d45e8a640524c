/* Geomview's OFF: the keyword [ST][C][N][4][n]OFF, after an n the dimension, the numbers of
 * vertices, faces and edges, the vertices, and then each face as its size and its corners, counted
 * from 0. Qhull prints nOFF without the keyword. */
#include "io/read/formats.h"
#include "io/read/position.h"

enum { VERTICES, FACES, EDGES, SIZES };

struct keyword {
    bool homogeneous; /* the 4 */
    bool dimension;   /* the n, which differs from N only by its case */
};

static bool take_prefix(struct mdt_span *rest, const char *prefix)
{
    size_t length = strlen(prefix);
    bool found = mdt_span_length(*rest) >= length && strncasecmp(rest->at, prefix, length) == 0;
    rest->at += found ? length : 0;
    return found;
}

static bool take_keyword(struct mdt_span *line, struct keyword *keyword)
{
    struct mdt_span rest = *line;
    struct mdt_span word = mdt_take_field(&rest);
    take_prefix(&word, "ST");
    take_prefix(&word, "C");
    if (!mdt_span_is(word, "nOFF"))
        take_prefix(&word, "N");
    bool homogeneous = take_prefix(&word, "4");
    bool dimension = take_prefix(&word, "n");
    if (!mdt_word_in(word, "OFF"))
        return false;
    *keyword = (struct keyword){homogeneous, dimension};
    *line = mdt_trim(rest);
    return true;
}

/* If the first number counted the rows of a table, no line would follow those. */
static bool is_by_qhull(const struct mdt_opening *opening)
{
    uint64_t dimension = 0;
    uint64_t sizes[SIZES];
    return mdt_is_whole(opening->lines[0], &dimension) && (dimension == 2 || dimension == 3) &&
           mdt_read_sizes(opening->lines[1], sizes, SIZES) == SIZES && sizes[VERTICES] >= 3 &&
           sizes[FACES] && opening->count > dimension + 1;
}

bool mdt_looks_like_off(const struct mdt_opening *opening)
{
    struct mdt_span line = opening->lines[0];
    struct keyword keyword;
    if (!take_keyword(&line, &keyword))
        return is_by_qhull(opening);
    uint64_t sizes[1 + SIZES];
    return mdt_word_in(line, "BINARY") ||
           mdt_read_sizes(line.at < line.end ? line : opening->lines[1], sizes, MDT_COUNT(sizes));
}

/* The keyword is optional. With faces, such a file is no table, since its rows differ in width. */
bool mdt_may_be_off(const struct mdt_opening *opening, struct mdt_doubt *doubt)
{
    uint64_t sizes[SIZES];
    if (mdt_read_sizes(opening->lines[0], sizes, SIZES) != SIZES || sizes[VERTICES] < 3 ||
        sizes[FACES] || sizes[EDGES])
        return false;
    *doubt = (struct mdt_doubt){"off", "the sizes of an OFF file", opening->line_numbers[0],
                                .points = sizes[VERTICES]};
    return true;
}

/* `rest` is what is left of the current line. */
static bool read_size(struct mdt_reading *reading, struct mdt_span *rest, uint64_t *size)
{
    enum mdt_read got = mdt_skip_blanks(rest) ? MDT_READ_OK : mdt_next_content(reading, rest);
    if (got == MDT_READ_FAILED)
        return false;
    return (got == MDT_READ_OK && mdt_take_unsigned(rest, size)) ||
           MDT_REFUSE(reading, "expected the numbers of vertices and faces");
}

/* Sets the dimension only if the header has it. */
static bool read_header(struct mdt_reading *reading, uint64_t *dimension, uint64_t sizes[SIZES])
{
    struct mdt_span rest;
    enum mdt_read got = mdt_next_content(reading, &rest);
    if (got != MDT_READ_OK)
        return got == MDT_READ_END;
    struct keyword keyword = {.dimension = mdt_count_fields(rest) == 1};
    take_keyword(&rest, &keyword);
    if (keyword.homogeneous || mdt_word_in(rest, "BINARY"))
        return MDT_REFUSE(reading, "cannot read OFF %s",
                          keyword.homogeneous ? "with homogeneous coordinates" : "in binary form");
    if (keyword.dimension &&
        (!read_size(reading, &rest, dimension) || !mdt_check_dimension(reading, *dimension)))
        return false;
    if (!read_size(reading, &rest, &sizes[VERTICES]))
        return false;
    /* Some programs leave out the number of edges, so it is awaited only after a line of one. */
    bool spread = !mdt_skip_blanks(&rest);
    if (!read_size(reading, &rest, &sizes[FACES]) ||
        (spread && !read_size(reading, &rest, &sizes[EDGES])))
        return false;
    return mdt_check_promise(reading, sizes[VERTICES]);
}

/* OFF allows any line breaks, but programs also add colours that the keyword does not announce.
 * Only a line for each vertex tells them apart. */
static bool take_vertex(struct mdt_reading *reading, struct mdt_span line, uint64_t dimension,
                        size_t *width)
{
    size_t count = mdt_count_fields(line);
    *width = *width ? *width : count;
    if (count != *width)
        return MDT_REFUSE(reading,
                          "expected a line for each vertex: %zu field%s, but the first has %zu",
                          count, count == 1 ? "" : "s", *width);
    return mdt_take_position(reading, &line, dimension ? dimension : count > 2 ? 3 : 2);
}

static bool take_face(struct mdt_reading *reading, struct mdt_span line, mdt_indices *corners)
{
    uint64_t size = 0;
    if (!mdt_take_unsigned(&line, &size))
        return MDT_REFUSE(reading, "expected a face, found \"%.*s\"", MDT_SHOW(line));
    for (corners->count = 0; corners->count < size;) {
        uint64_t corner = 0;
        if (!mdt_take_unsigned(&line, &corner) || corner >= reading->list->points.count)
            return MDT_REFUSE(reading, "expected %" PRIu64 " vertex numbers below %zu", size,
                              reading->list->points.count);
        MDT_PUSH(corners) = (uint32_t)corner;
    }
    mdt_add_chain(reading, corners->at, corners->count, true);
    return true;
}

bool mdt_read_off(struct mdt_reading *reading)
{
    uint64_t dimension = 0;
    uint64_t sizes[SIZES] = {0};
    uint64_t faces = 0;
    size_t width = 0;
    mdt_indices corners = {0};
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    reading->space.mesh = true;
    bool fine = read_header(reading, &dimension, sizes);
    while (fine && (got = mdt_next_content(reading, &line)) == MDT_READ_OK) {
        if (reading->list->points.count < sizes[VERTICES]) {
            fine = take_vertex(reading, line, dimension, &width);
        } else {
            fine = take_face(reading, line, &corners);
            reading->has_edges = true;
            faces++;
        }
    }
    MDT_RELEASE(&corners);
    return fine && got == MDT_READ_END && mdt_check_count(reading, sizes[VERTICES]) &&
           (faces == sizes[FACES] ||
            MDT_REFUSE(reading, "%" PRIu64 " faces promised, %" PRIu64 " found", sizes[FACES],
                       faces));
}

/* Triangle's .node: "points dimension attributes markers", then a numbered line for each point.
 * Its .poly starts alike, and goes on with "segments markers". */
#include "io/read/formats.h"
#include "io/read/heights.h"
#include "io/read/poly.h"
#include "io/read/position.h"

enum { POINTS, DIMENSION, ATTRIBUTES, MARKERS, SIZES };

enum { COPY_BYTES = 4096 };

/* A copy of the start of a line of the opening, with its commas taken so. */
static struct mdt_span opening_line(const struct mdt_opening *opening, size_t position,
                                    char copy[static COPY_BYTES])
{
    size_t length = mdt_span_length(opening->lines[position]);
    length = length < COPY_BYTES ? length : COPY_BYTES;
    memcpy(copy, opening->lines[position].at, length);
    mdt_blank_commas(copy, length);
    return (struct mdt_span){copy, copy + length};
}

static bool starts_segments(struct mdt_span line)
{
    uint64_t sizes[2];
    return mdt_read_sizes(line, sizes, 2) == 2 && sizes[1] <= 1;
}

bool mdt_looks_like_node(const struct mdt_opening *opening)
{
    uint64_t sizes[SIZES];
    char copy[COPY_BYTES];
    if (mdt_read_sizes(opening_line(opening, 0, copy), sizes, SIZES) != SIZES ||
        (sizes[DIMENSION] != 2 && sizes[DIMENSION] != 3) || sizes[MARKERS] > 1)
        return false;
    struct mdt_span first = opening_line(opening, 1, copy);
    if (!sizes[POINTS])
        return starts_segments(first);
    /* In a table of four numbered columns, the first line would have the number before `index`. */
    uint64_t index = 0;
    return mdt_take_unsigned(&first, &index) && index <= 1 && mdt_count_fields(first) >= 2 &&
           mdt_count_fields(first) <= sizes[DIMENSION] + sizes[ATTRIBUTES] + sizes[MARKERS];
}

/* Triangle also takes fewer sizes, and more columns than they announce. */
bool mdt_may_be_node(const struct mdt_opening *opening, struct mdt_doubt *doubt)
{
    uint64_t sizes[SIZES];
    if (mdt_read_sizes(opening->lines[0], sizes, SIZES) < 2 || sizes[DIMENSION] != 2 ||
        sizes[POINTS] < 3)
        return false;
    uint64_t indices[3];
    for (size_t i = 0; i < MDT_COUNT(indices); i++) {
        struct mdt_span line = opening->lines[i + 1];
        if (!mdt_take_unsigned(&line, &indices[i]) || indices[0] > 1 ||
            indices[i] != indices[0] + i || mdt_count_fields(line) < 2)
            return false;
    }
    *doubt = (struct mdt_doubt){"node", "Triangle's sizes", opening->line_numbers[0],
                                .points = sizes[POINTS]};
    return true;
}

/* The number of the attribute that has the heights, from 1, or 0 if none has. */
static uint64_t choose_attribute(struct mdt_reading *reading, const uint64_t sizes[SIZES])
{
    uint64_t attribute = sizes[DIMENSION] == 2 && sizes[ATTRIBUTES];
    if (mdt_wants_column(reading) &&
        (!mdt_is_whole(mdt_span_of(reading->height_column), &attribute) ||
         attribute > sizes[ATTRIBUTES]))
        attribute = 0;
    else if (attribute && sizes[ATTRIBUTES] > 1 && !reading->height_column)
        mdt_remark(reading,
                   "the first attribute is read as the height; --height 2 takes the second");
    reading->heights.named = reading->space.has_attribute = attribute > 0;
    return attribute;
}

static bool take_vertex(struct mdt_reading *reading, struct mdt_span line, uint64_t dimension,
                        uint64_t attribute)
{
    struct mdt_span index = mdt_take_field(&line);
    uint64_t number = 0;
    if (!mdt_is_whole(index, &number))
        return MDT_REFUSE(reading, "expected a vertex's number, found \"%.*s\"", MDT_SHOW(index));
    size_t before = reading->list->points.count;
    if (!before)
        reading->first_number = number;
    reading->numbers_skip |= number != reading->first_number + before;
    if (!mdt_take_position(reading, &line, dimension))
        return false;
    for (uint64_t i = 1; i < attribute && mdt_skip_blanks(&line); i++)
        mdt_take_field(&line);
    if (attribute)
        mdt_add_height(reading, mdt_take_field(&line));
    return mdt_add_index(reading, index, 0);
}

/* As in Triangle, a .poly file without points has them in the .node file of the same name. */
static bool read_sibling(struct mdt_reading *reading)
{
    struct mdt_input *poly = reading->in;
    size_t length = strlen(poly->name);
    if (length < strlen(".poly") || strcmp(poly->name + length - strlen(".poly"), ".poly") != 0)
        return MDT_REFUSE(
            reading, "this .poly file has no points, and no name that leads to its .node file");
    char *path = mdt_copy_text(poly->name, length);
    memcpy(path + length - strlen("node"), "node", sizeof "node");
    struct mdt_input node;
    reading->in = &node;
    reading->constrained = false;
    bool done = mdt_input_open(&node, path, reading->error) && mdt_read_node(reading);
    reading->in = poly;
    reading->constrained = true;
    mdt_input_close(&node);
    free(path);
    return done;
}

/* `line` is the first after the points. */
static bool pass_segments(struct mdt_reading *reading, struct mdt_span line)
{
    size_t count = reading->list->points.count;
    if (!starts_segments(line))
        return MDT_REFUSE(reading, "%zu points promised, but more lines follow", count);
    reading->has_shapes = true;
    if (reading->constrained)
        return (count || read_sibling(reading)) && mdt_read_poly_segments(reading, line);
    if (!count)
        return MDT_REFUSE(
            reading,
            "this .poly file has no points: read its .node file, or both with --constrained");
    enum mdt_read got = MDT_READ_OK;
    while (got == MDT_READ_OK)
        got = mdt_next_node_line(reading, &line);
    return got == MDT_READ_END;
}

bool mdt_read_node(struct mdt_reading *reading)
{
    uint64_t sizes[SIZES] = {[DIMENSION] = 2};
    struct mdt_span line;
    enum mdt_read got = mdt_next_node_line(reading, &line);
    if (got != MDT_READ_OK)
        return got == MDT_READ_END;
    if (!mdt_read_sizes(line, sizes, SIZES))
        return MDT_REFUSE(reading, "expected the numbers of points, dimensions, attributes and "
                                   "markers");
    if (!mdt_check_dimension(reading, sizes[DIMENSION]) ||
        !mdt_check_promise(reading, sizes[POINTS]))
        return false;
    reading->space.mesh = true;
    uint64_t attribute = sizes[POINTS] ? choose_attribute(reading, sizes) : 0;
    while ((got = mdt_next_node_line(reading, &line)) == MDT_READ_OK) {
        if (reading->list->points.count == sizes[POINTS])
            return pass_segments(reading, line);
        if (!take_vertex(reading, line, sizes[DIMENSION], attribute))
            return false;
    }
    return got == MDT_READ_END && mdt_check_count(reading, sizes[POINTS]);
}

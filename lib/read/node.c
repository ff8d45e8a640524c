/* Triangle's .node: "points dimension attributes markers", then a numbered line for each point. */
#include "read/formats.h"

enum { POINTS, DIMENSION, ATTRIBUTES, MARKERS, SIZES };

/* Returns how many sizes the line has, or 0 if it has anything else. */
static size_t take_sizes(struct mdt_span line, uint64_t sizes[SIZES])
{
    size_t count = 0;
    while (count < SIZES && mdt_take_unsigned(&line, &sizes[count]))
        count++;
    return mdt_skip_blanks(&line) ? 0 : count;
}

bool mdt_looks_like_node(const struct mdt_opening *opening)
{
    uint64_t sizes[SIZES];
    struct mdt_span first = opening->lines[1];
    uint64_t index = 0;
    /* In a table of four numbered columns, the first line would have the number before `index`. */
    return take_sizes(opening->lines[0], sizes) == SIZES &&
           (sizes[DIMENSION] == 2 || sizes[DIMENSION] == 3) && sizes[MARKERS] <= 1 &&
           mdt_take_unsigned(&first, &index) && index <= 1 && sizes[POINTS] > 0 &&
           mdt_count_fields(first) >= 2 &&
           mdt_count_fields(first) <= sizes[DIMENSION] + sizes[ATTRIBUTES] + sizes[MARKERS];
}

bool mdt_read_node(struct mdt_reading *reading)
{
    uint64_t sizes[SIZES] = {[DIMENSION] = 2};
    struct mdt_span line;
    enum mdt_read got = mdt_next_content(reading, &line);
    if (got != MDT_READ_OK)
        return got == MDT_READ_END;
    if (!take_sizes(line, sizes))
        return MDT_REFUSE(reading, "expected the numbers of points, dimensions, attributes and "
                                   "markers");
    if (!mdt_check_dimension(reading, sizes[DIMENSION]) ||
        !mdt_check_promise(reading, sizes[POINTS]))
        return false;
    while ((got = mdt_next_content(reading, &line)) == MDT_READ_OK) {
        struct mdt_span index = mdt_take_field(&line);
        uint64_t number = 0;
        if (reading->list->points.count == sizes[POINTS])
            return MDT_REFUSE(reading, "%" PRIu64 " points promised, but more lines follow",
                              sizes[POINTS]);
        if (!mdt_is_whole(index, &number))
            return MDT_REFUSE(reading, "expected a vertex's number, found \"%.*s\"",
                              MDT_SHOW(index));
        if (!mdt_take_position(reading, &line, sizes[DIMENSION]) ||
            !mdt_add_index(reading, index, 0))
            return false;
    }
    return got == MDT_READ_END && mdt_check_count(reading, sizes[POINTS]);
}

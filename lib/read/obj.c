/* Wavefront's OBJ: "v" for a vertex, "f" for a face and "l" for a line. Corners count from 1, or
 * back from the last vertex if they are negative. */
#include "read/formats.h"

static const char ignored[] = "vt vn vp p g s mg mtllib usemtl";

bool mdt_looks_like_obj(const struct mdt_opening *opening)
{
    /* In a table of points named by letters, no name comes twice. */
    size_t vertices = 0;
    for (size_t i = 0; i < opening->count && vertices < 2; i++) {
        struct mdt_span line = opening->lines[i];
        struct mdt_span tag = mdt_take_field(&line);
        if (mdt_span_is(tag, "v") && mdt_count_fields(line) >= 3)
            vertices++;
        else if (!mdt_span_is(tag, "o") && !mdt_word_in(tag, ignored))
            return false;
    }
    return vertices > 0;
}

static bool take_corners(struct mdt_reading *reading, struct mdt_span line, mdt_indices *corners)
{
    size_t count = reading->list->points.count;
    for (corners->count = 0; mdt_skip_blanks(&line);) {
        struct mdt_span word = mdt_take_field(&line);
        const char *slash = memchr(word.at, '/', mdt_span_length(word));
        bool back = *word.at == '-';
        uint64_t number = 0;
        if (!mdt_is_whole((struct mdt_span){word.at + back, slash ? slash : word.end}, &number) ||
            !number || number > (back ? count : MDT_POINT_LIMIT))
            return MDT_REFUSE(reading, "expected a vertex's number, found \"%.*s\"",
                              MDT_SHOW(word));
        MDT_PUSH(corners) = (uint32_t)(back ? count - number : number - 1);
    }
    return true;
}

static bool take_line(struct mdt_reading *reading, struct mdt_span line, mdt_indices *corners)
{
    struct mdt_span tag = mdt_take_field(&line);
    if (mdt_word_in(tag, "v"))
        return mdt_take_position(reading, &line, mdt_count_fields(line) > 2 ? 3 : 2);
    if (mdt_word_in(tag, "o"))
        return mdt_set_name(reading, mdt_trim(line));
    if (!mdt_word_in(tag, "f l"))
        return mdt_word_in(tag, ignored) ||
               MDT_REFUSE(reading, "cannot read the OBJ statement \"%.*s\"", MDT_SHOW(tag));
    if (!take_corners(reading, line, corners))
        return false;
    reading->has_edges = true;
    mdt_add_chain(reading, corners->at, corners->count, mdt_word_in(tag, "f"));
    return true;
}

bool mdt_read_obj(struct mdt_reading *reading)
{
    mdt_indices corners = {0};
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    do
        got = mdt_next_content(reading, &line);
    while (got == MDT_READ_OK && take_line(reading, line, &corners));
    MDT_RELEASE(&corners);
    return got == MDT_READ_END;
}

/* Wavefront's OBJ: "v" for a vertex, "f" for a face and "l" for a line. Corners count from 1, or
 * back from the last vertex if they are negative. */
#include "io/read/formats.h"
#include "io/read/position.h"

static const char ignored[] = "vt vn vp p g s mg usemtl mtllib usemap maplib bevel c_interp "
                              "d_interp lod shadow_obj trace_obj ctech stech";

struct obj {
    struct mdt_reading *reading;
    uint64_t dimension; /* of the first vertex; some programs leave z out */
    mdt_indices corners;
    mdt_bytes joined;
};

static bool is_continued(struct mdt_span line)
{
    return line.at < line.end && line.end[-1] == '\\';
}

bool mdt_looks_like_obj(const struct mdt_opening *opening)
{
    /* In a table of points named by letters, no name comes twice. */
    size_t vertices = 0;
    for (size_t i = 0; i < opening->count && vertices < 2; i++) {
        if (i && is_continued(opening->lines[i - 1]))
            continue;
        struct mdt_span line = opening->lines[i];
        struct mdt_span tag = mdt_take_field(&line);
        if (mdt_span_is(tag, "v") && (mdt_count_fields(line) >= 3 || is_continued(line)))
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

static bool take_statement(struct obj *file, struct mdt_span line)
{
    struct mdt_reading *reading = file->reading;
    struct mdt_span tag = mdt_take_field(&line);
    if (mdt_word_in(tag, "v")) {
        if (!file->dimension)
            file->dimension = mdt_count_fields(line) > 2 ? 3 : 2;
        return mdt_take_position(reading, &line, file->dimension) &&
               (file->dimension == 3 || !mdt_skip_blanks(&line) ||
                MDT_REFUSE(reading, "the first vertex has no z, but this one has"));
    }
    if (mdt_word_in(tag, "o"))
        return mdt_set_text(reading, &reading->list->name, mdt_trim(line));
    if (!mdt_word_in(tag, "f l"))
        return mdt_word_in(tag, ignored) ||
               MDT_REFUSE(reading, "cannot read the OBJ statement \"%.*s\"", MDT_SHOW(tag));
    if (!take_corners(reading, line, &file->corners))
        return false;
    reading->has_edges = true;
    mdt_add_chain(reading, file->corners.at, file->corners.count, mdt_word_in(tag, "f"));
    return true;
}

/* A backslash at the end of a line joins it with the next. */
static enum mdt_read next_statement(struct obj *file, struct mdt_span *line)
{
    struct mdt_reading *reading = file->reading;
    enum mdt_read got = mdt_next_content(reading, line);
    if (got != MDT_READ_OK || !is_continued(*line))
        return got;
    MDT_ASSIGN(&file->joined, line->at, mdt_span_length(*line));
    while (got == MDT_READ_OK && is_continued(*line)) {
        file->joined.at[file->joined.count - 1] = ' ';
        got = mdt_input_line(reading->in, line, reading->error);
        *line = got == MDT_READ_OK ? mdt_before_comment(*line) : mdt_span_of("");
        if (file->joined.count + mdt_span_length(*line) > MDT_LINE_LIMIT) {
            mdt_input_error(reading->in, reading->error,
                            "the joined lines are longer than %d bytes", MDT_LINE_LIMIT);
            return MDT_READ_FAILED;
        }
        MDT_APPEND(&file->joined, line->at, mdt_span_length(*line));
    }
    *line = mdt_span_of_bytes(&file->joined);
    return got == MDT_READ_FAILED ? got : MDT_READ_OK;
}

bool mdt_read_obj(struct mdt_reading *reading)
{
    struct obj file = {.reading = reading};
    reading->space.mesh = true;
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    do
        got = next_statement(&file, &line);
    while (got == MDT_READ_OK && take_statement(&file, line));
    MDT_RELEASE(&file.corners);
    MDT_RELEASE(&file.joined);
    return got == MDT_READ_END;
}

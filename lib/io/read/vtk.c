/* Legacy VTK, as text: a version, a title, and then keywords and numbers with any line breaks. A
 * list of cells has each one's size before its corners, or from version 5 on, all offsets first. */
#include "io/read/formats.h"
#include "io/read/position.h"

enum { POLY_VERTEX = 2, POLY_LINE = 4, TRIANGLE = 5, POLYGON = 7, QUAD = 9 };

struct vtk {
    struct mdt_reading *reading;
    struct mdt_span rest; /* of the line */
    bool failed;          /* a read has */
    mdt_indices corners;
    MDT_ARRAY(uint64_t) offsets; /* of each cell's corners, and of their end */
};

bool mdt_looks_like_vtk(struct mdt_span first_line)
{
    return mdt_span_is(mdt_take_field(&first_line), "#") &&
           mdt_word_in(mdt_take_field(&first_line), "vtk") &&
           mdt_word_in(mdt_take_field(&first_line), "DataFile") &&
           mdt_word_in(mdt_take_field(&first_line), "Version");
}

/* It is empty at the end. */
static struct mdt_span peek_word(struct vtk *file)
{
    if (!mdt_skip_blanks(&file->rest) && !file->failed) {
        enum mdt_read got = mdt_next_content(file->reading, &file->rest);
        file->failed = got == MDT_READ_FAILED;
        file->rest = got == MDT_READ_OK ? file->rest : mdt_span_of("");
    }
    struct mdt_span rest = file->rest;
    return mdt_take_field(&rest);
}

static bool take_word(struct vtk *file, struct mdt_span *word)
{
    *word = peek_word(file);
    file->rest.at = word->end;
    return word->at < word->end ||
           (!file->failed && MDT_REFUSE(file->reading, "the VTK file is cut short"));
}

static bool skip_words(struct vtk *file, int count)
{
    struct mdt_span word;
    while (count && take_word(file, &word))
        count--;
    return !count;
}

static bool take_count(struct vtk *file, uint64_t *count)
{
    struct mdt_span word;
    return take_word(file, &word) &&
           (mdt_is_whole(word, count) ||
            MDT_REFUSE(file->reading, "expected a whole number, found \"%.*s\"", MDT_SHOW(word)));
}

static bool read_points(struct vtk *file)
{
    uint64_t count = 0;
    struct mdt_span word;
    struct mdt_output position = {0};
    bool done = take_count(file, &count) && mdt_check_promise(file->reading, count) &&
                take_word(file, &word);
    for (uint64_t i = 0; done && i < 3 * count && (done = take_word(file, &word)); i++) {
        mdt_put_bytes(&position, word.at, mdt_span_length(word));
        mdt_put_char(&position, ' ');
        if (i % 3 == 2) {
            struct mdt_span text = mdt_span_of_bytes(&position.text);
            done = mdt_take_position(file->reading, &text, 3);
            position.text.count = 0;
        }
    }
    mdt_output_close(&position);
    return done;
}

static bool take_corners(struct vtk *file, uint64_t count)
{
    for (struct mdt_span word; count; count--)
        if (!take_word(file, &word) || !mdt_take_corner(file->reading, word, &file->corners))
            return false;
    return true;
}

static bool read_offsets(struct vtk *file, uint64_t count, uint64_t size)
{
    bool done = skip_words(file, 2);
    for (uint64_t i = 0, last = 0, offset = 0; done && i < count; i++, last = offset) {
        done = take_count(file, &offset) &&
               ((offset >= last && offset <= size) ||
                MDT_REFUSE(file->reading, "the offsets must rise, and stay within %" PRIu64, size));
        MDT_PUSH(&file->offsets) = offset;
    }
    return done && skip_words(file, 2) && take_corners(file, size);
}

static bool read_cells(struct vtk *file)
{
    uint64_t count = 0;
    uint64_t size = 0;
    file->corners.count = file->offsets.count = 0;
    if (!take_count(file, &count) || !take_count(file, &size))
        return false;
    if (mdt_word_in(peek_word(file), "OFFSETS"))
        return read_offsets(file, count, size);
    MDT_PUSH(&file->offsets) = 0;
    for (; count; count--) {
        if (!take_count(file, &size) || !take_corners(file, size))
            return false;
        MDT_PUSH(&file->offsets) = file->corners.count;
    }
    return true;
}

/* Joins the corners of the cells, whose types follow unless they all have this one. */
static bool join_cells(struct vtk *file, uint64_t common_type)
{
    for (size_t i = 0; i + 1 < file->offsets.count; i++) {
        uint64_t type = common_type;
        const uint64_t *offsets = &file->offsets.at[i];
        if (!type && !take_count(file, &type))
            return false;
        if (type > TRIANGLE && type != POLYGON && type != QUAD)
            return MDT_REFUSE(file->reading,
                              "cells of type %" PRIu64 " are not read: give lines or polygons",
                              type);
        if (type <= POLY_VERTEX || offsets[0] == offsets[1])
            continue;
        file->reading->has_edges = true;
        mdt_add_chain(file->reading, file->corners.at + offsets[0], offsets[1] - offsets[0],
                      type > POLY_LINE);
    }
    file->offsets.count = 0;
    return true;
}

/* Other words, as of the data on points and cells, are passed over. */
static bool take_section(struct vtk *file, struct mdt_span keyword)
{
    uint64_t count = 0;
    if (mdt_span_is(keyword, "POINTS") && !file->reading->list->points.count)
        return read_points(file);
    if (mdt_span_is(keyword, "CELLS"))
        return read_cells(file);
    if (mdt_span_is(keyword, "CELL_TYPES"))
        return take_count(file, &count) && join_cells(file, 0);
    if (mdt_span_is(keyword, "LINES") || mdt_span_is(keyword, "POLYGONS"))
        return read_cells(file) && join_cells(file, *keyword.at == 'L' ? POLY_LINE : POLYGON);
    return !mdt_span_is(keyword, "TRIANGLE_STRIPS") ||
           MDT_REFUSE(file->reading, "strips are not read: give lines or polygons");
}

static bool read_header(struct vtk *file)
{
    struct mdt_reading *reading = file->reading;
    struct mdt_span word;
    for (int line = 0; line < 2; line++)
        if (mdt_input_line(reading->in, &word, reading->error) == MDT_READ_FAILED)
            return false;
    return take_word(file, &word) &&
           (mdt_word_in(word, "ASCII") ||
            MDT_REFUSE(reading, "only VTK as text is read: save it as ASCII")) &&
           skip_words(file, 1) && take_word(file, &word) &&
           (mdt_word_in(word, "UNSTRUCTURED_GRID POLYDATA") ||
            MDT_REFUSE(reading, "of VTK, only an UNSTRUCTURED_GRID or POLYDATA is read"));
}

bool mdt_read_vtk(struct mdt_reading *reading)
{
    struct vtk file = {.reading = reading, .rest = mdt_span_of("")};
    reading->space.mesh = true;
    bool done = read_header(&file);
    bool geometry = true;
    while (done && mdt_span_length(peek_word(&file))) {
        struct mdt_span word = mdt_take_field(&file.rest);
        geometry &= !mdt_word_in(word, "POINT_DATA CELL_DATA");
        done = !geometry || take_section(&file, word);
    }
    done = done && !file.failed &&
           (file.offsets.count < 2 || MDT_REFUSE(reading, "the VTK file is cut short"));
    MDT_RELEASE(&file.corners);
    MDT_RELEASE(&file.offsets);
    return done;
}

#include "io/read/detect.h"

enum { OPENING_BYTES = 1 << 16, TELLING_BYTES = 5 };

static const char *foreign_kind(struct mdt_span start)
{
    static const struct {
        const char *magic, *advice;
    } kinds[] = {
        {"\x1f\x8b", "the file is compressed: read it through zcat"},
        {"BZh91", "the file is compressed: read it through bzcat"},
        {"\3757zXZ", "the file is compressed: read it through xzcat"},
        {"\x28\xb5\x2f\xfd", "the file is compressed: read it through zstdcat"},
        {"PK\3\4", "this is a workbook or a zip archive: save the sheet as CSV, or unpack it"},
        {"\xd0\xcf\x11\xe0", "this is a workbook: save the sheet as CSV"},
        {"SQLite format", "this is a GeoPackage or a database: " MDT_THROUGH_GDAL},
        {"fgb\3", "this is FlatGeobuf: " MDT_THROUGH_GDAL},
        {"$MeshFormat", "this is a mesh of Gmsh: save it as VTK, with gmsh -0 FILE -o mesh.vtk"},
        {"<?xml", "this is XML: if it is KML, GPX or GML, " MDT_THROUGH_GDAL},
        {"<svg", "this is a picture: give the points or the result that it shows"},
        {"```", "this is a Markdown block: delete its first and last lines"},
    };
    size_t length = mdt_span_length(start);
    for (size_t i = 0; i < MDT_COUNT(kinds); i++)
        if (length >= strlen(kinds[i].magic) &&
            memcmp(start.at, kinds[i].magic, strlen(kinds[i].magic)) == 0)
            return kinds[i].advice;
    if (length >= 4 && memcmp(start.at, "\0\0\x27\x0a", 4) == 0)
        return "this is a shapefile: " MDT_THROUGH_GDAL;
    return memchr(start.at, '\0', length < 4 ? length : 4) ? "this is not a text file" : NULL;
}

static size_t count_visible(struct mdt_span text)
{
    size_t count = 0;
    for (; text.at < text.end && count < TELLING_BYTES; text.at++)
        count += count || !(mdt_is_blank(*text.at) || *text.at == '\n');
    return count;
}

/* No stream is shorter than TELLING_BYTES, so this never waits past its first record. */
static bool await_start(struct mdt_input *in, struct mdt_error *error)
{
    enum mdt_read got = MDT_READ_OK;
    while (got == MDT_READ_OK && count_visible(mdt_input_unread(in)) < TELLING_BYTES &&
           mdt_span_length(mdt_input_unread(in)) < OPENING_BYTES)
        got = mdt_input_fill(in, error);
    return got != MDT_READ_FAILED;
}

/* A stream that has lost its first line counts too, so that its edges are not taken for points. */
static bool looks_like_stream(struct mdt_span line)
{
    struct mdt_span tag = mdt_take_field(&line);
    uint64_t number = 0;
    if (mdt_span_is(tag, "numbers"))
        return mdt_word_in(mdt_trim(line), "decimal double");
    if (!mdt_take_unsigned(&line, &number))
        return false;
    return mdt_span_is(tag, "mdt") || (mdt_span_is(tag, "point") && mdt_count_fields(line) == 2) ||
           (mdt_span_is(tag, "edge") && mdt_is_whole(line, &number));
}

/* Our own formats, in the wrong place of a pipeline. */
static const char *misplaced_kind(const struct mdt_opening *opening)
{
    for (size_t i = 0; i < opening->count; i++) {
        struct mdt_span rest = opening->lines[i];
        struct mdt_span first = mdt_take_field(&rest);
        struct mdt_span second = mdt_take_field(&rest);
        if ((mdt_span_is(first, "p") && mdt_span_is(second, "cnf")) ||
            (mdt_span_is(first, "c") && mdt_span_is(second, ">")))
            return "this is a formula from mdt-cnf: mdt-solve turns it into a stream again";
        if ((mdt_span_is(first, "s") && mdt_word_in(second, "SATISFIABLE UNSATISFIABLE")) ||
            (mdt_span_is(first, "c") && mdt_span_is(second, "---")))
            return "this is a SAT solver's answer: read it with mdt-solve --answer FILE FORMULA";
        if (mdt_span_is(first, "Proved:"))
            return "this is the report of mdt-verify: give the result that it checked";
        if (!mdt_span_is(first, "c"))
            break;
    }
    return NULL;
}

/* Moves `ahead` to the first line with content. Comments stay unread unless there are very many. */
static enum mdt_read peek_content(struct mdt_input *in, struct mdt_lookahead *ahead,
                                  struct mdt_span *line, struct mdt_error *error)
{
    for (;;) {
        struct mdt_lookahead next = *ahead;
        enum mdt_read got = mdt_input_peek(in, &next, line, error);
        if (got != MDT_READ_OK)
            return got;
        *line = mdt_before_comment(*line);
        if (line->at < line->end && (mdt_span_length(*line) < 2 || memcmp(line->at, "//", 2) != 0))
            return got;
        *ahead = next;
        if (ahead->offset > OPENING_BYTES) {
            mdt_input_skip(in, *ahead);
            *ahead = (struct mdt_lookahead){0};
        }
    }
}

static bool peek_opening(struct mdt_input *in, struct mdt_lookahead ahead,
                         struct mdt_opening *opening, struct mdt_error *error)
{
    /* The buffer may move while it fills, so the lines are listed in a second pass. */
    struct mdt_span line;
    size_t limit = ahead.offset + OPENING_BYTES;
    enum mdt_read got = MDT_READ_OK;
    for (size_t count = 0; got == MDT_READ_OK && count < MDT_OPENING_LINES && ahead.offset < limit;
         count += got == MDT_READ_OK && mdt_span_length(mdt_before_comment(line)))
        got = mdt_input_peek(in, &ahead, &line, error);
    if (got == MDT_READ_FAILED)
        return false;
    opening->count = 0;
    for (size_t i = 0; i < MDT_OPENING_LINES; i++)
        opening->lines[i] = mdt_span_of("");
    for (struct mdt_lookahead again = {0}; again.offset < ahead.offset &&
                                           opening->count < MDT_OPENING_LINES &&
                                           mdt_input_peek(in, &again, &line, error) == MDT_READ_OK;)
        if (mdt_span_length(mdt_before_comment(line))) {
            opening->line_numbers[opening->count] = in->line + again.lines;
            opening->lines[opening->count++] = mdt_before_comment(line);
        }
    return true;
}

static struct mdt_guess judge_opening(const struct mdt_opening *opening)
{
    enum mdt_format format = mdt_looks_like_wkt(opening)      ? MDT_FORMAT_WKT
                             : mdt_looks_like_ply(opening)    ? MDT_FORMAT_PLY
                             : mdt_looks_like_tsplib(opening) ? MDT_FORMAT_TSPLIB
                             : mdt_looks_like_off(opening)    ? MDT_FORMAT_OFF
                             : mdt_looks_like_obj(opening)    ? MDT_FORMAT_OBJ
                             : mdt_looks_like_qhull(opening)  ? MDT_FORMAT_QHULL
                             : mdt_looks_like_node(opening)   ? MDT_FORMAT_NODE
                                                              : MDT_FORMAT_TABLE;
    struct mdt_doubt doubt;
    if (format == MDT_FORMAT_TABLE &&
        (mdt_may_be_node(opening, &doubt) || mdt_may_be_qhull(opening, &doubt) ||
         mdt_may_be_off(opening, &doubt)))
        return (struct mdt_guess){format, doubt};
    return (struct mdt_guess){.format = format};
}

bool mdt_detect_format(struct mdt_input *in, struct mdt_guess *guess, struct mdt_error *error)
{
    *guess = (struct mdt_guess){0};
    if (!await_start(in, error))
        return false;
    const char *advice = foreign_kind(mdt_input_unread(in));
    if (advice)
        return MDT_BAD_LINE(in, error, "%s", advice);
    if (mdt_looks_like_json(mdt_input_unread(in))) {
        guess->format = MDT_FORMAT_JSON;
        return true;
    }
    struct mdt_lookahead ahead = {0};
    struct mdt_span first;
    enum mdt_read got = mdt_input_peek(in, &(struct mdt_lookahead){0}, &first, error);
    if (got == MDT_READ_OK && mdt_looks_like_vtk(first)) {
        guess->format = MDT_FORMAT_VTK;
        return true;
    }
    if (got == MDT_READ_OK)
        got = peek_content(in, &ahead, &first, error);
    if (got == MDT_READ_OK && looks_like_stream(first)) {
        guess->format = MDT_FORMAT_STREAM;
        return true;
    }
    if (got == MDT_READ_OK && mdt_looks_like_json(first)) {
        mdt_input_skip(in, ahead);
        guess->format = MDT_FORMAT_JSON;
        return true;
    }
    struct mdt_opening opening;
    if (got == MDT_READ_FAILED || !peek_opening(in, ahead, &opening, error))
        return false;
    advice = misplaced_kind(&opening);
    if (advice)
        return MDT_BAD_LINE(in, error, "%s", advice);
    *guess = judge_opening(&opening);
    return true;
}

/* Stanford's PLY, as text: a header that lists elements and their properties, and then a line for
 * each. Vertices have x, y and perhaps z, faces a list of corners, and edges two ends. */
#include "io/read/formats.h"
#include "io/read/position.h"

enum kind { OTHER = -1, VERTEX, FACE, EDGE };

/* What a property gives. */
enum role { UNUSED = -1, X, Y, Z, FROM, TO, CORNERS };

struct property {
    enum role role;
    bool list;
};

struct element {
    enum kind kind;
    uint64_t count;
    size_t first, end; /* its properties */
};

struct ply {
    struct mdt_reading *reading;
    MDT_ARRAY(struct element) elements;
    MDT_ARRAY(struct property) properties;
    mdt_indices corners;
    struct mdt_output position;
};

bool mdt_looks_like_ply(const struct mdt_opening *opening)
{
    struct mdt_span line = opening->lines[1];
    return mdt_span_is(opening->lines[0], "ply") &&
           mdt_word_in(mdt_take_field(&line), "format comment") &&
           (mdt_span_has(line, " 1.0") || mdt_span_has(opening->lines[2], "format "));
}

static bool next_line(struct mdt_reading *reading, struct mdt_span *line)
{
    enum mdt_read got = mdt_next_content(reading, line);
    return got == MDT_READ_OK ||
           (got == MDT_READ_END && MDT_REFUSE(reading, "the PLY file is cut short"));
}

static bool take_declaration(struct ply *file, struct mdt_span keyword, struct mdt_span line)
{
    struct mdt_reading *reading = file->reading;
    struct mdt_span word = mdt_take_field(&line);
    if (mdt_span_is(keyword, "format"))
        return mdt_span_is(word, "ascii") ||
               MDT_REFUSE(reading, "cannot read PLY in binary form: save it as ASCII");
    if (mdt_span_is(keyword, "element")) {
        struct element element = {(enum kind)mdt_word_position(word, "vertex face edge"), 0,
                                  file->properties.count, file->properties.count};
        if (!mdt_is_whole(line, &element.count))
            return MDT_REFUSE(reading, "expected an element's name and count");
        MDT_PUSH(&file->elements) = element;
        return element.kind != VERTEX || mdt_check_promise(reading, element.count);
    }
    if (!mdt_span_is(keyword, "property") || !file->elements.count)
        return mdt_word_in(keyword, "ply comment obj_info") ||
               MDT_REFUSE(reading, "cannot read \"%.*s\" in a PLY header", MDT_SHOW(keyword));
    bool list = mdt_span_is(word, "list");
    while (mdt_skip_blanks(&line))
        word = mdt_take_field(&line);
    enum role role = !list ? (enum role)mdt_word_position(word, "x y z vertex1 vertex2")
                     : mdt_word_in(word, "vertex_indices vertex_index") ? CORNERS
                                                                        : UNUSED;
    MDT_PUSH(&file->properties) = (struct property){role, list};
    file->elements.at[file->elements.count - 1].end++;
    return true;
}

static bool read_header(struct ply *file)
{
    for (struct mdt_span line; next_line(file->reading, &line);) {
        struct mdt_span keyword = mdt_take_field(&line);
        if (mdt_span_is(keyword, "end_header"))
            return true;
        if (!take_declaration(file, keyword, line))
            return false;
    }
    return false;
}

static bool take_vertex(struct ply *file, const struct mdt_span *axes)
{
    if (!axes[X].at || !axes[Y].at)
        return MDT_REFUSE(file->reading, "a vertex needs the properties x and y");
    file->position.text.count = 0;
    for (int axis = X; axis <= Z && axes[axis].at; axis++) {
        mdt_put_bytes(&file->position, axes[axis].at, mdt_span_length(axes[axis]));
        mdt_put_char(&file->position, ' ');
    }
    struct mdt_span position = mdt_span_of_bytes(&file->position.text);
    return mdt_take_position(file->reading, &position, axes[Z].at ? 3 : 2);
}

static bool take_item(struct ply *file, struct element element, struct mdt_span line)
{
    struct mdt_reading *reading = file->reading;
    struct mdt_span axes[Z + 1] = {0};
    bool has_corners = false;
    file->corners.count = 0;
    for (size_t i = element.first; i < element.end; i++) {
        struct property property = file->properties.at[i];
        uint64_t size = 1;
        has_corners |= property.role > Z;
        if (property.list && !mdt_take_unsigned(&line, &size))
            return MDT_REFUSE(reading, "expected the length of a list");
        for (; size; size--) {
            struct mdt_span field = mdt_take_field(&line);
            if (field.at == field.end)
                return MDT_REFUSE(reading, "the line has fewer values than the header lists");
            if (property.role > Z && !mdt_take_corner(reading, field, &file->corners))
                return false;
            if (property.role >= X && property.role <= Z)
                axes[property.role] = field;
        }
    }
    if (element.kind == VERTEX)
        return take_vertex(file, axes);
    if (!has_corners)
        return MDT_REFUSE(reading,
                          "a face needs the list vertex_indices, and an edge vertex1 and vertex2");
    reading->has_edges |= file->corners.count > 1;
    mdt_add_chain(reading, file->corners.at, file->corners.count, true);
    return true;
}

bool mdt_read_ply(struct mdt_reading *reading)
{
    struct ply file = {.reading = reading};
    struct mdt_span line;
    reading->space.mesh = true;
    bool done = read_header(&file);
    for (size_t i = 0; done && i < file.elements.count; i++)
        for (uint64_t item = 0; done && item < file.elements.at[i].count; item++)
            done = next_line(reading, &line) && (file.elements.at[i].kind == OTHER ||
                                                 take_item(&file, file.elements.at[i], line));
    enum mdt_read got = done ? mdt_next_content(reading, &line) : MDT_READ_FAILED;
    MDT_RELEASE(&file.elements);
    MDT_RELEASE(&file.properties);
    MDT_RELEASE(&file.corners);
    mdt_output_close(&file.position);
    return got == MDT_READ_END ||
           (got == MDT_READ_OK &&
            MDT_REFUSE(reading, "more lines follow than the header promises"));
}

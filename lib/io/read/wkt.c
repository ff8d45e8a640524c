#include "io/read/wkt.h"

#include "io/read/formats.h"
#include "io/read/geography.h"

enum { MOST_DEPTH = 64 };

/* In the order of their names. The curved ones that follow them are refused. */
enum type { POINT, LINE, POLYGON, POINTS, LINES, POLYGONS, COLLECTION, CURVED };

static const char type_names[] = "point linestring polygon multipoint multilinestring multipolygon "
                                 "geometrycollection circularstring compoundcurve curvepolygon "
                                 "multicurve multisurface polyhedralsurface tin triangle";

struct parser {
    struct mdt_reading *reading;
    struct mdt_span rest;
};

static bool skip_space(struct mdt_span *rest)
{
    while (rest->at < rest->end && (mdt_is_blank(*rest->at) || *rest->at == '\n'))
        rest->at++;
    return rest->at < rest->end;
}

static bool take_char(struct mdt_span *rest, char c)
{
    bool found = skip_space(rest) && *rest->at == c;
    rest->at += found;
    return found;
}

/* A word or number. It is empty before a punctuation mark. */
static struct mdt_span take_token(struct mdt_span *rest)
{
    skip_space(rest);
    const char *start = rest->at;
    while (rest->at < rest->end && !mdt_is_blank(*rest->at) && !strchr("(),;=\n", *rest->at))
        rest->at++;
    return (struct mdt_span){start, rest->at};
}

static bool take_word(struct mdt_span *rest, const char *words)
{
    struct mdt_span after = *rest;
    bool found = mdt_word_in(take_token(&after), words);
    if (found)
        *rest = after;
    return found;
}

/* Takes all that stands before a geometry's bracket. Returns its type, or -1. */
static int take_type(struct mdt_span *rest)
{
    if (take_word(rest, "srid") &&
        !(take_char(rest, '=') && mdt_span_length(take_token(rest)) && take_char(rest, ';')))
        return -1;
    struct mdt_span word = take_token(rest);
    int type = mdt_word_position(word, type_names);
    for (size_t cut = 1; type < 0 && cut <= 2 && cut < mdt_span_length(word); cut++)
        if (mdt_word_in((struct mdt_span){word.end - cut, word.end}, "z m zm"))
            type = mdt_word_position((struct mdt_span){word.at, word.end - cut}, type_names);
    (void)take_word(rest, "z m zm");
    return type;
}

static bool starts_geometry(struct mdt_span text)
{
    if (take_type(&text) < 0)
        return false;
    if (take_word(&text, "empty"))
        return true;
    /* A title may be "Point (name)". */
    if (!take_char(&text, '('))
        return false;
    struct mdt_span inner = text;
    return !skip_space(&text) || mdt_is_digit(*text.at) || strchr("(+-.", *text.at) ||
           take_word(&inner, "empty") || take_type(&inner) >= 0;
}

/* Moves on to just behind the bracket that closes all `*open` ones, or to the end. */
static void pass_brackets(struct mdt_span *text, ptrdiff_t *open)
{
    while (text->at < text->end) {
        char c = *text->at++;
        *open += (c == '(') - (c == ')');
        if (c == ')' && *open <= 0)
            return;
    }
}

bool mdt_is_only_wkt(struct mdt_span text)
{
    struct mdt_span rest = text;
    ptrdiff_t open = 0;
    pass_brackets(&rest, &open);
    (void)take_char(&rest, ';');
    return starts_geometry(text) && !skip_space(&rest);
}

static bool expected(const struct parser *parser, const char *what)
{
    struct mdt_span rest = parser->rest;
    return skip_space(&rest)
               ? MDT_REFUSE(parser->reading, "not valid WKT: expected %s, found \"%.*s\"", what,
                            MDT_SHOW(rest))
               : MDT_REFUSE(parser->reading, "not valid WKT: it ends where %s should follow", what);
}

static bool take_position(struct parser *parser)
{
    struct mdt_span x = take_token(&parser->rest);
    struct mdt_span y = take_token(&parser->rest);
    for (int extra = 0; extra < 2; extra++) {
        struct mdt_span ignored = take_token(&parser->rest);
        struct mdt_decimal value;
        if (mdt_span_length(ignored) &&
            mdt_parse_decimal(ignored, &value) == MDT_NUMBER_MALFORMED &&
            !mdt_word_in(ignored, "nan"))
            return MDT_REFUSE(parser->reading, "not valid WKT: \"%.*s\" is not a number",
                              MDT_SHOW(ignored));
    }
    return mdt_add_written_point(parser->reading, x, y);
}

static void join_points(struct mdt_reading *reading, size_t first, enum mdt_chain_kind kind)
{
    size_t end = reading->list->points.count;
    reading->has_edges = reading->has_shapes = true;
    if (reading->constrained) {
        mdt_add_last_points(reading, first, kind);
        return;
    }
    for (uint32_t i = (uint32_t)first; i + 1 < end; i++)
        mdt_add_chain(reading, (const uint32_t[]){i, i + 1}, 2, false);
}

static bool take_geometry(struct parser *parser, int depth);

/* Takes a list in brackets. A line is a chain of this kind. */
static bool take_list(struct parser *parser, enum type type, enum mdt_chain_kind kind, int depth)
{
    if (take_word(&parser->rest, "empty"))
        return true;
    if (!take_char(&parser->rest, '('))
        return expected(parser, "a bracket");
    size_t first = parser->reading->list->points.count;
    bool valid = true;
    do {
        struct mdt_span ahead = parser->rest;
        bool shell = parser->reading->list->points.count == first;
        if (type == COLLECTION)
            valid = take_geometry(parser, depth + 1);
        else if (type == POLYGON)
            valid = take_list(parser, LINE, shell ? MDT_CHAIN_SHELL : MDT_CHAIN_HOLE, depth);
        else if (type > POINTS ||
                 (type == POINTS && (take_char(&ahead, '(') || take_word(&ahead, "empty"))))
            valid = take_list(parser, type - POINTS, MDT_CHAIN_LINE, depth);
        else
            valid = take_position(parser);
    } while (valid && type != POINT && take_char(&parser->rest, ','));
    if (valid && type == LINE)
        join_points(parser->reading, first, kind);
    return valid &&
           (take_char(&parser->rest, ')') ||
            expected(parser, type == POINT ? "a closing bracket" : "a comma or a closing bracket"));
}

static bool take_geometry(struct parser *parser, int depth)
{
    struct parser before = *parser;
    int type = take_type(&parser->rest);
    if (type < 0)
        return expected(&before, "a geometry");
    if (type >= CURVED)
        return MDT_REFUSE(parser->reading,
                          "curves and surfaces are not read: give points, lines or polygons");
    if (depth > MOST_DEPTH)
        return MDT_REFUSE(parser->reading, "collections are nested more than %d deep", MOST_DEPTH);
    return take_list(parser, (enum type)type, MDT_CHAIN_LINE, depth);
}

bool mdt_take_wkt(struct mdt_reading *reading, struct mdt_span text)
{
    struct parser parser = {reading, text};
    while (skip_space(&parser.rest)) {
        struct mdt_span ahead = parser.rest;
        if (take_word(&ahead, "srid") && take_char(&ahead, '=') &&
            !mdt_set_crs(reading, take_token(&ahead)))
            return false;
        if (!take_geometry(&parser, 1))
            return false;
        (void)take_char(&parser.rest, ';');
    }
    return true;
}

/* A geometry may take several lines. A fault in one is reported at its last. */
bool mdt_read_wkt(struct mdt_reading *reading)
{
    if (reading->wanted[MDT_ROLE_X].at)
        return MDT_REFUSE(reading, "--columns: a file of WKT has no columns");
    mdt_bytes text = {0};
    ptrdiff_t open = 0;
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    bool valid = true;
    while (valid && (got = mdt_next_content(reading, &line)) == MDT_READ_OK) {
        MDT_APPEND(&text, line.at, mdt_span_length(line));
        MDT_PUSH(&text) = ' ';
        while (line.at < line.end)
            pass_brackets(&line, &open);
        if (open > 0) {
            valid = text.count <= MDT_LINE_LIMIT ||
                    MDT_REFUSE(reading, "a geometry is longer than %d bytes", MDT_LINE_LIMIT);
        } else {
            valid = mdt_take_wkt(reading, mdt_span_of_bytes(&text));
            text.count = 0;
        }
    }
    valid = valid && got == MDT_READ_END && mdt_take_wkt(reading, mdt_span_of_bytes(&text));
    MDT_RELEASE(&text);
    return valid;
}

#include "io/read/wkt.h"

#include "io/read/features.h"
#include "io/read/formats.h"
#include "io/read/geography.h"
#include "io/read/heights.h"

enum { MOST_DEPTH = 64 };

/* In the order of their names. */
enum type {
    NO_TYPE = -1,
    POINT,
    LINE,
    POLYGON,
    POINTS,
    LINES,
    POLYGONS,
    COLLECTION,
    ARCS,
    COMPOUND,
    CURVE_POLYGON,
    CURVES,
    SURFACES,
    POLYHEDRON,
    TIN,
    TRIANGLE,
};

static const char type_names[] = "point linestring polygon multipoint multilinestring multipolygon "
                                 "geometrycollection circularstring compoundcurve curvepolygon "
                                 "multicurve multisurface polyhedralsurface tin triangle";

enum {
    ANY_CURVE = 1 << LINE | 1 << ARCS | 1 << COMPOUND,
    ANY_SURFACE = 1 << POLYGON | 1 << CURVE_POLYGON | 1 << TRIANGLE,
};

/* What a list holds: members of this type that have no name, and of these that have one. */
static const struct {
    enum type bare;
    int named;
} members[] = {
    [POINT] = {NO_TYPE, 0},
    [LINE] = {NO_TYPE, 0},
    [POLYGON] = {LINE, 0},
    [POINTS] = {POINT, 0},
    [LINES] = {LINE, 0},
    [POLYGONS] = {POLYGON, 0},
    [COLLECTION] = {NO_TYPE, -1},
    [ARCS] = {NO_TYPE, 0},
    [COMPOUND] = {LINE, 1 << LINE | 1 << ARCS},
    [CURVE_POLYGON] = {LINE, ANY_CURVE},
    [CURVES] = {LINE, ANY_CURVE},
    [SURFACES] = {POLYGON, ANY_SURFACE},
    [POLYHEDRON] = {POLYGON, 0},
    [TIN] = {POLYGON, 0},
    [TRIANGLE] = {LINE, 0},
};

struct parser {
    struct mdt_reading *reading;
    struct mdt_span rest;
};

/* Where a list stands. */
struct context {
    enum mdt_chain_kind kind; /* of a curve... */
    bool part;                /* ...unless it is a part of a longer one */
    bool measured;            /* a third number is no height */
    int depth;                /* of collections round it */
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

/* Takes all that stands before a geometry's bracket. Sets `measured` if that says whether a third
 * number is M. */
static enum type take_head(struct mdt_span *rest, bool *measured)
{
    if (take_word(rest, "srid") &&
        !(take_char(rest, '=') && mdt_span_length(take_token(rest)) && take_char(rest, ';')))
        return NO_TYPE;
    struct mdt_span word = take_token(rest);
    struct mdt_span tag = {word.end, word.end};
    int type = mdt_word_position(word, type_names);
    while (type < 0 && mdt_span_length(tag) < 2 && tag.at > word.at + 1) {
        tag.at--;
        if (mdt_word_in(tag, "z m zm"))
            type = mdt_word_position((struct mdt_span){word.at, tag.at}, type_names);
    }
    struct mdt_span ahead = *rest;
    if (take_word(rest, "z m zm"))
        tag = take_token(&ahead);
    if (tag.at < tag.end)
        *measured = mdt_word_in(tag, "m");
    return (enum type)type;
}

static enum type take_type(struct mdt_span *rest)
{
    bool measured = false;
    return take_head(rest, &measured);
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

/* Whether the text ends before the bracket of a geometry that it begins. */
static bool is_only_head(struct mdt_span text)
{
    struct mdt_span rest = text;
    if (take_word(&rest, "srid") && take_char(&rest, '=') && mdt_span_length(take_token(&rest)) &&
        take_char(&rest, ';') && !skip_space(&rest))
        return true;
    return take_type(&text) != NO_TYPE && !skip_space(&text);
}

/* A table of pairs in brackets may have the title "Point" or "Polygon". So below such a line, the
 * brackets must open as deep as the type needs, and no second pair of them may follow. */
static bool is_spread_wkt(struct mdt_span text)
{
    struct mdt_span rest = text;
    enum type type = take_type(&rest);
    if (!starts_geometry(text) || take_word(&rest, "empty"))
        return starts_geometry(text);
    while (type != NO_TYPE && take_char(&rest, '('))
        type = type == POINTS ? NO_TYPE : members[type].bare;
    struct mdt_span first = take_token(&rest);
    bool named = mdt_span_length(first) && mdt_is_letter(*first.at);
    if (!named && (type != NO_TYPE || take_char(&rest, ',')))
        return false;
    ptrdiff_t open = 0;
    pass_brackets(&text, &open);
    return !take_char(&text, '(');
}

bool mdt_looks_like_wkt(const struct mdt_opening *opening)
{
    if (!is_only_head(opening->lines[0]))
        return mdt_is_only_wkt(opening->lines[0]);
    struct mdt_output text = {0};
    for (size_t i = 0; i < opening->count; i++) {
        mdt_put_bytes(&text, opening->lines[i].at, mdt_span_length(opening->lines[i]));
        mdt_put_char(&text, ' ');
    }
    bool wkt = is_spread_wkt(mdt_span_of_bytes(&text.text));
    mdt_output_close(&text);
    return wkt;
}

static bool expected(const struct parser *parser, const char *what)
{
    struct mdt_span rest = parser->rest;
    return skip_space(&rest)
               ? MDT_REFUSE(parser->reading, "not valid WKT: expected %s, found \"%.*s\"", what,
                            MDT_SHOW(rest))
               : MDT_REFUSE(parser->reading, "not valid WKT: it ends where %s should follow", what);
}

static bool take_position(struct parser *parser, bool measured)
{
    struct mdt_span x = take_token(&parser->rest);
    struct mdt_span y = take_token(&parser->rest);
    struct mdt_span extra[2];
    for (int i = 0; i < 2; i++) {
        extra[i] = take_token(&parser->rest);
        struct mdt_decimal value;
        if (mdt_span_length(extra[i]) &&
            mdt_parse_decimal(extra[i], &value) == MDT_NUMBER_MALFORMED &&
            !mdt_word_in(extra[i], "nan null"))
            return MDT_REFUSE(parser->reading, "not valid WKT: \"%.*s\" is not a number",
                              MDT_SHOW(extra[i]));
    }
    if (!mdt_add_written_point(parser->reading, x, y))
        return false;
    /* The numbers of WKT have decimal points, whatever those of a column beside it have. */
    struct mdt_notation *notation = &parser->reading->heights.notation;
    struct mdt_notation of_column = *notation;
    *notation = (struct mdt_notation){.mark = MDT_MARK_POINT};
    if (mdt_span_length(extra[0]) && !measured)
        mdt_add_height(parser->reading, extra[0]);
    *notation = of_column;
    return true;
}

static void join_points(struct mdt_reading *reading, size_t first, enum mdt_chain_kind kind)
{
    size_t end = reading->list->points.count;
    reading->has_edges = reading->has_shapes = true;
    if (reading->keeps_shapes) {
        mdt_add_last_points(reading, first, kind);
        return;
    }
    for (uint32_t i = (uint32_t)first; i + 1 < end; i++)
        mdt_add_chain(reading, (const uint32_t[]){i, i + 1}, 2, false);
}

static bool take_list(struct parser *parser, enum type type, struct context context);

/* Takes one member of a list of this type. */
static bool take_member(struct parser *parser, enum type outer, struct context context)
{
    struct parser before = *parser;
    struct mdt_span ahead = parser->rest;
    bool bare = take_char(&ahead, '(') || take_word(&ahead, "empty");
    if (outer == POINT || outer == LINE || (outer == POINTS && !bare))
        return take_position(parser, context.measured);
    if (!members[outer].named || (bare && outer != COLLECTION))
        return take_list(parser, members[outer].bare, context);
    enum type type = take_head(&parser->rest, &context.measured);
    if (type == NO_TYPE || !(members[outer].named & 1 << type))
        return expected(&before, outer == COLLECTION ? "a geometry" : "a bracket or a curve");
    return take_list(parser, type, context);
}

/* Takes a list in brackets. */
static bool take_list(struct parser *parser, enum type type, struct context context)
{
    struct mdt_reading *reading = parser->reading;
    if (take_word(&parser->rest, "empty"))
        return true;
    if (type == ARCS)
        return MDT_REFUSE(reading,
                          "curves with arcs are not read: make them straight with ogr2ogr -nlt "
                          "CONVERT_TO_LINEAR (formats/domains.md has the command for each format)");
    if (type == COLLECTION && ++context.depth > MOST_DEPTH)
        return MDT_REFUSE(reading, "collections are nested more than %d deep", MOST_DEPTH);
    if (!take_char(&parser->rest, '('))
        return expected(parser, "a bracket");
    size_t first = reading->list->points.count;
    bool valid = true;
    struct context inner = context;
    inner.part = type == COMPOUND;
    do {
        inner.kind = !(ANY_SURFACE & 1 << type)             ? MDT_CHAIN_LINE
                     : reading->list->points.count == first ? MDT_CHAIN_SHELL
                                                            : MDT_CHAIN_HOLE;
        valid = take_member(parser, type, inner);
    } while (valid && type != POINT && take_char(&parser->rest, ','));
    if (valid && ANY_CURVE & 1 << type && !context.part && reading->list->points.count > first)
        join_points(reading, first, context.kind);
    return valid &&
           (take_char(&parser->rest, ')') ||
            expected(parser, type == POINT ? "a closing bracket" : "a comma or a closing bracket"));
}

/* Unless `features` is NULL, each geometry is one, and this counts them. */
static bool take_geometries(struct mdt_reading *reading, struct mdt_span text, uint64_t *features)
{
    struct parser parser = {reading, text};
    while (skip_space(&parser.rest)) {
        struct mdt_span ahead = parser.rest;
        if (take_word(&ahead, "srid") && take_char(&ahead, '=') &&
            !mdt_set_crs(reading, take_token(&ahead)))
            return false;
        size_t first = reading->list->points.count;
        if (!take_member(&parser, COLLECTION, (struct context){.kind = MDT_CHAIN_LINE}))
            return false;
        if (features && ++*features && reading->list->points.count > first)
            mdt_add_feature(reading, first, *features, mdt_span_of(""));
        (void)take_char(&parser.rest, ';');
    }
    return true;
}

bool mdt_take_wkt(struct mdt_reading *reading, struct mdt_span text)
{
    return take_geometries(reading, text, NULL);
}

/* Whether the geometries on the lines so far are whole. They are not within brackets. */
static bool is_complete(struct mdt_span text)
{
    const char *bracket = mdt_find_last(text.at, ')', mdt_span_length(text));
    text.at = bracket ? bracket + 1 : text.at;
    (void)take_char(&text, ';');
    return !is_only_head(text);
}

/* A geometry may take several lines. A fault in one is reported at its last. */
bool mdt_read_wkt(struct mdt_reading *reading)
{
    if (reading->wanted[MDT_ROLE_X].at)
        return MDT_REFUSE(reading, "--columns: a file of WKT has no columns");
    mdt_bytes text = {0};
    ptrdiff_t open = 0;
    uint64_t features = 0;
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    bool valid = true;
    while (valid && (got = mdt_next_content(reading, &line)) == MDT_READ_OK) {
        MDT_APPEND(&text, line.at, mdt_span_length(line));
        MDT_PUSH(&text) = ' ';
        while (line.at < line.end)
            pass_brackets(&line, &open);
        if (open > 0 || !is_complete(mdt_span_of_bytes(&text))) {
            valid = text.count <= MDT_LINE_LIMIT ||
                    MDT_REFUSE(reading, "a geometry is longer than %d bytes", MDT_LINE_LIMIT);
        } else {
            valid = take_geometries(reading, mdt_span_of_bytes(&text), &features);
            text.count = 0;
        }
    }
    valid = valid && got == MDT_READ_END &&
            take_geometries(reading, mdt_span_of_bytes(&text), &features);
    MDT_RELEASE(&text);
    return valid;
}

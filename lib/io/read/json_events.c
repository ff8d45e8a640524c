#include "io/read/json_events.h"

#include "core/exact/decimal.h"

enum { RECORD_SEPARATOR = 0x1e, VALUE_LIMIT = 1 << 24, END = -1 };

/* What the grammar allows next. */
enum expecting { VALUE, VALUE_OR_CLOSE, KEY, KEY_OR_CLOSE, COLON, COMMA_OR_CLOSE };

struct parser {
    struct mdt_input *in;
    struct mdt_error *error;
    bool failed; /* a read has, and the error is set */
    int last;    /* the byte taken before */
    mdt_bytes token;
    enum expecting expecting;
    int depth;
    char closers[MDT_JSON_DEPTH_LIMIT + 1];
};

static inline int peek(struct parser *parser)
{
    struct mdt_input *in = parser->in;
    if (in->start == in->buffer.count && !parser->failed)
        parser->failed = mdt_input_fill(in, parser->error) == MDT_READ_FAILED;
    return in->start < in->buffer.count && !parser->failed ? (uint8_t)in->buffer.at[in->start]
                                                           : END;
}

/* The input's line is that of the last byte taken. */
static inline int take(struct parser *parser)
{
    int c = peek(parser);
    if (c != END) {
        parser->in->start++;
        parser->in->line += parser->last == '\n' || (parser->last == '\r' && c != '\n');
        parser->last = c;
    }
    return c;
}

static bool refuse(const struct parser *parser, int found, const char *cause)
{
    if (parser->failed)
        return false;
    return found == END ? MDT_BAD_LINE(parser->in, parser->error, "the JSON is cut short")
                        : MDT_BAD_LINE(parser->in, parser->error, "not valid JSON: %s", cause);
}

static bool keep(struct parser *parser, int c)
{
    MDT_PUSH(&parser->token) = (char)c;
    return parser->token.count <= VALUE_LIMIT ||
           MDT_BAD_LINE(parser->in, parser->error, "a JSON value is longer than %d bytes",
                        VALUE_LIMIT);
}

static bool is_in_word(int c)
{
    return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' ||
           ((c | ' ') >= 'a' && (c | ' ') <= 'z');
}

static bool is_in_string(int c)
{
    return c >= ' ' && c != '"' && c != '\\';
}

/* Takes and keeps the bytes of one kind that have come so far, and says whether there were any.
 * They follow one on the same line. A byte past the limit is left to `keep`. */
static inline bool keep_run(struct parser *parser, bool (*is_of_kind)(int))
{
    struct mdt_span rest = mdt_input_unread(parser->in);
    size_t length = 0;
    while (length < mdt_span_length(rest) && is_of_kind((uint8_t)rest.at[length]))
        length++;
    if (parser->token.count + length > VALUE_LIMIT)
        length = VALUE_LIMIT - parser->token.count;
    MDT_APPEND(&parser->token, rest.at, length);
    parser->in->start += length;
    return length > 0;
}

/* After its first slash. */
static bool skip_comment(struct parser *parser)
{
    int c = take(parser);
    if (c == '/') {
        while (c != END && c != '\n' && c != '\r')
            c = take(parser);
        return true;
    }
    if (c != '*')
        return refuse(parser, c, "a slash starts no comment");
    for (int before = 0; (c = take(parser)) != END; before = c)
        if (before == '*' && c == '/')
            return true;
    return refuse(parser, END, "");
}

static bool take_code_unit(struct parser *parser, uint32_t *unit)
{
    *unit = 0;
    for (int i = 0; i < 4; i++) {
        int c = take(parser);
        int lower = c | ' ';
        if (!(c >= '0' && c <= '9') && !(lower >= 'a' && lower <= 'f'))
            return refuse(parser, c, "\\u needs four hexadecimal digits");
        *unit = 16 * *unit + (uint32_t)(c <= '9' ? c - '0' : lower - 'a' + 10);
    }
    return true;
}

/* Half of a surrogate pair is no character until its other half follows, and then takes the place
 * of the replacement character that stood for it. `high` is that half, or 0. */
static void keep_code_unit(struct parser *parser, uint32_t unit, uint32_t *high)
{
    enum { HIGH_HALF = 0xd800, LOW_HALF = 0xdc00, HALF_BITS = 10, REPLACEMENT_BYTES = 3 };
    uint32_t kind = unit >> HALF_BITS << HALF_BITS;
    uint32_t character = kind == HIGH_HALF || kind == LOW_HALF ? MDT_REPLACEMENT_CHARACTER : unit;
    if (*high && kind == LOW_HALF) {
        parser->token.count -= REPLACEMENT_BYTES;
        character = 0x10000 + ((*high - HIGH_HALF) << HALF_BITS) + (unit - LOW_HALF);
    }
    *high = kind == HIGH_HALF ? unit : 0;
    char bytes[4];
    size_t length = mdt_format_character(bytes, character);
    MDT_APPEND(&parser->token, bytes, length);
}

/* After its first quote. Bytes that are not UTF-8 are mended where a text is stored. */
static bool take_string(struct parser *parser)
{
    static const char escapes[] = "\"\\/bfnrt";
    static const char meanings[] = "\"\\/\b\f\n\r\t";
    uint32_t high = 0;
    (void)keep_run(parser, is_in_string);
    for (int c = take(parser); c != '"'; c = take(parser)) {
        if (c < ' ')
            return refuse(parser, c, "a string has a line break or another control character");
        if (c == '\\' && peek(parser) == 'u') {
            uint32_t unit = 0;
            if (take(parser) == END || !take_code_unit(parser, &unit))
                return false;
            keep_code_unit(parser, unit, &high);
            c = (uint8_t)parser->token.at[--parser->token.count];
        } else if (c == '\\') {
            c = take(parser);
            const char *escape = c > 0 ? strchr(escapes, c) : NULL;
            if (!escape)
                return refuse(parser, c, "a backslash in a string starts no escape");
            c = (uint8_t)meanings[escape - escapes];
            high = 0;
        } else {
            high = 0;
        }
        if (!keep(parser, c))
            return false;
        high = keep_run(parser, is_in_string) ? 0 : high;
    }
    return true;
}

/* A number or a literal, after its first byte. */
static bool take_word(struct parser *parser, int c, enum mdt_json_event *event)
{
    bool kept = keep(parser, c);
    if (kept)
        (void)keep_run(parser, is_in_word);
    while (kept && is_in_word(peek(parser)))
        kept = keep(parser, take(parser));
    if (!kept || parser->failed)
        return false;
    struct mdt_span word = mdt_span_of_bytes(&parser->token);
    *event = mdt_is_json_number(word) ? MDT_JSON_NUMBER : MDT_JSON_LITERAL;
    struct mdt_decimal value;
    if (*event == MDT_JSON_NUMBER || mdt_parse_decimal(word, &value) == MDT_NUMBER_NOT_FINITE ||
        mdt_find_word((const char *[]){"true", "false", "null", NULL}, word) >= 0)
        return true;
    return parser->depth && peek(parser) == END
               ? refuse(parser, END, "")
               : MDT_BAD_LINE(parser->in, parser->error,
                              "not valid JSON: expected a value, found \"%.*s\"", MDT_SHOW(word));
}

/* Takes what starts with this byte, which is no space and no separator. */
static bool take_event(struct parser *parser, int c, enum mdt_json_event *event)
{
    enum expecting expecting = parser->expecting;
    parser->token.count = 0;
    parser->expecting = COMMA_OR_CLOSE;
    if (parser->depth && c == parser->closers[parser->depth] && expecting != VALUE &&
        expecting != KEY && expecting != COLON) {
        parser->depth--;
        *event = MDT_JSON_CLOSE;
        return true;
    }
    if (expecting == COLON)
        return refuse(parser, c, "expected a colon after a key");
    if (expecting == COMMA_OR_CLOSE && parser->depth)
        return refuse(parser, c, "expected a comma or a closing bracket");
    if (expecting == KEY || expecting == KEY_OR_CLOSE) {
        parser->expecting = COLON;
        *event = MDT_JSON_KEY;
        return c == '"' ? take_string(parser)
                        : refuse(parser, c, "expected a key in double quotes");
    }
    *event = c == '{' ? MDT_JSON_OBJECT : c == '[' ? MDT_JSON_ARRAY : MDT_JSON_STRING;
    if (*event == MDT_JSON_STRING)
        return c == '"' ? take_string(parser) : take_word(parser, c, event);
    if (parser->depth == MDT_JSON_DEPTH_LIMIT)
        return MDT_BAD_LINE(parser->in, parser->error, "JSON nested more than %d deep",
                            MDT_JSON_DEPTH_LIMIT);
    parser->closers[++parser->depth] = c == '{' ? '}' : ']';
    parser->expecting = c == '{' ? KEY_OR_CLOSE : VALUE_OR_CLOSE;
    return keep(parser, c);
}

bool mdt_parse_json(struct mdt_input *in, mdt_json_handler *handler, void *context,
                    struct mdt_error *error)
{
    struct parser parser = {in, error, .last = '\n'};
    bool valid = true;
    for (int c = take(&parser); valid && c != END; c = valid ? take(&parser) : END) {
        enum mdt_json_event event = MDT_JSON_CLOSE;
        if (c == ' ' || (c >= '\t' && c <= '\r') || (c == RECORD_SEPARATOR && !parser.depth))
            continue;
        if (c == '/')
            valid = skip_comment(&parser);
        else if (c == ':' && parser.expecting == COLON)
            parser.expecting = VALUE;
        else if (c == ',' && parser.expecting == COMMA_OR_CLOSE && parser.depth)
            parser.expecting = parser.closers[parser.depth] == '}' ? KEY : VALUE;
        else
            valid = take_event(&parser, c, &event) &&
                    handler(context, event, mdt_span_of_bytes(&parser.token));
    }
    MDT_RELEASE(&parser.token);
    return valid && !parser.failed && (!parser.depth || refuse(&parser, END, ""));
}

#include "io/read/json_events.h"

#include <yajl/yajl_parse.h>

enum { RECORD_SEPARATOR = 0x1e, VALUE_LIMIT = 1 << 24 };

struct parser {
    struct mdt_input *in;
    mdt_json_handler *handler;
    void *context;
    struct mdt_error *error;
    yajl_handle yajl;
    int depth;
    size_t pending; /* bytes given to YAJL since its last event */
};

static int emit(void *self, enum mdt_json_event event, const void *text, size_t length)
{
    struct parser *parser = self;
    parser->pending = 0;
    parser->depth += (event <= MDT_JSON_ARRAY) - (event == MDT_JSON_CLOSE);
    if (parser->depth > MDT_JSON_DEPTH_LIMIT)
        return MDT_BAD_LINE(parser->in, parser->error, "JSON nested more than %d deep",
                            MDT_JSON_DEPTH_LIMIT);
    const char *start = length ? text : "";
    return parser->handler(parser->context, event, (struct mdt_span){start, start + length});
}

static int on_null(void *self)
{
    return emit(self, MDT_JSON_LITERAL, "null", strlen("null"));
}

static int on_boolean(void *self, int value)
{
    const char *text = value ? "true" : "false";
    return emit(self, MDT_JSON_LITERAL, text, strlen(text));
}

static int on_number(void *self, const char *text, size_t length)
{
    return emit(self, MDT_JSON_NUMBER, text, length);
}

static int on_string(void *self, const unsigned char *text, size_t length)
{
    return emit(self, MDT_JSON_STRING, text, length);
}

static int on_key(void *self, const unsigned char *text, size_t length)
{
    return emit(self, MDT_JSON_KEY, text, length);
}

static int on_object(void *self)
{
    return emit(self, MDT_JSON_OBJECT, "{", 1);
}

static int on_array(void *self)
{
    return emit(self, MDT_JSON_ARRAY, "[", 1);
}

static int on_close(void *self)
{
    return emit(self, MDT_JSON_CLOSE, NULL, 0);
}

static void *reallocate(void *unused, void *block, size_t size)
{
    (void)unused;
    return mdt_realloc(block, size, 1);
}

static void *allocate(void *unused, size_t size)
{
    return reallocate(unused, NULL, size);
}

static void release(void *unused, void *block)
{
    (void)unused;
    free(block);
}

static bool check(const struct parser *parser, yajl_status status)
{
    if (status == yajl_status_error) {
        unsigned char *text = yajl_get_error(parser->yajl, 0, NULL, 0);
        const char *cause = strstr((const char *)text, ": ");
        cause = cause ? cause + 2 : (const char *)text;
        mdt_input_error(parser->in, parser->error, "not valid JSON: %.*s",
                        (int)strcspn(cause, ".\n"), cause);
        yajl_free_error(parser->yajl, text);
    }
    return status == yajl_status_ok;
}

static bool give(struct parser *parser, const char *text, size_t length)
{
    parser->pending += length;
    return check(parser, yajl_parse(parser->yajl, (const unsigned char *)text, length));
}

/* YAJL gets one line at a time, so the input's line number is that of the event. */
static bool give_unread(struct parser *parser, char *last)
{
    struct mdt_span rest = mdt_input_unread(parser->in);
    parser->in->start = parser->in->buffer.count;
    while (rest.at < rest.end) {
        parser->in->line += *last == '\n' || (*last == '\r' && *rest.at != '\n');
        const char *start = rest.at + (*rest.at == RECORD_SEPARATOR && !parser->depth);
        do
            *last = *rest.at++;
        while (rest.at < rest.end && *last != '\n' && *last != '\r');
        if (!give(parser, start, (size_t)(rest.at - start)))
            return false;
    }
    return true;
}

static bool run(struct parser *parser)
{
    struct mdt_input *in = parser->in;
    char last = '\n';
    for (enum mdt_read got = MDT_READ_OK; got != MDT_READ_FAILED;
         got = mdt_input_fill(in, parser->error)) {
        /* YAJL scans an unfinished token again on each call. Doubling pieces keep that linear. */
        size_t unread = mdt_span_length(mdt_input_unread(in));
        if ((in->ended || unread >= parser->pending) && !give_unread(parser, &last))
            return false;
        if (parser->pending > VALUE_LIMIT)
            return MDT_BAD_LINE(in, parser->error, "a JSON value is longer than %d bytes",
                                VALUE_LIMIT);
        if (in->ended)
            return parser->depth ? MDT_BAD_LINE(in, parser->error, "the JSON is cut short")
                                 : check(parser, yajl_complete_parse(parser->yajl));
    }
    return false;
}

bool mdt_parse_json(struct mdt_input *in, mdt_json_handler *handler, void *context,
                    struct mdt_error *error)
{
    static const yajl_callbacks callbacks = {
        .yajl_null = on_null,
        .yajl_boolean = on_boolean,
        .yajl_number = on_number,
        .yajl_string = on_string,
        .yajl_start_map = on_object,
        .yajl_map_key = on_key,
        .yajl_end_map = on_close,
        .yajl_start_array = on_array,
        .yajl_end_array = on_close,
    };
    yajl_alloc_funcs memory = {allocate, reallocate, release, NULL};
    struct parser parser = {in, handler, context, error, NULL, 0, 0};
    parser.yajl = yajl_alloc(&callbacks, &memory, &parser);
    (void)yajl_config(parser.yajl, yajl_allow_comments, 1);
    (void)yajl_config(parser.yajl, yajl_allow_multiple_values, 1);
    /* Names in Windows-1252 are mended where they are stored. */
    (void)yajl_config(parser.yajl, yajl_dont_validate_strings, 1);
    bool done = run(&parser);
    yajl_free(parser.yajl);
    return done;
}

#include "io/features/compact.h"

#include "io/common/escape.h"
#include "io/read/json_events.h"
#include "io/read/words.h"

struct writer {
    struct mdt_output *out;
    mdt_bytes closers, string;
    bool mended;
};

/* A string may have the character 0, so it is written in the pieces between those. */
static void put_string(struct writer *writer, struct mdt_span text)
{
    mdt_bytes *written = &writer->out->text;
    MDT_ASSIGN(&writer->string, text.at, mdt_span_length(text));
    MDT_PUSH(&writer->string) = '\0';
    for (size_t at = 0; at < writer->string.count; at += strlen(writer->string.at + at) + 1) {
        if (at) {
            written->count--;
            mdt_put(writer->out, "\\u0000");
        }
        size_t quote = written->count;
        mdt_put_json_text(writer->out, writer->string.at + at);
        if (at)
            memmove(written->at + quote, written->at + quote + 1, --written->count - quote);
    }
    while (text.at < text.end) {
        const char *start = text.at;
        writer->mended |= mdt_take_character(&text) >= 0x80 && text.at == start + 1;
    }
}

static bool take_event(void *context, enum mdt_json_event event, struct mdt_span text)
{
    struct writer *writer = context;
    struct mdt_output *out = writer->out;
    if (event == MDT_JSON_CLOSE) {
        mdt_put_char(out, writer->closers.at[--writer->closers.count]);
        return true;
    }
    if (!strchr("[{:", out->text.at[out->text.count - 1]))
        mdt_put_char(out, ',');
    if (event == MDT_JSON_OBJECT || event == MDT_JSON_ARRAY) {
        mdt_put_char(out, event == MDT_JSON_OBJECT ? '{' : '[');
        MDT_PUSH(&writer->closers) = event == MDT_JSON_OBJECT ? '}' : ']';
    } else if (event == MDT_JSON_KEY || event == MDT_JSON_STRING) {
        put_string(writer, text);
        mdt_put(out, event == MDT_JSON_KEY ? ":" : "");
    } else if (event == MDT_JSON_NUMBER || mdt_span_is(text, "true") ||
               mdt_span_is(text, "false")) {
        mdt_put_bytes(out, text.at, mdt_span_length(text));
    } else {
        mdt_put(out, "null");
    }
    return true;
}

bool mdt_read_compact_json(struct mdt_input *in, struct mdt_output *text, bool *mended,
                           struct mdt_error *error)
{
    struct writer writer = {.out = text};
    text->text.count = 0;
    mdt_put_char(text, '[');
    bool valid = mdt_parse_json(in, take_event, &writer, error);
    mdt_put_char(text, ']');
    MDT_RELEASE(&writer.closers);
    MDT_RELEASE(&writer.string);
    if (mended)
        *mended = writer.mended;
    return valid;
}

struct mdt_span mdt_json_inside(struct mdt_span value, char bracket)
{
    return mdt_starts_with(value, bracket) ? (struct mdt_span){value.at + 1, value.end - 1}
                                           : mdt_span_of("");
}

struct mdt_span mdt_take_json_value(struct mdt_span *rest)
{
    const char *c = rest->at;
    size_t depth = 0;
    for (bool quoted = false; c < rest->end && (quoted || depth || (*c != ',' && *c != ':')); c++) {
        if (*c == '\\')
            c++;
        else if (*c == '"')
            quoted = !quoted;
        else if (!quoted && (*c == '[' || *c == '{'))
            depth++;
        else if (!quoted && (*c == ']' || *c == '}'))
            depth--;
    }
    struct mdt_span value = {rest->at, c};
    rest->at = c + (c < rest->end);
    return value;
}

struct mdt_span mdt_find_json_member(struct mdt_span object, const char *key)
{
    for (struct mdt_span rest = mdt_json_inside(object, '{'); rest.at < rest.end;) {
        struct mdt_span found = mdt_json_inside(mdt_take_json_value(&rest), '"');
        struct mdt_span value = mdt_take_json_value(&rest);
        if (mdt_same_word(found, mdt_span_of(key)) && !mdt_span_is(value, "null"))
            return value;
    }
    return mdt_span_of("");
}

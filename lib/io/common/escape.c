#include "io/common/escape.h"

#include "core/base/encoding.h"
#include "core/exact/decimal.h"

/* No format escapes these. */
static bool is_plain(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || mdt_is_digit(c) || c == ' ' ||
           c == '_';
}

/* Each character of `special` is written as the corresponding text. */
static void put_escaped(struct mdt_output *out, const char *text, const char *special,
                        const char *const *escapes, bool json)
{
    for (struct mdt_span rest = mdt_span_of(text); rest.at < rest.end;) {
        const char *start = rest.at;
        while (is_plain(*rest.at))
            rest.at++;
        mdt_put_bytes(out, start, (size_t)(rest.at - start));
        if (rest.at == rest.end)
            break;
        uint32_t character = mdt_take_character(&rest);
        const char *found = character < 0x80 ? strchr(special, (int)character) : NULL;
        bool control = character < ' ' || (character >= 0x7f && character < 0xa0) ||
                       character == 0xfffe || character == 0xffff;
        if (found) {
            mdt_put(out, escapes[found - special]);
        } else if (control && json) {
            mdt_put_format(out, "\\u%04x", character);
        } else {
            char bytes[4];
            if (control)
                character =
                    strchr("\t\n\r", (int)(character & 0xff)) ? ' ' : MDT_REPLACEMENT_CHARACTER;
            mdt_put_bytes(out, bytes, mdt_format_character(bytes, character));
        }
    }
}

void mdt_put_csv_text(struct mdt_output *out, const char *text)
{
    /* Quotes do not stop a spreadsheet from running a formula, but an apostrophe does. */
    char first = text[strspn(text, " \t\r\n")];
    struct mdt_decimal value;
    bool formula = first && strchr("=+-@", first) &&
                   mdt_number_fault(mdt_parse_decimal(mdt_span_of(text), &value));
    mdt_put(out, formula ? "\"'" : "\"");
    put_escaped(out, text, "\"\n\t", (const char *const[]){"\"\"", "\n", "\t"}, false);
    mdt_put_char(out, '"');
}

static void put_json_string(struct mdt_output *out, const char *prefix, const char *text)
{
    mdt_put_char(out, '"');
    mdt_put(out, prefix);
    put_escaped(out, text, "\"\\", (const char *const[]){"\\\"", "\\\\"}, true);
    mdt_put_char(out, '"');
}

void mdt_put_json_text(struct mdt_output *out, const char *text)
{
    put_json_string(out, "", text);
}

void mdt_put_json_key(struct mdt_output *out, const char *prefix, const char *key)
{
    put_json_string(out, prefix, key);
    mdt_put_char(out, ':');
}

void mdt_put_json_member(struct mdt_output *out, const char *key, const char *text)
{
    if (text) {
        mdt_put_char(out, ',');
        mdt_put_json_key(out, "", key);
        mdt_put_json_text(out, text);
    }
}

void mdt_put_dot_text(struct mdt_output *out, const char *text)
{
    /* Graphviz expands entities and backslash sequences in quoted strings, and takes a long one
     * only in pieces. */
    enum { PIECE = 2000 };
    for (size_t left = strlen(text);; mdt_put(out, " + ")) {
        size_t length = left < PIECE ? left : PIECE;
        while (length < left && (text[length] & 0xc0) == 0x80)
            length++;
        char *piece = mdt_copy_text(text, length);
        mdt_put_char(out, '"');
        put_escaped(out, piece, "\"\\&\n", (const char *const[]){"\\\"", "\\\\", "&amp;", "\\n"},
                    false);
        mdt_put_char(out, '"');
        free(piece);
        text += length;
        left -= length;
        if (!left)
            return;
    }
}

void mdt_put_xml_text(struct mdt_output *out, const char *text)
{
    put_escaped(out, text, "<>&\"", (const char *const[]){"&lt;", "&gt;", "&amp;", "&quot;"},
                false);
}

void mdt_put_bare_text(struct mdt_output *out, const char *text)
{
    /* In OBJ a backslash joins lines, and '#' starts a comment. */
    put_escaped(out, text, "\\#", (const char *const[]){"_", "_"}, false);
}

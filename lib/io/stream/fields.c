#include "io/stream/fields.h"

#include <inttypes.h>

/* By side, then strictness. */
static const char *const relations[2][3] = {{"at-most", "below"}, {"at-least", "above"}};
static const char hex_digits[] = "0123456789abcdef";

bool mdt_field_expected(struct mdt_fields *fields, const char *what)
{
    struct mdt_span field = mdt_take_field(&fields->rest);
    if (!mdt_span_length(field))
        return MDT_BAD_LINE(fields->in, fields->error, "expected %s, found the end of the line",
                            what);
    return MDT_BAD_LINE(fields->in, fields->error, "expected %s, found \"%.*s\"", what,
                        MDT_SHOW(field));
}

bool mdt_take_id(struct mdt_fields *fields, uint32_t *id)
{
    struct mdt_span rest = fields->rest;
    uint64_t value = 0;
    if (!mdt_take_unsigned(&rest, &value) || value < 1 || value > MDT_ID_LIMIT) {
        mdt_field_expected(fields, "a point's number, from 1 to 2000000000");
        return false;
    }
    fields->rest = rest;
    *id = (uint32_t)value;
    return true;
}

bool mdt_take_point(struct mdt_fields *fields, uint32_t *index)
{
    uint32_t id = 0;
    if (!mdt_take_id(fields, &id))
        return false;
    *index = mdt_point_index(fields->points, id);
    return *index != MDT_NO_POINT ||
           MDT_BAD_LINE(fields->in, fields->error, "unknown point %" PRIu32 "%s", id,
                        fields->points->repeats ? " (repeated points were left out)" : "");
}

bool mdt_take_edge(struct mdt_fields *fields, struct mdt_edge *edge)
{
    uint32_t a = 0;
    uint32_t b = 0;
    if (!mdt_take_point(fields, &a) || !mdt_take_point(fields, &b))
        return false;
    *edge = mdt_edge_of(a, b);
    return a != b ||
           MDT_BAD_LINE(fields->in, fields->error, "point %" PRIu32 " is joined to itself",
                        mdt_point_id(fields->points, a));
}

bool mdt_take_path(struct mdt_fields *fields, mdt_indices *path)
{
    path->count = 0;
    while (path->count < 2 || mdt_skip_blanks(&fields->rest)) {
        uint32_t point = 0;
        if (!mdt_take_point(fields, &point))
            return false;
        MDT_PUSH(path) = point;
        if (path->count > (size_t)2 * fields->points->count)
            return MDT_BAD_LINE(fields->in, fields->error,
                                "the path is more than twice as long as there are points");
    }
    return path->at[0] != path->at[path->count - 1] ||
           MDT_BAD_LINE(fields->in, fields->error, "the path ends where it starts");
}

bool mdt_take_word(struct mdt_fields *fields, const char *const *words, const char *what,
                   int *position)
{
    struct mdt_span rest = fields->rest;
    *position = mdt_find_word(words, mdt_take_field(&rest));
    if (*position < 0)
        return mdt_field_expected(fields, what);
    fields->rest = rest;
    return true;
}

bool mdt_take_bound(struct mdt_fields *fields, enum mdt_side side, struct mdt_bound *bound)
{
    int strict = 0;
    if (!mdt_take_word(fields, relations[side],
                       side == MDT_UPPER ? "below or at-most" : "at-least or above", &strict))
        return false;
    struct mdt_span rest = fields->rest;
    struct mdt_span value = mdt_take_field(&rest);
    bool is_path = mdt_span_is(value, "path");
    if (!is_path && !mdt_bound_set_decimal(bound, value, strict))
        return mdt_field_expected(fields, "a path, or " MDT_DECIMAL_BOUND);
    fields->rest = rest;
    if (!is_path)
        return mdt_take_nothing(fields);
    mdt_indices path = {0};
    bool taken = mdt_take_path(fields, &path);
    if (taken)
        mdt_bound_set_path(bound, fields->points, mdt_path_of(&path), strict);
    MDT_RELEASE(&path);
    return taken;
}

static int hex_value(char c)
{
    const char *digit = c ? strchr(hex_digits, c >= 'A' && c <= 'F' ? c - 'A' + 'a' : c) : NULL;
    return digit ? (int)(digit - hex_digits) : -1;
}

char *mdt_take_text(struct mdt_fields *fields)
{
    struct mdt_span escaped = mdt_trim(fields->rest);
    fields->rest.at = fields->rest.end;
    char *text = mdt_copy_text(escaped.at, mdt_span_length(escaped));
    char *to = text;
    for (const char *c = text; *c; c++) {
        int high = c[0] == '\\' && c[1] == 'x' ? hex_value(c[2]) : -1;
        int low = high >= 0 ? hex_value(c[3]) : -1;
        if (low >= 0 && high + low > 0) {
            *to++ = (char)(16 * high + low);
            c += 3;
        } else {
            *to++ = *c;
        }
    }
    *to = '\0';
    return text;
}

bool mdt_take_digits(struct mdt_fields *fields, bool may_be_infinite)
{
    struct mdt_span rest = fields->rest;
    struct mdt_span field = mdt_take_field(&rest);
    struct mdt_decimal number;
    enum mdt_number_status status = mdt_parse_decimal(field, &number);
    if (status == MDT_NUMBER_TOO_LONG)
        return MDT_BAD_LINE(fields->in, fields->error, "\"%.*s\" is %s", MDT_SHOW(field),
                            mdt_number_fault(status));
    if (status == MDT_NUMBER_MALFORMED ||
        (status == MDT_NUMBER_NOT_FINITE && !(may_be_infinite && mdt_span_is(field, "inf"))))
        return mdt_field_expected(fields, "a number");
    fields->rest = rest;
    return true;
}

bool mdt_take_nothing(struct mdt_fields *fields)
{
    return !mdt_skip_blanks(&fields->rest) || mdt_field_expected(fields, "the end of the line");
}

static void put_id(struct mdt_output *out, uint32_t id)
{
    char *room = mdt_output_room(out, 21);
    *room = ' ';
    out->text.count += 1 + mdt_format_unsigned(room + 1, id);
}

void mdt_put_point(struct mdt_output *out, const struct mdt_points *points, uint32_t index)
{
    put_id(out, mdt_point_id(points, index));
}

void mdt_put_edge(struct mdt_output *out, const struct mdt_points *points, struct mdt_edge edge)
{
    struct mdt_edge ids = mdt_edge_ids(points, edge);
    put_id(out, ids.a);
    put_id(out, ids.b);
}

void mdt_put_path(struct mdt_output *out, const struct mdt_points *points, struct mdt_path path)
{
    for (size_t i = 0; i < path.count; i++)
        mdt_put_point(out, points, path.at[i]);
}

void mdt_put_bound(struct mdt_output *out, const struct mdt_points *points, enum mdt_side side,
                   const struct mdt_bound *bound)
{
    mdt_put_char(out, ' ');
    mdt_put(out, relations[side][bound->strict]);
    mdt_put_char(out, ' ');
    mdt_put(out, bound->decimal ? bound->decimal : "path");
    mdt_put_path(out, points, mdt_path_of(&bound->path));
}

void mdt_put_text(struct mdt_output *out, const char *text)
{
    mdt_put_char(out, ' ');
    for (const char *c = text; *c; c++) {
        unsigned char byte = (unsigned char)*c;
        bool outer_blank = byte == ' ' && (c == text || !c[1]);
        if (byte < ' ' || byte == 127 || (byte == '\\' && c[1] == 'x') || outer_blank)
            mdt_put_bytes(out, (char[]){'\\', 'x', hex_digits[byte / 16], hex_digits[byte % 16]},
                          4);
        else
            mdt_put_char(out, *c);
    }
}

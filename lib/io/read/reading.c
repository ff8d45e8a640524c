#include "io/read/reading.h"

#include <stdarg.h>
#include <stdio.h>

void mdt_remark(const struct mdt_reading *reading, const char *format, ...)
{
    char text[sizeof reading->error->message];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (!reading->quiet)
        mdt_note("%s: %s", reading->in->name, text);
}

enum mdt_read mdt_next_content(struct mdt_reading *reading, struct mdt_span *line)
{
    enum mdt_read got = MDT_READ_OK;
    while ((got = mdt_input_line(reading->in, line, reading->error)) == MDT_READ_OK) {
        *line = mdt_before_comment(*line);
        if (line->at < line->end)
            break;
    }
    return got;
}

bool mdt_read_coordinate(struct mdt_reading *reading, char axis, struct mdt_span text,
                         struct mdt_coordinate *coordinate)
{
    if (text.at == text.end)
        return MDT_REFUSE(reading, "%c is empty", axis);
    const char *fault =
        mdt_read_number(&reading->notation, text, &coordinate->value, &reading->list->rounded);
    if (fault)
        return MDT_REFUSE(reading, "%c is \"%.*s\": %s", axis, MDT_SHOW(text), fault);
    reading->coordinates++;
    coordinate->spelling = reading->spellings.text.count;
    if (!reading->projecting)
        return true;
    if (reading->notation.mark != MDT_MARK_COMMA && mdt_is_json_number(text))
        mdt_put_bytes(&reading->spellings, text.at, mdt_span_length(text));
    else
        mdt_put_decimal(&reading->spellings, coordinate->value);
    mdt_put_char(&reading->spellings, '\0');
    return true;
}

static char *spell_both(const char *x, const char *y)
{
    size_t size = strlen(x) + strlen(y) + 2;
    char *both = mdt_alloc(size, 1);
    (void)snprintf(both, size, "%s %s", x, y);
    return both;
}

bool mdt_add_point(struct mdt_reading *reading, struct mdt_coordinate x, struct mdt_coordinate y)
{
    uint32_t id = (uint32_t)reading->list->points.count + 1;
    if (!mdt_check_promise(reading, id))
        return false;
    MDT_PUSH(&reading->list->points) = (struct mdt_written_point){x.value, y.value, id};
    const char *texts = reading->spellings.text.at;
    if (reading->projecting)
        MDT_PUSH(&reading->list->originals) =
            (struct mdt_label){id, spell_both(texts + x.spelling, texts + y.spelling)};
    return true;
}

bool mdt_add_axes(struct mdt_reading *reading, const mdt_coordinates axes[2])
{
    size_t xs = axes[0].count;
    size_t ys = axes[1].count;
    if (xs + ys == 1)
        return MDT_REFUSE(reading, "a point has no %c", xs ? 'y' : 'x');
    if (xs != ys)
        return MDT_REFUSE(reading, "%zu values for x, but %zu for y", xs, ys);
    for (size_t i = 0; i < xs; i++)
        if (!mdt_add_point(reading, axes[0].at[i], axes[1].at[i]))
            return false;
    return true;
}

bool mdt_add_written_point(struct mdt_reading *reading, struct mdt_span x, struct mdt_span y)
{
    struct mdt_coordinate xy[2];
    return mdt_read_coordinate(reading, 'x', x, &xy[0]) &&
           mdt_read_coordinate(reading, 'y', y, &xy[1]) && mdt_add_point(reading, xy[0], xy[1]);
}

bool mdt_check_promise(struct mdt_reading *reading, uint64_t promised)
{
    return promised <= MDT_POINT_LIMIT ||
           MDT_REFUSE(reading, "more than %d points", MDT_POINT_LIMIT);
}

bool mdt_check_count(struct mdt_reading *reading, uint64_t promised)
{
    size_t found = reading->list->points.count;
    return found == promised || MDT_REFUSE(reading, "%" PRIu64 " point%s promised, %zu found",
                                           promised, promised == 1 ? "" : "s", found);
}

static bool check_text(struct mdt_reading *reading, struct mdt_span text)
{
    if (mdt_span_length(text) > MDT_LABEL_LIMIT)
        return MDT_REFUSE(reading, "a name is longer than %d bytes", MDT_LABEL_LIMIT);
    return !memchr(text.at, '\0', mdt_span_length(text)) ||
           MDT_REFUSE(reading, "a name has a zero byte");
}

static char *copy_as_utf8(struct mdt_reading *reading, struct mdt_span text)
{
    char *copy = mdt_copy_as_utf8(text);
    if (!reading->recoded && strlen(copy) != mdt_span_length(text)) {
        reading->recoded = true;
        mdt_remark(reading,
                   "line %" PRIu64
                   " is not UTF-8, and is read as Windows-1252: \"%.120s\"; if that "
                   "is wrong, name the code page, such as with --encoding cp1251, shift_jis or gbk",
                   reading->in->line, copy);
    }
    return copy;
}

static void push_label(struct mdt_reading *reading, size_t id, struct mdt_span text)
{
    MDT_PUSH(&reading->list->labels) =
        (struct mdt_label){(uint32_t)id, copy_as_utf8(reading, text)};
}

bool mdt_add_label(struct mdt_reading *reading, struct mdt_span text)
{
    if (text.at == text.end)
        return true;
    if (!check_text(reading, text))
        return false;
    if (!reading->attributes)
        push_label(reading, reading->list->points.count, text);
    return true;
}

bool mdt_add_index(struct mdt_reading *reading, struct mdt_span text, uint64_t least)
{
    struct mdt_point_list *list = reading->list;
    size_t before = list->points.count - 1;
    uint64_t index = 0;
    char digits[20];
    /* NumPy saves 7 as 7.000000000000000000e+00. */
    if (mdt_span_has(text, "0e+") && mdt_is_index(text, &index))
        text = (struct mdt_span){digits, digits + mdt_format_unsigned(digits, index)};
    if (list->labels.count || reading->first_index == UINT64_MAX)
        return mdt_add_label(reading, text);
    bool plain = mdt_is_index(text, &index) &&
                 (*text.at != '0' || mdt_span_length(text) == 1 || text.at[1] == '.');
    if (plain && !before && index >= least && index <= 1)
        reading->first_index = index;
    if (plain && index >= least && index == reading->first_index + before)
        return true;
    for (size_t i = 0; i < before; i++) {
        char earlier[20];
        size_t length = mdt_format_unsigned(earlier, reading->first_index + i);
        push_label(reading, i + 1, (struct mdt_span){earlier, earlier + length});
    }
    reading->first_index = UINT64_MAX;
    return mdt_add_label(reading, text);
}

bool mdt_set_text(struct mdt_reading *reading, char **member, struct mdt_span text)
{
    if (text.at == text.end || *member)
        return true;
    if (!check_text(reading, text))
        return false;
    *member = copy_as_utf8(reading, text);
    return true;
}

bool mdt_take_corner(struct mdt_reading *reading, struct mdt_span text, mdt_indices *corners)
{
    uint64_t corner = 0;
    if (!mdt_is_whole(text, &corner) || corner >= reading->list->points.count)
        return MDT_REFUSE(reading, "expected a vertex number below %zu, found \"%.*s\"",
                          reading->list->points.count, MDT_SHOW(text));
    MDT_PUSH(corners) = (uint32_t)corner;
    return true;
}

void mdt_add_chain(struct mdt_reading *reading, const uint32_t *corners, size_t count, bool closed)
{
    if (!reading->links || count < 2)
        return;
    for (size_t i = 0; i + 1 < count + (closed && count > 2); i++)
        MDT_PUSH(reading->links) =
            (struct mdt_link){corners[i], corners[(i + 1) % count], reading->in->line};
}

void mdt_begin_shape(struct mdt_reading *reading, enum mdt_chain_kind kind)
{
    struct mdt_shapes *shapes = &reading->list->shapes;
    MDT_PUSH(&shapes->chains) =
        (struct mdt_chain){kind, shapes->corners.count, 0, reading->in->line, 0};
}

void mdt_add_corner(struct mdt_reading *reading, uint32_t position)
{
    struct mdt_shapes *shapes = &reading->list->shapes;
    MDT_PUSH(&shapes->corners) = position;
    shapes->chains.at[shapes->chains.count - 1].count++;
}

void mdt_add_last_points(struct mdt_reading *reading, size_t first, enum mdt_chain_kind kind)
{
    mdt_begin_shape(reading, kind);
    for (size_t i = first; i < reading->list->points.count; i++)
        mdt_add_corner(reading, (uint32_t)i);
}

#include "read/read.h"

void mdt_read_option_table(struct mdt_read_options *options,
                           struct mdt_option table[MDT_READ_OPTION_ROWS])
{
    (void)options;
    table[0] = (struct mdt_option){0};
}

/* Takes `x y` or `i x y`. Lines that start with a letter or '#' are headers. */
static bool take_row(struct mdt_input *in, struct mdt_span line, struct mdt_point_list *list,
                     struct mdt_error *error)
{
    if (!mdt_skip_blanks(&line) || *line.at == '#' || *line.at >= 'A')
        return true;
    struct mdt_written_point point = {.id = (uint32_t)list->points.count + 1};
    while (mdt_skip_blanks(&line)) {
        point.x = point.y;
        enum mdt_number_status status = mdt_parse_decimal(mdt_take_field(&line), &point.y);
        if (mdt_number_fault(status))
            return MDT_BAD_LINE(in, error, "%s", mdt_number_fault(status));
        list->rounded |= status == MDT_NUMBER_ROUNDED;
    }
    MDT_PUSH(&list->points) = point;
    return true;
}

enum mdt_content mdt_read_points(struct mdt_input *in, const struct mdt_read_options *options,
                                 struct mdt_point_list *list, struct mdt_error *error)
{
    (void)options;
    enum mdt_read got = MDT_READ_OK;
    while (in->buffer.count < 4 && got == MDT_READ_OK)
        got = mdt_input_fill(in, error);
    if (in->buffer.count >= 4 && memcmp(in->buffer.at, "mdt ", 4) == 0)
        return MDT_CONTENT_STREAM;
    struct mdt_span line;
    while (got != MDT_READ_FAILED && (got = mdt_input_line(in, &line, error)) == MDT_READ_OK)
        if (!take_row(in, line, list, error))
            return MDT_CONTENT_FAILED;
    return got == MDT_READ_END ? MDT_CONTENT_POINTS : MDT_CONTENT_FAILED;
}

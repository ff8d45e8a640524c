/* The rest of Triangle's .poly, after its points: "segments markers" and a numbered line for each,
 * then the number of holes and a location in each. Regional attributes may follow. */
#include "io/read/poly.h"

void mdt_blank_commas(char *text, size_t length)
{
    struct mdt_span rest = {text, text + length};
    bool separate = mdt_count_fields(rest) < 3;
    for (bool first = true; mdt_skip_blanks(&rest); first = false) {
        struct mdt_span field = mdt_take_field(&rest);
        const char *comma = memchr(field.at, ',', mdt_span_length(field));
        separate |= comma && (first || comma == field.at || field.end[-1] == ',');
    }
    for (size_t i = 0; separate && i < length; i++)
        text[i] = (char)(text[i] == ',' ? ' ' : text[i]);
}

enum mdt_read mdt_next_node_line(struct mdt_reading *reading, struct mdt_span *line)
{
    enum mdt_read got = mdt_next_content(reading, line);
    char *buffer = reading->in->buffer.at;
    if (got == MDT_READ_OK)
        mdt_blank_commas(buffer + (line->at - buffer), mdt_span_length(*line));
    return got;
}

typedef bool row_reader(struct mdt_reading *reading, struct mdt_span line);

static bool take_segment(struct mdt_reading *reading, struct mdt_span line)
{
    uint64_t numbers[3];
    for (size_t i = 0; i < MDT_COUNT(numbers); i++)
        if (!mdt_take_unsigned(&line, &numbers[i]))
            return MDT_REFUSE(reading, "expected a segment: its number, and those of its two ends");
    mdt_begin_shape(reading, MDT_CHAIN_LINE);
    for (size_t i = 1; i < MDT_COUNT(numbers); i++) {
        if (numbers[i] < reading->first_number ||
            numbers[i] - reading->first_number >= reading->list->points.count)
            return MDT_REFUSE(reading, "there is no vertex %" PRIu64, numbers[i]);
        mdt_add_corner(reading, (uint32_t)(numbers[i] - reading->first_number));
    }
    return true;
}

static bool take_hole(struct mdt_reading *reading, struct mdt_span line)
{
    uint64_t number = 0;
    bool valid = mdt_take_unsigned(&line, &number);
    struct mdt_span xy[2];
    for (size_t axis = 0; axis < 2; axis++) {
        struct mdt_decimal value;
        xy[axis] = mdt_take_field(&line);
        valid &= !mdt_number_fault(mdt_parse_decimal(xy[axis], &value));
    }
    if (!valid)
        return MDT_REFUSE(reading, "expected a hole: its number, and x and y with decimal points");
    MDT_PUSH(&reading->list->shapes.holes) =
        (struct mdt_hole_mark){mdt_copy_text(xy[0].at, mdt_span_length(xy[0])),
                               mdt_copy_text(xy[1].at, mdt_span_length(xy[1])), reading->in->line};
    return true;
}

static bool pass_region(struct mdt_reading *reading, struct mdt_span line)
{
    return mdt_count_fields(line) >= 4 ||
           MDT_REFUSE(reading, "expected a region: its number, x, y and an attribute");
}

/* `sizes` starts with the number of rows. */
static bool read_rows(struct mdt_reading *reading, struct mdt_span sizes, const char *what,
                      row_reader *take)
{
    uint64_t counts[2];
    if (!mdt_read_sizes(sizes, counts, take == take_segment ? 2 : 1))
        return MDT_REFUSE(reading, "expected the number of %s", what);
    for (uint64_t i = 0; i < counts[0]; i++) {
        struct mdt_span line;
        enum mdt_read got = mdt_next_node_line(reading, &line);
        if (got == MDT_READ_END)
            return MDT_REFUSE(reading, "%" PRIu64 " %s promised, %" PRIu64 " found", counts[0],
                              what, i);
        if (got != MDT_READ_OK || !take(reading, line))
            return false;
    }
    return true;
}

bool mdt_read_poly_segments(struct mdt_reading *reading, struct mdt_span sizes)
{
    if (reading->numbers_skip)
        return MDT_REFUSE(reading,
                          "segments need vertices that are numbered in order, without gaps");
    if (reading->wanted[MDT_ROLE_X].at && !(mdt_word_in(reading->wanted[MDT_ROLE_X], "x 1") &&
                                            mdt_word_in(reading->wanted[MDT_ROLE_Y], "y 2")))
        return MDT_REFUSE(reading, "--columns: with --constrained it can only be x,y");
    reading->list->shapes.lines_enclose = true;
    if (!read_rows(reading, sizes, "segments", take_segment))
        return false;
    enum mdt_read got = mdt_next_node_line(reading, &sizes);
    if (got == MDT_READ_END)
        mdt_remark(reading, "the number of holes is missing, and is taken as 0");
    if (got != MDT_READ_OK)
        return got == MDT_READ_END;
    if (!read_rows(reading, sizes, "holes", take_hole))
        return false;
    got = mdt_next_node_line(reading, &sizes);
    if (got != MDT_READ_OK)
        return got == MDT_READ_END;
    if (!read_rows(reading, sizes, "regions", pass_region))
        return false;
    got = mdt_next_node_line(reading, &sizes);
    return got == MDT_READ_END ||
           (got == MDT_READ_OK && MDT_REFUSE(reading, "more lines follow the regions"));
}

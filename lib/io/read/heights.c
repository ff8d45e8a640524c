#include "io/read/heights.h"

#include <math.h>
#include <stdio.h>

/* Where the heights of the points from this position on start. They are in order. */
static size_t find_heights(const struct mdt_labels *heights, size_t first)
{
    size_t place = heights->count;
    while (place && heights->at[place - 1].id > first)
        place--;
    return place;
}

void mdt_drop_heights(struct mdt_reading *reading, size_t first)
{
    struct mdt_labels *heights = &reading->list->heights;
    for (size_t place = find_heights(heights, first); heights->count > place;)
        free(heights->at[--heights->count].text);
}

/* As it is written, if every program would read that. NULL if it is no number. */
static char *spell_height(struct mdt_reading *reading, struct mdt_span text)
{
    struct mdt_height_notes *notes = &reading->heights;
    struct mdt_decimal value;
    bool rounded = false;
    const char *fault = mdt_read_number(&notes->notation, text, &value, &rounded);
    if (!fault && value.exponent > 0 && isinf(mdt_decimal_to_double(value)))
        fault = "out of range";
    if (!fault)
        return mdt_spell_number(notes->notation.mark == MDT_MARK_COMMA ? mdt_span_of("") : text,
                                value);
    if (!*notes->fault)
        (void)snprintf(notes->fault, sizeof notes->fault, "; line %" PRIu64 " has \"%.*s\": %s",
                       reading->in->line, MDT_SHOW(text), fault);
    return NULL;
}

void mdt_add_heights_up_to(struct mdt_reading *reading, size_t first, size_t end,
                           struct mdt_span text)
{
    struct mdt_labels *heights = &reading->list->heights;
    size_t place = find_heights(heights, first);
    if (reading->skips_heights || heights->count - place == end - first)
        return;
    reading->heights.expected = true;
    char *spelled = text.at < text.end ? spell_height(reading, text) : NULL;
    if (!spelled)
        return;
    if (first + 1 == end) {
        MDT_PUSH(heights) = (struct mdt_label){(uint32_t)end, spelled};
        return;
    }
    /* Those that are there move up to their places, from the last one down. */
    size_t old = heights->count;
    while (heights->count < place + end - first)
        MDT_PUSH(heights) = (struct mdt_label){0};
    for (size_t id = end; id > first; id--)
        heights->at[place + id - first - 1] =
            old > place && heights->at[old - 1].id == id
                ? heights->at[--old]
                : (struct mdt_label){(uint32_t)id, mdt_copy_text(spelled, strlen(spelled))};
    free(spelled);
}

void mdt_remark_on_heights(const struct mdt_reading *reading)
{
    const struct mdt_labels *heights = &reading->list->heights;
    size_t count = reading->list->points.count;
    if (reading->height_column && !reading->heights.named &&
        (mdt_wants_column(reading) || !heights->count))
        mdt_remark(reading, "warning: --height changes nothing, since no point has \"%s\"",
                   reading->height_column);
    if (!reading->heights.expected || heights->count == count)
        return;
    size_t first = 0;
    while (first < heights->count && heights->at[first].id == first + 1)
        first++;
    mdt_remark(reading, "no height for %zu of %zu points, first for point %zu%s",
               count - heights->count, count, first + 1, reading->heights.fault);
}

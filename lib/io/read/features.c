#include "io/read/features.h"

#include <stdio.h>

enum { NAMED_COLUMNS = 3, NAME_BYTES = 60 };

/* A text's start, without half a character at its end. */
static char *copy_start(struct mdt_span text)
{
    if (mdt_span_length(text) > NAME_BYTES)
        for (text.end = text.at + NAME_BYTES; text.end > text.at && (*text.end & 0xc0) == 0x80;)
            text.end--;
    return mdt_copy_as_utf8(text);
}

void mdt_add_feature(struct mdt_reading *reading, size_t first_point, uint64_t number,
                     struct mdt_span name)
{
    struct mdt_shapes *shapes = &reading->list->shapes;
    struct mdt_attributes *attributes = reading->attributes;
    bool shaped = false;
    for (size_t i = shapes->chains.count; i--;) {
        struct mdt_chain *chain = &shapes->chains.at[i];
        if (chain->feature || (chain->count && shapes->corners.at[chain->first] < first_point))
            break;
        chain->feature = (uint32_t)number;
        shaped = true;
    }
    if (shaped && name.at < name.end)
        mdt_set_label(&shapes->names, (struct mdt_label){(uint32_t)number, copy_start(name)});
    if (attributes)
        MDT_PUSH(&attributes->features) = (struct mdt_feature){
            (uint32_t)first_point, (uint32_t)reading->list->points.count, attributes->values.count};
}

void mdt_leave_out(struct mdt_reading *reading, struct mdt_span name)
{
    struct mdt_left_out *left = &reading->left_out;
    if (left->count++ >= NAMED_COLUMNS)
        return;
    size_t length = strlen(left->names);
    char *copy = copy_start(name);
    (void)snprintf(left->names + length, sizeof left->names - length, "%s\"%s\"",
                   length ? ", " : "", copy);
    free(copy);
}

void mdt_remark_on_attributes(const struct mdt_reading *reading)
{
    const struct mdt_left_out *left = &reading->left_out;
    if (left->count && !reading->joining)
        mdt_remark(reading, "left out %s%s; mdt-convert --join FILE adds %s to an export",
                   left->names, left->count > NAMED_COLUMNS ? " and more" : "",
                   left->count == 1 ? "it" : "them");
}

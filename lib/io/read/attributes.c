/* A value is stored as a header and its terminated text. A cell that is written in another way than
 * JSON's has that text next. */
#include "io/read/attributes.h"

#include "core/base/encoding.h"

struct __attribute__((packed)) header {
    uint32_t column;
    uint8_t type : 3;
    bool cell : 1, respelled : 1;
};

void mdt_attributes_release(struct mdt_attributes *attributes)
{
    for (size_t i = 0; i < attributes->columns.count; i++)
        free(attributes->columns.at[i].name);
    MDT_RELEASE(&attributes->columns);
    MDT_RELEASE(&attributes->features);
    MDT_RELEASE(&attributes->values);
    mdt_map_release(&attributes->by_name);
}

/* A zero byte would end the text, so it becomes the replacement character. */
static void append_text(mdt_bytes *bytes, struct mdt_span text)
{
    for (const char *zero; (zero = memchr(text.at, '\0', mdt_span_length(text)));) {
        char replacement[4];
        size_t length = mdt_format_character(replacement, MDT_REPLACEMENT_CHARACTER);
        MDT_APPEND(bytes, text.at, (size_t)(zero - text.at));
        MDT_APPEND(bytes, replacement, length);
        text.at = zero + 1;
    }
    MDT_APPEND(bytes, text.at, mdt_span_length(text));
    MDT_PUSH(bytes) = '\0';
}

uint32_t mdt_column_named(struct mdt_attributes *attributes, struct mdt_span name)
{
    mdt_bytes copy = {0};
    append_text(&copy, name);
    uint64_t hash = 0;
    for (size_t i = 0; i < copy.count; i++)
        hash = mdt_mix(hash ^ (uint8_t)copy.at[i]);
    /* Names with the same hash take the keys that follow it. */
    const uint64_t *found = NULL;
    for (hash /= 2; (found = mdt_map_find(&attributes->by_name, hash)); hash++)
        if (strcmp(attributes->columns.at[*found].name, copy.at) == 0) {
            MDT_RELEASE(&copy);
            return (uint32_t)*found;
        }
    *mdt_map_entry(&attributes->by_name, hash) = attributes->columns.count;
    MDT_PUSH(&attributes->columns) = (struct mdt_column){copy.at, 0};
    return (uint32_t)attributes->columns.count - 1;
}

void mdt_add_value(struct mdt_attributes *attributes, struct mdt_value value,
                   const struct mdt_span *written)
{
    struct header header = {value.column, value.type & 7U, written != NULL,
                            written && written->at != value.text.at};
    if (value.type != MDT_VALUE_NULL)
        attributes->columns.at[value.column].types |= 1U << value.type;
    MDT_APPEND(&attributes->values, &header, sizeof header);
    append_text(&attributes->values, value.text);
    if (written && header.respelled)
        append_text(&attributes->values, *written);
}

enum mdt_value_type mdt_number_type(struct mdt_span number)
{
    for (const char *c = number.at; c < number.end; c++)
        if (!mdt_is_digit(*c) && *c != '-')
            return MDT_VALUE_REAL;
    return MDT_VALUE_WHOLE;
}

struct mdt_span mdt_values_of(const struct mdt_attributes *attributes, uint32_t feature)
{
    struct mdt_span all = mdt_span_of_bytes(&attributes->values);
    if (feature == MDT_NO_FEATURE)
        return mdt_span_of("");
    const struct mdt_feature *own = &attributes->features.at[feature];
    return (struct mdt_span){all.at + own->first_value, feature + 1 < attributes->features.count
                                                            ? all.at + own[1].first_value
                                                            : all.end};
}

static struct mdt_span take_text(struct mdt_span *values)
{
    struct mdt_span text = mdt_span_of(values->at);
    values->at = text.end + 1;
    return text;
}

struct mdt_value mdt_take_value(const struct mdt_attributes *attributes, struct mdt_span *values)
{
    struct header header;
    memcpy(&header, values->at, sizeof header);
    values->at += sizeof header;
    struct mdt_value value = {header.column, header.type, take_text(values)};
    struct mdt_span written = header.respelled ? take_text(values) : value.text;
    unsigned types = attributes->columns.at[value.column].types;
    if (header.cell && value.type != MDT_VALUE_NULL && types & ~(unsigned)MDT_NUMBER_TYPES &&
        types != 1U << MDT_VALUE_BOOLEAN)
        return (struct mdt_value){value.column, MDT_VALUE_TEXT, written};
    return value;
}

struct mdt_value mdt_find_value(const struct mdt_attributes *attributes, uint32_t feature,
                                uint32_t column)
{
    for (struct mdt_span rest = mdt_values_of(attributes, feature); rest.at < rest.end;) {
        struct mdt_value value = mdt_take_value(attributes, &rest);
        if (value.column == column)
            return value;
    }
    return (struct mdt_value){column, MDT_VALUE_NULL, mdt_span_of("")};
}

void mdt_list_values(const struct mdt_attributes *attributes, uint32_t feature,
                     struct mdt_value *row)
{
    for (uint32_t i = 0; i < attributes->columns.count; i++)
        row[i] = (struct mdt_value){i, MDT_VALUE_NULL, mdt_span_of("")};
    for (struct mdt_span rest = mdt_values_of(attributes, feature); rest.at < rest.end;) {
        struct mdt_value value = mdt_take_value(attributes, &rest);
        row[value.column] = value;
    }
}

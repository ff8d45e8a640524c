/* What a file says about its rows or features besides their coordinates, with the type of each
 * value. */
#ifndef MDT_IO_READ_ATTRIBUTES_H
#define MDT_IO_READ_ATTRIBUTES_H

#include "core/base/map.h"
#include "core/base/span.h"

enum mdt_value_type {
    MDT_VALUE_NULL,
    MDT_VALUE_BOOLEAN, /* true or false */
    MDT_VALUE_WHOLE,   /* a number of JSON that has only digits, and perhaps a sign */
    MDT_VALUE_REAL,    /* any other number of JSON */
    MDT_VALUE_TEXT,
    MDT_VALUE_NESTED, /* an array or object, as JSON */
};

enum { MDT_NUMBER_TYPES = 1 << MDT_VALUE_WHOLE | 1 << MDT_VALUE_REAL };

struct mdt_value {
    uint32_t column;
    enum mdt_value_type type;
    struct mdt_span text; /* a stored one is also terminated */
};

struct mdt_column {
    char *name;
    unsigned types; /* a bit for each type that it has, but for null */
};

static inline bool mdt_has_text(const struct mdt_column *column)
{
    return column->types & (1U << MDT_VALUE_TEXT | 1U << MDT_VALUE_NESTED);
}

/* It has no values. */
#define MDT_NO_FEATURE UINT32_MAX

/* A row or feature that has points. */
struct mdt_feature {
    uint32_t first_point, end_point; /* positions in the list of points */
    size_t first_value;              /* in `values` */
};

/* All zero is empty. */
struct mdt_attributes {
    MDT_ARRAY(struct mdt_column) columns;
    MDT_ARRAY(struct mdt_feature) features; /* in order of their points */
    mdt_bytes values;
    struct mdt_map by_name; /* from a name's hash to its column */
};

void mdt_attributes_release(struct mdt_attributes *attributes);

/* The column of that name, which is added if it is new. */
uint32_t mdt_column_named(struct mdt_attributes *attributes, struct mdt_span name);

/* Adds a value to the last feature. For a cell of a table, `written` is its text, which it keeps if
 * its column turns out to have mixed types. Otherwise that is NULL. */
void mdt_add_value(struct mdt_attributes *attributes, struct mdt_value value,
                   const struct mdt_span *written);

/* The type of a number of JSON. */
enum mdt_value_type mdt_number_type(struct mdt_span number);

/* The values of a feature, from which mdt_take_value takes one after the other. */
struct mdt_span mdt_values_of(const struct mdt_attributes *attributes, uint32_t feature);
struct mdt_value mdt_take_value(const struct mdt_attributes *attributes, struct mdt_span *values);

/* A feature's value in one column, and in each. It is null where the feature has none. */
struct mdt_value mdt_find_value(const struct mdt_attributes *attributes, uint32_t feature,
                                uint32_t column);
void mdt_list_values(const struct mdt_attributes *attributes, uint32_t feature,
                     struct mdt_value *row);

#endif

/* JSON that has been checked, and written again without white space, so that its parts can be
 * found and copied as pieces of text. Equal strings are spelled alike, and numbers as they were. */
#ifndef MDT_IO_FEATURES_COMPACT_H
#define MDT_IO_FEATURES_COMPACT_H

#include "core/base/input.h"
#include "core/base/output.h"

/* Replaces `text`, which is in memory, by an array of all values of the input. `mended` may be
 * NULL, and is set if some string was not UTF-8. */
bool mdt_read_compact_json(struct mdt_input *in, struct mdt_output *text, bool *mended,
                           struct mdt_error *error);

static inline void mdt_put_piece(struct mdt_output *out, struct mdt_span text)
{
    mdt_put_bytes(out, text.at, mdt_span_length(text));
}

static inline bool mdt_starts_with(struct mdt_span value, char c)
{
    return value.at < value.end && *value.at == c;
}

/* What is between the brackets of an array or object, if it starts with this one; else nothing. */
struct mdt_span mdt_json_inside(struct mdt_span value, char bracket);

/* Takes the next element, key or value off such an inside. It is empty when none is left. */
struct mdt_span mdt_take_json_value(struct mdt_span *rest);

/* The value of the first member with this key, in any letter case. It is empty if there is none, or
 * if it is null. */
struct mdt_span mdt_find_json_member(struct mdt_span object, const char *key);

/* Of a feature, in GeoJSON or in Esri's JSON. */
static inline struct mdt_span mdt_properties_of(struct mdt_span feature)
{
    struct mdt_span properties = mdt_find_json_member(feature, "properties");
    return mdt_span_length(properties) ? properties : mdt_find_json_member(feature, "attributes");
}

#endif

/* One record, from text into the state. */
#ifndef MDT_IO_STREAM_PARSE_H
#define MDT_IO_STREAM_PARSE_H

#include "core/base/input.h"
#include "io/stream/state.h"

/* The records that may come before the points are built. */
#define MDT_HEADER_KINDS                                                                           \
    (MDT_KIND(MDT) | MDT_KIND(NUMBERS) | MDT_KIND(POINT) | MDT_KIND(NAME) | MDT_KIND(LABEL))

/* `rest` is what follows the tag in `line`; `in` gives the place for messages. The points must
 * be built, unless the record is a header record, a setting, a comment or unknown. */
bool mdt_parse_record(struct mdt_state *state, enum mdt_record kind, struct mdt_span line,
                      struct mdt_span rest, const struct mdt_input *in, struct mdt_error *error);

#endif

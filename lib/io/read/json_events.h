/* JSON as a sequence of events: numbers as written, with the line of each, in memory that does not
 * grow with the file. Several values may follow each other, and comments are skipped. The
 * maintained C libraries in Debian, such as json-c and Jansson, build the whole tree in memory, so
 * this is our own. */
#ifndef MDT_IO_READ_JSON_EVENTS_H
#define MDT_IO_READ_JSON_EVENTS_H

#include "core/base/input.h"

enum { MDT_JSON_DEPTH_LIMIT = 256 };

enum mdt_json_event {
    MDT_JSON_OBJECT,
    MDT_JSON_ARRAY,
    MDT_JSON_CLOSE,
    MDT_JSON_KEY,
    MDT_JSON_NUMBER,
    MDT_JSON_STRING,
    MDT_JSON_LITERAL, /* true, false or null; also NaN and Infinity, which Python and GDAL write */
};

/* False stops the parse; the handler has then set the error. */
typedef bool mdt_json_handler(void *context, enum mdt_json_event event, struct mdt_span text);

bool mdt_parse_json(struct mdt_input *in, mdt_json_handler *handler, void *context,
                    struct mdt_error *error);

#endif

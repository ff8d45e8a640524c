/* JSON whose keys are not the usual ones. --columns names them, as KEY or MEMBER:KEY, where a KEY
 * of 1, 2 or 3 is a position in an array. */
#ifndef MDT_IO_READ_JSON_KEYS_H
#define MDT_IO_READ_JSON_KEYS_H

#include "io/read/json_events.h"
#include "io/read/reading.h"

bool mdt_read_json_by_keys(struct mdt_reading *reading);

enum { MDT_KEY_BYTES = 64 };

/* The first two numbers in a document that could be a point. All zero has seen nothing. */
struct mdt_key_advice {
    struct {
        char key[MDT_KEY_BYTES];   /* the last one here, or that of the array */
        char first[MDT_KEY_BYTES]; /* the key of the first number here */
        size_t numbers;
        bool object;
    } frames[MDT_JSON_DEPTH_LIMIT + 1];
    size_t depth;
    char columns[5 * MDT_KEY_BYTES]; /* the value of --columns that reads them, once it is known */
};

void mdt_look_for_keys(struct mdt_key_advice *advice, enum mdt_json_event event,
                       struct mdt_span text);

/* Fails with the message for a document in which no points were found. */
bool mdt_refuse_keys(struct mdt_reading *reading, const struct mdt_key_advice *advice,
                     bool geojson);

#endif

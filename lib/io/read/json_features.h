/* Finds the features of a JSON document, whichever reader takes its points: an object with a
 * geometry, or with a single point. Its properties, and its members that hold no coordinate, are
 * its attributes, and may give its name and its height. */
#ifndef MDT_IO_READ_JSON_FEATURES_H
#define MDT_IO_READ_JSON_FEATURES_H

#include "io/read/json_events.h"
#include "io/read/reading.h"

/* Parses the input for a reader of points. That must add the points of a container by its close,
 * and take coordinates with mdt_read_coordinate. */
bool mdt_parse_json_features(struct mdt_reading *reading, mdt_json_handler *handler, void *context);

#endif

/* mdt-split: each feature of a layer as an input of its own. */
#ifndef MDT_IO_FEATURES_SPLIT_H
#define MDT_IO_FEATURES_SPLIT_H

#include "core/base/output.h"
#include "io/read/read.h"

struct mdt_split_feature {
    const char *suffix;       /* of a file that has it */
    struct mdt_span text;     /* one line, which the readers take as they would the whole layer */
    struct mdt_span id, name; /* values of JSON; they may be empty */
};

/* False stops the split; the handler has then set the error. */
typedef bool mdt_feature_handler(void *context, const struct mdt_split_feature *feature);

/* Passes on the features of GeoJSON, or the geometries of WKT, in order. It does not look into
 * them, so one that is faulty is passed on too. Of the options it heeds the format, the encoding
 * and `quiet`. */
bool mdt_split_features(struct mdt_input *in, const struct mdt_read_options *options,
                        mdt_feature_handler *handler, void *context, struct mdt_error *error);

#endif

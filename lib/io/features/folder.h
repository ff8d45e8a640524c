/* A folder with a file for each feature of a layer: 1.geojson, 2.geojson and so on. */
#ifndef MDT_IO_FEATURES_FOLDER_H
#define MDT_IO_FEATURES_FOLDER_H

#include "io/features/split.h"

/* Makes the folder, which must be new, and lists each file's name with its feature's id and name,
 * separated by tabs. */
bool mdt_split_into_folder(struct mdt_input *in, const struct mdt_read_options *options,
                           const char *folder, struct mdt_output *list, struct mdt_error *error);

/* Sets `path`, which is in memory, to FOLDER/NUMBER and the suffix, and returns its text. */
const char *mdt_feature_path(struct mdt_output *path, const char *folder, size_t number,
                             const char *suffix);

#endif

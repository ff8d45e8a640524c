/* The names of our own columns and properties. Joined ones keep their names, so one of ours with
 * the same name gets the prefix "mdt_", or is left out if it would only repeat them. */
#ifndef MDT_IO_CONVERT_KEYS_H
#define MDT_IO_CONVERT_KEYS_H

#include "io/convert/join.h"

/* `join` may be NULL. `texts` has our value for each of `count` points, or is NULL if it is not one
 * of a point's texts. Returns NULL to leave it out; the caller frees the name. */
char *mdt_choose_key(const struct mdt_join *join, const char *name, const char *const *texts,
                     uint32_t count);

/* The column with this name in any letter case, or NULL. */
const struct mdt_column *mdt_find_joined(const struct mdt_join *join, const char *name);

#endif

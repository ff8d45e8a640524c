/* A state in other programs' formats. formats/exports.md describes them. */
#ifndef MDT_IO_CONVERT_EXPORT_H
#define MDT_IO_CONVERT_EXPORT_H

#include "io/convert/join.h"

/* NULL-terminated. The first is our own stream. */
extern const char *const mdt_export_names[];

/* `format` is a position among the names. */
bool mdt_export_takes_join(int format);

/* `join` may be NULL. The message of a failure names no file but that one. */
bool mdt_export_joined(struct mdt_output *out, const struct mdt_state *state,
                       const struct mdt_join *join, int format, bool quiet,
                       struct mdt_error *error);

static inline bool mdt_export(struct mdt_output *out, const struct mdt_state *state, int format,
                              bool quiet, struct mdt_error *error)
{
    return mdt_export_joined(out, state, NULL, format, quiet, error);
}

#endif

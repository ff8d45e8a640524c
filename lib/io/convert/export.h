/* A state in other programs' formats. formats/exports.md describes them. */
#ifndef MDT_IO_CONVERT_EXPORT_H
#define MDT_IO_CONVERT_EXPORT_H

#include "io/stream/state.h"

/* NULL-terminated. The first is our own stream. */
extern const char *const mdt_export_names[];

/* `format` is a position among the names. The message of a failure names no file. */
bool mdt_export(struct mdt_output *out, const struct mdt_state *state, int format, bool quiet,
                struct mdt_error *error);

#endif

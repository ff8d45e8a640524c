/* The state that a picture shows. */
#ifndef MDT_IO_DRAW_LOAD_H
#define MDT_IO_DRAW_LOAD_H

#include "io/stream/reader.h"

/* Like mdt_load. An .out file of a trace has only its stage's own records, so each of its rounds is
 * read after that of the .in file beside it. */
bool mdt_load_to_draw(struct mdt_state *state, const char *path,
                      const struct mdt_read_options *options, struct mdt_error *error);

#endif

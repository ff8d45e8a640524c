/* A picture of a state, as SVG. */
#ifndef MDT_IO_DRAW_DRAW_H
#define MDT_IO_DRAW_DRAW_H

#include "io/draw/scene.h"

bool mdt_draw(struct mdt_output *out, const struct mdt_state *state,
              const struct mdt_draw_options *options, struct mdt_error *error);

#endif

/* The area of a bounded domain, within one panel. */
#ifndef MDT_IO_DRAW_FILL_H
#define MDT_IO_DRAW_FILL_H

#include "io/draw/panel.h"

void mdt_fill_domain(struct mdt_output *out, const struct mdt_points *points,
                     const struct mdt_panel *panel);

#endif

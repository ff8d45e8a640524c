/* A scene's lines, points and labels within one panel. */
#ifndef MDT_IO_DRAW_PAINT_H
#define MDT_IO_DRAW_PAINT_H

#include "io/draw/panel.h"
#include "io/draw/scene.h"

void mdt_paint(struct mdt_output *out, const struct mdt_scene *scene,
               const struct mdt_panel *panel);

/* Opens a group for lines of this style, where an edge has this width. */
void mdt_open_stroke(struct mdt_output *out, enum mdt_stroke stroke, double edge_width);

#endif

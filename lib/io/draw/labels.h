/* Labels beside the points of a panel. */
#ifndef MDT_IO_DRAW_LABELS_H
#define MDT_IO_DRAW_LABELS_H

#include "io/draw/panel.h"
#include "io/draw/scene.h"

void mdt_paint_labels(struct mdt_output *out, const struct mdt_scene *scene,
                      const struct mdt_panel *panel, const mdt_indices *visible);

#endif

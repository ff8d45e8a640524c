/* Labels beside the points of a panel. */
#ifndef MDT_DRAW_LABELS_H
#define MDT_DRAW_LABELS_H

#include "draw/panel.h"
#include "draw/scene.h"

void mdt_paint_labels(struct mdt_output *out, const struct mdt_scene *scene,
                      const struct mdt_panel *panel, const mdt_indices *visible);

#endif

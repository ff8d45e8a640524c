/* The text of a picture: labels beside points, the caption and the legend. */
#ifndef MDT_DRAW_LETTERING_H
#define MDT_DRAW_LETTERING_H

#include "draw/panel.h"
#include "draw/scene.h"

enum { MDT_PAGE_MARGIN = 16, MDT_CAPTION_HEIGHT = 52 };

void mdt_paint_labels(struct mdt_output *out, const struct mdt_scene *scene,
                      const struct mdt_panel *panel, const mdt_indices *visible);

/* Two lines at the top of the page. Returns the width that they need. */
double mdt_paint_caption(struct mdt_output *out, const struct mdt_scene *scene);

/* Rows of samples from `top` down, within the width. Returns their height. */
double mdt_paint_legend(struct mdt_output *out, const struct mdt_scene *scene, double top,
                        double width);

#endif

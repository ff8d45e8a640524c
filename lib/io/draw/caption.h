/* The caption above a picture, and the legend below it. */
#ifndef MDT_IO_DRAW_CAPTION_H
#define MDT_IO_DRAW_CAPTION_H

#include "io/draw/scene.h"

#define MDT_PAGE_MARGIN 16.0 /* pixels */
struct mdt_caption {
    double width, height;
};

/* Some lines at the top of the page. Returns the room that they need. */
struct mdt_caption mdt_paint_caption(struct mdt_output *out, const struct mdt_scene *scene);

/* Rows of samples from `top` down, within the width. Returns their height. */
double mdt_paint_legend(struct mdt_output *out, const struct mdt_scene *scene, double top,
                        double width);

#endif

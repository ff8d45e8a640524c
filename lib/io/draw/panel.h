/* A rectangle of the picture that shows a part of the plane. */
#ifndef MDT_IO_DRAW_PANEL_H
#define MDT_IO_DRAW_PANEL_H

#include "io/common/extent.h"

/* In pixels, with y downwards. Long doubles, since a point may be very far outside a close-up. */
struct mdt_pixel {
    long double x, y;
};

struct mdt_panel {
    double left, top, width, height;
    long double x, y; /* what lies at its middle */
    long double scale;
};

/* A panel at (0, 0) that shows the extent with a margin, at most `size` wide and high. */
struct mdt_panel mdt_fit_panel(struct mdt_extent extent, double size);

struct mdt_pixel mdt_project(const struct mdt_panel *panel, struct mdt_xy xy);
bool mdt_panel_holds(const struct mdt_panel *panel, struct mdt_pixel pixel);

/* Cuts a segment to the panel. False if nothing is left. */
bool mdt_clip(const struct mdt_panel *panel, struct mdt_pixel *from, struct mdt_pixel *to);

#endif

#include "io/draw/panel.h"

enum { MARGIN = 22 };

struct mdt_panel mdt_fit_panel(struct mdt_extent extent, double size)
{
    long double scale = (size - 2 * MARGIN) / mdt_extent_size(extent);
    return (struct mdt_panel){
        .width = round((double)((extent.right - extent.left) * scale)) + 2 * MARGIN,
        .height = round((double)((extent.top - extent.bottom) * scale)) + 2 * MARGIN,
        .x = extent.left / 2 + extent.right / 2,
        .y = extent.bottom / 2 + extent.top / 2,
        .scale = scale,
    };
}

struct mdt_pixel mdt_project(const struct mdt_panel *panel, struct mdt_xy xy)
{
    return (struct mdt_pixel){panel->left + panel->width / 2 + (xy.x - panel->x) * panel->scale,
                              panel->top + panel->height / 2 - (xy.y - panel->y) * panel->scale};
}

bool mdt_panel_holds(const struct mdt_panel *panel, struct mdt_pixel pixel)
{
    return pixel.x >= panel->left && pixel.x <= panel->left + panel->width &&
           pixel.y >= panel->top && pixel.y <= panel->top + panel->height;
}

/* Moves an end that is beyond a side onto it. The other end stays the origin of the computation, so
 * a far end costs no precision. `sign` is 1 if the inside is above the limit. */
static bool cut(long double *along[2], long double *across[2], long double limit, int sign)
{
    bool beyond[2] = {sign * (*along[0] - limit) < 0, sign * (*along[1] - limit) < 0};
    if (beyond[0] == beyond[1])
        return !beyond[0];
    int out = beyond[1];
    long double part = (limit - *along[!out]) / (*along[out] - *along[!out]);
    *across[out] = *across[!out] + part * (*across[out] - *across[!out]);
    *along[out] = limit;
    return true;
}

bool mdt_clip(const struct mdt_panel *panel, struct mdt_pixel *from, struct mdt_pixel *to)
{
    long double *xs[2] = {&from->x, &to->x};
    long double *ys[2] = {&from->y, &to->y};
    return cut(xs, ys, panel->left, 1) && cut(xs, ys, panel->left + panel->width, -1) &&
           cut(ys, xs, panel->top, 1) && cut(ys, xs, panel->top + panel->height, -1);
}

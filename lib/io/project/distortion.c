#include "io/project/distortion.h"

#include <math.h>

enum { DIRECTIONS = 64, STEPS = 16 };

/* Long enough that rounding is lost in it, and short enough that the scale does not change. */
static const double step_metres = 50;

struct scales {
    double least, most;
};

static struct mdt_xy derivative(const struct mdt_system *plane, struct mdt_xy place, double azimuth)
{
    struct mdt_xy ahead = mdt_to_system(plane, mdt_travel(place, azimuth, step_metres));
    struct mdt_xy behind = mdt_to_system(plane, mdt_travel(place, azimuth, -step_metres));
    return (struct mdt_xy){(ahead.x - behind.x) / (2 * step_metres),
                           (ahead.y - behind.y) / (2 * step_metres)};
}

/* The axes of Tissot's ellipse are the singular values of the projection's derivative. */
static void sample(const struct mdt_system *plane, struct mdt_xy xy, struct scales *scales)
{
    struct mdt_xy place = mdt_to_wgs84(plane, xy);
    struct mdt_xy east = derivative(plane, place, 90);
    struct mdt_xy north = derivative(plane, place, 0);
    double turning = hypot(east.x + north.y, east.y - north.x) / 2;
    double mirroring = hypot(east.x - north.y, east.y + north.x) / 2;
    scales->least = fmin(scales->least, fabs(turning - mirroring));
    scales->most =
        isfinite(turning + mirroring) ? fmax(scales->most, turning + mirroring) : INFINITY;
}

static struct mdt_xy mix(struct mdt_xy a, struct mdt_xy b, int step)
{
    double share = (double)step / (double)STEPS;
    return (struct mdt_xy){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

double mdt_distortion(const struct mdt_system *plane, const struct mdt_xy *xy, size_t count)
{
    struct mdt_xy corners[DIRECTIONS];
    struct mdt_xy middle = {0, 0};
    for (int i = 0; i < DIRECTIONS; i++) {
        double angle = 2 * M_PI * i / (double)DIRECTIONS;
        struct mdt_xy towards = {cos(angle), sin(angle)};
        corners[i] = xy[0];
        for (size_t k = 1; k < count; k++)
            if ((xy[k].x - corners[i].x) * towards.x + (xy[k].y - corners[i].y) * towards.y > 0)
                corners[i] = xy[k];
        middle.x += corners[i].x / (double)DIRECTIONS;
        middle.y += corners[i].y / (double)DIRECTIONS;
    }
    struct scales scales = {INFINITY, 0};
    for (int i = 0; i < DIRECTIONS; i++)
        for (int step = 0; step <= STEPS; step++) {
            sample(plane, mix(middle, corners[i], step), &scales);
            sample(plane, mix(corners[i], corners[(i + 1) % DIRECTIONS], step), &scales);
            sample(plane, mix(corners[i], corners[(i + DIRECTIONS / 2) % DIRECTIONS], step),
                   &scales);
        }
    return scales.least > 0 && isfinite(scales.most) ? scales.most / scales.least - 1 : INFINITY;
}

#include "worst/climb/start.h"

static const double tolerance = 1e-3;

static int compare_angles(const void *first, const void *second)
{
    const struct mdt_polar *a = first;
    const struct mdt_polar *b = second;
    return (a->angle > b->angle) - (a->angle < b->angle);
}

/* Makes the points the corners of a shape with one sector, about this centre. */
static void view_from(struct mdt_shape *whole, const struct mdt_points *points,
                      struct mdt_xy centre)
{
    double mean = 0;
    for (int i = 0; i < whole->count; i++) {
        double x = points->xy[i].x - centre.x;
        double y = points->xy[i].y - centre.y;
        whole->at[i] = (struct mdt_polar){atan2(y, x), hypot(x, y)};
        mean += whole->at[i].radius / whole->count;
    }
    for (int i = 0; i < whole->count; i++)
        whole->at[i].radius /= mean;
    qsort(whole->at, (size_t)whole->count, sizeof *whole->at, compare_angles);
}

/* A symmetric set turns about its mean. In any other set, clusters pull the mean aside. */
static struct mdt_xy centre_of(const struct mdt_points *points, int symmetry)
{
    struct mdt_xy mean = {0, 0};
    struct mdt_xy low = points->xy[0];
    struct mdt_xy high = low;
    for (uint32_t i = 0; i < points->count; i++) {
        struct mdt_xy at = points->xy[i];
        mean = (struct mdt_xy){mean.x + at.x / points->count, mean.y + at.y / points->count};
        low = (struct mdt_xy){fmin(low.x, at.x), fmin(low.y, at.y)};
        high = (struct mdt_xy){fmax(high.x, at.x), fmax(high.y, at.y)};
    }
    return symmetry > 1 ? mean : (struct mdt_xy){(low.x + high.x) / 2, (low.y + high.y) / 2};
}

static bool is_near(const struct mdt_shape *shape, const struct mdt_shape *whole)
{
    for (int i = 0; i < whole->count; i++) {
        struct mdt_polar corner = mdt_shape_corner(shape, i);
        if (hypot(corner.angle - whole->at[i].angle, corner.radius - whole->at[i].radius) >
            tolerance)
            return false;
    }
    return true;
}

bool mdt_fit_shape(struct mdt_shape *shape, const struct mdt_points *points, int most_corners,
                   struct mdt_error *error)
{
    if (points->count < MDT_LEAST_CORNERS || points->count > (uint32_t)most_corners)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "expected from %d to %d distinct points, found %u",
                        MDT_LEAST_CORNERS, most_corners, points->count);
    if (points->domain || points->lists)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "a start set cannot have constraints, or kept or forbidden edges");
    if (!points->tame)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "the coordinates differ too much in size");
    struct mdt_shape whole = {.count = (int)points->count, .symmetry = 1};
    view_from(&whole, points, centre_of(points, shape->symmetry));

    shape->count = whole.count / shape->symmetry;
    for (int i = 0; i < shape->count; i++) {
        shape->at[i] = (struct mdt_polar){-M_PI * (shape->symmetry - 1) / shape->symmetry, 0};
        for (int k = 0; k < shape->symmetry; k++) {
            shape->at[i].angle += whole.at[i + k * shape->count].angle / shape->symmetry;
            shape->at[i].radius += whole.at[i + k * shape->count].radius / shape->symmetry;
        }
    }
    if (whole.count % shape->symmetry || !is_near(shape, &whole))
        return MDT_FAIL(error, MDT_EXIT_INPUT, "the points have no %d-fold symmetry",
                        shape->symmetry);
    mdt_shape_settle(shape);
    return is_near(shape, &whole) ||
           MDT_FAIL(error, MDT_EXIT_INPUT,
                    "the points are not the corners of a nearly round polygon that is convex, or "
                    "as nearly so as --dent allows");
}

#include "worst/climb/shape.h"

#include "io/generate/random.h"

#include <assert.h>

/* Between the angles of two neighbours. The widest gap keeps the origin well inside. */
static const double least_gap = 5e-4, widest_gap = 2.5;
static const double least_radius = 0.5, most_radius = 2;

/* The output bends each straight run of corners outwards, by at least bulge * least_gap^2 / 2. That
 * is several units of the printed numbers, so rounding them makes no dent. */
static const double bulge = 1e-5, printed_radius = 1e13;

enum { SHARED_PUSHES = 3 };

struct mdt_polar mdt_shape_corner(const struct mdt_shape *shape, int corner)
{
    int sector = corner / shape->count;
    struct mdt_polar polar = shape->at[corner % shape->count];
    polar.angle += 2 * M_PI * sector / shape->symmetry;
    return polar;
}

static struct mdt_xy place_of(struct mdt_polar polar)
{
    return (struct mdt_xy){polar.radius * cos(polar.angle), polar.radius * sin(polar.angle)};
}

void mdt_shape_place(const struct mdt_shape *shape, struct mdt_xy *xy)
{
    for (int i = 0; i < mdt_shape_corners(shape); i++)
        xy[i] = place_of(mdt_shape_corner(shape, i));
}

/* Twice the signed area of the triangle. */
static double area(struct mdt_xy a, struct mdt_xy b, struct mdt_xy c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* Graham's scan, from the corner that is farthest out. */
void mdt_find_hull_edges(const struct mdt_xy *xy, int corners, struct mdt_hull_edge *over)
{
    const struct mdt_xy origin = {0, 0};
    int first = 0;
    for (int i = 1; i < corners; i++)
        if (mdt_squared_distance(xy[i], origin) > mdt_squared_distance(xy[first], origin))
            first = i;
    int hull[MDT_MOST_CORNERS + 1] = {first};
    int size = 1;
    for (int i = first + 1; i <= first + corners; i++) {
        while (size > 1 && area(xy[hull[size - 2] % corners], xy[hull[size - 1] % corners],
                                xy[i % corners]) < 0)
            size--;
        hull[size++] = i;
    }
    for (int k = 1; k < size; k++)
        for (int i = hull[k - 1]; i < hull[k]; i++)
            over[i % corners] = (struct mdt_hull_edge){hull[k - 1] % corners, hull[k] % corners};
}

/* Each correction goes a little too far, so the sweeps end. */
static void space_out(struct mdt_shape *shape)
{
    for (bool again = true; again;) {
        again = false;
        for (int i = 0; i < shape->count && shape->count > 1; i++) {
            double gap = mdt_shape_corner(shape, i + 1).angle - shape->at[i].angle;
            if (gap >= least_gap && gap <= widest_gap)
                continue;
            double lack = (gap < least_gap ? 1.05 * least_gap : 0.95 * widest_gap) - gap;
            shape->at[i].angle -= lack / 2;
            shape->at[(i + 1) % shape->count].angle += lack / 2;
            again = true;
        }
    }
}

/* Moves each corner that is too deep outwards. If the push is `shared`, the ends of the hull's edge
 * come to meet it. That is the nearest way back, so the ascent can slide along the constraint. */
static bool push_out(struct mdt_shape *shape, bool shared)
{
    struct mdt_xy xy[MDT_MOST_CORNERS];
    struct mdt_hull_edge over[MDT_MOST_CORNERS] = {{0}};
    mdt_shape_place(shape, xy);
    mdt_find_hull_edges(xy, mdt_shape_corners(shape), over);
    const struct mdt_xy origin = {0, 0};
    bool pushed = false;
    for (int i = 0; i < shape->count; i++) {
        struct mdt_hull_edge edge = over[i];
        if (edge.from == i)
            continue;
        double before = area(origin, xy[edge.from], xy[i]);
        double after = area(origin, xy[i], xy[edge.to]);
        double excess = area(xy[edge.from], xy[edge.to], xy[i]) / (before + after) *
                            sqrt(mdt_squared_distance(xy[i], origin)) -
                        shape->dent;
        if (excess <= 0)
            continue;
        double of_from = shared ? after / (before + after) : 0;
        double of_to = shared ? 1 - of_from : 0;
        double push = excess / (1 + of_from * of_from + of_to * of_to);
        shape->at[i].radius += push;
        shape->at[edge.from % shape->count].radius -= of_from * push;
        shape->at[edge.to % shape->count].radius -= of_to * push;
        pushed = true;
    }
    return pushed;
}

static void normalize_radii(struct mdt_shape *shape)
{
    double mean = 0;
    for (int i = 0; i < shape->count; i++)
        mean += shape->at[i].radius / shape->count;
    for (int i = 0; i < shape->count; i++)
        shape->at[i].radius = fmin(fmax(shape->at[i].radius / mean, least_radius), most_radius);
}

void mdt_shape_settle(struct mdt_shape *shape)
{
    space_out(shape);
    normalize_radii(shape);
    for (int round = 0; round <= SHARED_PUSHES && push_out(shape, round < SHARED_PUSHES); round++)
        normalize_radii(shape);
}

void mdt_shape_lower_symmetry(struct mdt_shape *shape, int symmetry)
{
    assert(shape->symmetry % symmetry == 0);
    int count = mdt_shape_corners(shape) / symmetry;
    for (int i = shape->count; i < count; i++)
        shape->at[i] = mdt_shape_corner(shape, i);
    shape->count = count;
    shape->symmetry = symmetry;
}

void mdt_shape_insert(struct mdt_shape *shape, int corner, double share)
{
    assert(mdt_shape_corners(shape) + shape->symmetry <= MDT_MOST_CORNERS);
    struct mdt_polar a = shape->at[corner];
    struct mdt_polar b = mdt_shape_corner(shape, corner + 1);
    for (int i = shape->count++; i > corner + 1; i--)
        shape->at[i] = shape->at[i - 1];
    shape->at[corner + 1] = (struct mdt_polar){a.angle + share * (b.angle - a.angle),
                                               a.radius + share * (b.radius - a.radius)};
}

void mdt_shape_remove(struct mdt_shape *shape, int corner)
{
    assert(shape->count > 1);
    shape->count--;
    for (int i = corner; i < shape->count; i++)
        shape->at[i] = shape->at[i + 1];
}

void mdt_put_shape(struct mdt_output *out, const struct mdt_shape *shape)
{
    for (int i = 0; i < mdt_shape_corners(shape); i++) {
        struct mdt_polar polar = mdt_shape_corner(shape, i);
        polar.radius *= printed_radius / (1 + bulge * polar.radius * polar.radius);
        struct mdt_xy xy = place_of(polar);
        mdt_put_whole_point(out, (struct mdt_whole_point){llround(xy.x), llround(xy.y)});
    }
}

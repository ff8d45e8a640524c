/* The cap is fitted to a few of the places, to which each pass adds the farthest other one. */
#include "io/project/centre.h"

#include "core/base/memory.h"

#include <math.h>

enum { MOST_PASSES = 48 };

static const double degree = M_PI / 180;

struct vector {
    double x, y, z;
};

struct cap {
    struct vector centre;
    double size; /* the squared chord from the centre to the rim */
};

static struct vector plus(struct vector a, double factor, struct vector b)
{
    return (struct vector){a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z};
}

static double square(struct vector a)
{
    return a.x * a.x + a.y * a.y + a.z * a.z;
}

static size_t farthest(const struct vector *all, size_t count, struct cap *cap)
{
    size_t found = 0;
    cap->size = 0;
    for (size_t i = 0; i < count; i++) {
        double size = square(plus(all[i], -1, cap->centre));
        found = size > cap->size ? i : found;
        cap->size = fmax(cap->size, size);
    }
    return found;
}

/* Tries both poles of the axis as centres. */
static void try_axis(const struct vector *few, size_t count, struct vector axis, struct cap *best)
{
    double length = sqrt(square(axis));
    for (int sign = -1; length > 0 && sign <= 1; sign += 2) {
        struct cap cap = {plus((struct vector){0}, sign / length, axis), 0};
        (void)farthest(few, count, &cap);
        if (cap.size < best->size)
            *best = cap;
    }
}

/* The smallest cap has one, two or three places on its rim. Two opposite ones fix no axis. */
static struct cap smallest_cap(const struct vector *few, size_t count)
{
    struct cap best = {.size = INFINITY};
    try_axis(few, count, (struct vector){1, 0, 0}, &best);
    try_axis(few, count, (struct vector){0, 0, 1}, &best);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j <= i; j++) {
            try_axis(few, count, plus(few[i], 1, few[j]), &best);
            for (size_t k = 0; k < j; k++) {
                struct vector u = plus(few[j], -1, few[i]);
                struct vector v = plus(few[k], -1, few[i]);
                try_axis(few, count,
                         (struct vector){u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z,
                                         u.x * v.y - u.y * v.x},
                         &best);
            }
        }
    return best;
}

static double rounded_degrees(double angle)
{
    return round(angle / degree * 1e4) / 1e4 + 0.0;
}

struct mdt_xy mdt_centre_of(const struct mdt_xy *places, size_t count)
{
    struct vector *all = mdt_alloc(count, sizeof *all);
    for (size_t i = 0; i < count; i++) {
        double radius = cos(places[i].y * degree);
        all[i] = (struct vector){radius * cos(places[i].x * degree),
                                 radius * sin(places[i].x * degree), sin(places[i].y * degree)};
    }
    struct vector few[MOST_PASSES + 1] = {all[0]};
    struct cap best = {.size = INFINITY};
    for (size_t pass = 1; pass <= MOST_PASSES; pass++) {
        struct cap cap = smallest_cap(few, pass);
        double fitted = cap.size;
        few[pass] = all[farthest(all, count, &cap)];
        best = cap.size < best.size ? cap : best;
        if (cap.size <= fitted)
            break;
    }
    free(all);
    struct vector centre = best.centre;
    double latitude = rounded_degrees(atan2(centre.z, hypot(centre.x, centre.y)));
    return (struct mdt_xy){fabs(latitude) == 90 ? 0 : rounded_degrees(atan2(centre.y, centre.x)),
                           latitude};
}

/* A set of distinct points in spatial order. Code refers to a point by its index in that order;
 * text refers to it by its id. */
#ifndef MDT_CORE_GEOMETRY_POINTS_H
#define MDT_CORE_GEOMETRY_POINTS_H

#include "core/base/map.h"
#include "core/geometry/point_list.h"
#include "core/geometry/tree.h"

#include <float.h>
#include <math.h>

#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || FLT_EVAL_METHOD != 0
#error "the error bounds need plain IEEE doubles: build without -ffast-math and -Ofast"
#endif

#define MDT_NO_POINT UINT32_MAX

/* The unit roundoff: one rounded operation has at most this relative error. */
#define MDT_ROUNDOFF 0x1p-53

struct mdt_points {
    uint32_t count;
    enum mdt_numbers numbers;
    struct mdt_written_point *written; /* by index: the id, and the user's units */

    /* The points, scaled exactly by a common factor. Each coordinate is a multiple of 2^unit. */
    struct mdt_xy *exact;
    int unit;
    bool integral; /* the unit is 1, and the coordinates are below 2^53 */

    /* What floating-point filters read. A set is tame if its coordinates are multiples of 2^-240
     * below 2^240, so that no product of four differences overflows or underflows; `xy` is then
     * `exact`. Otherwise it is all zeros: filters are strict inequalities, so none decides, and
     * everything goes to exact arithmetic. */
    struct mdt_xy *xy;
    bool tame;

    /* A computed distance errs by at most 3 roundoffs, relatively: one for the differences, one
     * (halved by the root) each for the squares and their sum, one for the root. Adding up to
     * 2 * count + 2 of them costs one more each. `margin` is over four times that total, so it
     * covers both sides of a comparison of path lengths and a few more operations. */
    double margin;

    struct mdt_tree tree;
    uint32_t *by_id; /* the indices in order of id */
    uint32_t *dense; /* from id to index, for ids below `dense_count`... */
    size_t dense_count;
    struct mdt_map sparse; /* ...and for the rest */
    uint32_t repeats;      /* how many points of the list were left out */

    struct mdt_domain *domain; /* NULL without constraints; see domain.h */
    struct mdt_lists *lists;   /* NULL without kept and forbidden edges; see lists.h */
};

static inline double mdt_margin_for(uint32_t count)
{
    return (8.0 * count + 64) * MDT_ROUNDOFF;
}

/* Settles what the numbers mean (unless `numbers` says), leaves out repeated points and sorts the
 * rest. It uses up `list->points`. The message of a failure names no file. */
bool mdt_points_build(struct mdt_points *points, struct mdt_point_list *list,
                      enum mdt_numbers numbers, unsigned threads, struct mdt_error *error);

void mdt_points_release(struct mdt_points *points);

/* On a set that is not tame every step takes exact arithmetic, so a large one is refused. */
bool mdt_check_measurable(const struct mdt_points *points, struct mdt_error *error);

/* The index of the point with this id, or MDT_NO_POINT. */
static inline uint32_t mdt_point_index(const struct mdt_points *points, uint64_t id)
{
    if (id < points->dense_count)
        return points->dense[id];
    const uint64_t *index = id <= MDT_ID_LIMIT ? mdt_map_find(&points->sparse, id) : NULL;
    return index ? (uint32_t)*index : MDT_NO_POINT;
}

static inline uint32_t mdt_point_id(const struct mdt_points *points, uint32_t index)
{
    return points->written[index].id;
}

static inline double mdt_distance(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return sqrt(mdt_squared_distance(points->xy[a], points->xy[b]));
}

/* For computed path lengths, or their products with a ratio: whether the true a < b is proved. */
static inline bool mdt_surely_less(const struct mdt_points *points, double a, double b)
{
    return a + a * points->margin < b;
}

/* A point's exact coordinates as integers, in units of 2^unit. */
void mdt_point_integers(const struct mdt_points *points, uint32_t index, mpz_t x, mpz_t y);

/* The exact squared distance, in the square of those units. */
void mdt_exact_squared_distance(const struct mdt_points *points, uint32_t a, uint32_t b,
                                mpz_t square);

#endif

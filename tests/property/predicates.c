/* The filtered predicates agree with plain integers, also where rounding is at its worst. */
#include "support/subject.h"

#include "core/geometry/predicates.h"

static void agree_on(struct rng *rng, const char *text, int tuples)
{
    struct subject s = subject_of(text);
    for (int i = 0; i < tuples; i++) {
        size_t p[4];
        uint32_t q[4];
        for (int k = 0; k < 4; k++) {
            p[k] = rng_below(rng, s.points->count);
            q[k] = s.index[p[k]];
        }
        int side = plane_orient(s.plane, p[0], p[1], p[2]);
        CHECK(mdt_orient(s.points, q[0], q[1], q[2]) == side);
        CHECK(side <= 0 || mdt_incircle(s.points, q[0], q[1], q[2], q[3]) ==
                               plane_incircle(s.plane, p[0], p[1], p[2], p[3]));
        CHECK(mdt_between(s.points, q[0], q[1], q[2]) == plane_between(s.plane, p[0], p[1], p[2]));
        CHECK(mdt_cross(s.points, q[0], q[1], q[2], q[3]) ==
              plane_cross(s.plane, p[0], p[1], p[2], p[3]));
    }
}

static void awkward_sets(struct rng *rng, const char *points)
{
    agree_on(rng, points, 500);
}

/* Points within rounding of one line or circle through the origin. They differ in size, so every
 * difference is rounded too, and the true value is no larger than the filter's error. A far point
 * then takes the set to the limit of the tame range, or past it. */
static void at_the_filters_edge(struct rng *rng, const char *points)
{
    (void)points;
    struct text text = {0};
    bool on_circle = rng_below(rng, 2);
    double slope = 0.5 + rng_unit(rng);
    int scale = (int)rng_between(rng, -500, 500);
    for (int i = 0; i < 40; i++) {
        long double t = ldexpl(2 * rng_unit(rng) - 1, (int)rng_between(rng, -3, 2));
        long double x = on_circle ? slope * 2 * t / (1 + t * t) : t;
        long double y = on_circle ? x * t : slope * t;
        text_add(&text, "%.17g %.17g\n", ldexp((double)x, scale), ldexp((double)y, scale));
    }
    if (rng_below(rng, 2))
        text_add(&text, "%.17g 0\n", ldexp(1, scale + (int)rng_between(rng, -500, 500)));
    agree_on(rng, text.at, 4000);
}

/* Neighbouring Fibonacci vectors span an area of 1, however long they are. Tiny points make their
 * differences inexact, and move that area by about as much again. */
static void at_the_second_filters_edge(struct rng *rng, const char *points)
{
    (void)points;
    struct text text = {0};
    int steps = (int)rng_between(rng, 66, 77);
    double x = 1;
    double y = 1;
    for (int i = 0; i < steps; i++) {
        if (i + 6 >= steps)
            text_add(&text, "%.0f %.0f\n%.0f %.0f\n", x, y, -x, -y);
        y += x;
        x = y - x;
    }
    for (int i = 0; i < 10; i++) {
        text_add(&text, "%.17g", (4 * rng_unit(rng) - 2) / x);
        text_add(&text, " %.17g\n", (4 * rng_unit(rng) - 2) / x);
    }
    agree_on(rng, text.at, 3000);
}

/* Integers at the limits of the 128-bit paths: corners of a box, each moved by up to 1. */
static void at_the_integer_limits(struct rng *rng, const char *points)
{
    (void)points;
    static const int sizes[] = {28, 29, 30, 31, 52, 53};
    int64_t half = (INT64_C(1) << sizes[rng_below(rng, COUNT_OF(sizes))]) - 2;
    struct text text = {0};
    for (int i = 0; i < 30; i++) {
        int64_t x = half * rng_between(rng, -1, 1);
        int64_t y = half * rng_between(rng, -1, 1);
        text_add(&text, "%lld", (long long)x + rng_between(rng, -1, 1));
        text_add(&text, " %lld\n", (long long)y + rng_between(rng, -1, 1));
    }
    agree_on(rng, text.at, 2000);
}

static void tree_holds_its_points(struct rng *rng, const char *points)
{
    (void)rng;
    const struct mdt_points *set = subject_of(points).points;
    uint32_t covered = 0;
    for (uint32_t i = MDT_TREE_ROOT; i; i = mdt_tree_enter(&set->tree, i)) {
        const struct mdt_tree_node *node = &set->tree.nodes[i];
        CHECK(node->begin == covered && node->begin < node->end);
        for (uint32_t p = node->begin; p < node->end; p++)
            CHECK(mdt_box_squared_distance(&node->box, set->xy[p]) == 0);
        if (i >= set->tree.first_leaf) {
            CHECK(node->end - node->begin <= MDT_LEAF_SIZE);
            covered = node->end;
        }
    }
    CHECK(covered == set->count);
}

int main(void)
{
    HUNT(awkward_sets, 150, 1, 30);
    HUNT(at_the_filters_edge, 60, 1, 1);
    HUNT(at_the_second_filters_edge, 20, 1, 1);
    HUNT(at_the_integer_limits, 30, 1, 1);
    HUNT(tree_holds_its_points, 40, 1, 300);
}

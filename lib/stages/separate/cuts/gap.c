#include "stages/separate/cuts/gap.h"

#include <assert.h>

struct mdt_gap_point {
    double spacing; /* the length of its second shortest edge, or 0 if that is not known */
    uint32_t next;  /* 1 + the next corner, or 0 if it is not one; last, its position */
};

struct growth {
    struct mdt_gap_finder *finder;
    const struct mdt_mesh *mesh;
    struct mdt_crossing crossing;
    double spacings;
};

void mdt_gap_finder_release(struct mdt_gap_finder *finder)
{
    free(finder->known);
    MDT_RELEASE(&finder->sides);
}

static double spacing_at(const struct growth *growth, uint32_t point)
{
    const struct mdt_mesh *mesh = growth->mesh;
    double *second = &growth->finder->known[point].spacing;
    if (*second > 0)
        return *second;
    double first = *second = INFINITY;
    uint32_t half = mesh->leaving[point];
    do {
        uint32_t end = mdt_half_end(mesh, half);
        double length = end == mesh->ghost ? INFINITY : mdt_distance(mesh->points, point, end);
        *second = mdt_min(*second, mdt_max(first, length));
        first = mdt_min(first, length);
        half = mdt_turn_half(mesh, half);
    } while (half != mesh->leaving[point]);
    return *second;
}

/* The sides that the two edges cross go first, and then the long ones. */
static void offer_side(const struct growth *growth, uint32_t half)
{
    const struct mdt_mesh *mesh = growth->mesh;
    const struct mdt_points *points = mesh->points;
    struct mdt_edge e = growth->crossing.first;
    struct mdt_edge f = growth->crossing.second;
    uint32_t twin = mesh->halves[half].twin;
    uint32_t a = mesh->halves[half].origin;
    uint32_t b = mesh->halves[twin].origin;
    if (mdt_half_apex(mesh, twin) == mesh->ghost || mdt_is_fixed(points, a, b))
        return;
    double length = mdt_distance(points, a, b);
    if (mdt_cross(points, a, b, e.a, e.b) || mdt_cross(points, a, b, f.a, f.b))
        mdt_heap_push(&growth->finder->sides, -INFINITY, twin);
    else if ((mdt_touches_constraint(points, a) && mdt_touches_constraint(points, b)) ||
             !mdt_is_short_edge(mesh, half) ||
             length > growth->spacings * mdt_min(spacing_at(growth, a), spacing_at(growth, b)))
        mdt_heap_push(&growth->finder->sides, -length, twin);
}

/* A side of the triangle in which the edge starts, or of the one on its left. */
static uint32_t first_side(const struct mdt_mesh *mesh, struct mdt_edge edge)
{
    uint32_t half = mesh->leaving[edge.a];
    while (!mdt_is_inside_triangle(mesh, half) ||
           mdt_orient(mesh->points, edge.a, mdt_half_end(mesh, half), edge.b) < 0 ||
           mdt_orient(mesh->points, edge.a, mdt_half_apex(mesh, half), edge.b) >= 0)
        half = mdt_turn_half(mesh, half);
    return half;
}

void mdt_find_gap(struct mdt_gap_finder *finder, const struct mdt_mesh *mesh,
                  struct mdt_crossing crossing, double spacings, struct mdt_hub *hub)
{
    if (!finder->known)
        finder->known = mdt_zalloc(mesh->points->count, sizeof *finder->known);
    struct mdt_gap_point *known = finder->known;
    const struct growth growth = {finder, mesh, crossing, spacings};
    uint32_t first = first_side(mesh, crossing.first);
    for (uint32_t half = first - first % 3, end = half + 3; half < end; half++) {
        known[mesh->halves[half].origin].next = 1 + mdt_half_end(mesh, half);
        offer_side(&growth, half);
    }
    mdt_indices ears = {0};
    MDT_PUSH(&ears) = crossing.first.a;
    while (finder->sides.count && ears.count + 2 < MDT_HUB_LIMIT) {
        uint32_t half = mdt_heap_pop(&finder->sides).item;
        uint32_t apex = mdt_half_apex(mesh, half);
        if (known[apex].next)
            continue;
        known[mdt_half_end(mesh, half)].next = 1 + apex;
        known[apex].next = 1 + mesh->halves[half].origin;
        MDT_PUSH(&ears) = apex;
        offer_side(&growth, mdt_next_half(half));
        offer_side(&growth, mdt_previous_half(half));
    }
    finder->sides.count = 0;
    for (uint32_t point = crossing.first.a; hub->points.count < ears.count + 2;) {
        uint32_t next = known[point].next - 1;
        known[point].next = (uint32_t)hub->points.count;
        MDT_PUSH(&hub->points) = point;
        point = next;
    }
    while (ears.count)
        MDT_PUSH(&hub->ears) = known[ears.at[--ears.count]].next;
    for (size_t i = 0; i < hub->points.count; i++)
        known[hub->points.at[i]].next = 0;
    MDT_RELEASE(&ears);
    bool built = mdt_disc_build(&hub->disc, mesh->points, &hub->points, &hub->ears);
    assert(built);
    (void)built;
}

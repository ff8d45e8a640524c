/* The index of edges and the winding numbers of segments, against their definitions. */
#include "support/subject.h"

#include "core/geometry/segments.h"

enum { QUERIES = 150, TRIANGLES = 12 };

static size_t times_in(const mdt_indices *list, size_t value)
{
    size_t times = 0;
    for (size_t i = 0; i < list->count; i++)
        times += list->at[i] == value;
    return times;
}

static bool touch(const struct plane *plane, size_t a, size_t b, size_t c, size_t d)
{
    return a == c || a == d || b == c || b == d || plane_between(plane, a, c, b) ||
           plane_between(plane, a, d, b) || plane_between(plane, c, a, d) ||
           plane_between(plane, c, b, d);
}

/* Random edges are long. If they may not cross, they lie in fans and bundles. */
static mdt_edges draw_long_edges(struct rng *rng, const struct plane *plane)
{
    mdt_edges edges = {0};
    bool may_cross = !rng_below(rng, 4);
    for (size_t tries = (may_cross ? 2 : 30) * plane->count; tries; tries--) {
        struct mdt_edge edge = {rng_below(rng, (uint32_t)plane->count),
                                rng_below(rng, (uint32_t)plane->count)};
        bool fits = edge.a != edge.b;
        for (size_t i = 0; fits && !may_cross && i < edges.count; i++)
            fits = !plane_cross(plane, edge.a, edge.b, edges.at[i].a, edges.at[i].b);
        if (fits)
            MDT_PUSH(&edges) = edge;
    }
    return edges;
}

static void index_misses_nothing(struct rng *rng, const char *points)
{
    struct subject s = subject_of(points);
    mdt_edges theirs = draw_long_edges(rng, s.plane);
    mdt_edges ours = {0};
    for (size_t i = 0; i < theirs.count; i++)
        MDT_PUSH(&ours) = mdt_edge_of(s.index[theirs.at[i].a], s.index[theirs.at[i].b]);
    struct mdt_edge_index index;
    mdt_edge_index_build(&index, s.points, ours.at, ours.count);
    mdt_indices crossers = {0};
    mdt_indices near = {0};
    for (int query = 0; s.plane->count > 1 && query < QUERIES; query++) {
        size_t a = rng_below(rng, (uint32_t)s.plane->count);
        size_t b = (a + 1 + rng_below(rng, (uint32_t)s.plane->count - 1)) % s.plane->count;
        struct mdt_edge edge = mdt_edge_of(s.index[a], s.index[b]);
        crossers.count = near.count = 0;
        mdt_find_crossers(&index, edge, &crossers);
        mdt_find_near_edges(&index, edge, &near);
        CHECK(mdt_has_crosser(&index, edge) == (crossers.count > 0));
        for (size_t i = 0; i < theirs.count; i++) {
            bool cross = plane_cross(s.plane, a, b, theirs.at[i].a, theirs.at[i].b);
            CHECK(times_in(&crossers, i) == cross);
            if (cross || touch(s.plane, a, b, theirs.at[i].a, theirs.at[i].b))
                CHECK(times_in(&near, i) == 1);
        }
    }
}

struct triangle {
    size_t corners[3]; /* counter-clockwise */
    int32_t weight;
};

/* For an edge that crosses no side, or for a point (a = b) that is on none. */
static int32_t winding_left_of(const struct plane *plane, const struct triangle *triangles,
                               size_t count, size_t a, size_t b)
{
    int32_t winding = 0;
    for (const struct triangle *t = triangles; t < triangles + count; t++) {
        bool inside = true;
        for (size_t i = 0; i < 3; i++) {
            size_t from = t->corners[i];
            size_t to = t->corners[(i + 1) % 3];
            inside &= plane_orient(plane, from, to, a) >= 0 &&
                      plane_orient(plane, from, to, b) >= 0 && (a != to || b != from);
        }
        winding += inside * t->weight;
    }
    return winding;
}

/* Three edges of a triangulation that close may have other points and triangles inside. */
static void windings_add_up(struct rng *rng, const char *points)
{
    struct subject s = subject_of(points);
    const struct plane *plane = s.plane;
    struct net net = draw_triangulation(rng, plane);
    struct triangle triangles[TRIANGLES];
    size_t count = 0;
    mdt_segments segments = {0};
    FOR_PAIRS (a, b, plane)
        for (size_t c = 0; net_has(net, a, b) && c < plane->count && count < TRIANGLES; c++) {
            if (!net_has(net, a, c) || !net_has(net, b, c) || plane_orient(plane, a, b, c) <= 0 ||
                rng_below(rng, (uint32_t)plane->count) > 2)
                continue;
            struct triangle t = {{a, b, c}, (int32_t)rng_between(rng, -2, 2)};
            triangles[count++] = t;
            for (size_t i = 0; i < 3; i++)
                mdt_add_segment(&segments, s.points, s.index[t.corners[i]],
                                s.index[t.corners[(i + 1) % 3]], t.weight);
        }
    mdt_merge_segments(&segments);
    mdt_darts darts = {0};
    int32_t *windings = check_alloc(plane->count, sizeof *windings);
    bool *is_end = check_alloc(plane->count, sizeof *is_end);
    mdt_wind_darts(s.points, &segments, &darts, windings);
    for (size_t i = 0; i < darts.count; i++) {
        size_t from = plane_index(plane, mdt_point_id(s.points, darts.at[i].from));
        size_t to = plane_index(plane, mdt_point_id(s.points, darts.at[i].to));
        CHECK(darts.at[i].left == winding_left_of(plane, triangles, count, from, to));
        is_end[from] |= darts.at[i].weight != 0;
    }
    for (size_t p = 0; p < plane->count; p++)
        CHECK(is_end[p] || windings[s.index[p]] == winding_left_of(plane, triangles, count, p, p));
}

int main(void)
{
    HUNT(index_misses_nothing, 40, 10, 70);
    HUNT(windings_add_up, 150, 3, 40);
}

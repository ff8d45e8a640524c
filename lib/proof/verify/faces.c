/* Call an edge with a direction a dart. We check that the boundary's edges are there, and that the
 * darts, other than those that have the outside on their left, fall into counter-clockwise
 * triangles. Opposite darts cancel, so the triangles' boundaries add up to the domain's, and so by
 * winding numbers they cover it exactly once. Then no edges cross and none passes through a point.
 * Without boundary records, the domain is the hull. */
#include "proof/verify/faces.h"

#include "core/base/sort.h"
#include "core/geometry/domain.h"
#include "proof/verify/refuse.h"

static int by_position(const void *first, const void *second, void *points)
{
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    return mdt_precedes(points, b, a) - mdt_precedes(points, a, b);
}

/* Sets each dart's apex to the next neighbour counter-clockwise, if that is left of the dart. */
static void find_apexes(struct mdt_faces *faces)
{
    mdt_indices ring = {0};
    for (uint32_t v = 0; v < faces->points->count; v++) {
        MDT_ASSIGN(&ring, mdt_neighbours(faces->graph, v), mdt_degree(faces->graph, v));
        mdt_sort_around(faces->points, v, &ring);
        for (size_t i = 0; i < ring.count; i++) {
            uint32_t next = ring.at[i + 1 < ring.count ? i + 1 : 0];
            *mdt_faces_slot(faces, v, ring.at[i]) =
                mdt_orient(faces->points, v, ring.at[i], next) > 0 ? next : MDT_NO_POINT;
        }
    }
    MDT_RELEASE(&ring);
}

/* The hull clockwise, with the points inside its sides and with the first point again at the end.
 * On collinear points it runs there and back. */
static void find_hull(const struct mdt_points *points, mdt_indices *hull)
{
    size_t count = points->count;
    uint32_t *sorted = mdt_alloc(count, sizeof *sorted);
    for (uint32_t i = 0; i < count; i++)
        sorted[i] = i;
    mdt_sort_with(sorted, count, sizeof *sorted, by_position, (void *)points);
    for (size_t i = 0, fixed = 1; i < 2 * count - 1; i++) {
        uint32_t point = sorted[i < count ? i : 2 * count - 2 - i];
        if (i == count)
            fixed = hull->count;
        while (hull->count > fixed &&
               mdt_orient(points, hull->at[hull->count - 2], hull->at[hull->count - 1], point) > 0)
            hull->count--;
        MDT_PUSH(hull) = point;
    }
    free(sorted);
}

/* Only to word a failure: it fails if it finds a point or an edge in the way of the edge ab. */
static bool is_clear(const struct mdt_faces *faces, uint32_t a, uint32_t b, struct mdt_error *error)
{
    const struct mdt_points *points = faces->points;
    if (b == MDT_NO_POINT || !mdt_graph_has(faces->graph, mdt_edge_of(a, b)))
        return true;
    for (uint32_t v = 0; v < points->count; v++) {
        if (mdt_between(points, a, v, b))
            return MDT_REFUSE(error, "edge %u %u passes through point %u", MDT_IDS(points, a, b),
                              mdt_point_id(points, v));
        const uint32_t *row = mdt_neighbours(faces->graph, v);
        for (uint32_t i = 0; i < mdt_degree(faces->graph, v); i++)
            if (mdt_cross(points, a, b, v, row[i]))
                return MDT_REFUSE(error, "edge %u %u crosses edge %u %u", MDT_IDS(points, a, b),
                                  MDT_IDS(points, v, row[i]));
    }
    return true;
}

/* The dart ab must have an apex c, and the dart bc the apex a. The same check of bc closes the
 * triangle. */
static bool check_dart(const struct mdt_faces *faces, uint32_t a, uint32_t b,
                       struct mdt_error *error)
{
    uint32_t c = mdt_faces_apex(faces, a, b);
    bool joined = c != MDT_NO_POINT && mdt_graph_has(faces->graph, mdt_edge_of(b, c));
    uint32_t back = joined ? mdt_faces_apex(faces, b, c) : MDT_NO_POINT;
    return back == a ||
           (is_clear(faces, a, b, error) && is_clear(faces, a, c, error) &&
            is_clear(faces, b, c, error) && is_clear(faces, b, back, error) &&
            MDT_REFUSE(error, "the face beside edge %u %u is not a triangle: an edge is missing",
                       MDT_IDS(faces->points, a, b)));
}

static uint64_t dart_key(uint32_t from, uint32_t to)
{
    return (uint64_t)from << 32 | to;
}

static bool check_darts(const struct mdt_faces *faces, const struct mdt_map *outer,
                        struct mdt_error *error)
{
    for (uint32_t v = 0; v < faces->points->count; v++) {
        const uint32_t *row = mdt_neighbours(faces->graph, v);
        if (!mdt_degree(faces->graph, v) && faces->points->count > 1)
            return MDT_REFUSE(error, "point %u has no edge", mdt_point_id(faces->points, v));
        for (uint32_t i = 0; i < mdt_degree(faces->graph, v); i++) {
            bool is_outer = mdt_faces_apex(faces, v, row[i]) == MDT_NO_POINT &&
                            mdt_map_find(outer, dart_key(v, row[i]));
            if (!is_outer && !check_dart(faces, v, row[i], error))
                return false;
        }
    }
    return true;
}

static bool check_hull(const struct mdt_faces *faces, struct mdt_error *error)
{
    mdt_indices hull = {0};
    find_hull(faces->points, &hull);
    struct mdt_map outer = {0};
    for (size_t i = 1; i < hull.count; i++)
        mdt_map_entry(&outer, dart_key(hull.at[i - 1], hull.at[i]));
    bool valid = check_darts(faces, &outer, error);
    for (size_t i = 1; valid && i < hull.count; i++)
        valid = mdt_graph_has(faces->graph, mdt_edge_of(hull.at[i - 1], hull.at[i])) ||
                MDT_REFUSE(error, "edge %u %u of the convex hull is missing",
                           MDT_IDS(faces->points, hull.at[i - 1], hull.at[i]));
    mdt_map_release(&outer);
    MDT_RELEASE(&hull);
    return valid;
}

static bool check_boundary(const struct mdt_faces *faces, struct mdt_error *error)
{
    const mdt_darts *darts = &faces->points->domain->darts;
    struct mdt_map outer = {0};
    for (size_t i = 0; i < darts->count; i++)
        if (darts->at[i].weight < 0) {
            mdt_map_entry(&outer, dart_key(darts->at[i].from, darts->at[i].to));
            *mdt_faces_slot(faces, darts->at[i].from, darts->at[i].to) = MDT_NO_POINT;
        }
    bool valid = check_darts(faces, &outer, error);
    mdt_map_release(&outer);
    return valid;
}

static bool check_constraints(const struct mdt_points *points, const struct mdt_graph *graph,
                              struct mdt_error *error)
{
    const mdt_segments *segments = &points->domain->segments;
    for (size_t i = 0; i < segments->count; i++) {
        struct mdt_edge edge = segments->at[i].edge;
        if (!mdt_graph_has(graph, edge))
            return MDT_REFUSE(error, "the %s %u %u is not an edge",
                              segments->at[i].weight ? "boundary" : "constraint",
                              MDT_IDS(points, edge.a, edge.b));
    }
    for (uint32_t v = 0; v < points->count; v++)
        for (uint32_t i = 0; i < mdt_degree(graph, v); i++)
            if (!mdt_stays_inside(points, v, mdt_neighbours(graph, v)[i]))
                return MDT_REFUSE(error, "edge %u %u leaves the domain",
                                  MDT_IDS(points, v, mdt_neighbours(graph, v)[i]));
    return true;
}

bool mdt_faces_build(struct mdt_faces *faces, const struct mdt_points *points,
                     const struct mdt_graph *graph, struct mdt_error *error)
{
    *faces =
        (struct mdt_faces){points, graph, graph, mdt_alloc(graph->pool.count, sizeof *faces->apex)};
    find_apexes(faces);
    if (points->domain && !check_constraints(points, graph, error))
        return false;
    return mdt_is_bounded(points) ? check_boundary(faces, error) : check_hull(faces, error);
}

void mdt_faces_release(struct mdt_faces *faces)
{
    free(faces->apex);
    faces->apex = NULL;
}

#include "io/convert/faces.h"

#include "core/geometry/domain.h"

#include <assert.h>

size_t mdt_dart_number(const struct mdt_embedding *faces, uint32_t a, uint32_t b)
{
    const uint32_t *row = mdt_neighbours(faces->graph, a);
    size_t low = 0;
    for (size_t high = mdt_degree(faces->graph, a); low + 1 < high;) {
        size_t middle = (low + high) / 2;
        *(row[middle] <= b ? &low : &high) = middle;
    }
    assert(row[low] == b);
    return faces->graph->rows[a].start + low;
}

static void order_darts(struct mdt_embedding *faces)
{
    mdt_indices around = {0};
    for (uint32_t centre = 0; centre < faces->points->count; centre++) {
        size_t degree = mdt_degree(faces->graph, centre);
        if (!degree)
            continue;
        MDT_ASSIGN(&around, mdt_neighbours(faces->graph, centre), degree);
        mdt_sort_around(faces->points, centre, &around);
        for (size_t i = 0; i < degree; i++)
            faces->clockwise[mdt_dart_number(faces, centre, around.at[(i + 1) % degree])] =
                around.at[i];
    }
    MDT_RELEASE(&around);
}

/* The outer face may have three sides too, but it runs clockwise. */
static void take_triangle(struct mdt_embedding *faces, uint32_t a, uint32_t b)
{
    const struct mdt_points *points = faces->points;
    uint32_t c = mdt_next_corner(faces, a, b);
    if (mdt_point_id(points, a) >= mdt_point_id(points, c) || mdt_next_corner(faces, b, c) != a ||
        mdt_next_corner(faces, c, a) != b || mdt_orient(points, a, b, c) <= 0 ||
        !mdt_has_domain_on_left(points, a, b))
        return;
    const uint32_t corners[] = {a, b, c};
    MDT_APPEND(&faces->triangles, corners, 3);
    for (int i = 0; i < 3; i++)
        faces->in_triangle[mdt_dart_number(faces, corners[i], corners[(i + 1) % 3])] = true;
}

void mdt_embed_graph(struct mdt_embedding *faces, const struct mdt_points *points,
                     const struct mdt_graph *graph)
{
    *faces = (struct mdt_embedding){points, graph, .darts = graph->pool.count};
    faces->clockwise = mdt_alloc(faces->darts, sizeof *faces->clockwise);
    faces->in_triangle = mdt_zalloc(faces->darts, sizeof *faces->in_triangle);
    if (!graph->edge_count)
        return;
    order_darts(faces);
    for (uint32_t rank = 0; rank < points->count; rank++) {
        uint32_t a = points->by_id[rank];
        for (uint32_t i = 0; i < mdt_degree(graph, a); i++)
            if (mdt_point_id(points, a) < mdt_point_id(points, mdt_neighbours(graph, a)[i]))
                take_triangle(faces, a, mdt_neighbours(graph, a)[i]);
    }
}

void mdt_embedding_release(struct mdt_embedding *faces)
{
    free(faces->clockwise);
    free(faces->in_triangle);
    MDT_RELEASE(&faces->triangles);
}

/* Whether this many darts from the given one on close a face, and never turn left. */
static bool is_hull(const struct mdt_embedding *faces, struct mdt_edge first, size_t count)
{
    struct mdt_edge dart = first;
    do {
        uint32_t next = mdt_next_corner(faces, dart.a, dart.b);
        if (next == dart.a || mdt_orient(faces->points, dart.a, dart.b, next) > 0)
            return false;
        dart = (struct mdt_edge){dart.b, next};
        count--;
    } while (count && (dart.a != first.a || dart.b != first.b));
    return !count && dart.a == first.a && dart.b == first.b;
}

bool mdt_triangles_fill_domain(const struct mdt_embedding *faces)
{
    const struct mdt_points *points = faces->points;
    const struct mdt_graph *graph = faces->graph;
    if (!faces->triangles.count)
        return false;
    size_t open = 0;
    struct mdt_edge last = {0, 0};
    for (uint32_t a = 0; a < points->count; a++) {
        if (!mdt_degree(graph, a))
            return false;
        for (uint32_t i = 0; i < mdt_degree(graph, a); i++) {
            if (faces->in_triangle[graph->rows[a].start + i])
                continue;
            last = (struct mdt_edge){a, mdt_neighbours(graph, a)[i]};
            open++;
            if (!faces->in_triangle[mdt_dart_number(faces, last.b, a)] ||
                (mdt_is_bounded(points) && mdt_has_domain_on_left(points, a, last.b)))
                return false;
        }
    }
    return mdt_is_bounded(points) || (open && is_hull(faces, last, open));
}

#include "io/convert/faces.h"

#include "core/geometry/domain.h"

static uint64_t dart(uint32_t from, uint32_t to)
{
    return (uint64_t)from << 32 | to;
}

/* Maps each directed edge to the neighbour that follows its end, around its start. */
static void find_successors(const struct mdt_points *points, const struct mdt_graph *graph,
                            struct mdt_map *successors)
{
    mdt_indices around = {0};
    for (uint32_t centre = 0; centre < points->count; centre++) {
        size_t degree = mdt_degree(graph, centre);
        if (!degree)
            continue;
        MDT_ASSIGN(&around, mdt_neighbours(graph, centre), degree);
        mdt_sort_around(points, centre, &around);
        for (size_t i = 0; i < degree; i++)
            *mdt_map_entry(successors, dart(centre, around.at[i])) = around.at[(i + 1) % degree];
    }
    MDT_RELEASE(&around);
}

static uint32_t successor(const struct mdt_map *successors, uint32_t from, uint32_t to)
{
    const uint64_t *next = mdt_map_find(successors, dart(from, to));
    return next ? (uint32_t)*next : MDT_NO_POINT;
}

/* Three edges bound a face if nothing lies between them at any corner. The outer face may pass
 * that test too, but it runs clockwise. */
void mdt_list_triangles(const struct mdt_points *points, const struct mdt_graph *graph,
                        mdt_indices *corners)
{
    if (!graph->edge_count)
        return;
    struct mdt_map successors = {0};
    find_successors(points, graph, &successors);
    for (uint32_t rank = 0; rank < points->count; rank++) {
        uint32_t a = points->by_id[rank];
        uint32_t id = mdt_point_id(points, a);
        for (uint32_t i = 0; i < mdt_degree(graph, a); i++) {
            uint32_t b = mdt_neighbours(graph, a)[i];
            uint32_t c = successor(&successors, a, b);
            if (id < mdt_point_id(points, b) && id < mdt_point_id(points, c) &&
                successor(&successors, b, c) == a && successor(&successors, c, a) == b &&
                mdt_orient(points, a, b, c) > 0 && mdt_has_domain_on_left(points, a, b))
                MDT_APPEND(corners, ((const uint32_t[]){a, b, c}), 3);
        }
    }
    mdt_map_release(&successors);
}

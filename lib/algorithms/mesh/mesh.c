#include "algorithms/mesh/mesh.h"

uint32_t mdt_mesh_find(const struct mdt_mesh *mesh, uint32_t a, uint32_t b)
{
    /* Turning around both ends at once costs the lesser degree. */
    uint32_t from_a = mesh->leaving[a];
    uint32_t from_b = mesh->leaving[b];
    do {
        if (mdt_half_end(mesh, from_a) == b)
            return from_a;
        if (mdt_half_end(mesh, from_b) == a)
            return mesh->halves[from_b].twin;
        from_a = mdt_turn_half(mesh, from_a);
        from_b = mdt_turn_half(mesh, from_b);
    } while (from_a != mesh->leaving[a] && from_b != mesh->leaving[b]);
    return MDT_NO_HALF;
}

void mdt_mesh_flip(struct mdt_mesh *mesh, uint32_t half)
{
    struct mdt_half_edge *halves = mesh->halves;
    uint32_t twin = halves[half].twin;
    uint32_t before = mdt_previous_half(half);
    uint32_t twin_before = mdt_previous_half(twin);
    mesh->leaving[halves[half].origin] = mdt_next_half(twin);
    mesh->leaving[halves[twin].origin] = mdt_next_half(half);
    halves[half].origin = halves[twin_before].origin;
    halves[twin].origin = halves[before].origin;
    uint32_t outer = halves[before].twin;
    mdt_join_halves(mesh, half, halves[twin_before].twin);
    mdt_join_halves(mesh, twin, outer);
    mdt_join_halves(mesh, before, twin_before);
}

/* Among four points on a circle, the one that is lifted most decides. Lifting d puts it outside.
 * Lifting a corner raises the triangle's plane over d if d is on that corner's side of the
 * opposite edge. No three points of a circle are collinear, so this never ties. */
bool mdt_mesh_breaks_tie_inside(struct mdt_mesh *mesh, uint32_t *corners, uint32_t d)
{
    const struct mdt_points *points = mesh->points;
    uint32_t *highest = &d;
    uint64_t most = mdt_lift(&mesh->lifts, points, d);
    for (int i = 0; i < 3; i++) {
        uint64_t lift = mdt_lift(&mesh->lifts, points, corners[i]);
        if (lift > most) {
            most = lift;
            highest = &corners[i];
        }
    }
    if (highest == &d)
        return false;
    *highest = d;
    return mdt_orient(points, corners[0], corners[1], corners[2]) > 0;
}

int mdt_mesh_ghost_side(const struct mdt_mesh *mesh, const uint32_t *corners, uint32_t p)
{
    int ghost = corners[0] == mesh->ghost ? 0 : corners[1] == mesh->ghost ? 1 : 2;
    uint32_t a = corners[(ghost + 1) % 3];
    uint32_t b = corners[(ghost + 2) % 3];
    int side = mdt_orient(mesh->points, a, b, p);
    return side ? side : mdt_between(mesh->points, a, p, b) ? 1 : -1;
}

bool mdt_mesh_should_flip(struct mdt_mesh *mesh, uint32_t half)
{
    uint32_t twin = mesh->halves[half].twin;
    uint32_t apex = mdt_half_apex(mesh, half);
    uint32_t corners[] = {mesh->halves[twin].origin, mesh->halves[half].origin,
                          mdt_half_apex(mesh, twin)};
    if (apex == mesh->ghost || corners[2] == mesh->ghost)
        return false;
    int inside = mdt_mesh_circle_side(mesh, corners, apex);
    return inside ? inside > 0 : mdt_mesh_breaks_tie_inside(mesh, corners, apex);
}

void mdt_mesh_release(struct mdt_mesh *mesh)
{
    free(mesh->halves);
    free(mesh->leaving);
    mdt_lifts_release(&mesh->lifts);
    mdt_map_release(&mesh->constraints);
    mdt_map_release(&mesh->toggled);
    *mesh = (struct mdt_mesh){0};
}

void mdt_mesh_list(const struct mdt_mesh *mesh, mdt_edges *edges)
{
    if (!mesh->half_count) {
        uint32_t *order = mdt_points_left_to_right(mesh->points);
        for (uint32_t i = 1; i < mesh->points->count; i++)
            MDT_PUSH(edges) = mdt_edge_of(order[i - 1], order[i]);
        free(order);
    }
    MDT_RESERVE(edges, edges->count + mesh->half_count / 2);
    for (uint32_t half = 0; half < mesh->half_count; half++) {
        struct mdt_edge edge = {mesh->halves[half].origin, mdt_half_end(mesh, half)};
        if (edge.a < edge.b && mdt_is_inside_edge(mesh, half))
            MDT_PUSH(edges) = edge;
    }
}

static bool is_longest_side(const struct mdt_mesh *mesh, uint32_t half)
{
    const struct mdt_xy *xy = mesh->points->xy;
    uint32_t apex = mdt_half_apex(mesh, half);
    struct mdt_xy a = xy[mesh->halves[half].origin];
    struct mdt_xy b = xy[mdt_half_end(mesh, half)];
    return apex != mesh->ghost &&
           mdt_squared_distance(a, b) >
               mdt_max(mdt_squared_distance(a, xy[apex]), mdt_squared_distance(b, xy[apex]));
}

bool mdt_is_short_edge(const struct mdt_mesh *mesh, uint32_t half)
{
    return !is_longest_side(mesh, half) && !is_longest_side(mesh, mesh->halves[half].twin);
}

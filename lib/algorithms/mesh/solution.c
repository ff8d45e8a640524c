/* An edge that fits crosses only forbidden edges of the mesh. As a constraint it takes out just
 * those, so each such edge leaves the mesh with more allowed ones. They are constraints only while
 * the solution is read off, so that it depends on nothing but the other constraints. */
#include "algorithms/mesh/solution.h"

#include "algorithms/mesh/constrain.h"

#include <assert.h>

/* The directions strictly between two points, beyond a half-edge that has the source to its left.
 */
struct wedge {
    uint32_t half, right, left;
};

typedef MDT_ARRAY(struct wedge) wedge_list;

/* Looks from the apex of a half-edge through it and other forbidden edges, the nearest triangles
 * first. Returns a point to which the apex may have an edge, or MDT_NO_POINT. */
static uint32_t find_partner(const struct mdt_mesh *mesh, uint32_t half, wedge_list *wedges)
{
    const struct mdt_points *points = mesh->points;
    uint32_t source = mdt_half_apex(mesh, half);
    wedges->count = 0;
    MDT_PUSH(wedges) = (struct wedge){half, mesh->halves[half].origin, mdt_half_end(mesh, half)};
    for (size_t i = 0; i < wedges->count; i++) {
        struct wedge wedge = wedges->at[i];
        uint32_t twin = mesh->halves[wedge.half].twin;
        uint32_t apex = mdt_half_apex(mesh, twin);
        if (apex == mesh->ghost ||
            !mdt_is_forbidden(points, mesh->halves[wedge.half].origin, mesh->halves[twin].origin))
            continue;
        bool past_right = mdt_orient(points, source, wedge.right, apex) > 0;
        bool before_left = mdt_orient(points, source, wedge.left, apex) < 0;
        if (past_right && before_left && !mdt_is_forbidden(points, source, apex))
            return apex;
        if (past_right)
            MDT_PUSH(wedges) =
                (struct wedge){mdt_next_half(twin), wedge.right, before_left ? apex : wedge.left};
        if (before_left)
            MDT_PUSH(wedges) = (struct wedge){mdt_previous_half(twin),
                                              past_right ? apex : wedge.right, wedge.left};
    }
    return MDT_NO_POINT;
}

/* Adds an edge that crosses this forbidden one from the corner of a triangle beside it, if any. */
static void cross_forbidden(struct mdt_mesh *mesh, struct mdt_edge forbidden, wedge_list *wedges,
                            mdt_edges *fillers)
{
    uint32_t half = mdt_mesh_find(mesh, forbidden.a, forbidden.b);
    for (int side = 0; half != MDT_NO_HALF && side < 2; side++, half = mesh->halves[half].twin) {
        uint32_t partner =
            mdt_is_inside_triangle(mesh, half) ? find_partner(mesh, half, wedges) : MDT_NO_POINT;
        if (partner == MDT_NO_POINT)
            continue;
        MDT_PUSH(fillers) = mdt_edge_of(mdt_half_apex(mesh, half), partner);
        struct mdt_error error;
        bool fits = mdt_mesh_constrain(mesh, fillers->at[fillers->count - 1], &error);
        assert(fits);
        (void)fits;
        return;
    }
}

/* An edge that goes in can bring other forbidden ones into the mesh, so the passes repeat. */
static void fill(struct mdt_mesh *mesh, mdt_edges *fillers)
{
    const mdt_edges *forbidden = mdt_listed(mesh->points, MDT_FORBIDDEN);
    wedge_list wedges = {0};
    for (size_t before = SIZE_MAX; mesh->half_count && before != fillers->count;) {
        before = fillers->count;
        for (size_t i = 0; i < forbidden->count; i++)
            cross_forbidden(mesh, forbidden->at[i], &wedges, fillers);
    }
    MDT_RELEASE(&wedges);
}

static void unfill(struct mdt_mesh *mesh, mdt_edges *fillers)
{
    while (fillers->count)
        mdt_mesh_unconstrain(mesh, fillers->at[--fillers->count]);
    MDT_RELEASE(fillers);
}

void mdt_list_solution(struct mdt_mesh *mesh, mdt_edges *edges)
{
    mdt_edges fillers = {0};
    fill(mesh, &fillers);
    mdt_mesh_list(mesh, edges);
    mdt_drop_forbidden(mesh->points, edges);
    mdt_map_release(&mesh->toggled);
    unfill(mesh, &fillers);
}

void mdt_take_solution_changes(struct mdt_mesh *mesh, mdt_edges *added, mdt_edges *removed)
{
    mdt_edges fillers = {0};
    fill(mesh, &fillers);
    mdt_mesh_take_changes(mesh, added, removed);
    mdt_drop_forbidden(mesh->points, added);
    mdt_drop_forbidden(mesh->points, removed);
    unfill(mesh, &fillers);
}

#include "algorithms/mesh/constrain.h"

#include "core/geometry/domain.h"

#include <assert.h>
#include <inttypes.h>

static struct mdt_edge edge_at(const struct mdt_mesh *mesh, uint32_t half)
{
    return mdt_edge_of(mesh->halves[half].origin, mdt_half_end(mesh, half));
}

/* Flips the edge, puts the edges around it in doubt, and returns the new edge. */
static struct mdt_edge flip(struct mdt_mesh *mesh, uint32_t half, mdt_edges *doubtful)
{
    assert(!mdt_has_edge(&mesh->constraints, edge_at(mesh, half)));
    uint32_t twin = mesh->halves[half].twin;
    struct mdt_edge flipped = mdt_edge_of(mdt_half_apex(mesh, half), mdt_half_apex(mesh, twin));
    mdt_toggle_edge(&mesh->toggled, edge_at(mesh, half));
    mdt_toggle_edge(&mesh->toggled, flipped);
    const uint32_t sides[] = {mdt_next_half(half), mdt_previous_half(half), mdt_next_half(twin),
                              mdt_previous_half(twin)};
    for (size_t i = 0; i < MDT_COUNT(sides); i++)
        MDT_PUSH(doubtful) = edge_at(mesh, sides[i]);
    assert(mdt_cross(mesh->points, flipped.a, flipped.b, mesh->halves[half].origin,
                     mdt_half_end(mesh, half)));
    mdt_mesh_flip(mesh, half);
    return flipped;
}

/* Lawson's flips. If all other edges are locally Delaunay or constraints, the result is the
 * constrained Delaunay triangulation. */
static void settle(struct mdt_mesh *mesh, mdt_edges *doubtful)
{
    while (doubtful->count) {
        struct mdt_edge edge = doubtful->at[--doubtful->count];
        uint32_t half = mdt_mesh_find(mesh, edge.a, edge.b);
        if (half != MDT_NO_HALF && !mdt_has_edge(&mesh->constraints, edge) &&
            mdt_mesh_should_flip(mesh, half))
            flip(mesh, half, doubtful);
    }
    MDT_RELEASE(doubtful);
}

/* Lists the mesh edges that cross a missing edge that passes through no point. */
static void list_crossed(const struct mdt_mesh *mesh, struct mdt_edge edge, mdt_edges *crossed)
{
    const struct mdt_points *points = mesh->points;
    uint32_t half = mesh->leaving[edge.a];
    while (mdt_half_end(mesh, half) == mesh->ghost || mdt_half_apex(mesh, half) == mesh->ghost ||
           mdt_orient(points, edge.a, edge.b, mdt_half_end(mesh, half)) >= 0 ||
           mdt_orient(points, edge.a, edge.b, mdt_half_apex(mesh, half)) <= 0)
        half = mdt_turn_half(mesh, half);
    /* From here on, `half` runs from the right of the edge to its left. */
    for (half = mdt_next_half(half);;) {
        MDT_PUSH(crossed) = edge_at(mesh, half);
        uint32_t twin = mesh->halves[half].twin;
        uint32_t apex = mdt_half_apex(mesh, twin);
        if (apex == edge.b)
            return;
        half = mdt_orient(points, edge.a, edge.b, apex) > 0 ? mdt_next_half(twin)
                                                            : mdt_previous_half(twin);
    }
}

/* Sloan's method: some crossed edge is always the diagonal of a convex quadrilateral, and taking
 * them in turn ends with none. */
static void flip_away(struct mdt_mesh *mesh, struct mdt_edge edge, mdt_edges *crossed)
{
    mdt_edges doubtful = {0};
    while (crossed->count) {
        size_t left = 0;
        for (size_t i = 0; i < crossed->count; i++) {
            struct mdt_edge other = crossed->at[i];
            uint32_t half = mdt_mesh_find(mesh, other.a, other.b);
            if (mdt_cross(mesh->points, other.a, other.b, mdt_half_apex(mesh, half),
                          mdt_half_apex(mesh, mesh->halves[half].twin))) {
                other = flip(mesh, half, &doubtful);
                MDT_PUSH(&doubtful) = other;
            }
            if (mdt_cross(mesh->points, edge.a, edge.b, other.a, other.b))
                crossed->at[left++] = other;
        }
        crossed->count = left;
    }
    settle(mesh, &doubtful);
}

/* `noun` is what a message calls the edge. */
static bool constrain(struct mdt_mesh *mesh, struct mdt_edge edge, const char *noun,
                      struct mdt_error *error)
{
    const struct mdt_points *points = mesh->points;
    struct mdt_edge ids = mdt_edge_ids(points, edge);
    bool present = mesh->half_count && mdt_mesh_find(mesh, edge.a, edge.b) != MDT_NO_HALF;
    uint32_t blocker = present ? MDT_NO_POINT : mdt_point_between(points, edge.a, edge.b);
    if (blocker != MDT_NO_POINT)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the %s %" PRIu32 " %" PRIu32 " passes through point %" PRIu32, noun, ids.a,
                        ids.b, mdt_point_id(points, blocker));
    if (points->domain && !mdt_is_constraint(points, edge.a, edge.b) &&
        !mdt_pair_counts(points, edge.a, edge.b))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the %s %" PRIu32 " %" PRIu32 " crosses a constraint or leaves the domain",
                        noun, ids.a, ids.b);
    mdt_edges crossed = {0};
    if (mesh->half_count && !present)
        list_crossed(mesh, edge, &crossed);
    for (size_t i = 0; i < crossed.count; i++)
        if (mdt_has_edge(&mesh->constraints, crossed.at[i])) {
            struct mdt_edge other = mdt_edge_ids(points, crossed.at[i]);
            MDT_RELEASE(&crossed);
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "the %ss %" PRIu32 " %" PRIu32 " and %" PRIu32 " %" PRIu32 " cross",
                            noun, other.a, other.b, ids.a, ids.b);
        }
    mdt_map_entry(&mesh->constraints, mdt_edge_key(edge));
    flip_away(mesh, edge, &crossed);
    assert(!mesh->half_count || mdt_mesh_find(mesh, edge.a, edge.b) != MDT_NO_HALF);
    MDT_RELEASE(&crossed);
    return true;
}

bool mdt_mesh_constrain(struct mdt_mesh *mesh, struct mdt_edge edge, struct mdt_error *error)
{
    return constrain(mesh, edge, "required edge", error);
}

/* An edge that is there needs no constraint unless a later one pushes it out. */
bool mdt_mesh_extend(struct mdt_mesh *mesh, const struct mdt_graph *graph, struct mdt_error *error)
{
    mdt_edges missing = {0};
    mdt_edges added = {0};
    mdt_graph_list(graph, &missing);
    bool plane = true;
    while (plane && missing.count) {
        size_t count = 0;
        for (size_t i = 0; i < missing.count; i++) {
            struct mdt_edge edge = missing.at[i];
            bool present = mesh->half_count && mdt_mesh_find(mesh, edge.a, edge.b) != MDT_NO_HALF &&
                           mdt_stays_inside(mesh->points, edge.a, edge.b);
            if (!present && mdt_graph_has(graph, edge))
                missing.at[count++] = edge;
        }
        for (size_t i = 0; plane && i < count; i++)
            plane = constrain(mesh, missing.at[i], "edge", error);
        mdt_mesh_take_changes(mesh, &added, &missing);
    }
    MDT_RELEASE(&missing);
    MDT_RELEASE(&added);
    return plane;
}

void mdt_mesh_build_on(unsigned threads, struct mdt_mesh *mesh, const struct mdt_points *points)
{
    mdt_mesh_build_delaunay(mesh, points, threads);
    for (size_t i = 0; points->domain && i < points->domain->segments.count; i++) {
        struct mdt_error error;
        bool plane = mdt_mesh_constrain(mesh, points->domain->segments.at[i].edge, &error);
        assert(plane); /* or there would be no domain */
        (void)plane;
    }
    mdt_map_release(&mesh->toggled);
}

void mdt_mesh_build(struct mdt_mesh *mesh, const struct mdt_points *points)
{
    mdt_mesh_build_on(1, mesh, points);
}

void mdt_mesh_unconstrain(struct mdt_mesh *mesh, struct mdt_edge edge)
{
    if (mdt_is_constraint(mesh->points, edge.a, edge.b) ||
        !mdt_map_remove(&mesh->constraints, mdt_edge_key(edge)) || !mesh->half_count)
        return;
    mdt_edges doubtful = {0};
    MDT_PUSH(&doubtful) = edge;
    settle(mesh, &doubtful);
}

void mdt_mesh_take_changes(struct mdt_mesh *mesh, mdt_edges *added, mdt_edges *removed)
{
    added->count = removed->count = 0;
    mdt_list_edge_set(&mesh->toggled, added);
    mdt_map_release(&mesh->toggled);
    size_t kept = 0;
    for (size_t i = 0; i < added->count; i++) {
        struct mdt_edge edge = added->at[i];
        if (mdt_mesh_find(mesh, edge.a, edge.b) == MDT_NO_HALF)
            MDT_PUSH(removed) = edge;
        else
            added->at[kept++] = edge;
    }
    added->count = kept;
}

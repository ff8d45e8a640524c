#include "algorithms/mesh/constrain.h"

#include "algorithms/mesh/cavity.h"

#include <assert.h>
#include <inttypes.h>

static struct mdt_edge edge_at(const struct mdt_mesh *mesh, uint32_t half)
{
    return mdt_edge_of(mesh->halves[half].origin, mdt_half_end(mesh, half));
}

static void note_change(struct mdt_mesh *mesh, uint32_t half)
{
    if (mesh->notes_changes)
        mdt_toggle_edge(&mesh->toggled, edge_at(mesh, half));
}

/* Lawson's flips. If all other edges are locally Delaunay or constraints, the result is the
 * constrained Delaunay triangulation. A flip moves only the half-edges that it puts in doubt. */
static void settle(struct mdt_mesh *mesh, mdt_indices *doubtful)
{
    while (doubtful->count) {
        uint32_t half = doubtful->at[--doubtful->count];
        if (!mdt_mesh_should_flip(mesh, half) ||
            mdt_has_edge(&mesh->constraints, edge_at(mesh, half)))
            continue;
        uint32_t twin = mesh->halves[half].twin;
        assert(mdt_cross(mesh->points, mdt_half_apex(mesh, half), mdt_half_apex(mesh, twin),
                         mesh->halves[half].origin, mesh->halves[twin].origin));
        note_change(mesh, half);
        mdt_mesh_flip(mesh, half);
        note_change(mesh, mdt_previous_half(half));
        const uint32_t sides[] = {half, mdt_next_half(half), twin, mdt_next_half(twin)};
        MDT_APPEND(doubtful, sides, MDT_COUNT(sides));
    }
    MDT_RELEASE(doubtful);
}

/* A constraint only hides points, so every edge that it does not cross stays Delaunay. */
static void add_constraint(struct mdt_mesh *mesh, struct mdt_edge edge, const mdt_indices *crossed)
{
    mdt_map_entry(&mesh->constraints, mdt_edge_key(edge));
    if (!crossed->count)
        return;
    for (size_t i = 0; i < crossed->count; i++)
        note_change(mesh, crossed->at[i]);
    mdt_indices made = {0};
    mdt_replace_crossed(mesh, crossed, &made);
    for (size_t i = 0; i < made.count; i++)
        note_change(mesh, made.at[i]);
    settle(mesh, &made);
    assert(mdt_mesh_find(mesh, edge.a, edge.b) != MDT_NO_HALF);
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
    if (mdt_is_barred(points, edge.a, edge.b))
        return MDT_FAIL(
            error, MDT_EXIT_INPUT, "the %s %" PRIu32 " %" PRIu32 " %s", noun, ids.a, ids.b,
            mdt_is_forbidden(points, edge.a, edge.b) ? "is forbidden" : "crosses a kept edge");
    mdt_indices crossed = {0};
    if (mesh->half_count && !present)
        mdt_list_crossed(mesh, edge, &crossed);
    for (size_t i = 0; i < crossed.count; i++)
        if (mdt_has_edge(&mesh->constraints, edge_at(mesh, crossed.at[i]))) {
            struct mdt_edge other = mdt_edge_ids(points, edge_at(mesh, crossed.at[i]));
            MDT_RELEASE(&crossed);
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "the %ss %" PRIu32 " %" PRIu32 " and %" PRIu32 " %" PRIu32 " cross",
                            noun, other.a, other.b, ids.a, ids.b);
        }
    add_constraint(mesh, edge, &crossed);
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

/* A sample goes first, and keeps the later segments apart. In their own order, each of many long
 * segments would cross all the edges that the one before it has made. */
static void add_segments(struct mdt_mesh *mesh, const mdt_segments *segments)
{
    mdt_indices crossed = {0};
    for (size_t stride = (size_t)1 << 31; stride; stride /= 2)
        for (size_t i = stride - 1; i < segments->count; i += 2 * stride) {
            struct mdt_edge edge = segments->at[i].edge;
            crossed.count = 0;
            if (mesh->half_count && mdt_mesh_find(mesh, edge.a, edge.b) == MDT_NO_HALF)
                mdt_list_crossed(mesh, edge, &crossed);
            add_constraint(mesh, edge, &crossed);
        }
    MDT_RELEASE(&crossed);
}

void mdt_mesh_build_on(unsigned threads, struct mdt_mesh *mesh, const struct mdt_points *points)
{
    mdt_mesh_build_delaunay(mesh, points, threads);
    if (points->domain)
        add_segments(mesh, &points->domain->segments);
    mesh->notes_changes = true;
}

void mdt_mesh_build(struct mdt_mesh *mesh, const struct mdt_points *points)
{
    mdt_mesh_build_on(1, mesh, points);
}

void mdt_mesh_build_kept(unsigned threads, struct mdt_mesh *mesh, const struct mdt_points *points)
{
    mdt_mesh_build_on(threads, mesh, points);
    mdt_segments kept = {0};
    for (size_t i = 0; i < mdt_listed(points, MDT_KEPT)->count; i++)
        MDT_PUSH(&kept) = (struct mdt_segment){mdt_listed(points, MDT_KEPT)->at[i], 0};
    mesh->notes_changes = false;
    add_segments(mesh, &kept);
    mesh->notes_changes = true;
    MDT_RELEASE(&kept);
}

void mdt_mesh_unconstrain(struct mdt_mesh *mesh, struct mdt_edge edge)
{
    if (mdt_is_fixed(mesh->points, edge.a, edge.b) ||
        !mdt_map_remove(&mesh->constraints, mdt_edge_key(edge)) || !mesh->half_count)
        return;
    mdt_indices doubtful = {0};
    MDT_PUSH(&doubtful) = mdt_mesh_find(mesh, edge.a, edge.b);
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

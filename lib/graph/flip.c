/* The mesh is always the constrained Delaunay triangulation of some held edges, so each edge that
 * is not locally Delaunay is held. A move holds or releases a few. It stays if the graph is still
 * within the limit, and is undone otherwise. README.md has the argument. */
#include "graph/flip.h"

#include "algorithms/mesh/constrain.h"

#include <assert.h>

/* How many of the pairs that a refused move breaks become active. */
enum { LEARNED_PAIRS = 4 };

struct flipper {
    struct mdt_limit *limit;
    struct mdt_mesh mesh;
    struct mdt_map pinned; /* the forbidden edges of the mesh, and the sides of their triangles */
    mdt_edges log;         /* each edge that the move under way has held or released */
    mdt_edges added, removed, violations;
};

static void toggle(struct flipper *self, struct mdt_edge edge)
{
    if (mdt_has_edge(&self->mesh.constraints, edge)) {
        mdt_mesh_unconstrain(&self->mesh, edge);
        return;
    }
    struct mdt_error error;
    bool fits = mdt_mesh_constrain(&self->mesh, edge, &error);
    assert(fits); /* all held edges are part of one triangulation */
    (void)fits;
}

static bool is_movable(const struct flipper *self, struct mdt_edge edge)
{
    return !mdt_is_fixed(self->mesh.points, edge.a, edge.b) && !mdt_has_edge(&self->pinned, edge);
}

static void set_held(struct flipper *self, struct mdt_edge edge, bool held)
{
    if (mdt_has_edge(&self->mesh.constraints, edge) == held || !is_movable(self, edge))
        return;
    toggle(self, edge);
    MDT_PUSH(&self->log) = edge;
}

static void list_held(const struct flipper *self, mdt_edges *edges)
{
    edges->count = 0;
    mdt_list_edge_set(&self->mesh.constraints, edges);
    size_t kept = 0;
    for (size_t i = 0; i < edges->count; i++)
        if (is_movable(self, edges->at[i]))
            edges->at[kept++] = edges->at[i];
    edges->count = kept;
    mdt_sort_edges(edges);
}

/* Brings the graph in step with the mesh. */
static void follow_mesh(struct flipper *self)
{
    mdt_mesh_take_changes(&self->mesh, &self->added, &self->removed);
    for (size_t i = 0; i < self->added.count; i++)
        mdt_graph_add(self->limit->graph, self->added.at[i]);
    for (size_t i = 0; i < self->removed.count; i++)
        mdt_graph_remove(self->limit->graph, self->removed.at[i]);
}

/* Tells the dilation of what that has changed. */
static void touch_changes(struct flipper *self)
{
    MDT_APPEND(&self->limit->changes, self->added.at, self->added.count);
    MDT_APPEND(&self->limit->changes, self->removed.at, self->removed.count);
}

static void undo(struct flipper *self)
{
    while (self->log.count)
        toggle(self, self->log.at[--self->log.count]);
    follow_mesh(self);
}

static bool adds_forbidden(const struct flipper *self)
{
    for (size_t i = 0; i < self->added.count; i++)
        if (mdt_is_forbidden(self->mesh.points, self->added.at[i].a, self->added.at[i].b))
            return true;
    return false;
}

/* Ends a move by releasing an edge, and says whether the move stays. */
static bool try_release(struct flipper *self, struct mdt_edge edge)
{
    struct mdt_limit *limit = self->limit;
    set_held(self, edge, false);
    follow_mesh(self);
    struct mdt_edge witness;
    if (adds_forbidden(self) ||
        !mdt_reroute(limit, self->removed.at, self->removed.count, &witness)) {
        undo(self);
        return false;
    }
    touch_changes(self);
    self->violations.count = 0;
    if (self->removed.count)
        mdt_list_violations(limit, LEARNED_PAIRS, &self->violations);
    if (!self->violations.count) {
        mdt_keep_routes(limit, self->removed.at, self->removed.count);
        self->log.count = 0;
        return true;
    }
    undo(self);
    touch_changes(self);
    for (size_t i = 0; i < self->violations.count; i++)
        mdt_activate(limit, self->violations.at[i]);
    return false;
}

/* Whether the edge is not locally Delaunay. If so, `corners` are those of its quadrilateral. */
static bool is_illegal(const struct mdt_mesh *mesh, struct mdt_edge edge, uint32_t corners[4])
{
    uint32_t half = mdt_mesh_find(mesh, edge.a, edge.b);
    corners[0] = edge.a;
    corners[1] = mdt_half_apex(mesh, mesh->halves[half].twin);
    corners[2] = edge.b;
    corners[3] = mdt_half_apex(mesh, half);
    return corners[1] != mesh->ghost && corners[3] != mesh->ghost &&
           mdt_incircle(mesh->points, edge.a, edge.b, corners[3], corners[1]) > 0;
}

/* With the sides of its quadrilateral held, releasing an edge is a single flip. */
static bool try_flip(struct flipper *self, struct mdt_edge edge)
{
    uint32_t corners[4];
    if (!is_illegal(&self->mesh, edge, corners))
        return false;
    for (size_t i = 0; i < MDT_COUNT(corners); i++)
        set_held(self, mdt_edge_of(corners[i], corners[(i + 1) % MDT_COUNT(corners)]), true);
    return try_release(self, edge);
}

static void hold_path(struct flipper *self, const struct mdt_graph *input, struct mdt_edge pair)
{
    struct mdt_limit *limit = self->limit;
    if (mdt_find_route(limit, limit->graph, pair))
        return;
    struct mdt_path path = mdt_sure_route(limit, input, pair);
    for (size_t i = 1; i < path.count; i++)
        set_held(self, mdt_edge_of(path.at[i - 1], path.at[i]), true);
    follow_mesh(self);
    touch_changes(self);
}

/* Releases all edges at once, and holds the input's path for each pair that then breaks the limit.
 * That is twice as quick on outlines as moves alone, and spares a poor input most of its flips. */
static void start_from_delaunay(struct flipper *self, const mdt_edges *held)
{
    struct mdt_limit *limit = self->limit;
    struct mdt_graph input = {0};
    mdt_graph_copy(&input, limit->graph);
    for (size_t i = 0; i < held->count; i++)
        set_held(self, held->at[i], false);
    follow_mesh(self);
    touch_changes(self);
    do {
        if (mdt_is_due(&limit->watch)) {
            undo(self);
            touch_changes(self);
            break;
        }
        mdt_list_violations(limit, 0, &self->violations);
        mdt_show_work(&limit->watch, "%zu pairs to mend", self->violations.count);
        for (size_t i = 0; i < self->violations.count; i++)
            hold_path(self, &input, self->violations.at[i]);
    } while (self->violations.count);
    self->log.count = 0;
    mdt_graph_release(&input);
}

static void flip(struct mdt_limit *limit, void *prepared)
{
    struct flipper *self = prepared;
    mdt_edges held = {0};
    list_held(self, &held);
    bool changed = false;
    uint32_t corners[4];
    for (size_t i = 0; self->mesh.half_count && !changed && i < held.count; i++)
        changed = is_illegal(&self->mesh, held.at[i], corners);
    if (changed && !mdt_forbids_edges(limit->points))
        start_from_delaunay(self, &held);
    for (unsigned round = 1; changed; round++) {
        changed = false;
        list_held(self, &held);
        for (size_t i = 0; i < held.count && !mdt_is_due(&limit->watch); i++) {
            mdt_show_work(&limit->watch, "round %u: %zu edges to try", round, held.count - i);
            changed |= try_release(self, held.at[i]) || try_flip(self, held.at[i]);
        }
    }
    if (limit->changes.count)
        (void)mdt_limit_measure(limit);
    MDT_RELEASE(&held);
}

static void release(void *prepared)
{
    struct flipper *self = prepared;
    mdt_mesh_release(&self->mesh);
    mdt_map_release(&self->pinned);
    MDT_RELEASE(&self->log);
    MDT_RELEASE(&self->added);
    MDT_RELEASE(&self->removed);
    MDT_RELEASE(&self->violations);
    free(self);
}

/* The faces that forbidden edges leave open stay as they are, so no edge comes to fit there. */
static void pin_open_faces(struct flipper *self)
{
    struct mdt_mesh *mesh = &self->mesh;
    for (uint32_t half = 0; mdt_forbids_edges(mesh->points) && half < mesh->half_count; half++) {
        if (mesh->halves[half].origin == mesh->ghost || !mdt_is_inside_triangle(mesh, half) ||
            !mdt_is_forbidden(mesh->points, mesh->halves[half].origin, mdt_half_end(mesh, half)))
            continue;
        for (uint32_t side = half - half % 3, end = side + 3; side < end; side++) {
            uint64_t key =
                mdt_edge_key(mdt_edge_of(mesh->halves[side].origin, mdt_half_end(mesh, side)));
            mdt_map_entry(&self->pinned, key);
            mdt_map_entry(&mesh->constraints, key);
        }
    }
}

static void *prepare(struct mdt_limit *limit, struct mdt_error *error)
{
    struct flipper *self = mdt_zalloc(1, sizeof *self);
    self->limit = limit;
    mdt_mesh_build_kept(limit->threads, &self->mesh, limit->points);
    struct mdt_error cause;
    bool plane = mdt_mesh_extend(&self->mesh, limit->graph, &cause);
    mdt_edges edges = {0};
    mdt_mesh_list(&self->mesh, &edges);
    mdt_drop_forbidden(limit->points, &edges);
    size_t missing = edges.count - limit->graph->edge_count;
    MDT_RELEASE(&edges);
    pin_open_faces(self);
    if (!plane)
        mdt_error_set(error, MDT_EXIT_INPUT, "this is no triangulation: %s", cause.message);
    else if (missing)
        mdt_error_set(error, MDT_EXIT_INPUT,
                      "this is no triangulation: it lacks %zu edge%s. Give it the result of "
                      "mdt-loop, before any mdt-sparsify",
                      missing, missing == 1 ? "" : "s");
    else
        return self;
    release(self);
    return NULL;
}

const struct mdt_graph_filter mdt_flip_filter = {
    "Flip a triangulation towards Delaunay's, while the dilation stays within a limit.",
    "more edges may be able to flip", prepare, release, flip};

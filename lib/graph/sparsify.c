/* Edges go from the longest down, as far as the active pairs allow. The exact dilation then names
 * the pairs that this has overlooked. They become active and get their edges back, and every edge
 * that this may have made needless is tried again. README.md has the proof. */
#include "graph/sparsify.h"

#include "algorithms/mesh/constrain.h"

/* Edges are taken in bands of lengths, this many for each doubling, and by place within a band. So
 * the memory is read in order. */
enum { BANDS = 16 };

enum { EDGES_PER_GLANCE = 64 };

struct trial {
    struct mdt_edge edge;
    struct mdt_edge witness; /* a pair that needs it, once it has been tried */
    double band;
};

typedef MDT_ARRAY(struct trial) trial_list;

struct sparsifier {
    struct mdt_limit *limit;
    struct mdt_graph input;
    trial_list pending, needed;
    bool *restored; /* by node of the tree: an edge has come back at one of its points */
    unsigned round;
};

static double band_of(double length)
{
    int exponent = 0;
    double fraction = frexp(length, &exponent);
    return exponent * BANDS + floor(2 * BANDS * fraction);
}

static int longest_first(const void *first, const void *second)
{
    const struct trial *a = first;
    const struct trial *b = second;
    if (a->band != b->band)
        return a->band > b->band ? -1 : 1;
    return mdt_compare_edges(&a->edge, &b->edge);
}

static void add_trial(struct sparsifier *self, struct mdt_edge edge)
{
    const struct mdt_points *points = self->limit->points;
    struct mdt_xy a = points->exact[edge.a];
    struct mdt_xy b = points->exact[edge.b];
    double length = hypot(a.x / 4 - b.x / 4, a.y / 4 - b.y / 4);
    if (!mdt_is_fixed(points, edge.a, edge.b))
        MDT_PUSH(&self->pending) = (struct trial){edge, edge, band_of(length)};
}

/* Close pairs are the likeliest to break the limit. With the ends of all Delaunay edges active, the
 * graph also stays connected. */
static void activate_neighbours(struct mdt_limit *limit)
{
    const struct mdt_points *points = limit->points;
    struct mdt_mesh mesh;
    mdt_mesh_build_on(limit->threads, &mesh, points);
    mdt_edges pairs = {0};
    mdt_mesh_list(&mesh, &pairs);
    for (uint32_t half = 0; half < mesh.half_count; half++) {
        struct mdt_edge edge = {mesh.halves[half].origin, mdt_half_end(&mesh, half)};
        struct mdt_edge across =
            mdt_edge_of(mdt_half_apex(&mesh, half), mdt_half_apex(&mesh, mesh.halves[half].twin));
        if (edge.a < edge.b && edge.b != mesh.ghost && across.b != mesh.ghost &&
            mdt_pair_counts(points, across.a, across.b))
            MDT_PUSH(&pairs) = across;
    }
    mdt_mesh_release(&mesh);
    mdt_sort_edges(&pairs);
    for (size_t i = 0; i < pairs.count; i++)
        mdt_activate(limit, pairs.at[i]);
    MDT_RELEASE(&pairs);
}

static void drop_pending(struct sparsifier *self)
{
    struct mdt_limit *limit = self->limit;
    MDT_SORT(&self->pending, longest_first);
    for (size_t i = 0; i < self->pending.count; i++) {
        if (i % EDGES_PER_GLANCE == 0) {
            if (mdt_is_due(&limit->watch))
                break;
            mdt_show_work(&limit->watch, "round %u: %zu edges, %zu to try", self->round,
                          limit->graph->edge_count, self->pending.count - i);
        }
        struct trial trial = self->pending.at[i];
        mdt_graph_remove(limit->graph, trial.edge);
        if (mdt_reroute(limit, &trial.edge, 1, &trial.witness)) {
            mdt_keep_routes(limit, &trial.edge, 1);
            mdt_limit_touch(limit, trial.edge);
        } else {
            mdt_graph_add(limit->graph, trial.edge);
            MDT_PUSH(&self->needed) = trial;
        }
    }
    MDT_RELEASE(&self->pending);
}

/* The input is within the limit, so it has a path for the pair. */
static void restore_path(struct sparsifier *self, struct mdt_edge pair)
{
    struct mdt_limit *limit = self->limit;
    if (mdt_find_route(limit, limit->graph, pair))
        return;
    struct mdt_path path = mdt_sure_route(limit, &self->input, pair);
    for (size_t i = 1; i < path.count; i++) {
        struct mdt_edge edge = mdt_edge_of(path.at[i - 1], path.at[i]);
        if (!mdt_graph_add(limit->graph, edge))
            continue;
        mdt_limit_touch(limit, edge);
        add_trial(self, edge);
        for (uint32_t node = mdt_tree_leaf(&limit->points->tree, edge.a); node; node /= 2)
            self->restored[node] = true;
    }
}

/* A path within the limit stays in its pair's ellipse. */
static bool may_be_served(const struct sparsifier *self, struct mdt_edge pair)
{
    const struct mdt_points *points = self->limit->points;
    const struct mdt_tree *tree = &points->tree;
    double length = self->limit->bound.range.high * mdt_distance(points, pair.a, pair.b);
    double square = length * length * (1 + 2 * points->margin);
    for (uint32_t node = MDT_TREE_ROOT; node;) {
        if (!self->restored[node] ||
            mdt_box_squared_distance(&tree->nodes[node].box, points->xy[pair.a]) > square ||
            mdt_is_outside_ellipse(points, &tree->nodes[node].box, pair.a, pair.b, length))
            node = mdt_tree_skip(node);
        else if (node < tree->first_leaf)
            node *= 2;
        else
            return true;
    }
    return false;
}

/* An edge is tried again if its witness can now do without it. */
static void review_needed(struct sparsifier *self)
{
    struct mdt_limit *limit = self->limit;
    size_t kept = 0;
    for (size_t i = 0; i < self->needed.count; i++) {
        struct trial trial = self->needed.at[i];
        bool served = may_be_served(self, trial.witness);
        if (served) {
            mdt_graph_remove(limit->graph, trial.edge);
            served = mdt_find_route(limit, limit->graph, trial.witness);
            mdt_graph_add(limit->graph, trial.edge);
        }
        if (served)
            MDT_PUSH(&self->pending) = trial;
        else
            self->needed.at[kept++] = trial;
    }
    self->needed.count = kept;
    memset(self->restored, 0, 2 * (size_t)limit->points->tree.first_leaf * sizeof *self->restored);
}

static void sparsify(struct mdt_limit *limit, void *prepared)
{
    const struct mdt_points *points = limit->points;
    (void)prepared;
    struct sparsifier self = {
        limit, .restored = mdt_zalloc(2 * (size_t)points->tree.first_leaf, sizeof *self.restored)};
    mdt_edges edges = {0};
    mdt_graph_list(limit->graph, &edges);
    mdt_graph_copy(&self.input, limit->graph);
    for (size_t i = 0; i < edges.count; i++)
        add_trial(&self, edges.at[i]);
    MDT_RELEASE(&edges);
    activate_neighbours(limit);
    mdt_edges violations = {0};
    for (self.round = 1;; self.round++) {
        drop_pending(&self);
        mdt_list_violations(limit, 0, &violations);
        if (!violations.count)
            break;
        mdt_show_work(&limit->watch, "round %u: %zu edges, %zu pairs to mend", self.round,
                      limit->graph->edge_count, violations.count);
        for (size_t i = 0; i < violations.count; i++) {
            restore_path(&self, violations.at[i]);
            mdt_activate(limit, violations.at[i]);
        }
        if (!mdt_is_due(&limit->watch))
            review_needed(&self);
    }
    mdt_graph_release(&self.input);
    MDT_RELEASE(&self.needed);
    MDT_RELEASE(&violations);
    free(self.restored);
}

const struct mdt_graph_filter mdt_sparsify_filter = {
    "Drop edges, from the longest down, while the dilation stays within a limit.",
    "more edges may be able to go", .change = sparsify};

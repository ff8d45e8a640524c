#include "dilation/source.h"

#include "geometry/queries.h"

/* A neighbour of higher degree lends no second step: on a hub, each spoke would pay for all. */
enum { HUB_DEGREE = 16, BLOCKER_LIMIT = 16 };

void mdt_source_search_init(struct mdt_source_search *search, const struct mdt_points *points)
{
    *search = (struct mdt_source_search){.points = points, .leaf = points->tree.first_leaf};
    search->bridges.kernels = mdt_best_kernels();
    search->bridges.margin = points->margin;
    mdt_frontier_init(&search->frontier, points);
    mdt_search_init(&search->exact, points);
}

void mdt_source_search_release(struct mdt_source_search *search)
{
    mdt_frontier_release(&search->frontier);
    mdt_search_release(&search->exact);
    free(search->bridges.groups.at);
    free(search->targets.at);
    free(search->blockers.at);
    free(search->paths.at);
}

static void add_bridge(struct mdt_source_search *search, struct mdt_xy offset, double length)
{
    mdt_bridges_add(&search->bridges, offset, length);
    search->reach = mdt_max(search->reach, length);
}

/* The points up to two steps away, less those that plainly face the wrong way. They cover all
 * but a few points around a typical source. */
static void add_first_bridges(struct mdt_source_search *search)
{
    const struct mdt_xy *xy = search->points->xy;
    const struct mdt_graph *graph = search->graph;
    struct mdt_xy origin = xy[search->source];
    double squared_floor = search->floor * search->floor;
    mdt_bridges_reset(&search->bridges, search->floor);
    for (uint32_t i = 0; i < mdt_degree(graph, search->source); i++) {
        uint32_t near = mdt_neighbours(graph, search->source)[i];
        struct mdt_xy step = mdt_vector(origin, xy[near]);
        double first = sqrt(step.x * step.x + step.y * step.y);
        if (step.x < -0.7 * first)
            continue;
        add_bridge(search, step, first);
        uint32_t degree = mdt_degree(graph, near);
        for (uint32_t k = 0; degree <= HUB_DEGREE && k < degree; k++) {
            struct mdt_xy far = xy[mdt_neighbours(graph, near)[k]];
            struct mdt_xy offset = mdt_vector(origin, far);
            double length = first + sqrt(mdt_squared_distance(xy[near], far));
            if (offset.x > -0.3 * length &&
                length * length < squared_floor * (offset.x * offset.x + offset.y * offset.y))
                add_bridge(search, offset, length);
        }
    }
    mdt_bridges_update(&search->bridges, search->floor);
}

/* A pair with a point on its segment is no worse than one of its halves. */
static bool is_hidden(struct mdt_source_search *search, uint32_t target)
{
    for (size_t i = 0; i < search->blockers.count; i++)
        if (mdt_between(search->points, search->source, search->blockers.at[i], target))
            return true;
    return false;
}

static bool find_blocker(struct mdt_source_search *search, uint32_t target)
{
    uint32_t blocker = mdt_point_between(search->points, search->source, target);
    if (blocker != MDT_NO_POINT && search->blockers.count < BLOCKER_LIMIT)
        MDT_PUSH(&search->blockers) = blocker;
    return blocker != MDT_NO_POINT;
}

/* For a target that no known bridge covers. */
static void examine(struct mdt_source_search *search, uint32_t target)
{
    const struct mdt_points *points = search->points;
    if (is_hidden(search, target))
        return;
    struct mdt_approach approach = {.level = INFINITY};
    if (points->tame) {
        approach = mdt_frontier_approach(&search->frontier, search->graph, search->source, target,
                                         search->floor);
        search->disconnected |= isinf(approach.level);
        if (search->disconnected)
            return;
        add_bridge(search, approach.via.offset, approach.via.length);
    }
    if (!(approach.level < search->floor) && !find_blocker(search, target)) {
        MDT_PUSH(&search->targets) = (struct mdt_target){.level = approach.level, .point = target};
        if (points->tame)
            search->floor = mdt_max(search->floor, mdt_floor_below(points, approach.level));
    }
    mdt_bridges_update(&search->bridges, search->floor);
}

static void scan_leaf(struct mdt_source_search *search, const struct mdt_tree_node *leaf)
{
    const struct mdt_xy *xy = search->points->xy;
    const struct mdt_bridges *bridges = &search->bridges;
    for (uint32_t target = leaf->begin; target < leaf->end; target++) {
        struct mdt_xy t = mdt_vector(xy[search->source], xy[target]);
        bool ours = (t.x > 0) | ((t.x == 0) & (target > search->source));
        if ((ours & !(t.x * t.x + t.y * t.y > bridges->squared_radius)) &&
            !bridges->kernels->cover_point(bridges->groups.at, bridges->groups.count, t))
            examine(search, target);
    }
}

/* Walks a subtree, nearer half first. */
static void scan_subtree(struct mdt_source_search *search, uint32_t top)
{
    const struct mdt_tree *tree = &search->points->tree;
    const struct mdt_bridges *bridges = &search->bridges;
    struct mdt_xy origin = search->points->xy[search->source];
    uint32_t stack[MDT_TREE_DEPTH + 1];
    stack[0] = top;
    for (size_t depth = 1; depth && !search->disconnected;) {
        size_t index = stack[--depth];
        const struct mdt_tree_node *node = &tree->nodes[index];
        double near = mdt_box_squared_distance(&node->box, origin);
        if (node->box.high.x < origin.x || near > bridges->squared_radius)
            continue;
        /* Only the part of the box to the right of the source matters. */
        struct mdt_box box = {mdt_vector(origin, node->box.low),
                              mdt_vector(origin, node->box.high)};
        box.low.x = mdt_max(box.low.x, 0);
        if (mdt_squared_distance(box.low, box.high) < 8 * near &&
            bridges->kernels->cover_box(bridges->groups.at, bridges->groups.count, &box))
            continue;
        if (index >= tree->first_leaf) {
            scan_leaf(search, node);
            continue;
        }
        bool second_first = mdt_box_squared_distance(&tree->nodes[2 * index + 1].box, origin) <
                            mdt_box_squared_distance(&tree->nodes[2 * index].box, origin);
        stack[depth++] = (uint32_t)(2 * index + !second_first);
        stack[depth++] = (uint32_t)(2 * index + second_first);
    }
}

/* Finds the target's path and level afresh, so that they depend on the graph alone. A bridge is
 * nearer to the straight line than the path is, so the search passes every one. */
static void measure(struct mdt_source_search *search, struct mdt_target *target)
{
    const struct mdt_points *points = search->points;
    struct mdt_search *exact = &search->exact;
    if (!mdt_search_target(exact, search->graph, search->source, target->point, INFINITY)) {
        search->disconnected = true;
        return;
    }
    const struct mdt_way *way = mdt_way_to(exact, target->point);
    target->first = search->paths.count;
    mdt_append_way(exact, way, &search->paths);
    target->count = search->paths.count - target->first;
    if (mdt_point_id(points, target->point) < mdt_point_id(points, search->source))
        mdt_reverse(search->paths.at + target->first, target->count);
    search->reach = mdt_max(search->reach, way->length);
    if (!points->tame)
        return;
    struct mdt_xy origin = points->xy[search->source];
    struct mdt_xy t = mdt_vector(origin, points->xy[target->point]);
    double distance = mdt_distance(points, search->source, target->point);
    target->level = way->length * (1 + points->margin) / distance;
    for (size_t i = 1; i < exact->ways.count; i++)
        target->level = mdt_min(
            target->level, mdt_bridge_level(mdt_vector(origin, points->xy[exact->ways.at[i].point]),
                                            exact->ways.at[i].length, t, distance, points->margin));
}

static void choose_worst(struct mdt_source_search *search)
{
    size_t kept = 0;
    for (size_t i = 0; i < search->targets.count && !search->disconnected; i++) {
        struct mdt_target target = search->targets.at[i];
        if (target.level < search->floor)
            continue;
        measure(search, &target);
        search->level = mdt_max(search->level, target.level);
        search->targets.at[kept++] = target;
    }
    double least = search->level * (1 - MDT_LEVEL_WINDOW * search->points->margin);
    for (size_t i = 0; i < kept && !search->disconnected; i++) {
        const struct mdt_target *target = &search->targets.at[i];
        struct mdt_path path = {search->paths.at + target->first, target->count};
        if (target->level >= least &&
            (!search->worst.count || mdt_compare_worst(search->points, path, search->worst) < 0))
            search->worst = path;
    }
    search->reach *= 1 + search->points->margin;
}

static void start(struct mdt_source_search *search, const struct mdt_graph *graph, uint32_t source,
                  double floor)
{
    search->graph = graph;
    search->source = source;
    search->floor = floor;
    search->level = search->reach = 0;
    search->disconnected = false;
    search->worst.count = search->targets.count = search->blockers.count = search->paths.count = 0;
    mdt_frontier_clear(&search->frontier);
}

void mdt_search_pair(struct mdt_source_search *search, const struct mdt_graph *graph,
                     uint32_t source, uint32_t target)
{
    start(search, graph, source, 0);
    MDT_PUSH(&search->targets) = (struct mdt_target){.level = INFINITY, .point = target};
    choose_worst(search);
}

void mdt_search_source(struct mdt_source_search *search, const struct mdt_graph *graph,
                       uint32_t source, double floor)
{
    const struct mdt_tree *tree = &search->points->tree;
    start(search, graph, source, floor);
    add_first_bridges(search);
    if (source < tree->nodes[search->leaf].begin || source >= tree->nodes[search->leaf].end)
        search->leaf = mdt_tree_leaf(tree, source);
    scan_leaf(search, &tree->nodes[search->leaf]);
    struct mdt_xy origin = search->points->xy[source];
    for (uint32_t node = search->leaf; node != MDT_TREE_ROOT; node /= 2)
        if (!(mdt_box_squared_distance(&tree->nodes[node ^ 1].box, origin) >
              search->bridges.squared_radius))
            scan_subtree(search, node ^ 1);
    choose_worst(search);
}

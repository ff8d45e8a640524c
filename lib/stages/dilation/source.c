#include "stages/dilation/source.h"

#include "core/geometry/queries.h"

/* A neighbour of higher degree lends no second step: on a hub, each spoke would pay for all. */
enum { HUB_DEGREE = 16, BLOCKER_LIMIT = 16 };

/* Many times the margins by which a floor lies below the level that gave it. */
enum { BLUR_MARGINS = 4096 };

/* A source that reaches this many points leaves a legacy; an heir looks this far for it. */
enum { LEGACY_WORK = 48, HEIR_STEPS = 64 };

void mdt_source_search_init(struct mdt_source_search *search, const struct mdt_points *points)
{
    *search = (struct mdt_source_search){.points = points, .leaf = points->tree.first_leaf};
    search->bridges.kernels = mdt_best_kernels();
    search->bridges.margin = points->margin;
    mdt_frontier_init(&search->frontier, points);
    mdt_astar_init(&search->exact, points);
}

void mdt_source_search_release(struct mdt_source_search *search)
{
    mdt_frontier_release(&search->frontier);
    mdt_astar_release(&search->exact);
    free(search->bridges.groups.at);
    free(search->legacy.at);
    free(search->found.at);
    free(search->targets.at);
    free(search->blockers.at);
    free(search->shadowed.at);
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

/* Whether u is almost straight behind the target t. Where t's level is within rounding of 1, so
 * that rounded bridges are of no use, the shadow is as wide as what they cannot tell. */
static bool in_shadow(const struct mdt_source_search *search, const struct mdt_target *t,
                      uint32_t u)
{
    const struct mdt_xy *xy = search->points->xy;
    struct mdt_xy near = mdt_vector(xy[search->source], xy[t->point]);
    struct mdt_xy far = mdt_vector(xy[search->source], xy[u]);
    double blur = BLUR_MARGINS * search->points->margin;
    double along = near.x * far.x + near.y * far.y;
    return along > 1.25 * (near.x * near.x + near.y * near.y) &&
           fabs(near.x * far.y - near.y * far.x) <
               (t->level < 1 + blur ? sqrt(blur) : 0x1p-40) * along;
}

/* On a lattice or line that was rounded, each near tie has a long row of others behind it. They are
 * set aside, to be settled together. */
static bool set_aside(struct mdt_source_search *search, uint32_t target)
{
    for (size_t i = 0; i < search->targets.count; i++) {
        uint32_t near = search->targets.at[i].point;
        if (search->targets.at[i].level < search->floor ||
            !in_shadow(search, &search->targets.at[i], target))
            continue;
        if (!search->points->integral || !mdt_between(search->points, search->source, near, target))
            MDT_PUSH(&search->shadowed) = target;
        return true;
    }
    return false;
}

/* An inherited length is a long sum, so it is rounded up by the margin at each step. */
static void inherit(struct mdt_source_search *search)
{
    const struct mdt_points *points = search->points;
    search->inherited = true;
    double way = mdt_frontier_length(&search->frontier, search->graph, search->source,
                                     search->testator, HEIR_STEPS);
    for (size_t i = 0; i < search->legacy.count; i++) {
        struct mdt_frontier_node bridge = search->legacy.at[i];
        bridge.offset = mdt_vector(points->xy[search->source], points->xy[bridge.point]);
        bridge.length = (bridge.length + way) * (1 + points->margin);
        if (bridge.length < search->floor * mdt_distance(points, search->source, bridge.point))
            MDT_PUSH(&search->frontier.inherited) = bridge;
    }
}

static void bequeath(struct mdt_source_search *search)
{
    if (search->frontier.reached.count < LEGACY_WORK && !search->frontier.inherited.count) {
        search->legacy.count *= !search->inherited;
        return;
    }
    mdt_frontier_nodes spare = search->legacy;
    search->legacy = search->found;
    search->found = spare;
    search->testator = search->source;
}

/* For a target that no known bridge covers. */
static void examine(struct mdt_source_search *search, uint32_t target)
{
    const struct mdt_points *points = search->points;
    if (set_aside(search, target) || is_hidden(search, target))
        return;
    struct mdt_approach approach = {.level = INFINITY};
    if (points->tame) {
        if (search->legacy.count && !search->inherited)
            inherit(search);
        approach = mdt_frontier_approach(&search->frontier, search->graph, search->source, target,
                                         search->floor, search->ceiling);
        /* Short of the floor, the search ends only at the target or with nowhere left to go. */
        search->disconnected |= !(approach.level < search->floor) && !search->frontier.slot[target];
        if (search->disconnected)
            return;
        add_bridge(search, approach.via.offset, approach.via.length);
        MDT_PUSH(&search->found) = approach.via;
    }
    if (!(approach.level < search->floor) && !find_blocker(search, target)) {
        MDT_PUSH(&search->targets) = (struct mdt_target){.level = approach.level, .point = target};
        search->hasty |= approach.hasty;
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

static void start(struct mdt_source_search *search, const struct mdt_graph *graph, uint32_t source,
                  double floor)
{
    search->graph = graph;
    search->source = source;
    search->floor = floor;
    search->level = search->reach = 0;
    search->disconnected = search->inherited = search->hasty = false;
    search->found.count = search->shadowed.count = 0;
    search->worst.count = search->targets.count = search->blockers.count = search->paths.count = 0;
    mdt_frontier_clear(&search->frontier);
}

void mdt_search_pair(struct mdt_source_search *search, const struct mdt_graph *graph,
                     uint32_t source, uint32_t target)
{
    start(search, graph, source, 0);
    MDT_PUSH(&search->targets) = (struct mdt_target){.level = INFINITY, .point = target};
    mdt_judge_targets(search);
}

/* What was set aside at a lower floor is often plainly bridged at the final one. */
static void sift_shadowed(struct mdt_source_search *search)
{
    const struct mdt_xy *xy = search->points->xy;
    const struct mdt_bridges *bridges = &search->bridges;
    size_t kept = 0;
    for (size_t i = 0; i < search->shadowed.count; i++)
        if (!bridges->kernels->cover_point(
                bridges->groups.at, bridges->groups.count,
                mdt_vector(xy[search->source], xy[search->shadowed.at[i]])))
            search->shadowed.at[kept++] = search->shadowed.at[i];
    search->shadowed.count = kept;
}

static void find_targets(struct mdt_source_search *search)
{
    uint32_t source = search->source;
    const struct mdt_tree *tree = &search->points->tree;
    add_first_bridges(search);
    if (source < tree->nodes[search->leaf].begin || source >= tree->nodes[search->leaf].end)
        search->leaf = mdt_tree_leaf(tree, source);
    scan_leaf(search, &tree->nodes[search->leaf]);
    struct mdt_xy origin = search->points->xy[source];
    for (uint32_t node = search->leaf; node != MDT_TREE_ROOT; node /= 2)
        if (!(mdt_box_squared_distance(&tree->nodes[node ^ 1].box, origin) >
              search->bridges.squared_radius))
            scan_subtree(search, node ^ 1);
    sift_shadowed(search);
    bequeath(search);
}

/* A hasty answer stands for the targets that its level has pushed under the floor, so its path must
 * rank above them. But the frontier may have shortened that path since it gave the level. */
static bool outranks_the_rest(const struct mdt_source_search *search)
{
    return mdt_ratio_range(search->points, search->worst).low >
           search->floor * (1 + 2 * MDT_LEVEL_WINDOW * search->points->margin);
}

void mdt_search_source(struct mdt_source_search *search, const struct mdt_graph *graph,
                       uint32_t source, double floor, double ceiling)
{
    start(search, graph, source, floor);
    search->ceiling = ceiling;
    find_targets(search);
    /* A shadow needs the true distance of the target that casts it. */
    bool sound = !(search->hasty && search->shadowed.count);
    if (sound)
        mdt_judge_targets(search);
    if (!sound || (search->hasty && !search->disconnected && !outranks_the_rest(search)))
        mdt_search_source(search, graph, source, floor, 0);
}

#include "algorithms/dilation/source.h"

#include "algorithms/dilation/approximate.h"
#include "algorithms/dilation/near_ties.h"
#include "algorithms/dilation/neighbours.h"
#include "core/geometry/queries.h"

#include <assert.h>

/* With more deferred points than this, an exact answer is cheaper than approximate paths to all. */
enum { MOST_PURSUED = 24 };

/* What it costs to make a node or a wedge. Trying a node for a target is one step. */
enum { NODE_STEPS = 4 };

/* The search of one source. The query's floor rises with the levels that it finds. */
struct scan {
    const struct mdt_points *points;
    struct mdt_source_searcher *searcher;
    struct mdt_source_query query;
    struct mdt_source_answer answer;
    struct mdt_box found; /* with a screen, all targets are in it */
    bool trying, open;    /* it only asks whether the first bridges cover all; they do not */
};

/* A bucket is a highest node of the tree whose points can be tested together. */
static uint32_t bucket_of(const struct mdt_tree *tree, uint32_t point)
{
    uint32_t node = MDT_TREE_ROOT;
    while (tree->nodes[node].end - tree->nodes[node].begin > MDT_BUCKET_SIZE)
        node = 2 * node + (point >= tree->nodes[2 * (size_t)node].end);
    return node;
}

void mdt_source_searcher_init(struct mdt_source_searcher *searcher, const struct mdt_points *points,
                              const struct mdt_mesh *mesh)
{
    *searcher = (struct mdt_source_searcher){.bucket = bucket_of(&points->tree, 0)};
    searcher->bridges.margin = points->margin;
    mdt_frontier_init(&searcher->frontier, points);
    mdt_targets_init(&searcher->targets, points);
    if (mesh->half_count) {
        mdt_visible_init(&searcher->visible, mesh, &searcher->frontier);
        searcher->targets.visible = &searcher->visible;
    }
}

void mdt_source_searcher_release(struct mdt_source_searcher *searcher)
{
    mdt_frontier_release(&searcher->frontier);
    mdt_targets_release(&searcher->targets);
    mdt_inheritance_release(&searcher->inheritance);
    MDT_RELEASE(&searcher->bridges.groups);
    mdt_visible_release(&searcher->visible);
    MDT_RELEASE(&searcher->deferred);
    MDT_RELEASE(&searcher->clearance.near);
}

/* Searches towards a target, and keeps the bridge that this finds. */
static struct mdt_approach approach_target(struct scan *scan, uint32_t target)
{
    struct mdt_source_searcher *searcher = scan->searcher;
    struct mdt_source_query query = scan->query;
    mdt_inherit_bridges(&searcher->inheritance, &searcher->frontier, query.graph, query.source,
                        query.floor);
    struct mdt_approach approach = mdt_approach_target(
        &searcher->frontier, query.graph, query.source, target, query.floor, query.ceiling);
    /* Short of the floor, the search ends only at the target or with nowhere left to go. */
    scan->answer.steps += searcher->frontier.nodes.count + searcher->bridges.count;
    if (!(approach.level < query.floor) && !searcher->frontier.slot[target])
        scan->answer.failure = MDT_DISCONNECTED;
    else if ((double)scan->answer.steps > query.steps)
        scan->answer.failure = MDT_GAVE_UP;
    if (!scan->answer.failure) {
        mdt_bridges_add(&searcher->bridges, approach.via.offset, approach.via.length);
        scan->answer.reach = mdt_max(scan->answer.reach, approach.via.length);
        MDT_PUSH(&searcher->inheritance.found) = approach.via;
    }
    /* The wedges beside the target end only once it has a good path of its own. */
    if (searcher->targets.visible && approach.level < query.floor)
        (void)mdt_frontier_length(&searcher->frontier, query.graph, query.source, target, SIZE_MAX);
    if (searcher->targets.visible && !(approach.level < query.floor)) {
        struct mdt_rating rating = mdt_rate_wedges(&searcher->visible, NULL, target);
        if (rating.level < approach.level) {
            approach.level = rating.level;
            scan->answer.reach = mdt_max(scan->answer.reach, rating.length);
        }
    }
    return approach;
}

/* For a target that no known bridge covers. A pair with a point on its segment is no worse than one
 * of its halves. */
static void pursue(struct scan *scan, uint32_t target)
{
    const struct mdt_points *points = scan->points;
    struct mdt_source_searcher *searcher = scan->searcher;
    struct mdt_source_query *query = &scan->query;
    struct mdt_approach approach =
        points->tame ? approach_target(scan, target) : (struct mdt_approach){.level = INFINITY};
    if (scan->answer.failure)
        return;
    if (!(approach.level < query->floor) &&
        mdt_point_between(points, query->source, target) == MDT_NO_POINT) {
        MDT_PUSH(&searcher->targets.list) = (struct mdt_target){approach.level, .point = target};
        scan->answer.approximate |= approach.approximate;
        if (points->tame)
            query->floor = mdt_max(query->floor, mdt_floor_below(points, approach.level));
    }
    mdt_bridges_update(&searcher->bridges, query->floor);
}

static void examine(struct scan *scan, uint32_t target)
{
    struct mdt_source_searcher *searcher = scan->searcher;
    const struct mdt_source_query *query = &scan->query;
    scan->open = scan->trying;
    if (scan->trying)
        return;
    if (query->screen && mdt_is_below(query->screen, query->source, target,
                                      mdt_floor_below(scan->points, query->floor)))
        return;
    if (searcher->tuning->near_ties == 0 ||
        !mdt_defer_near_tie(&searcher->targets, scan->query.floor, target, &searcher->deferred))
        pursue(scan, target);
}

static bool is_covered(const struct mdt_bridges *bridges, struct mdt_xy t)
{
    return bridges->kernels->cover_box(bridges->groups.at, bridges->groups.count, t, t);
}

/* The points that are left go nearest first, since each may give a bridge for those behind it. */
static void scan_bucket(struct scan *scan, const struct mdt_tree_node *node)
{
    const struct mdt_xy *xy = scan->points->xy;
    const struct mdt_bridges *bridges = &scan->searcher->bridges;
    uint32_t source = scan->query.source;
    struct mdt_xy origin = xy[source];
    double squared_radius = bridges->squared_radius;
    struct mdt_bucket bucket;
    uint32_t targets[MDT_BUCKET_SIZE + 1];
    size_t count = 0;
    for (uint32_t target = node->begin; target < node->end; target++) {
        struct mdt_xy t = mdt_vector(origin, xy[target]);
        bucket.x[count] = t.x;
        bucket.y[count] = t.y;
        targets[count] = target;
        count +=
            (size_t)((t.x >= 0) & (target != source) & !(t.x * t.x + t.y * t.y > squared_radius));
    }
    bucket.count = count;
    size_t known = bridges->count;
    for (uint64_t left = bridges->kernels->sift(bridges->groups.at, bridges->groups.count, &bucket);
         left;) {
        int nearest = __builtin_ctzll(left);
        for (uint64_t rest = left; (rest &= rest - 1);)
            if (mdt_squared_distance(origin, xy[targets[__builtin_ctzll(rest)]]) <
                mdt_squared_distance(origin, xy[targets[nearest]]))
                nearest = __builtin_ctzll(rest);
        left &= ~(UINT64_C(1) << nearest);
        struct mdt_xy t = {bucket.x[nearest], bucket.y[nearest]};
        /* Tree order has points of equal x by rising y, so the screen picks the same source. */
        if ((t.x > 0 || targets[nearest] > source) &&
            (bridges->count == known || !is_covered(bridges, t)))
            examine(scan, targets[nearest]);
    }
}

/* The squared distance of the node's box, or infinity if it has no target. */
static inline double try_box(const struct scan *scan, size_t index)
{
    const struct mdt_bridges *bridges = &scan->searcher->bridges;
    const struct mdt_box *box = &scan->points->tree.nodes[index].box;
    struct mdt_xy origin = scan->points->xy[scan->query.source];
    double near = mdt_box_squared_distance(box, origin);
    if (box->high.x < origin.x || near > bridges->squared_radius ||
        (scan->query.screen && !mdt_boxes_meet(box, &scan->found)))
        return INFINITY;
    /* Only the part of the box to the right of the source matters. */
    struct mdt_xy low = {mdt_max(box->low.x - origin.x, 0), box->low.y - origin.y};
    struct mdt_xy high = mdt_vector(origin, box->high);
    /* One bridge seldom covers a box whose diagonal is large for its distance. */
    bool covered =
        mdt_squared_distance(low, high) < scan->searcher->tuning->box_spread * near &&
        bridges->kernels->cover_box(bridges->groups.at, bridges->groups.count, low, high);
    return covered ? INFINITY : near;
}

/* Walks a subtree, nearer half first. */
static void scan_subtree(struct scan *scan, uint32_t top)
{
    const struct mdt_tree *tree = &scan->points->tree;
    uint32_t stack[MDT_TREE_DEPTH + 1];
    stack[0] = top;
    for (size_t depth = try_box(scan, top) < INFINITY;
         depth && !scan->answer.failure && !scan->open;) {
        size_t index = stack[--depth];
        const struct mdt_tree_node *node = &tree->nodes[index];
        if (node->end - node->begin <= MDT_BUCKET_SIZE) {
            scan_bucket(scan, node);
            continue;
        }
        double first = try_box(scan, 2 * index);
        double second = try_box(scan, 2 * index + 1);
        stack[depth] = (uint32_t)(2 * index + !(second < first));
        depth += mdt_max(first, second) < INFINITY;
        stack[depth] = (uint32_t)(2 * index + (second < first));
        depth += mdt_min(first, second) < INFINITY;
    }
}

static const struct mdt_tree_node *find_bucket(const struct scan *scan)
{
    struct mdt_source_searcher *searcher = scan->searcher;
    const struct mdt_tree *tree = &scan->points->tree;
    uint32_t source = scan->query.source;
    if (source < tree->nodes[searcher->bucket].begin || source >= tree->nodes[searcher->bucket].end)
        searcher->bucket = bucket_of(tree, source);
    return &tree->nodes[searcher->bucket];
}

static void find_first_bridges(struct scan *scan)
{
    struct mdt_source_searcher *searcher = scan->searcher;
    scan->answer.reach = mdt_bridge_by_neighbours(
        &searcher->bridges, scan->points, scan->query.graph, scan->query.source, scan->query.floor,
        (uint32_t)searcher->tuning->second_step_degree);
}

/* Walks the tree outwards from the source's bucket. */
static void scan_tree(struct scan *scan)
{
    struct mdt_source_searcher *searcher = scan->searcher;
    const struct mdt_tree *tree = &scan->points->tree;
    uint32_t source = scan->query.source;
    scan_bucket(scan, find_bucket(scan));
    struct mdt_xy origin = scan->points->xy[source];
    for (uint32_t node = searcher->bucket; node != MDT_TREE_ROOT; node /= 2)
        if (!(mdt_box_squared_distance(&tree->nodes[node ^ 1].box, origin) >
              searcher->bridges.squared_radius))
            scan_subtree(scan, node ^ 1);
}

/* The regions that bridges cover take no account of constraints, so they are not consulted. */
static void scan_domain(struct scan *scan)
{
    struct mdt_source_searcher *searcher = scan->searcher;
    mdt_bridges_reset(&searcher->bridges, scan->query.floor);
    searcher->visible.goal = scan->query.screen ? &scan->found : NULL;
    mdt_visible_start(&searcher->visible, scan->query.graph, scan->query.source);
    while (!scan->answer.failure) {
        uint32_t target =
            mdt_next_visible(&searcher->visible, scan->query.floor, &scan->answer.reach);
        if (target == MDT_NO_POINT)
            break;
        examine(scan, target);
    }
}

/* The finer test serves a deferred point only if the target before it is still above the floor, and
 * has its true distance. The list is rewritten in place, never beyond the point at hand. */
static void review_deferred(struct scan *scan)
{
    const struct mdt_targets *targets = &scan->searcher->targets;
    mdt_indices *deferred = &scan->searcher->deferred;
    bool passed = false;
    for (size_t i = 0; i < targets->list.count; i++)
        passed |= targets->list.at[i].level < scan->query.floor;
    bool rough = scan->answer.approximate && deferred->count <= MOST_PURSUED;
    if (!passed && !rough)
        return;
    size_t count = deferred->count;
    deferred->count = 0;
    for (size_t i = 0; i < count && !scan->answer.failure; i++)
        (rough ? pursue : examine)(scan, deferred->at[i]);
}

static void find_targets(struct scan *scan)
{
    struct mdt_source_searcher *searcher = scan->searcher;
    mdt_targets_start(&searcher->targets, scan->query.graph, scan->query.source);
    searcher->deferred.count = 0;
    if (scan->query.screen)
        scan->found = mdt_found_box(scan->query.screen, scan->query.source);
    if (searcher->targets.visible) {
        scan_domain(scan);
    } else {
        mdt_frontier_clear(&searcher->frontier);
        find_first_bridges(scan);
        scan_tree(scan);
    }
    review_deferred(scan);
    scan->answer.steps +=
        NODE_STEPS * (searcher->frontier.nodes.count + searcher->visible.wedges.count);
    if (searcher->tuning->inherit == 0)
        searcher->inheritance.found.count = 0;
    mdt_keep_bridges(&searcher->inheritance, &searcher->frontier, scan->query.source);
}

/* Gives a path to each target that the floor has not passed, and drops the others. False if one has
 * no path. */
static bool find_paths(struct scan *scan)
{
    struct mdt_source_searcher *searcher = scan->searcher;
    struct mdt_targets *targets = &searcher->targets;
    bool near_ties = mdt_has_near_ties(targets, &searcher->deferred);
    size_t kept = 0;
    for (size_t i = 0; i < targets->list.count; i++) {
        struct mdt_target target = targets->list.at[i];
        if (target.level < scan->query.floor)
            continue;
        size_t first = targets->paths.count;
        if (scan->answer.approximate) {
            mdt_frontier_trace(&searcher->frontier, target.point, &targets->paths);
            mdt_keep_target_path(targets, &target, first);
        } else if (!mdt_measure_target(targets, &target)) {
            return false;
        }
        targets->list.at[kept++] = target;
    }
    targets->list.count = kept;
    return !near_ties || mdt_settle_near_ties(targets, &searcher->deferred, scan->query.floor,
                                              &scan->answer.reach);
}

static void choose_worst(const struct mdt_targets *targets, struct mdt_source_answer *answer)
{
    const struct mdt_points *points = targets->points;
    answer->level = mdt_top_level(targets);
    double least = mdt_shift_level(points, answer->level, -1);
    for (size_t i = 0; i < targets->list.count; i++) {
        struct mdt_path path = mdt_target_path(targets, &targets->list.at[i]);
        answer->reach = mdt_max(answer->reach, mdt_path_length(points, path));
        if ((answer->approximate || targets->list.at[i].level >= least) &&
            (!answer->worst.count || mdt_compare_worst(points, path, answer->worst) < 0))
            answer->worst = path;
    }
    answer->reach *= 1 + points->margin;
}

/* False if the answer is approximate, and cannot stand for the exact one. */
static bool run_scan(struct scan *scan)
{
    find_targets(scan);
    struct mdt_source_answer *answer = &scan->answer;
    /* The finer test of near ties needs the true distances of the targets. */
    if (!answer->failure && answer->approximate &&
        mdt_has_near_ties(&scan->searcher->targets, &scan->searcher->deferred))
        return false;
    if (!answer->failure && !find_paths(scan))
        answer->failure = MDT_DISCONNECTED;
    if (answer->failure)
        return true;
    choose_worst(&scan->searcher->targets, answer);
    return !answer->approximate ||
           mdt_ranks_above_floor(scan->points, answer->worst, scan->query.floor);
}

/* In a domain: whether the first bridges cover all, within a disc that has no constraint. They see
 * all of that disc, so they bridge the targets beyond it too. If so, it sets the reach. */
static bool is_covered_in_disc(struct mdt_source_searcher *searcher, struct mdt_source_query query,
                               double *reach)
{
    struct scan scan = {searcher->targets.points, searcher, .query = query, .trying = true};
    if (!searcher->targets.visible || !scan.points->tame || searcher->tuning->free_disc == 0 ||
        mdt_touches_constraint(scan.points, query.source))
        return false;
    double clearance =
        mdt_clearance_of(&searcher->clearance, scan.points, find_bucket(&scan), query.source);
    scan.query.screen = NULL;
    find_first_bridges(&scan);
    if (!(scan.answer.reach < clearance &&
          searcher->bridges.squared_radius < clearance * clearance))
        return false;
    scan_tree(&scan);
    *reach = scan.answer.reach;
    return !scan.open;
}

/* The wedges may fail to bridge a pair that the disc does. Such an answer is dropped, so that none
 * depends on the floor. A worse pair has another source. */
struct mdt_source_answer mdt_search_source(struct mdt_source_searcher *searcher,
                                           struct mdt_source_query query)
{
    struct mdt_source_answer none = {0};
    if (is_covered_in_disc(searcher, query, &none.reach))
        return none;
    struct scan scan = {searcher->targets.points, searcher, .query = query};
    if (!run_scan(&scan)) {
        assert(query.ceiling > 0);
        query.ceiling = 0;
        return mdt_search_source(searcher, query);
    }
    query.floor = mdt_floor_below(scan.points, scan.answer.level);
    if (scan.answer.failure || !scan.answer.worst.count || scan.answer.approximate ||
        !is_covered_in_disc(searcher, query, &none.reach))
        return scan.answer;
    /* The cover holds only while the dropped pair keeps the dilation above this floor. */
    none.reach = mdt_max(none.reach, scan.answer.reach);
    return none;
}

struct mdt_source_answer mdt_probe_source(struct mdt_source_searcher *searcher,
                                          struct mdt_source_query query)
{
    struct scan scan = {searcher->targets.points, searcher, .query = query};
    find_targets(&scan);
    scan.answer.level = mdt_top_level(&searcher->targets);
    return scan.answer;
}

struct mdt_source_answer mdt_search_pair(struct mdt_source_searcher *searcher,
                                         const struct mdt_graph *graph, uint32_t source,
                                         uint32_t target)
{
    struct mdt_targets *targets = &searcher->targets;
    mdt_targets_start(targets, graph, source);
    MDT_PUSH(&targets->list) = (struct mdt_target){INFINITY, .point = target};
    if (!mdt_measure_target(targets, targets->list.at))
        return (struct mdt_source_answer){.failure = MDT_DISCONNECTED};
    struct mdt_source_answer answer = {0};
    choose_worst(targets, &answer);
    return answer;
}

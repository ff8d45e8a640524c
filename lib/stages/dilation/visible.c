#include "stages/dilation/visible.h"

#include "core/geometry/domain.h"
#include "stages/dilation/bridges.h"

struct walk {
    const struct mdt_points *points;
    struct mdt_visible *visible;
    struct mdt_frontier *frontier;
    struct mdt_targets *targets;
    double floor, reach;
    bool exact; /* path lengths come from the last exact search, and not from the frontier */
};

/* A level, and the length of the path that shows it. */
struct rating {
    double level, length;
};

static struct mdt_xy offset_of(const struct walk *walk, uint32_t point)
{
    return mdt_vector(walk->points->xy[walk->targets->source], walk->points->xy[point]);
}

static double length_to(const struct walk *walk, uint32_t point)
{
    if (!walk->exact)
        return mdt_frontier_known_length(walk->frontier, point);
    const struct mdt_astar_node *node = mdt_astar_node_at(&walk->targets->exact, point);
    return node ? node->length : INFINITY;
}

/* A location on the ray, at or before the line through `start` with this direction. Each product
 * carries 3 roundoffs, so 8 cover the subtraction, the bound and the division too. Rounding the
 * result moves a bridge's gain by less than its margin has to spare. */
static struct mdt_xy before_line(struct mdt_xy ray, struct mdt_xy start, struct mdt_xy direction)
{
    double a = start.x * direction.y;
    double b = start.y * direction.x;
    double c = ray.x * direction.y;
    double d = ray.y * direction.x;
    double share = mdt_max(a - b - 8 * MDT_ROUNDOFF * (fabs(a) + fabs(b)), 0) /
                   (c - d + 8 * MDT_ROUNDOFF * (fabs(c) + fabs(d)));
    return (struct mdt_xy){share * ray.x, share * ray.y};
}

/* The ends of a wedge's edge and the points on its rays see all of the edge's visible part, and
 * what the wedge holds of the next triangle. This rates the best of them as a bridge for all
 * locations in the list, and stops at one that is good enough. */
static struct rating rate_bridges(const struct walk *walk, struct mdt_wedge wedge,
                                  const struct mdt_xy *locations, size_t count, double enough)
{
    const struct mdt_mesh *mesh = walk->visible->mesh;
    const uint32_t bridges[] = {wedge.right, wedge.left, mesh->halves[wedge.half].origin,
                                mdt_half_end(mesh, wedge.half)};
    struct rating best = {INFINITY, 0};
    for (size_t i = 0; i < MDT_COUNT(bridges) && !(best.level < enough); i++) {
        if (i >= 2 && bridges[i] == bridges[i - 2])
            continue;
        struct rating rating = {0, length_to(walk, bridges[i])};
        for (size_t k = 0; k < count && rating.level < best.level; k++) {
            struct mdt_xy p = locations[k];
            rating.level = mdt_max(
                rating.level, mdt_bridge_level(offset_of(walk, bridges[i]), rating.length, p,
                                               sqrt(p.x * p.x + p.y * p.y), walk->points->margin));
        }
        if (rating.level < best.level)
            best = rating;
    }
    return best;
}

/* What a bridge covers is convex, and goes on along each ray, so two locations stand for all. */
static struct rating rate_wedge(const struct walk *walk, struct mdt_wedge wedge, double enough)
{
    const struct mdt_mesh *mesh = walk->visible->mesh;
    uint32_t from = mesh->halves[wedge.half].origin;
    uint32_t to = mdt_half_end(mesh, wedge.half);
    if (from == wedge.right && to == wedge.left && wedge.parent == MDT_NO_WEDGE)
        return (struct rating){INFINITY, 0}; /* a triangle at the source seldom has a bridge */
    struct mdt_xy start = offset_of(walk, from);
    struct mdt_xy direction = mdt_vector(walk->points->xy[from], walk->points->xy[to]);
    const struct mdt_xy ends[] = {before_line(offset_of(walk, wedge.right), start, direction),
                                  before_line(offset_of(walk, wedge.left), start, direction)};
    return rate_bridges(walk, wedge, ends, MDT_COUNT(ends), enough);
}

/* By the target's own path, and by the bridges of the wedge that led to it. */
static struct rating rate_target(const struct walk *walk, struct mdt_target target, double enough)
{
    const struct mdt_points *points = walk->points;
    double length = length_to(walk, target.point);
    struct rating own = {length * (1 + points->margin) /
                             mdt_distance(points, walk->targets->source, target.point),
                         length};
    if (own.level < enough || target.wedge == MDT_NO_WEDGE)
        return own;
    struct mdt_xy location = offset_of(walk, target.point);
    struct rating bridged =
        rate_bridges(walk, walk->visible->wedges.at[target.wedge], &location, 1, enough);
    return bridged.level < own.level ? bridged : own;
}

/* By all wedges on the way too. After a search to the target, every bridge that matters has its
 * true distance, so this does not depend on the floor. */
static struct rating rate_fully(const struct walk *walk, struct mdt_target target)
{
    struct rating best = rate_target(walk, target, 0);
    for (uint32_t i = target.wedge; i != MDT_NO_WEDGE; i = walk->visible->wedges.at[i].parent) {
        struct rating rating = rate_wedge(walk, walk->visible->wedges.at[i], 0);
        if (rating.level < best.level)
            best = rating;
    }
    return best;
}

static bool rules_out(struct walk *walk, struct rating rating)
{
    if (!(rating.level < walk->floor))
        return false;
    walk->reach = mdt_max(walk->reach, rating.length);
    return true;
}

static bool is_ours(const struct walk *walk, uint32_t point)
{
    return mdt_precedes(walk->points, walk->targets->source, point);
}

/* For a point that the source sees. False if it has no path. */
static bool examine(struct walk *walk, uint32_t point, uint32_t wedge)
{
    struct mdt_targets *targets = walk->targets;
    struct mdt_target target = {INFINITY, point, .wedge = wedge};
    if (!is_ours(walk, point))
        return true;
    if (walk->points->tame) {
        if (rules_out(walk, rate_target(walk, target, walk->floor)))
            return true;
        if (isinf(mdt_frontier_length(walk->frontier, targets->graph, targets->source, point,
                                      SIZE_MAX)))
            return false;
        struct rating rating = rate_fully(walk, target);
        if (rules_out(walk, rating))
            return true;
        walk->reach = mdt_max(walk->reach, rating.length);
        walk->floor = mdt_max(walk->floor, mdt_floor_below(walk->points, rating.level));
        target.level = rating.level;
    }
    MDT_PUSH(&targets->list) = target;
    return true;
}

/* A wedge spans less than half a turn, so it holds a target only if one of its rays could. */
static void add_wedge(struct walk *walk, struct mdt_wedge wedge)
{
    const struct mdt_mesh *mesh = walk->visible->mesh;
    if ((is_ours(walk, wedge.right) || is_ours(walk, wedge.left)) &&
        !mdt_is_constraint(walk->points, mesh->halves[wedge.half].origin,
                           mdt_half_end(mesh, wedge.half)))
        MDT_PUSH(&walk->visible->wedges) = wedge;
}

static bool start(struct walk *walk)
{
    const struct mdt_mesh *mesh = walk->visible->mesh;
    uint32_t source = walk->targets->source;
    walk->visible->wedges.count = 0;
    mdt_frontier_start(walk->frontier, walk->targets->graph, source);
    uint32_t half = mesh->leaving[source];
    do {
        uint32_t end = mdt_half_end(mesh, half);
        uint32_t apex = mdt_half_apex(mesh, half);
        if (mdt_is_inside_edge(mesh, half)) {
            if (isinf(length_to(walk, end)))
                mdt_frontier_relax(walk->frontier, walk->targets->graph, end);
            if (!examine(walk, end, MDT_NO_WEDGE))
                return false;
            if (mdt_is_inside_triangle(mesh, half))
                add_wedge(walk, (struct mdt_wedge){mdt_next_half(half), end, apex, MDT_NO_WEDGE});
        }
        half = mdt_turn_half(mesh, half);
    } while (half != mesh->leaving[source]);
    return true;
}

/* Takes a wedge through the triangle beyond its edge. */
static bool advance(struct walk *walk, uint32_t position)
{
    const struct mdt_points *points = walk->points;
    const struct mdt_mesh *mesh = walk->visible->mesh;
    struct mdt_wedge wedge = walk->visible->wedges.at[position];
    uint32_t twin = mesh->halves[wedge.half].twin;
    uint32_t apex = mdt_half_apex(mesh, twin);
    if (apex == mesh->ghost ||
        (points->tame && rules_out(walk, rate_wedge(walk, wedge, walk->floor))))
        return true;
    mdt_frontier_relax(walk->frontier, walk->targets->graph, apex);
    bool past_right = mdt_orient(points, walk->targets->source, wedge.right, apex) > 0;
    bool before_left = mdt_orient(points, walk->targets->source, wedge.left, apex) < 0;
    if (past_right)
        add_wedge(walk, (struct mdt_wedge){mdt_next_half(twin), wedge.right,
                                           before_left ? apex : wedge.left, position});
    if (before_left)
        add_wedge(walk, (struct mdt_wedge){mdt_previous_half(twin), past_right ? apex : wedge.right,
                                           wedge.left, position});
    return !(past_right && before_left) || examine(walk, apex, position);
}

static bool measure_targets(struct walk *walk)
{
    struct mdt_targets *targets = walk->targets;
    size_t kept = 0;
    walk->exact = true;
    for (size_t i = 0; i < targets->list.count; i++) {
        struct mdt_target target = targets->list.at[i];
        if (target.level < walk->floor)
            continue;
        if (!mdt_find_target_path(targets, &target))
            return false;
        if (walk->points->tame)
            target.level = rate_fully(walk, target).level;
        targets->list.at[kept++] = target;
    }
    targets->list.count = kept;
    return true;
}

bool mdt_find_visible_targets(struct mdt_visible *visible, struct mdt_frontier *frontier,
                              struct mdt_targets *targets, double floor, double *reach)
{
    struct walk walk = {targets->points, visible, frontier, targets, floor, .reach = *reach};
    bool connected = start(&walk);
    for (uint32_t i = 0; connected && i < visible->wedges.count; i++)
        connected = advance(&walk, i);
    *reach = walk.reach;
    return connected && measure_targets(&walk);
}

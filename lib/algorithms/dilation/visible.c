#include "algorithms/dilation/visible.h"

#include "algorithms/dilation/bridges.h"

#define NO_WEDGE UINT32_MAX

enum { LEAST_IDLE = 16, TREE_STEPS = 4 };

static const double thin_angle = 0x1p-40;

void mdt_visible_init(struct mdt_visible *visible, const struct mdt_mesh *mesh,
                      struct mdt_frontier *frontier)
{
    *visible = (struct mdt_visible){
        mesh, frontier, .found_in = mdt_alloc(frontier->points->count, sizeof *visible->found_in)};
}

void mdt_visible_release(struct mdt_visible *visible)
{
    MDT_RELEASE(&visible->wedges);
    MDT_RELEASE(&visible->thin);
    MDT_RELEASE(&visible->neighbours);
    free(visible->found_in);
}

static struct mdt_xy offset_of(const struct mdt_visible *visible, uint32_t point)
{
    const struct mdt_xy *xy = visible->mesh->points->xy;
    return mdt_vector(xy[visible->source], xy[point]);
}

static double length_to(const struct mdt_visible *visible, const struct mdt_astar *search,
                        uint32_t point)
{
    if (!search)
        return mdt_frontier_known_length(visible->frontier, point);
    const struct mdt_astar_node *node = mdt_astar_node_at(search, point);
    return node ? node->length : INFINITY;
}

/* A location on the ray, at or before the line through `start` with this direction. Each product
 * carries 3 roundoffs, so 8 cover the subtraction, the bound and the division too. Rounding the
 * result moves a bridge's gain by less than its margin has to spare. */
static inline struct mdt_xy before_line(struct mdt_xy ray, struct mdt_xy start,
                                        struct mdt_xy direction)
{
    double a = start.x * direction.y;
    double b = start.y * direction.x;
    double c = ray.x * direction.y;
    double d = ray.y * direction.x;
    double share = mdt_max(a - b - 8 * MDT_ROUNDOFF * (fabs(a) + fabs(b)), 0) /
                   (c - d + 8 * MDT_ROUNDOFF * (fabs(c) + fabs(d)));
    return (struct mdt_xy){share * ray.x, share * ray.y};
}

/* The ends of a wedge's edge and the points on its rays see all that the wedge holds of that edge
 * and of the next triangle. This rates the best of them as a bridge for both locations. Levels from
 * `limit` up count as infinite. */
static inline struct mdt_rating rate_bridges(const struct mdt_visible *visible,
                                             const struct mdt_astar *search, struct mdt_wedge wedge,
                                             struct mdt_xy p, struct mdt_xy q, double limit)
{
    const struct mdt_mesh *mesh = visible->mesh;
    double margin = mesh->points->margin;
    const uint32_t bridges[] = {wedge.right, wedge.left, mesh->halves[wedge.half].origin,
                                mdt_half_end(mesh, wedge.half)};
    double to_p = sqrt(p.x * p.x + p.y * p.y);
    double to_q = sqrt(q.x * q.x + q.y * q.y);
    struct mdt_rating best = {INFINITY, 0};
    for (size_t i = 0; i < MDT_COUNT(bridges); i++) {
        struct mdt_xy v = offset_of(visible, bridges[i]);
        double length = length_to(visible, search, bridges[i]);
        if (visible->suspects)
            length = visible->suspects[bridges[i]] ? INFINITY : length + visible->toll;
        /* This rough test only saves the divisions where the level is plainly too high. */
        double gain = mdt_min(to_p * (1 + margin) - sqrt(mdt_squared_distance(v, p)),
                              to_q * (1 + margin) - sqrt(mdt_squared_distance(v, q)));
        if (!(length < limit * gain))
            continue;
        double level = mdt_max(mdt_bridge_level(v, length, p, to_p, margin),
                               mdt_bridge_level(v, length, q, to_q, margin));
        if (level < limit)
            best = (struct mdt_rating){limit = level, length};
    }
    return best;
}

/* What a bridge covers is convex, and goes on along each ray, so two locations stand for all. A
 * triangle at the source has no bridge for its own corners. */
static struct mdt_rating rate_wedge(const struct mdt_visible *visible,
                                    const struct mdt_astar *search, struct mdt_wedge wedge,
                                    double limit)
{
    const struct mdt_mesh *mesh = visible->mesh;
    if (wedge.parent == NO_WEDGE || !mesh->points->tame)
        return (struct mdt_rating){INFINITY, 0};
    uint32_t from = mesh->halves[wedge.half].origin;
    struct mdt_xy start = offset_of(visible, from);
    struct mdt_xy direction =
        mdt_vector(mesh->points->xy[from], mesh->points->xy[mdt_half_end(mesh, wedge.half)]);
    return rate_bridges(visible, search, wedge,
                        before_line(offset_of(visible, wedge.right), start, direction),
                        before_line(offset_of(visible, wedge.left), start, direction), limit);
}

struct mdt_rating mdt_rate_wedges(const struct mdt_visible *visible, const struct mdt_astar *search,
                                  uint32_t target)
{
    struct mdt_rating best = {INFINITY, 0};
    for (uint32_t i = visible->found_in[target]; i != NO_WEDGE; i = visible->wedges.at[i].parent) {
        struct mdt_rating rating = rate_wedge(visible, search, visible->wedges.at[i], best.level);
        if (rating.level < best.level)
            best = rating;
    }
    return best;
}

static bool rules_out(struct mdt_rating rating, double floor, double *reach)
{
    if (rating.level < floor)
        *reach = mdt_max(*reach, rating.length);
    return rating.level < floor;
}

/* By the point's own path, and by the bridges of the wedge that it was found in. */
static bool is_ruled_out(const struct mdt_visible *visible, uint32_t point, double floor,
                         double *reach)
{
    const struct mdt_points *points = visible->mesh->points;
    if (!points->tame)
        return false;
    double length = length_to(visible, NULL, point);
    struct mdt_rating own = {
        length * (1 + points->margin) / mdt_distance(points, visible->source, point), length};
    struct mdt_xy location = offset_of(visible, point);
    uint32_t wedge = visible->found_in[point];
    return (!(visible->suspects && visible->suspects[point]) && rules_out(own, floor, reach)) ||
           (wedge != NO_WEDGE && rules_out(rate_bridges(visible, NULL, visible->wedges.at[wedge],
                                                        location, location, floor),
                                           floor, reach));
}

static bool is_ours(const struct mdt_visible *visible, uint32_t point)
{
    return visible->suspects || mdt_precedes(visible->mesh->points, visible->source, point);
}

/* A wedge spans less than half a turn, so it holds a target only if one of its rays could. */
static void add_wedge(struct mdt_visible *visible, struct mdt_wedge wedge)
{
    const struct mdt_mesh *mesh = visible->mesh;
    if ((is_ours(visible, wedge.right) || is_ours(visible, wedge.left)) &&
        !mdt_is_constraint(mesh->points, mesh->halves[wedge.half].origin,
                           mdt_half_end(mesh, wedge.half)))
        MDT_PUSH(&visible->wedges) = wedge;
}

void mdt_visible_start(struct mdt_visible *visible, const struct mdt_graph *graph, uint32_t source)
{
    const struct mdt_mesh *mesh = visible->mesh;
    visible->graph = graph;
    visible->source = source;
    visible->wedges.count = visible->passed = visible->thin.count = visible->neighbours.count = 0;
    mdt_frontier_start(visible->frontier, graph, source);
    uint32_t half = mesh->leaving[source];
    do {
        uint32_t end = mdt_half_end(mesh, half);
        if (mdt_is_inside_edge(mesh, half)) {
            if (isinf(length_to(visible, NULL, end)))
                mdt_frontier_relax(visible->frontier, graph, end);
            visible->found_in[end] = NO_WEDGE;
            MDT_PUSH(&visible->neighbours) = end;
            if (mdt_is_inside_triangle(mesh, half))
                add_wedge(visible, (struct mdt_wedge){mdt_next_half(half), end,
                                                      mdt_half_apex(mesh, half), NO_WEDGE, 0});
        }
        half = mdt_turn_half(mesh, half);
    } while (half != mesh->leaving[source]);
}

/* Takes the wedge through the triangle beyond its edge. Returns the point that it meets there, or
 * MDT_NO_POINT. */
static uint32_t advance(struct mdt_visible *visible, uint32_t position)
{
    const struct mdt_mesh *mesh = visible->mesh;
    struct mdt_wedge wedge = visible->wedges.at[position];
    uint32_t twin = mesh->halves[wedge.half].twin;
    uint32_t apex = mdt_half_apex(mesh, twin);
    mdt_frontier_relax(visible->frontier, visible->graph, apex);
    bool past_right = mdt_orient(mesh->points, visible->source, wedge.right, apex) > 0;
    bool before_left = mdt_orient(mesh->points, visible->source, wedge.left, apex) < 0;
    uint32_t idle = past_right && before_left ? 0 : wedge.idle + 1;
    if (past_right)
        add_wedge(visible, (struct mdt_wedge){mdt_next_half(twin), wedge.right,
                                              before_left ? apex : wedge.left, position, idle});
    if (before_left)
        add_wedge(visible,
                  (struct mdt_wedge){mdt_previous_half(twin), past_right ? apex : wedge.right,
                                     wedge.left, position, idle});
    if (!past_right || !before_left)
        return MDT_NO_POINT;
    visible->found_in[apex] = position;
    return apex;
}

/* Only rounding parts its rays. A row of near ties would split it again at each of them. */
static bool is_thin(const struct mdt_visible *visible, struct mdt_wedge wedge)
{
    struct mdt_xy right = offset_of(visible, wedge.right);
    struct mdt_xy left = offset_of(visible, wedge.left);
    return fabs(right.x * left.y - right.y * left.x) <
           thin_angle * (right.x * left.x + right.y * left.y);
}

/* What is left of a wedge lies strictly between its rays, and beyond its edge. */
static bool misses_box(const struct mdt_visible *visible, struct mdt_wedge wedge,
                       const struct mdt_box *box)
{
    const struct mdt_mesh *mesh = visible->mesh;
    const struct mdt_xy *xy = mesh->points->xy;
    return mdt_is_box_not_right(xy[wedge.right], xy[visible->source], box) ||
           mdt_is_box_not_right(xy[visible->source], xy[wedge.left], box) ||
           mdt_is_box_not_right(xy[mesh->halves[wedge.half].origin],
                                xy[mdt_half_end(mesh, wedge.half)], box);
}

static bool holds_point(const struct mdt_visible *visible, struct mdt_wedge wedge, uint32_t point)
{
    const struct mdt_mesh *mesh = visible->mesh;
    return mdt_orient(mesh->points, visible->source, wedge.right, point) > 0 &&
           mdt_orient(mesh->points, visible->source, wedge.left, point) < 0 &&
           mdt_orient(mesh->points, mesh->halves[wedge.half].origin, mdt_half_end(mesh, wedge.half),
                      point) < 0;
}

/* Whether a point on one of the rays bridges the target, and sees it. */
static bool is_bridged_from_ray(const struct mdt_visible *visible, struct mdt_wedge wedge,
                                uint32_t target, double floor, double *reach)
{
    const struct mdt_points *points = visible->mesh->points;
    const uint32_t bridges[] = {wedge.right, wedge.left};
    for (size_t i = 0; i < MDT_COUNT(bridges) && !visible->suspects; i++) {
        double length = length_to(visible, NULL, bridges[i]);
        double level =
            mdt_bridge_level(offset_of(visible, bridges[i]), length, offset_of(visible, target),
                             mdt_distance(points, visible->source, target), points->margin);
        if (level < floor && mdt_may_bridge(points, bridges[i], target))
            return rules_out((struct mdt_rating){level, length}, floor, reach);
    }
    return false;
}

/* A wedge can cross a whole fan of thin triangles and meet no point. So each time that the number
 * of such triangles has doubled, the tree gets about as many steps to show that it has no target.
 */
static bool is_found_empty(const struct mdt_visible *visible, struct mdt_wedge wedge, double floor,
                           double *reach)
{
    if (wedge.idle < LEAST_IDLE || (wedge.idle & (wedge.idle - 1)) || !visible->mesh->points->tame)
        return false;
    const struct mdt_tree *tree = &visible->mesh->points->tree;
    uint32_t node = MDT_TREE_ROOT;
    size_t tried = 0;
    for (size_t steps = TREE_STEPS * (size_t)wedge.idle; node && steps; steps--) {
        const struct mdt_tree_node *at = &tree->nodes[node];
        bool missed = misses_box(visible, wedge, &at->box);
        for (uint32_t p = at->begin; !missed && node >= tree->first_leaf && p < at->end; p++)
            if (holds_point(visible, wedge, p) && is_ours(visible, p) &&
                (tried++ > wedge.idle / LEAST_IDLE ||
                 !is_bridged_from_ray(visible, wedge, p, floor, reach)))
                return false;
        node = missed ? mdt_tree_skip(node) : mdt_tree_enter(tree, node);
    }
    return !node;
}

static uint32_t take_wedge(struct mdt_visible *visible, double floor, double *reach)
{
    const struct mdt_mesh *mesh = visible->mesh;
    uint32_t position = (uint32_t)visible->passed++;
    struct mdt_wedge wedge = visible->wedges.at[position];
    if (mdt_half_apex(mesh, mesh->halves[wedge.half].twin) == mesh->ghost ||
        (visible->goal && misses_box(visible, wedge, visible->goal)) ||
        rules_out(rate_wedge(visible, NULL, wedge, floor), floor, reach) ||
        is_found_empty(visible, wedge, floor, reach))
        return MDT_NO_POINT;
    if (!is_thin(visible, wedge))
        return advance(visible, position);
    MDT_PUSH(&visible->thin) = position;
    return MDT_NO_POINT;
}

static bool is_target(const struct mdt_visible *visible, uint32_t point, double floor,
                      double *reach)
{
    return point != MDT_NO_POINT && is_ours(visible, point) &&
           !is_ruled_out(visible, point, floor, reach);
}

uint32_t mdt_next_visible(struct mdt_visible *visible, double floor, double *reach)
{
    while (visible->neighbours.count || visible->passed < visible->wedges.count) {
        uint32_t point = visible->neighbours.count
                             ? visible->neighbours.at[--visible->neighbours.count]
                             : take_wedge(visible, floor, reach);
        if (is_target(visible, point, floor, reach))
            return point;
    }
    return MDT_NO_POINT;
}

uint32_t mdt_resume_wedge(struct mdt_visible *visible, uint32_t position, double floor,
                          double *reach)
{
    uint32_t point = advance(visible, position);
    return is_target(visible, point, floor, reach) ? point
                                                   : mdt_next_visible(visible, floor, reach);
}

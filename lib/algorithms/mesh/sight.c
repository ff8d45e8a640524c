#include "algorithms/mesh/sight.h"

struct view {
    struct mdt_sight *sight;
    const struct mdt_points *points;
    uint32_t source; /* or MDT_NO_POINT */
    struct mdt_xy place;
    double ratio, radius;
    mdt_indices *found;
};

bool mdt_has_sight(const struct mdt_points *points)
{
    return points->tame && mdt_point_off_line(points) != MDT_NO_POINT;
}

void mdt_sight_release(struct mdt_sight *sight)
{
    MDT_RELEASE(&sight->wedges);
    free(sight->passages);
}

static inline int side_from_source(const struct view *view, uint32_t a, uint32_t b)
{
    const struct mdt_xy *xy = view->points->xy;
    return view->source == MDT_NO_POINT ? mdt_sure_side(view->place, xy[a], xy[b])
                                        : mdt_orient(view->points, view->source, a, b);
}

static inline bool is_outside(const struct mdt_points *points, const struct mdt_sight_wall *wall,
                              struct mdt_xy place)
{
    double left = mdt_squared_distance(place, points->xy[wall->left]);
    double right = mdt_squared_distance(place, points->xy[wall->right]);
    return 2 * (left + right) > wall->major * wall->major &&
           mdt_surely_less(points, wall->major, sqrt(left) + sqrt(right));
}

static bool hides_point(const struct view *view, const struct mdt_walled_wedge *wedge,
                        uint32_t point)
{
    for (uint32_t i = 0; i < wedge->wall_count; i++)
        if (is_outside(view->points, &wedge->walls[i], view->points->xy[point]))
            return true;
    return false;
}

/* At most twice the area of the triangle, with the error bound of mdt_sure_side and a roundoff for
 * each subtraction. */
static double least_area(struct mdt_xy a, struct mdt_xy b, struct mdt_xy c)
{
    double left = (b.x - a.x) * (c.y - a.y);
    double right = (b.y - a.y) * (c.x - a.x);
    return left - right - 8 * MDT_ROUNDOFF * (fabs(left) + fabs(right));
}

/* If a wall's ends are at the distances p and q on our side of a line, the shortest path between
 * them that meets the line has the squared length |lr|^2 + 4pq, by reflection. */
static bool hides_all_beyond(const struct view *view, const struct mdt_walled_wedge *wedge,
                             uint32_t a, uint32_t b)
{
    const struct mdt_xy *xy = view->points->xy;
    for (uint32_t i = 0; i < wedge->wall_count; i++) {
        const struct mdt_sight_wall *wall = &wedge->walls[i];
        double p = least_area(xy[a], xy[b], xy[wall->left]);
        double q = least_area(xy[a], xy[b], xy[wall->right]);
        double base = mdt_squared_distance(xy[a], xy[b]);
        double width = mdt_squared_distance(xy[wall->left], xy[wall->right]);
        if (p > 0 && q > 0 &&
            mdt_surely_less(view->points, wall->major * wall->major * base,
                            width * base + 4 * p * q))
            return true;
    }
    return false;
}

/* Any of the walls would be sound. The shortest ones hide the most. */
static void add_wall(const struct view *view, struct mdt_walled_wedge *wedge, uint32_t a,
                     uint32_t b)
{
    struct mdt_sight_wall wall = {b, a, view->ratio * mdt_distance(view->points, a, b)};
    uint32_t place = wedge->wall_count;
    if (place == MDT_WEDGE_WALLS && wall.major >= wedge->walls[--place].major)
        return;
    if (!is_outside(view->points, &wall, view->place))
        return;
    wedge->wall_count = place + 1;
    for (; place > 0 && wall.major < wedge->walls[place - 1].major; place--)
        wedge->walls[place] = wedge->walls[place - 1];
    wedge->walls[place] = wall;
}

static inline bool is_out_of_range(const struct view *view, uint32_t a, uint32_t b)
{
    const struct mdt_xy *xy = view->points->xy;
    struct mdt_box box = mdt_box_around(xy[a], xy[b]);
    return (view->source == MDT_NO_POINT && side_from_source(view, a, b) <= 0) ||
           mdt_box_squared_distance(&box, view->place) > view->radius * view->radius;
}

/* A blind wall has no point behind it in its ellipse, as most edges along a curve do not. */
enum passage { UNKNOWN, OPEN, BLIND, CLOSED };

static enum passage find_passage(const struct mdt_sight *sight, uint32_t half)
{
    const struct mdt_mesh *mesh = sight->mesh;
    const struct mdt_points *points = mesh->points;
    uint32_t a = mesh->halves[half].origin;
    uint32_t b = mdt_half_end(mesh, half);
    if (mdt_half_apex(mesh, mesh->halves[half].twin) == mesh->ghost ||
        mdt_has_edge(&mesh->constraints, mdt_edge_of(a, b)))
        return CLOSED;
    if (!mdt_is_short_edge(mesh, half))
        return OPEN;
    mdt_indices inside = {0};
    mdt_points_in_ellipse(points, a, b, sight->ratio * mdt_distance(points, a, b), &inside);
    size_t i = 0;
    while (i < inside.count &&
           (inside.at[i] == a || inside.at[i] == b || mdt_orient(points, a, b, inside.at[i]) >= 0))
        i++;
    free(inside.at);
    return i < inside.count ? OPEN : BLIND;
}

static inline bool is_closed(const struct view *view, uint32_t half)
{
    struct mdt_sight *sight = view->sight;
    if (sight->passages[half] == UNKNOWN)
        sight->passages[half] = (uint8_t)find_passage(sight, half);
    if (sight->passages[half] != BLIND)
        return sight->passages[half] == CLOSED;
    struct mdt_sight_wall wall = {sight->mesh->halves[half].origin, mdt_half_end(sight->mesh, half),
                                  0};
    wall.major = view->ratio * mdt_distance(view->points, wall.left, wall.right);
    return view->source != MDT_NO_POINT && is_outside(view->points, &wall, view->place);
}

/* Those of a higher ratio would be sound, but the result must not depend on earlier calls. */
static void prepare_passages(struct mdt_sight *sight, double ratio)
{
    if (sight->passages && ratio == sight->ratio)
        return;
    free(sight->passages);
    sight->passages = mdt_zalloc(sight->mesh->half_count, sizeof *sight->passages);
    sight->ratio = ratio;
}

static void follow_wedge(const struct view *view, struct mdt_walled_wedge wedge)
{
    const struct mdt_mesh *mesh = view->sight->mesh;
    for (bool seen = false;;) {
        uint32_t twin = mesh->halves[wedge.half].twin;
        uint32_t a = mesh->halves[wedge.half].origin;
        uint32_t b = mesh->halves[twin].origin;
        uint32_t apex = mdt_half_apex(mesh, twin);
        if (is_closed(view, wedge.half) || (!seen && hides_all_beyond(view, &wedge, a, b)) ||
            is_out_of_range(view, a, b))
            return;
        add_wall(view, &wedge, a, b);
        seen = false;
        if (side_from_source(view, wedge.right, apex) <= 0) {
            wedge.half = mdt_previous_half(twin);
            continue;
        }
        if (side_from_source(view, wedge.left, apex) < 0) {
            seen = !hides_point(view, &wedge, apex);
            if (seen)
                MDT_PUSH(view->found) = apex;
            if (!is_closed(view, mdt_previous_half(twin))) {
                struct mdt_walled_wedge *other = &MDT_PUSH(&view->sight->wedges);
                *other = wedge;
                other->half = mdt_previous_half(twin);
                other->right = apex;
            }
            wedge.left = apex;
        }
        wedge.half = mdt_next_half(twin);
    }
}

/* Looks through a side of a triangle that holds the source. */
static void look_through(const struct view *view, uint32_t half)
{
    struct mdt_sight *sight = view->sight;
    MDT_PUSH(&sight->wedges) = (struct mdt_walled_wedge){half, sight->mesh->halves[half].origin,
                                                         .left = mdt_half_end(sight->mesh, half)};
    while (sight->wedges.count)
        follow_wedge(view, sight->wedges.at[--sight->wedges.count]);
}

void mdt_find_in_sight(struct mdt_sight *sight, uint32_t source, double ratio, double radius,
                       mdt_indices *found)
{
    const struct mdt_mesh *mesh = sight->mesh;
    struct view view = {sight, mesh->points, source, mesh->points->xy[source],
                        ratio, radius,       found};
    found->count = 0;
    prepare_passages(sight, ratio);
    uint32_t half = mesh->leaving[source];
    do {
        if (mdt_is_inside_edge(mesh, half)) {
            MDT_PUSH(found) = mdt_half_end(mesh, half);
            if (mdt_is_inside_triangle(mesh, half))
                look_through(&view, mdt_next_half(half));
        }
        half = mdt_turn_half(mesh, half);
    } while (half != mesh->leaving[source]);
}

/* A half-edge of a triangle that holds the place, up to rounding. In a Delaunay triangulation,
 * a walk that only crosses edges towards the place cannot go in a circle. With constraints it can,
 * unless it tries the sides in a changing order. */
static uint32_t locate(const struct mdt_mesh *mesh, struct mdt_xy place, uint32_t near)
{
    const struct mdt_xy *xy = mesh->points->xy;
    uint32_t half = mesh->leaving[near];
    while (mdt_half_end(mesh, half) == mesh->ghost || mdt_half_apex(mesh, half) == mesh->ghost)
        half = mdt_turn_half(mesh, half);
    uint64_t order = 0;
    for (int inside = 0; inside < 3;
         inside++, half = order % 2 ? mdt_previous_half(half) : mdt_next_half(half)) {
        uint32_t twin = mesh->halves[half].twin;
        if (mdt_half_apex(mesh, twin) != mesh->ghost &&
            mdt_sure_side(xy[mesh->halves[half].origin], xy[mesh->halves[twin].origin], place) <
                0) {
            half = twin;
            inside = 0;
            order = mesh->constraints.count ? mdt_mix(order + 1) : 0;
        }
    }
    return half;
}

void mdt_look_around(struct mdt_sight *sight, struct mdt_xy place, uint32_t near, double ratio,
                     double radius, mdt_indices *found)
{
    const struct mdt_mesh *mesh = sight->mesh;
    uint32_t half = locate(mesh, place, near);
    struct view view = {sight, mesh->points, MDT_NO_POINT, place, ratio, radius, found};
    found->count = 0;
    prepare_passages(sight, sight->ratio);
    /* From a side of the triangle, half of the view would be missed. */
    for (int i = 0; i < 3; i++, half = mdt_next_half(half)) {
        MDT_PUSH(found) = mesh->halves[half].origin;
        struct mdt_xy inwards = mdt_vector(place, mesh->points->xy[mesh->halves[half].origin]);
        view.place.x += inwards.x / 1024;
        view.place.y += inwards.y / 1024;
    }
    for (int i = 0; i < 3; i++, half = mdt_next_half(half))
        look_through(&view, half);
}

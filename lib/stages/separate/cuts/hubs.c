#include "stages/separate/cuts/hubs.h"

#include <assert.h>

enum { PROBED_CORNERS = 16 };

/* Two crossing edges. */
struct request {
    uint32_t ends[4];
    double shares[4]; /* the weights whose mean is the crossing */
    struct mdt_xy place;
    double length;
};

void mdt_hub_maker_release(struct mdt_hub_maker *maker)
{
    MDT_RELEASE(&maker->shapes);
    free(maker->tried);
    mdt_gap_finder_release(&maker->gaps);
    mdt_hub_release(&maker->draft);
    MDT_RELEASE(&maker->found);
    MDT_RELEASE(&maker->by_angle);
}

static uint32_t add_hub(struct mdt_hub_maker *maker, const struct mdt_hub *hub, double radius)
{
    const struct mdt_points *points = maker->allowed->points;
    MDT_PUSH(&maker->shapes) =
        (struct mdt_hub_shape){mdt_centre_xy(points->xy, &hub->centre), radius};
    return mdt_add_hub(maker->allowed, hub);
}

uint32_t mdt_adopt_hub(struct mdt_hub_maker *maker, const struct mdt_hub *hub)
{
    return add_hub(maker, hub, INFINITY);
}

/* How far along ab the line cd meets it, from 0 to 1. */
static double meeting_share(struct mdt_xy a, struct mdt_xy b, struct mdt_xy c, struct mdt_xy d)
{
    double before = fabs((d.x - c.x) * (a.y - c.y) - (d.y - c.y) * (a.x - c.x));
    double after = fabs((d.x - c.x) * (b.y - c.y) - (d.y - c.y) * (b.x - c.x));
    return before + after > 0 ? before / (before + after) : 0.5;
}

static struct request make_request(const struct mdt_points *points, struct mdt_crossing crossing)
{
    struct mdt_edge e = crossing.first;
    struct mdt_edge f = crossing.second;
    const struct mdt_xy *xy = points->xy;
    double t = meeting_share(xy[e.a], xy[e.b], xy[f.a], xy[f.b]);
    double u = meeting_share(xy[f.a], xy[f.b], xy[e.a], xy[e.b]);
    return (struct request){
        {e.a, e.b, f.a, f.b},
        {(1 - t) / 2, t / 2, (1 - u) / 2, u / 2},
        {xy[e.a].x + t * (xy[e.b].x - xy[e.a].x), xy[e.a].y + t * (xy[e.b].y - xy[e.a].y)},
        mdt_max(mdt_distance(points, e.a, e.b), mdt_distance(points, f.a, f.b))};
}

static bool sees_both(struct mdt_allowed *allowed, uint32_t hub, const struct request *request,
                      uint32_t positions[4])
{
    for (int i = 0; i < 4; i++) {
        positions[i] = mdt_position_in_hub(allowed, hub, request->ends[i]);
        if (positions[i] == MDT_NO_POINT ||
            (i % 2 && !mdt_is_visible(allowed, hub, positions[i - 1], positions[i])))
            return false;
    }
    return true;
}

/* Puts a point into its place in the draft, which is near the end. Of two in one direction, the
 * nearer stays. */
static void insert_point(const struct mdt_points *points, struct mdt_hub *draft,
                         struct mdt_xy centre, uint32_t point)
{
    mdt_indices *list = &draft->points;
    size_t place = list->count;
    for (; place; place--) {
        uint32_t *other = &list->at[place - 1];
        int order = *other == point ? 0 : mdt_compare_angles(points, &draft->centre, *other, point);
        if (order < 0)
            break;
        if (order > 0)
            continue;
        if (mdt_squared_distance(centre, points->xy[point]) <
            mdt_squared_distance(centre, points->xy[*other]))
            *other = point;
        return;
    }
    MDT_PUSH(list) = point;
    memmove(list->at + place + 1, list->at + place, (list->count - 1 - place) * sizeof point);
    list->at[place] = point;
}

/* The centre is at the centroid of the ends for a spread of 1, and near the crossing for 0. */
static void make_draft(struct mdt_hub_maker *maker, const struct request *request, double spread,
                       double radius)
{
    const struct mdt_points *points = maker->allowed->points;
    struct mdt_hub *draft = &maker->draft;
    draft->centre.count = 4;
    for (int i = 0; i < 4; i++) {
        double share = spread / 4 + (1 - spread) * request->shares[i];
        draft->centre.points[i] = request->ends[i];
        draft->centre.weights[i] = spread < 1 ? 1 + (uint32_t)(share * 10000) : 1;
    }
    struct mdt_xy centre = mdt_centre_xy(points->xy, &draft->centre);
    mdt_indices *found = &maker->found;
    found->count = 0;
    if (radius > 0)
        mdt_look_around(&maker->allowed->makers->sight, centre, request->ends[0],
                        maker->allowed->tuning->hub_sight, radius, found);
    if (found->count > MDT_HUB_LIMIT - 4)
        found->count = MDT_HUB_LIMIT - 4;
    MDT_APPEND(found, request->ends, 4);
    for (size_t i = 0; i < found->count; i++) {
        struct mdt_xy offset = mdt_vector(centre, points->xy[found->at[i]]);
        if (mdt_is_at_centre(points, &draft->centre, found->at[i]))
            continue;
        double size = fabs(offset.x) + fabs(offset.y);
        double cosine = size > 0 ? offset.x / size : 0;
        mdt_heap_push(&maker->by_angle, offset.y < 0 ? 3 + cosine : 1 - cosine, found->at[i]);
    }
    draft->points.count = 0;
    while (maker->by_angle.count)
        insert_point(points, draft, centre, mdt_heap_pop(&maker->by_angle).item);
}

static bool sees_edge(struct mdt_hub_maker *maker, const struct mdt_hub *hub,
                      const uint32_t ends[2])
{
    maker->found.count = 0;
    for (uint32_t i = 0; i < hub->points.count; i++)
        if (hub->points.at[i] == ends[0])
            mdt_list_visible(maker->allowed->points, hub, i, INFINITY, &maker->found);
    for (size_t i = 0; i < maker->found.count; i++)
        if (hub->points.at[maker->found.at[i]] == ends[1])
            return true;
    return false;
}

static bool serves(struct mdt_hub_maker *maker, const struct mdt_hub *hub,
                   const struct request *request)
{
    return sees_edge(maker, hub, request->ends) && sees_edge(maker, hub, request->ends + 2);
}

static double count_edges(const struct mdt_site *site)
{
    double count = 0;
    for (size_t i = 0; i < site->word_count; i++)
        count += __builtin_popcountll(site->in_sight[i]);
    return count;
}

/* Along a ragged rim of loose points, many edges cut through a cape. They would be in no bundle,
 * and a hub round a centre does better. */
static bool has_most_edges(struct mdt_hub_maker *maker, const struct mdt_hub *hub, double length)
{
    struct mdt_allowed *allowed = maker->allowed;
    double edges = 0;
    double chords = 0;
    for (size_t i = 0; i < PROBED_CORNERS; i++) {
        uint32_t position = (uint32_t)(hub->points.count * i / PROBED_CORNERS);
        const struct mdt_site *site = mdt_row_of(allowed, hub->points.at[position], length);
        mdt_list_visible(allowed->points, hub, position, site->radius, &maker->found);
        for (size_t k = 0; k < maker->found.count; k++)
            chords += mdt_row_has(site, site->in_sight, hub->points.at[maker->found.at[k]]);
        edges += count_edges(site);
    }
    return chords >= allowed->tuning->least_chords * edges;
}

/* Among scattered points a polygon would be a maze. */
static bool is_across_gap(const struct mdt_hub_maker *maker, const struct request *request)
{
    struct mdt_allowed *allowed = maker->allowed;
    int on_boundary = 0;
    double edges = 0;
    for (size_t i = 0; i < 4; i++) {
        on_boundary += mdt_touches_constraint(allowed->points, request->ends[i]);
        edges += count_edges(mdt_row_of(allowed, request->ends[i], request->length));
    }
    return on_boundary == 4 || edges >= 4 * allowed->tuning->gap_sight;
}

/* Each gap is tried once. */
static bool add_polygon(struct mdt_hub_maker *maker, const struct request *request)
{
    const uint32_t *ends = request->ends;
    if (!maker->tried)
        maker->tried = mdt_zalloc(maker->allowed->points->count, sizeof *maker->tried);
    if (maker->tried[ends[0]] + maker->tried[ends[1]] + maker->tried[ends[2]] +
                maker->tried[ends[3]] >
            2 ||
        !is_across_gap(maker, request))
        return false;
    struct mdt_hub hub = {0};
    mdt_find_gap(&maker->gaps, &maker->allowed->mesh,
                 (struct mdt_crossing){{ends[0], ends[1]}, {ends[2], ends[3]}},
                 maker->allowed->tuning->gap_spacings, &hub);
    for (size_t i = 0; i < hub.points.count; i++)
        maker->tried[hub.points.at[i]] = true;
    bool served = serves(maker, &hub, request) && has_most_edges(maker, &hub, request->length);
    if (served)
        (void)add_hub(maker, &hub, INFINITY);
    mdt_hub_release(&hub);
    return served;
}

/* A centre in the middle of the gap sees the most. The four ends alone always serve, since they
 * are in convex position round their centroid. */
static uint32_t make_hub(struct mdt_hub_maker *maker, const struct request *request)
{
    static const double spreads[] = {1, 0.3, 0.03};
    if (maker->polygons && add_polygon(maker, request))
        return (uint32_t)maker->shapes.count - 1;
    double radius = maker->allowed->tuning->hub_radius * request->length;
    for (size_t i = 0; i < MDT_COUNT(spreads); i++) {
        make_draft(maker, request, spreads[i], radius);
        if (serves(maker, &maker->draft, request))
            return add_hub(maker, &maker->draft, radius);
    }
    make_draft(maker, request, 1, 0);
    return add_hub(maker, &maker->draft, INFINITY);
}

uint32_t mdt_hub_for(struct mdt_hub_maker *maker, struct mdt_crossing crossing,
                     uint32_t positions[4])
{
    struct mdt_allowed *allowed = maker->allowed;
    struct request request = make_request(allowed->points, crossing);
    const struct mdt_site *site = mdt_site_of(allowed, request.ends[0]);
    for (size_t i = 0; i < site->hubs.count; i++) {
        uint32_t hub = site->hubs.at[i].hub;
        const struct mdt_hub_shape *shape = &maker->shapes.at[hub];
        double room = shape->radius - sqrt(mdt_squared_distance(shape->centre, request.place));
        if (room > allowed->tuning->hub_room * request.length &&
            sees_both(allowed, hub, &request, positions))
            return hub;
    }
    uint32_t hub = make_hub(maker, &request);
    bool seen = sees_both(allowed, hub, &request, positions);
    assert(seen);
    (void)seen;
    return hub;
}

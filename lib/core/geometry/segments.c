#include "core/geometry/segments.h"

#include "core/base/sort.h"
#include "core/geometry/queries.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>

void mdt_add_segment(mdt_segments *segments, const struct mdt_points *points, uint32_t from,
                     uint32_t to, int32_t weight)
{
    mdt_indices ahead = {0};
    while (from != to || ahead.count) {
        if (from == to)
            to = ahead.at[--ahead.count];
        uint32_t between = mdt_point_between(points, from, to);
        if (between != MDT_NO_POINT) {
            MDT_PUSH(&ahead) = to;
            to = between;
            continue;
        }
        MDT_PUSH(segments) =
            (struct mdt_segment){mdt_edge_of(from, to), from < to ? weight : -weight};
        from = to;
    }
    MDT_RELEASE(&ahead);
}

void mdt_merge_segments(mdt_segments *segments)
{
    MDT_SORT(segments, mdt_compare_edges);
    size_t kept = 0;
    for (size_t i = 0; i < segments->count; i++)
        if (kept && mdt_compare_edges(&segments->at[kept - 1], &segments->at[i]) == 0)
            segments->at[kept - 1].weight += segments->at[i].weight;
        else
            segments->at[kept++] = segments->at[i];
    segments->count = kept;
}

struct mdt_place mdt_place_of(const struct mdt_points *points, uint32_t point)
{
    struct mdt_written_point written = points->written[point];
    struct mdt_place place;
    (void)snprintf(place.text, sizeof place.text, "point %" PRIu32 " (%.15g, %.15g)", written.id,
                   mdt_decimal_to_double(written.x), mdt_decimal_to_double(written.y));
    return place;
}

void mdt_index_segments(struct mdt_edge_index *index, const struct mdt_points *points,
                        const mdt_segments *segments)
{
    mdt_edges edges = {0};
    for (size_t i = 0; i < segments->count; i++)
        MDT_PUSH(&edges) = segments->at[i].edge;
    mdt_edge_index_build(index, points, edges.at, edges.count);
    MDT_RELEASE(&edges);
}

bool mdt_find_first_crossing(const struct mdt_points *points, const mdt_segments *segments,
                             struct mdt_edge crossing[2])
{
    struct mdt_edge_index index;
    mdt_index_segments(&index, points, segments);
    size_t first = 0;
    while (first < segments->count && !mdt_has_crosser(&index, segments->at[first].edge))
        first++;
    mdt_edge_index_release(&index);
    for (size_t i = first + 1; i < segments->count; i++) {
        crossing[0] = segments->at[first].edge;
        crossing[1] = segments->at[i].edge;
        if (mdt_cross(points, crossing[0].a, crossing[0].b, crossing[1].a, crossing[1].b))
            return true;
    }
    return false;
}

bool mdt_check_no_crossing(const struct mdt_points *points, const mdt_segments *segments,
                           struct mdt_error *error)
{
    struct mdt_edge pair[2];
    return !mdt_find_first_crossing(points, segments, pair) ||
           MDT_FAIL(error, MDT_EXIT_INPUT,
                    "the segment from %s to %s crosses the one from %s to %s: add their crossing "
                    "as a point of both, or move one",
                    mdt_place_of(points, pair[0].a).text, mdt_place_of(points, pair[0].b).text,
                    mdt_place_of(points, pair[1].a).text, mdt_place_of(points, pair[1].b).text);
}

/* Whether the direction from a to b is past the positive x axis by more than 0 and at most half a
 * turn. */
static bool points_up(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    struct mdt_xy p = points->exact[a];
    struct mdt_xy q = points->exact[b];
    return q.y > p.y || (q.y == p.y && q.x < p.x);
}

/* Negative if a comes first, and 0 if both are in one direction. */
static int compare_turns(const struct mdt_points *points, uint32_t centre, uint32_t a, uint32_t b)
{
    int halves = points_up(points, centre, b) - points_up(points, centre, a);
    return halves || a == b ? halves : mdt_orient(points, centre, b, a);
}

bool mdt_turns_before(const struct mdt_points *points, uint32_t centre, uint32_t a, uint32_t b)
{
    return compare_turns(points, centre, a, b) < 0;
}

struct centre {
    const struct mdt_points *points;
    uint32_t point;
};

static int by_turn(const void *a, const void *b, void *context)
{
    const struct centre *centre = context;
    return compare_turns(centre->points, centre->point, *(const uint32_t *)a, *(const uint32_t *)b);
}

void mdt_sort_around(const struct mdt_points *points, uint32_t centre, mdt_indices *others)
{
    mdt_sort_with(others->at, others->count, sizeof *others->at, by_turn,
                  &(struct centre){points, centre});
}

static int compare_darts(const void *first, const void *second, void *points)
{
    const struct mdt_dart *a = first;
    const struct mdt_dart *b = second;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    return compare_turns(points, a->from, a->to, b->to);
}

void mdt_list_darts(const struct mdt_points *points, const mdt_segments *segments, mdt_darts *darts)
{
    darts->count = 0;
    for (size_t i = 0; i < segments->count; i++) {
        struct mdt_segment segment = segments->at[i];
        MDT_PUSH(darts) =
            (struct mdt_dart){segment.edge.a, segment.edge.b, .weight = segment.weight};
        MDT_PUSH(darts) =
            (struct mdt_dart){segment.edge.b, segment.edge.a, .weight = -segment.weight};
    }
    mdt_sort_with(darts->at, darts->count, sizeof *darts->at, compare_darts, (void *)points);
}

/* A walk from point to point that keeps its winding number. It is shifted by (e, e^2) for an
 * infinitely small e, so that it crosses segments only in their interiors. */
struct walk {
    const struct mdt_points *points;
    const mdt_segments *segments;
    struct mdt_edge_index index;
    mdt_indices near;
    uint32_t at;
    int32_t winding;
};

/* The side of the line from a to b on which p lies, after a shift forwards (1) or backwards (-1).
 */
static int shifted_side(const struct mdt_points *points, uint32_t a, uint32_t b, uint32_t p,
                        int shift)
{
    int side = p == a || p == b ? 0 : mdt_orient(points, a, b, p);
    return side ? side : points_up(points, a, b) ? -shift : shift;
}

static const struct mdt_edge_index *index_of(struct walk *walk)
{
    if (!walk->index.points)
        mdt_index_segments(&walk->index, walk->points, walk->segments);
    return &walk->index;
}

/* The list `near` must have every segment that touches the way. */
static void step_to(struct walk *walk, uint32_t point)
{
    const struct mdt_points *points = walk->points;
    for (size_t i = 0; i < walk->near.count; i++) {
        struct mdt_segment segment = walk->segments->at[walk->near.at[i]];
        struct mdt_edge edge = segment.edge;
        int side = shifted_side(points, edge.a, edge.b, point, 1);
        if (side != shifted_side(points, edge.a, edge.b, walk->at, 1) &&
            shifted_side(points, walk->at, point, edge.a, -1) !=
                shifted_side(points, walk->at, point, edge.b, -1))
            walk->winding += side * segment.weight;
    }
    walk->at = point;
}

static void walk_to(struct walk *walk, uint32_t point)
{
    walk->near.count = 0;
    if (point != walk->at)
        mdt_find_near_edges(index_of(walk), mdt_edge_of(walk->at, point), &walk->near);
    step_to(walk, point);
}

/* The left of a dart whose winding number is still to be found. */
enum { UNWOUND = INT32_MIN };

/* The position of the first dart that does not come before this one. */
static size_t find_dart(const struct mdt_points *points, const mdt_darts *darts,
                        struct mdt_dart dart)
{
    size_t low = 0;
    for (size_t high = darts->count; low < high;) {
        size_t middle = (low + high) / 2;
        if (compare_darts(&darts->at[middle], &dart, (void *)points) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Sets the darts at the start of this one, from the winding number on its right. */
static void wind_round(mdt_darts *darts, size_t position, int32_t right, mdt_indices *wound)
{
    struct mdt_dart *at = darts->at;
    uint32_t point = at[position].from;
    for (; position && at[position - 1].from == point; position--)
        right -= at[position - 1].weight;
    int32_t winding = right;
    for (; position < darts->count && at[position].from == point; position++) {
        at[position].left = winding += at[position].weight;
        MDT_PUSH(wound) = (uint32_t)position;
    }
    assert(winding == right); /* the curves are closed */
}

/* Sets all darts that are connected to this one, which is the first at its start. What is left of a
 * dart is right of its reverse, so only the start needs the walk. */
static void wind_connected(struct walk *walk, mdt_darts *darts, size_t first)
{
    walk_to(walk, darts->at[first].from);
    mdt_indices wound = {0};
    wind_round(darts, first, walk->winding, &wound);
    while (wound.count) {
        struct mdt_dart dart = darts->at[wound.at[--wound.count]];
        size_t reverse =
            find_dart(walk->points, darts, (struct mdt_dart){dart.to, .to = dart.from});
        if (darts->at[reverse].left == UNWOUND)
            wind_round(darts, reverse, dart.left, &wound);
    }
    MDT_RELEASE(&wound);
}

/* The shift takes a point to the left of its last dart. The other points are walked to, and those
 * of a leaf of the tree share one search if few segments are near it. */
static void wind_points(struct walk *walk, const mdt_darts *darts, int32_t *windings)
{
    const struct mdt_points *points = walk->points;
    const struct mdt_tree *tree = &points->tree;
    size_t dart = 0;
    for (size_t i = tree->first_leaf; i < 2 * (size_t)tree->first_leaf; i++) {
        enum { UNASKED, SHARED, CROWDED } search = UNASKED;
        for (uint32_t point = tree->nodes[i].begin; point < tree->nodes[i].end; point++) {
            for (; dart < darts->count && darts->at[dart].from == point; dart++) {
                walk->at = point;
                walk->winding = darts->at[dart].left;
            }
            if (point != walk->at && search == UNASKED) {
                struct mdt_xy from = points->xy[walk->at];
                struct mdt_box box =
                    mdt_box_union(tree->nodes[i].box, (struct mdt_box){from, from});
                walk->near.count = 0;
                search = mdt_find_edges_near_box(index_of(walk), &box, MDT_LEAF_SIZE, &walk->near)
                             ? SHARED
                             : CROWDED;
            }
            (search == SHARED ? step_to : walk_to)(walk, point);
            windings[point] = walk->winding;
        }
    }
}

void mdt_wind_darts(const struct mdt_points *points, const mdt_segments *segments, mdt_darts *darts,
                    int32_t *windings)
{
    mdt_list_darts(points, segments, darts);
    size_t rightmost = 0;
    for (size_t i = 0; i < darts->count; i++) {
        darts->at[i].left = UNWOUND;
        if (mdt_precedes(points, darts->at[rightmost].from, darts->at[i].from))
            rightmost = i;
    }
    /* Just right of the rightmost end, the winding number is 0. */
    struct walk walk = {points, segments, .at = darts->count ? darts->at[rightmost].from : 0};
    if (darts->count)
        wind_connected(&walk, darts, rightmost);
    for (size_t i = 0; i < darts->count; i++)
        if (darts->at[i].left == UNWOUND)
            wind_connected(&walk, darts, i);
    if (windings)
        wind_points(&walk, darts, windings);
    mdt_edge_index_release(&walk.index);
    MDT_RELEASE(&walk.near);
}

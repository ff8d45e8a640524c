#include "io/read/shapes.h"

#include "io/read/enclosed.h"
#include "io/read/faults.h"
#include "io/read/polygons.h"

struct builder {
    struct mdt_drawing drawing;
    const struct mdt_points *points;
    const struct mdt_shapes *shapes;
    mdt_segments all;     /* merged, in the end */
    struct mdt_map lines; /* those among them that are pieces of lines */
    mdt_darts darts;
};

/* The segments are those of the chains from `first` up to `end`. */
static bool check_plane(const struct builder *builder, const mdt_segments *segments, size_t first,
                        size_t end)
{
    struct mdt_edge crossing[2];
    return !mdt_find_first_crossing(builder->points, segments, crossing) ||
           mdt_refuse_crossing(&builder->drawing, first, end, crossing);
}

/* A point beside which the winding number is neither 0 nor 1, or MDT_NO_POINT. Sets `covers` if it
 * is 1 anywhere. */
static uint32_t find_overlap(struct builder *builder, const mdt_segments *segments, bool *covers)
{
    mdt_wind_darts(builder->points, segments, &builder->darts, NULL);
    *covers = false;
    for (size_t i = 0; i < builder->darts.count; i++) {
        if (builder->darts.at[i].left < 0 || builder->darts.at[i].left > 1)
            return builder->darts.at[i].from;
        *covers |= builder->darts.at[i].left;
    }
    return MDT_NO_POINT;
}

/* Sets the list to the ring, counter-clockwise and closed. */
static bool check_ring(struct builder *builder, size_t position, mdt_segments *ring)
{
    ring->count = 0;
    mdt_add_ring(builder->points, &builder->shapes->chains.at[position], builder->drawing.corners,
                 1, ring);
    mdt_merge_segments(ring);
    if (!check_plane(builder, ring, position, position + 1))
        return false;
    bool covers = false;
    uint32_t overlap = find_overlap(builder, ring, &covers);
    if (overlap != MDT_NO_POINT)
        return mdt_refuse_loop(&builder->drawing, position, overlap);
    return covers || mdt_refuse_flat_ring(&builder->drawing, position);
}

static bool add_polygon(struct builder *builder, size_t first, size_t end)
{
    mdt_segments sides = {0};
    bool valid = true;
    for (size_t ring = first; valid && ring < end; ring++)
        valid = check_ring(builder, ring, &sides);
    if (valid && end > first + 1) {
        mdt_list_polygon_sides(builder->points, builder->shapes, builder->drawing.corners, first,
                               &sides);
        valid = check_plane(builder, &sides, first, end);
        bool covers = false;
        uint32_t overlap = valid ? find_overlap(builder, &sides, &covers) : MDT_NO_POINT;
        if (overlap != MDT_NO_POINT)
            valid = mdt_refuse_hole(&builder->drawing, first, end, overlap);
    }
    MDT_APPEND(&builder->all, sides.at, sides.count);
    MDT_RELEASE(&sides);
    return valid;
}

static bool list_segments(struct builder *builder)
{
    const struct mdt_shapes *shapes = builder->shapes;
    mdt_segments *all = &builder->all;
    bool checked = false; /* one polygon is all there is */
    for (size_t first = 0, end = 0; first < shapes->chains.count; first = end) {
        bool line = shapes->chains.at[first].kind == MDT_CHAIN_LINE;
        end = line ? first + 1 : mdt_polygon_end(shapes, first);
        if (!line && !add_polygon(builder, first, end))
            return false;
        checked = !line && !first;
        size_t piece = all->count;
        if (line)
            mdt_add_line(builder->points, &shapes->chains.at[first], builder->drawing.corners, all);
        for (; piece < all->count; piece++)
            mdt_map_entry(&builder->lines, mdt_edge_key(all->at[piece].edge));
    }
    mdt_merge_segments(all);
    return checked || check_plane(builder, all, 0, shapes->chains.count);
}

/* Sets the darts to what is covered, and says in `covered` whether anything is meant to be. Of
 * polygons that is the union. */
static bool cover(struct builder *builder, bool quiet, bool *covered)
{
    const struct mdt_shapes *shapes = builder->shapes;
    if (!shapes->lines_enclose) {
        mdt_wind_darts(builder->points, &builder->all, &builder->darts, NULL);
        for (size_t i = 0; i < shapes->chains.count; i++)
            *covered |= shapes->chains.at[i].kind != MDT_CHAIN_LINE;
        return true;
    }
    struct mdt_error cause;
    struct mdt_input in = {.name = builder->drawing.name};
    if (!mdt_cover_enclosed(builder->points, &builder->all, shapes, &builder->darts, covered,
                            &in.line, &cause))
        return MDT_BAD_LINE(&in, builder->drawing.error, "%s", cause.message);
    if (!*covered && !quiet)
        mdt_note("%s: the segments enclose nothing, so the domain is the convex hull", in.name);
    return true;
}

/* A segment is a boundary if one of its sides is covered, and a line if both are. With neither, a
 * ring's side bounds nothing and is dropped, as where a hole lies along its shell. */
static bool list_sides(struct builder *builder)
{
    bool bounded = false;
    builder->all.count = 0;
    for (size_t i = 0; i < builder->darts.count; i++) {
        struct mdt_dart dart = builder->darts.at[i];
        struct mdt_edge edge = mdt_edge_of(dart.from, dart.to);
        if (dart.left > 0 || mdt_has_edge(&builder->lines, edge))
            MDT_PUSH(&builder->all) = (struct mdt_segment){edge, dart.left <= 0        ? 0
                                                                 : dart.from < dart.to ? 1
                                                                                       : -1};
        bounded |= dart.left > 0;
    }
    mdt_merge_segments(&builder->all);
    return bounded ||
           MDT_FAIL(builder->drawing.error, MDT_EXIT_INPUT,
                    "%s: the holes leave nothing of the domain: remove one", builder->drawing.name);
}

static bool check_inside(struct builder *builder)
{
    const struct mdt_points *points = builder->points;
    int32_t *inside = mdt_alloc(points->count, sizeof *inside);
    mdt_wind_darts(points, &builder->all, &builder->darts, inside);
    bool valid = true;
    for (size_t i = 0; valid && i < builder->darts.count; i++) {
        struct mdt_dart dart = builder->darts.at[i];
        inside[dart.from] = true;
        valid = dart.weight || dart.left ||
                mdt_refuse_outside(&builder->drawing, (struct mdt_edge){dart.from, dart.to});
    }
    for (uint32_t rank = 0; valid && rank < points->count; rank++) {
        uint32_t point = points->by_id[rank];
        valid =
            inside[point] || mdt_refuse_outside(&builder->drawing, (struct mdt_edge){point, point});
    }
    free(inside);
    return valid;
}

/* The domain checks itself, but knows no features. So what is outside is looked for again. */
static bool set_domain(struct builder *builder, struct mdt_points *points)
{
    mdt_segments segments = {0};
    MDT_APPEND(&segments, builder->all.at, builder->all.count);
    struct mdt_error cause;
    bool valid = mdt_set_domain(points, &segments, &cause) ||
                 (check_inside(builder) && MDT_FAIL(builder->drawing.error, cause.code, "%s: %s",
                                                    builder->drawing.name, cause.message));
    MDT_RELEASE(&segments);
    return valid;
}

bool mdt_take_shapes(struct mdt_points *points, const struct mdt_point_list *list,
                     const uint32_t *corners, const struct mdt_input *in, bool quiet,
                     struct mdt_error *error)
{
    struct builder builder = {.drawing = {points, list, corners, in->name, error},
                              .points = points,
                              .shapes = &list->shapes};
    bool covered = false;
    bool valid = list_segments(&builder) && cover(&builder, quiet, &covered) &&
                 (!covered || list_sides(&builder)) && set_domain(&builder, points);
    MDT_RELEASE(&builder.all);
    MDT_RELEASE(&builder.darts);
    mdt_map_release(&builder.lines);
    return valid;
}

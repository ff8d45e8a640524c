#include "io/read/shapes.h"

#include "io/read/enclosed.h"

#include <inttypes.h>

struct builder {
    const struct mdt_points *points;
    const struct mdt_shapes *shapes;
    const uint32_t *corners;
    mdt_darts darts;
    uint64_t line; /* of the chain at fault, or 0 */
    struct mdt_error *error;
};

/* The sign of a ring's area: 1 if it runs counter-clockwise. */
static int orientation_of(const struct mdt_points *points, const uint32_t *ring, size_t count)
{
    mpz_t area;
    mpz_t x[2];
    mpz_t y[2];
    mpz_inits(area, x[0], y[0], x[1], y[1], NULL);
    for (size_t i = 0; i < count; i++) {
        mdt_point_integers(points, ring[i], x[0], y[0]);
        mdt_point_integers(points, ring[(i + 1) % count], x[1], y[1]);
        mpz_addmul(area, x[0], y[1]);
        mpz_submul(area, x[1], y[0]);
    }
    int sign = mpz_sgn(area);
    mpz_clears(area, x[0], y[0], x[1], y[1], NULL);
    return sign;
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
static bool trace_ring(struct builder *builder, const struct mdt_chain *chain, mdt_segments *ring)
{
    const struct mdt_points *points = builder->points;
    const uint32_t *corners = builder->corners + chain->first;
    int32_t weight = orientation_of(points, corners, chain->count) < 0 ? -1 : 1;
    builder->line = chain->line;
    ring->count = 0;
    for (size_t i = 0; i < chain->count; i++)
        mdt_add_segment(ring, points, corners[i], corners[(i + 1) % chain->count], weight);
    mdt_merge_segments(ring);
    struct mdt_error cause;
    if (!mdt_check_no_crossing(points, ring, &cause))
        return MDT_FAIL(builder->error, MDT_EXIT_INPUT, "a ring crosses itself: %s", cause.message);
    bool covers = false;
    uint32_t overlap = find_overlap(builder, ring, &covers);
    if (overlap != MDT_NO_POINT)
        return MDT_FAIL(builder->error, MDT_EXIT_INPUT,
                        "a ring crosses itself at a point, in the loop that has %s: split it into "
                        "simple rings, as ogr2ogr -makevalid does",
                        mdt_place_of(points, overlap).text);
    return covers ||
           MDT_FAIL(builder->error, MDT_EXIT_INPUT,
                    "the ring that starts at %s has no area: remove it, or make it a line",
                    mdt_place_of(points, corners[0]).text);
}

/* Adds the shell at this position less the holes that follow it, and moves past them. */
static bool add_polygon(struct builder *builder, size_t *position, mdt_segments *all)
{
    const struct mdt_chain *chains = builder->shapes->chains.at;
    size_t shell = *position;
    mdt_segments polygon = {0};
    mdt_segments ring = {0};
    bool valid = true;
    do {
        valid = trace_ring(builder, &chains[*position], &ring);
        for (size_t i = 0; i < ring.count; i++)
            MDT_PUSH(&polygon) = (struct mdt_segment){
                ring.at[i].edge, *position == shell ? ring.at[i].weight : -ring.at[i].weight};
    } while (++*position < builder->shapes->chains.count && valid &&
             chains[*position].kind == MDT_CHAIN_HOLE);
    if (valid && *position > shell + 1) {
        builder->line = chains[shell].line;
        mdt_merge_segments(&polygon);
        valid = mdt_check_no_crossing(builder->points, &polygon, builder->error);
        bool covers = false;
        uint32_t overlap = valid ? find_overlap(builder, &polygon, &covers) : MDT_NO_POINT;
        if (overlap != MDT_NO_POINT)
            valid = MDT_FAIL(builder->error, MDT_EXIT_INPUT,
                             "the hole at %s is outside its polygon or inside another hole: give "
                             "it as a polygon of its own, or remove it",
                             mdt_place_of(builder->points, overlap).text);
    }
    MDT_APPEND(all, polygon.at, polygon.count);
    MDT_RELEASE(&polygon);
    MDT_RELEASE(&ring);
    return valid;
}

static bool list_segments(struct builder *builder, mdt_segments *all)
{
    for (size_t position = 0; position < builder->shapes->chains.count;) {
        const struct mdt_chain *chain = &builder->shapes->chains.at[position];
        if (chain->kind != MDT_CHAIN_LINE) {
            if (!add_polygon(builder, &position, all))
                return false;
            continue;
        }
        for (size_t i = chain->first + 1; i < chain->first + chain->count; i++)
            mdt_add_segment(all, builder->points, builder->corners[i - 1], builder->corners[i], 0);
        position++;
    }
    builder->line = 0;
    mdt_merge_segments(all);
    return mdt_check_no_crossing(builder->points, all, builder->error);
}

/* The union is where any polygon covers. Says whether there is any polygon. */
static bool cover_by_union(struct builder *builder, const mdt_segments *all)
{
    mdt_wind_darts(builder->points, all, &builder->darts, NULL);
    bool any = false;
    for (size_t i = 0; i < builder->shapes->chains.count; i++)
        any |= builder->shapes->chains.at[i].kind != MDT_CHAIN_LINE;
    return any;
}

/* Each segment once as a line, and once as a boundary for each side that is covered. One that is
 * covered on both sides is thus a line again. */
static void list_sides(const mdt_darts *darts, mdt_segments *sides)
{
    sides->count = 0;
    for (size_t i = 0; i < darts->count; i++) {
        struct mdt_dart dart = darts->at[i];
        int32_t weight = dart.left <= 0 ? 0 : dart.from < dart.to ? 1 : -1;
        MDT_PUSH(sides) = (struct mdt_segment){mdt_edge_of(dart.from, dart.to), weight};
    }
}

bool mdt_take_shapes(struct mdt_points *points, const struct mdt_point_list *list,
                     const uint32_t *corners, const struct mdt_input *in, bool quiet,
                     struct mdt_error *error)
{
    const struct mdt_shapes *shapes = &list->shapes;
    struct mdt_error cause;
    struct builder builder = {points, shapes, corners, .error = &cause};
    mdt_segments all = {0};
    bool valid = list_segments(&builder, &all);
    bool covered = false;
    if (valid && shapes->lines_enclose)
        valid = mdt_cover_enclosed(points, &all, shapes, &builder.darts, &covered, &builder.line,
                                   &cause);
    else if (valid)
        covered = cover_by_union(&builder, &all);
    if (valid && shapes->lines_enclose && !covered && !quiet)
        mdt_note("%s: the segments enclose nothing, so the domain is the convex hull", in->name);
    if (valid && covered)
        list_sides(&builder.darts, &all);
    bool bounded = false;
    for (size_t i = 0; i < all.count; i++)
        bounded |= all.at[i].weight != 0;
    valid = valid &&
            (bounded == covered || MDT_FAIL(&cause, MDT_EXIT_INPUT,
                                            "the holes leave nothing of the domain: remove one")) &&
            mdt_set_domain(points, &all, &cause);
    MDT_RELEASE(&all);
    MDT_RELEASE(&builder.darts);
    if (!valid && builder.line)
        return MDT_FAIL(error, cause.code, "%s:%" PRIu64 ": %s", in->name, builder.line,
                        cause.message);
    return valid || MDT_FAIL(error, cause.code, "%s: %s", in->name, cause.message);
}

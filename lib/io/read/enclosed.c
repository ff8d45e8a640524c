/* A face is a set of darts that have it on their left. Following each dart by the next one
 * clockwise gives its outlines, and a ray to the left from each leftmost point joins the outlines
 * of one face. */
#include "io/read/enclosed.h"

#include "core/base/partition.h"
#include "core/geometry/locate.h"
#include "core/geometry/predicates.h"

/* Darts are in spatial order, so a box round each run of this many lets a search skip most runs. */
enum { RUN = 128 };

struct faces {
    const struct mdt_points *points;
    const mdt_darts *darts;
    struct mdt_partition parts; /* of the darts, and one more for the unbounded face */
    uint32_t unbounded;
    struct mdt_box *boxes; /* by dart, in the user's units and rounded */
    struct mdt_box *run_boxes;
};

/* A location in the user's units. Rounding keeps the order of coordinates, or makes them equal. */
struct location {
    mpq_t x, y;
    struct mdt_xy rounded;
};

static struct mdt_xy rounded_point(const struct mdt_points *points, uint32_t point)
{
    return (struct mdt_xy){mdt_decimal_to_double(points->written[point].x),
                           mdt_decimal_to_double(points->written[point].y)};
}

static void set_to_point(struct location *location, const struct mdt_points *points, uint32_t point)
{
    mdt_set_meaning(location->x, points->numbers, points->written[point].x);
    mdt_set_meaning(location->y, points->numbers, points->written[point].y);
    location->rounded = rounded_point(points, point);
}

static void join_outlines(struct faces *faces)
{
    const mdt_darts *darts = faces->darts;
    struct mdt_map positions = {0};
    for (size_t i = 0; i < darts->count; i++)
        *mdt_map_entry(&positions, (uint64_t)darts->at[i].from << 32 | darts->at[i].to) = i;
    for (size_t first = 0, end = 0; first < darts->count; first = end) {
        while (end < darts->count && darts->at[end].from == darts->at[first].from)
            end++;
        for (size_t i = first; i < end; i++) {
            const struct mdt_dart *next = &darts->at[i + 1 < end ? i + 1 : first];
            mdt_partition_join(
                &faces->parts, (uint32_t)i,
                (uint32_t)*mdt_map_find(&positions, (uint64_t)next->to << 32 | next->from));
        }
    }
    mdt_map_release(&positions);
}

static void find_boxes(struct faces *faces)
{
    faces->boxes = mdt_alloc(faces->darts->count, sizeof *faces->boxes);
    faces->run_boxes = mdt_alloc(faces->darts->count / RUN + 1, sizeof *faces->run_boxes);
    for (uint32_t i = 0; i < faces->darts->count; i++) {
        struct mdt_dart dart = faces->darts->at[i];
        faces->boxes[i] = mdt_box_around(rounded_point(faces->points, dart.from),
                                         rounded_point(faces->points, dart.to));
        faces->run_boxes[i / RUN] =
            i % RUN ? mdt_box_union(faces->run_boxes[i / RUN], faces->boxes[i]) : faces->boxes[i];
    }
}

/* The first dart from this one on whose box meets the window, or else the number of darts. */
static uint32_t next_near(const struct faces *faces, uint32_t dart, struct mdt_box window)
{
    while (dart < faces->unbounded && !mdt_boxes_meet(&faces->boxes[dart], &window))
        dart += dart % RUN || mdt_boxes_meet(&faces->run_boxes[dart / RUN], &window) ? 1 : RUN;
    return dart < faces->unbounded ? dart : faces->unbounded;
}

/* Where a dart that goes down meets the horizontal just above the location: the x of that, and how
 * it grows with the height. False if it does not. Such a dart has the greater x on its left. */
static bool meet_dart(const struct faces *faces, struct mdt_dart dart,
                      const struct location *location, mpq_t x, mpq_t slope)
{
    if (faces->points->exact[dart.to].y >= faces->points->exact[dart.from].y)
        return false;
    struct location top;
    struct location bottom;
    mpq_inits(top.x, top.y, bottom.x, bottom.y, NULL);
    set_to_point(&top, faces->points, dart.from);
    set_to_point(&bottom, faces->points, dart.to);
    bool meets = mpq_cmp(bottom.y, location->y) <= 0 && mpq_cmp(location->y, top.y) < 0;
    if (meets) {
        mpq_sub(top.x, top.x, bottom.x);
        mpq_sub(top.y, top.y, bottom.y);
        mpq_div(slope, top.x, top.y);
        mpq_sub(x, location->y, bottom.y);
        mpq_mul(x, x, slope);
        mpq_add(x, x, bottom.x);
    }
    mpq_clears(top.x, top.y, bottom.x, bottom.y, NULL);
    return meets;
}

/* A dart of the face that is just left of the location and a little above it. */
static uint32_t face_at(const struct faces *faces, const struct location *location)
{
    uint32_t best = faces->unbounded;
    struct mdt_box ray = {{-INFINITY, location->rounded.y}, location->rounded};
    mpq_t x[2];
    mpq_t slope[2];
    mpq_inits(x[0], x[1], slope[0], slope[1], NULL);
    for (uint32_t i = next_near(faces, 0, ray); i < faces->unbounded;
         i = next_near(faces, i + 1, ray)) {
        if (!meet_dart(faces, faces->darts->at[i], location, x[1], slope[1]) ||
            mpq_cmp(x[1], location->x) >= 0)
            continue;
        int order = best == faces->unbounded ? 1 : mpq_cmp(x[1], x[0]);
        if (order > 0 || (order == 0 && mpq_cmp(slope[1], slope[0]) > 0)) {
            best = i;
            ray.low.x = faces->boxes[i].low.x;
            mpq_swap(x[0], x[1]);
            mpq_swap(slope[0], slope[1]);
        }
    }
    mpq_clears(x[0], x[1], slope[0], slope[1], NULL);
    return best;
}

/* At the leftmost point of a connected part all darts go right, and the highest has the outside on
 * its left. */
static void join_parts(struct faces *faces, struct location *location)
{
    const struct mdt_points *points = faces->points;
    const mdt_darts *darts = faces->darts;
    struct mdt_partition connected;
    mdt_partition_init(&connected, points->count);
    for (size_t i = 0; i < darts->count; i++)
        mdt_partition_join(&connected, darts->at[i].from, darts->at[i].to);
    uint32_t *outermost = mdt_zalloc(points->count, sizeof *outermost); /* by part: 1 + a dart */
    for (uint32_t i = 0; i < darts->count; i++) {
        struct mdt_dart dart = darts->at[i];
        uint32_t *best = &outermost[mdt_partition_find(&connected, dart.from)];
        const struct mdt_dart *old = &darts->at[*best ? *best - 1 : i];
        if (!*best || mdt_precedes(points, dart.from, old->from) ||
            (dart.from == old->from && mdt_orient(points, dart.from, old->to, dart.to) > 0))
            *best = i + 1;
    }
    for (uint32_t part = 0; part < points->count; part++)
        if (outermost[part]) {
            set_to_point(location, points, darts->at[outermost[part] - 1].from);
            mdt_partition_join(&faces->parts, outermost[part] - 1, face_at(faces, location));
        }
    free(outermost);
    free(connected.parent);
}

static bool lies_on_segment(const struct faces *faces, const struct location *location)
{
    struct location a;
    struct location b;
    mpq_inits(a.x, a.y, b.x, b.y, NULL);
    bool on = false;
    struct mdt_box spot = {location->rounded, location->rounded};
    for (uint32_t i = next_near(faces, 0, spot); !on && i < faces->unbounded;
         i = next_near(faces, i + 1, spot)) {
        set_to_point(&a, faces->points, faces->darts->at[i].from);
        set_to_point(&b, faces->points, faces->darts->at[i].to);
        mpq_sub(a.x, a.x, location->x);
        mpq_sub(a.y, a.y, location->y);
        mpq_sub(b.x, b.x, location->x);
        mpq_sub(b.y, b.y, location->y);
        bool between = mpq_sgn(a.x) * mpq_sgn(b.x) <= 0 && mpq_sgn(a.y) * mpq_sgn(b.y) <= 0;
        mpq_mul(a.x, a.x, b.y);
        mpq_mul(a.y, a.y, b.x);
        on = between && mpq_equal(a.x, a.y);
    }
    mpq_clears(a.x, a.y, b.x, b.y, NULL);
    return on;
}

bool mdt_cover_enclosed(const struct mdt_points *points, const mdt_segments *segments,
                        const struct mdt_shapes *shapes, mdt_darts *darts, bool *covered,
                        uint64_t *line, struct mdt_error *error)
{
    mdt_list_darts(points, segments, darts);
    struct faces faces = {points, darts, .unbounded = (uint32_t)darts->count};
    struct location location;
    mpq_inits(location.x, location.y, NULL);
    mdt_partition_init(&faces.parts, faces.unbounded + 1);
    find_boxes(&faces);
    join_outlines(&faces);
    join_parts(&faces, &location);
    *covered = faces.parts.count > 1;
    bool valid = true;
    for (size_t i = 0; valid && i < shapes->holes.count; i++) {
        const struct mdt_hole_mark *mark = &shapes->holes.at[i];
        mdt_parse_rational(mdt_span_of(mark->x), location.x);
        mdt_parse_rational(mdt_span_of(mark->y), location.y);
        location.rounded = (struct mdt_xy){strtod(mark->x, NULL), strtod(mark->y, NULL)};
        valid = !lies_on_segment(&faces, &location) ||
                MDT_FAIL(error, MDT_EXIT_INPUT,
                         "the mark of this hole lies on a segment: move it into the hole");
        *line = valid ? 0 : mark->line;
        mdt_partition_join(&faces.parts, face_at(&faces, &location), faces.unbounded);
    }
    for (uint32_t i = 0; i < darts->count; i++)
        darts->at[i].left = mdt_partition_find(&faces.parts, i) !=
                            mdt_partition_find(&faces.parts, faces.unbounded);
    mpq_clears(location.x, location.y, NULL);
    free(faces.parts.parent);
    free(faces.boxes);
    free(faces.run_boxes);
    return valid;
}

#include "io/project/distortion.h"

#include "core/base/partition.h"
#include "core/geometry/domain.h"

#include <geodesic.h>
#include <math.h>

enum { DIRECTIONS = 64, STEPS = 16, FEW_STEPS = 2, MANY_ISLANDS = 100 };

/* Long enough that rounding is lost in it, and short enough that the scale does not change. */
static const double step_metres = 50;

/* Among many islands, a line that is shorter than this gets only a few steps. */
static const double short_metres = 10000;

struct survey {
    const struct mdt_mapping *plane;
    struct geod_geodesic ellipsoid;
    bool many_islands;
    double least, most;     /* of the scales so far */
    struct mdt_xy least_at; /* where the least is */
};

static struct mdt_xy derivative(const struct survey *survey, struct mdt_xy place, double azimuth)
{
    struct geod_geodesicline line;
    geod_lineinit(&line, &survey->ellipsoid, place.y, place.x, azimuth, 0);
    struct mdt_xy ends[2];
    for (int i = 0; i < 2; i++) {
        geod_position(&line, i ? step_metres : -step_metres, &ends[i].y, &ends[i].x, NULL);
        ends[i] = mdt_coordinates_at(survey->plane, ends[i]);
    }
    return (struct mdt_xy){(ends[1].x - ends[0].x) / (2 * step_metres),
                           (ends[1].y - ends[0].y) / (2 * step_metres)};
}

/* The axes of Tissot's ellipse are the singular values of the projection's derivative. */
static void sample(struct survey *survey, struct mdt_xy xy)
{
    struct mdt_xy place = mdt_place_at(survey->plane, xy);
    struct mdt_xy east = derivative(survey, place, 90);
    struct mdt_xy north = derivative(survey, place, 0);
    double turning = hypot(east.x + north.y, east.y - north.x) / 2;
    double mirroring = hypot(east.x - north.y, east.y + north.x) / 2;
    if (fabs(turning - mirroring) < survey->least) {
        survey->least = fabs(turning - mirroring);
        survey->least_at = xy;
    }
    survey->most =
        isfinite(turning + mirroring) ? fmax(survey->most, turning + mirroring) : INFINITY;
}

/* Leaves out the start. */
static void sample_line(struct survey *survey, struct mdt_xy from, struct mdt_xy to)
{
    bool brief = survey->many_islands && hypot(to.x - from.x, to.y - from.y) < short_metres;
    int steps = brief ? FEW_STEPS : STEPS;
    for (int step = 1; step <= steps; step++) {
        double share = (double)step / steps;
        sample(survey,
               (struct mdt_xy){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share});
    }
}

/* The outermost points in many directions, in order, and each once. Returns how many. */
static size_t find_corners(const struct mdt_xy *xy, size_t count, struct mdt_xy corners[DIRECTIONS])
{
    size_t found = 0;
    size_t last = SIZE_MAX;
    for (int i = 0; i < DIRECTIONS; i++) {
        double angle = 2 * M_PI * i / (double)DIRECTIONS;
        struct mdt_xy towards = {cos(angle), sin(angle)};
        size_t best = 0;
        for (size_t k = 1; k < count; k++)
            if ((xy[k].x - xy[best].x) * towards.x + (xy[k].y - xy[best].y) * towards.y > 0)
                best = k;
        if (best != last)
            corners[found++] = xy[last = best];
    }
    return found - (found > 1 && corners[0].x == xy[last].x && corners[0].y == xy[last].y);
}

static bool hull_holds(const struct mdt_xy *corners, size_t count, struct mdt_xy xy)
{
    for (size_t i = 0; i < count; i++) {
        struct mdt_xy a = corners[i];
        struct mdt_xy b = corners[(i + 1) % count];
        if ((b.x - a.x) * (xy.y - a.y) < (b.y - a.y) * (xy.x - a.x))
            return false;
    }
    return count > 2;
}

/* A map's scale grows away from its centre, so the least may lie between the lines that were
 * sampled. A compass search goes there. */
static void descend(struct survey *survey, const struct mdt_xy *corners, size_t count, double reach)
{
    static const struct mdt_xy compass[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    double stride = reach / 4;
    for (int round = 0; round < STEPS && stride > reach / 64; round++) {
        struct mdt_xy from = survey->least_at;
        double before = survey->least;
        for (size_t i = 0; i < MDT_COUNT(compass); i++) {
            struct mdt_xy xy = {from.x + stride * compass[i].x, from.y + stride * compass[i].y};
            if (hull_holds(corners, count, xy))
                sample(survey, xy);
        }
        stride /= survey->least < before ? 1 : 2;
    }
}

static double survey_hull(struct survey *survey, const struct mdt_xy *xy, size_t count)
{
    struct mdt_xy corners[DIRECTIONS];
    count = find_corners(xy, count, corners);
    struct mdt_xy middle = {0, 0};
    for (size_t i = 0; i < count; i++) {
        middle.x += corners[i].x / (double)count;
        middle.y += corners[i].y / (double)count;
    }
    survey->least = INFINITY;
    survey->most = 0;
    sample(survey, middle);
    double reach = 0;
    for (size_t i = 0; i < count; i++) {
        reach = fmax(reach, hypot(corners[i].x - middle.x, corners[i].y - middle.y));
        sample_line(survey, middle, corners[i]);
        sample_line(survey, corners[i], corners[(i + 1) % count]);
    }
    if (!survey->many_islands || reach >= short_metres)
        descend(survey, corners, count, reach);
    return survey->least > 0 && isfinite(survey->most) ? survey->most / survey->least - 1
                                                       : INFINITY;
}

struct shore_point {
    uint32_t island;
    struct mdt_xy xy;
};

static int compare_islands(const void *first, const void *second)
{
    const struct shore_point *a = first;
    const struct shore_point *b = second;
    return (a->island > b->island) - (a->island < b->island);
}

typedef MDT_ARRAY(struct shore_point) shore_points;

/* Lists the points of the boundary, one connected part after the other, and returns the number of
 * parts. A hole is a part too, but lies within the hull of its island. Without a boundary, all
 * points are one part. */
static size_t list_shores(const struct mdt_points *points, shore_points *shores)
{
    bool bounded = mdt_is_bounded(points);
    struct mdt_partition parts;
    mdt_partition_init(&parts, points->count);
    bool *ashore = mdt_zalloc(points->count, sizeof *ashore);
    for (size_t i = 0; bounded && i < points->domain->segments.count; i++) {
        struct mdt_segment segment = points->domain->segments.at[i];
        if (segment.weight) {
            mdt_partition_join(&parts, segment.edge.a, segment.edge.b);
            ashore[segment.edge.a] = ashore[segment.edge.b] = true;
        }
    }
    for (uint32_t i = 0; i < points->count; i++)
        if (ashore[i] || !bounded)
            MDT_PUSH(shores) = (struct shore_point){bounded ? mdt_partition_find(&parts, i) : 0,
                                                    {mdt_decimal_to_double(points->written[i].x),
                                                     mdt_decimal_to_double(points->written[i].y)}};
    if (bounded)
        MDT_SORT(shores, compare_islands);
    free(ashore);
    free(parts.parent);
    return bounded ? parts.count - (points->count - shores->count) : 1;
}

double mdt_distortion(const struct mdt_mapping *plane, struct mdt_ellipsoid ellipsoid,
                      const struct mdt_points *points)
{
    shore_points shores = {0};
    struct survey survey = {plane, .many_islands = list_shores(points, &shores) > MANY_ISLANDS};
    geod_init(&survey.ellipsoid, ellipsoid.radius, ellipsoid.flattening);
    MDT_ARRAY(struct mdt_xy) island = {0};
    double worst = 0;
    for (size_t i = 0; i < shores.count; i++) {
        MDT_PUSH(&island) = shores.at[i].xy;
        if (i + 1 == shores.count || shores.at[i + 1].island != shores.at[i].island) {
            worst = fmax(worst, survey_hull(&survey, island.at, island.count));
            island.count = 0;
        }
    }
    MDT_RELEASE(&island);
    MDT_RELEASE(&shores);
    return worst;
}

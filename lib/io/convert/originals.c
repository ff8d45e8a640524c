#include "io/convert/originals.h"

#include <math.h>

static struct mdt_xy parse_xy(const char *original)
{
    char *rest = NULL;
    double x = strtod(original, &rest);
    return (struct mdt_xy){x, strtod(rest, NULL)};
}

static struct mdt_xy original_xy(const struct mdt_originals *originals, uint32_t index)
{
    return parse_xy(originals->texts[index]);
}

/* Only PROJ could say what a named system is. But the plane is in metres, and a degree of latitude
 * is far longer than any unit of length. */
bool mdt_originals_are_degrees(const struct mdt_state *state)
{
    const double least_metres_per_degree = 1e4;
    const struct mdt_written_point *first = NULL;
    const struct mdt_written_point *farthest = NULL;
    double first_latitude = 0;
    double rise = 0;
    for (size_t i = 0; i < state->list.originals.count; i++) {
        uint32_t index = mdt_point_index(&state->points, state->list.originals.at[i].id);
        struct mdt_xy xy = parse_xy(state->list.originals.at[i].text);
        if (index == MDT_NO_POINT)
            continue;
        if (!(fabs(xy.x) <= 360 && fabs(xy.y) <= 90))
            return false;
        if (!first) {
            first = farthest = &state->points.written[index];
            first_latitude = xy.y;
        } else if (fabs(xy.y - first_latitude) > rise) {
            farthest = &state->points.written[index];
            rise = fabs(xy.y - first_latitude);
        }
    }
    return first && (!state->list.original_crs ||
                     hypot(mdt_decimal_to_double(farthest->x) - mdt_decimal_to_double(first->x),
                           mdt_decimal_to_double(farthest->y) - mdt_decimal_to_double(first->y)) >
                         rise * least_metres_per_degree);
}

bool mdt_needs_other_longitude(const struct mdt_originals *originals, const uint32_t *corners,
                               int count, int corner)
{
    double own = originals->degrees ? strtod(originals->texts[corners[corner]], NULL) : 0;
    if (fabs(own) != 180)
        return false;
    double side = 0;
    for (int i = 0; i < count; i++) {
        double longitude = original_xy(originals, corners[i]).x;
        side += fabs(longitude) == 180 ? 0 : longitude;
    }
    return own * (side != 0 ? side : original_xy(originals, corners[0]).x) < 0;
}

bool mdt_spans_map(const struct mdt_originals *originals, struct mdt_edge edge, bool cut)
{
    const uint32_t ends[] = {edge.a, edge.b};
    double x[2] = {0, 0};
    for (int i = 0; originals->degrees && i < 2; i++)
        x[i] = strtod(originals->texts[ends[i]], NULL) *
               (cut && mdt_needs_other_longitude(originals, ends, 2, i) ? -1 : 1);
    return fabs(x[0] - x[1]) > 180;
}

/* A projection mirrors everywhere or nowhere, but a thin triangle can turn over by itself. So a
 * sample of the triangles is compared by area. */
bool mdt_originals_are_mirrored(const struct mdt_originals *originals, const mdt_indices *triangles)
{
    enum { SAMPLES = 1000 };
    size_t stride = 3 * (triangles->count / 3 / SAMPLES + 1);
    double area = 0;
    for (size_t i = 0; originals->texts && i < triangles->count; i += stride) {
        struct mdt_xy xy[3];
        for (size_t k = 0; k < 3; k++) {
            uint32_t corner = triangles->at[i + k];
            if (!originals->texts[corner])
                return false;
            xy[k] = original_xy(originals, corner);
        }
        double east[] = {xy[1].x - xy[0].x, xy[2].x - xy[0].x};
        for (int k = 0; originals->degrees && k < 2; k++)
            east[k] = remainder(east[k], 360);
        /* Near a pole the map bends the sides too much for the corners to tell. */
        if (!originals->degrees ||
            fmax(fmax(east[0], east[1]), 0) - fmin(fmin(east[0], east[1]), 0) < 45)
            area += east[0] * (xy[2].y - xy[0].y) - east[1] * (xy[1].y - xy[0].y);
    }
    return area < 0;
}

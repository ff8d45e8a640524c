#include "io/read/polygons.h"

#include <inttypes.h>
#include <stdio.h>

void mdt_add_line(const struct mdt_points *points, const struct mdt_chain *line,
                  const uint32_t *corners, mdt_segments *segments)
{
    for (size_t i = line->first + 1; i < line->first + line->count; i++)
        mdt_add_segment(segments, points, corners[i - 1], corners[i], 0);
}

/* The sign of the rings' total area: 1 if they run counter-clockwise. */
static int32_t direction_of(const struct mdt_points *points, const struct mdt_chain *rings,
                            size_t count, const uint32_t *corners)
{
    mpz_t area;
    mpz_t x[2];
    mpz_t y[2];
    mpz_inits(area, x[0], y[0], x[1], y[1], NULL);
    for (const struct mdt_chain *ring = rings; ring < rings + count; ring++)
        for (size_t i = 0; i < ring->count; i++) {
            mdt_point_integers(points, corners[ring->first + i], x[0], y[0]);
            mdt_point_integers(points, corners[ring->first + (i + 1) % ring->count], x[1], y[1]);
            mpz_addmul(area, x[0], y[1]);
            mpz_submul(area, x[1], y[0]);
        }
    int32_t direction = mpz_sgn(area) < 0 ? -1 : 1;
    mpz_clears(area, x[0], y[0], x[1], y[1], NULL);
    return direction;
}

static void add_sides(const struct mdt_points *points, const struct mdt_chain *ring,
                      const uint32_t *corners, int32_t weight, mdt_segments *segments)
{
    for (size_t i = 0; i < ring->count; i++)
        mdt_add_segment(segments, points, corners[ring->first + i],
                        corners[ring->first + (i + 1) % ring->count], weight);
}

void mdt_add_ring(const struct mdt_points *points, const struct mdt_chain *ring,
                  const uint32_t *corners, int32_t direction, mdt_segments *segments)
{
    add_sides(points, ring, corners, direction * direction_of(points, ring, 1, corners), segments);
}

size_t mdt_polygon_end(const struct mdt_shapes *shapes, size_t first)
{
    size_t end = first + 1;
    while (end < shapes->chains.count && (shapes->chains.at[end].kind == MDT_CHAIN_HOLE ||
                                          shapes->chains.at[end].kind == MDT_CHAIN_RING))
        end++;
    return end;
}

/* Where the direction tells shells from holes, the shells have the greater area. So it does not
 * matter which comes first, nor whether a projection has mirrored them. */
void mdt_list_polygon_sides(const struct mdt_points *points, const struct mdt_shapes *shapes,
                            const uint32_t *corners, size_t first, mdt_segments *sides)
{
    const struct mdt_chain *rings = &shapes->chains.at[first];
    size_t count = mdt_polygon_end(shapes, first) - first;
    int32_t direction =
        rings[count - 1].kind == MDT_CHAIN_RING ? direction_of(points, rings, count, corners) : 0;
    sides->count = 0;
    for (size_t i = 0; i < count; i++)
        if (direction)
            add_sides(points, &rings[i], corners, direction, sides);
        else
            mdt_add_ring(points, &rings[i], corners, i ? -1 : 1, sides);
    mdt_merge_segments(sides);
}

struct mdt_feature_name mdt_name_feature(const struct mdt_shapes *shapes,
                                         const struct mdt_chain *chain)
{
    struct mdt_feature_name name;
    const char *own = NULL;
    for (size_t i = 0; i < shapes->names.count; i++)
        own = shapes->names.at[i].id == chain->feature ? shapes->names.at[i].text : own;
    if (own)
        (void)snprintf(name.text, sizeof name.text, "feature %" PRIu32 " (\"%s\")", chain->feature,
                       own);
    else if (chain->feature)
        (void)snprintf(name.text, sizeof name.text, "feature %" PRIu32, chain->feature);
    else
        (void)snprintf(name.text, sizeof name.text, "a %s",
                       chain->kind == MDT_CHAIN_LINE ? "line" : "polygon");
    return name;
}

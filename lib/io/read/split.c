#include "io/read/split.h"

#include "core/geometry/locate.h"
#include "core/geometry/segments.h"

/* The list's points as a set, and the index there of each. */
struct chart {
    struct mdt_points points;
    uint32_t *indices;
};

/* Adds 360 to a negative longitude, exactly if that fits. */
static struct mdt_decimal eastwards(struct mdt_decimal longitude)
{
    enum { MOST_DECIMALS = 15 };
    if (longitude.digits >= 0)
        return longitude;
    if (longitude.exponent < -MOST_DECIMALS || mdt_decimal_to_double(longitude) < -360)
        return mdt_decimal_from_double(mdt_decimal_to_double(longitude) + 360);
    int64_t turn = 360;
    for (; longitude.exponent > 0; longitude.exponent--)
        longitude.digits *= 10;
    for (int i = 0; i > longitude.exponent; i--)
        turn *= 10;
    return mdt_decimal_of(longitude.digits + turn, longitude.exponent);
}

static bool build_chart(struct chart *chart, const struct mdt_point_list *list, bool pacific,
                        struct mdt_error *error)
{
    struct mdt_point_list copies[2] = {{.rounded = list->rounded}, {.rounded = false}};
    size_t count = list->points.count;
    MDT_APPEND(&copies[0].points, list->points.at, count);
    for (size_t i = 0; pacific && i < count; i++)
        copies[0].points.at[i].x = eastwards(list->points.at[i].x);
    MDT_APPEND(&copies[1].points, copies[0].points.at, count);
    bool built = mdt_points_build(&chart->points, &copies[0], MDT_NUMBERS_UNDECIDED, 1, error);
    if (built)
        chart->indices = mdt_locate_points(&chart->points, copies[1].points.at, count);
    mdt_point_list_release(&copies[0]);
    mdt_point_list_release(&copies[1]);
    return built;
}

/* Adds the positions in the list of the points strictly between two others, in order. */
static void add_between(const struct chart *chart, uint32_t from, uint32_t to, mdt_indices *corners)
{
    mdt_segments pieces = {0};
    uint32_t index = chart->indices[from];
    mdt_add_segment(&pieces, &chart->points, index, chart->indices[to], 0);
    for (size_t i = 0; i + 1 < pieces.count; i++) {
        index = pieces.at[i].edge.a + pieces.at[i].edge.b - index;
        MDT_PUSH(corners) = mdt_point_id(&chart->points, index) - 1;
    }
    MDT_RELEASE(&pieces);
}

/* Whether a side crosses the antimeridian, or runs along it and so has the points of both rims of
 * the map. A side from -180 to 180 does go all the way round. */
static bool meets_antimeridian(const struct mdt_point_list *list, uint32_t from, uint32_t to)
{
    double start = mdt_decimal_to_double(list->points.at[from].x);
    double span = fabs(start - mdt_decimal_to_double(list->points.at[to].x));
    return span == 0 ? fabs(start) == 180 : span > 180 && span != 360;
}

bool mdt_split_shapes(struct mdt_point_list *list, bool degrees, struct mdt_error *error)
{
    struct mdt_shapes *shapes = &list->shapes;
    struct chart charts[2] = {0};
    mdt_indices corners = {0};
    bool done = true;
    for (size_t c = 0; done && c < shapes->chains.count; c++) {
        struct mdt_chain *chain = &shapes->chains.at[c];
        size_t first = corners.count;
        for (size_t i = 0; done && i < chain->count; i++) {
            uint32_t from = shapes->corners.at[chain->first + i];
            uint32_t to = shapes->corners.at[chain->first + (i + 1) % chain->count];
            MDT_PUSH(&corners) = from;
            if (chain->kind == MDT_CHAIN_LINE && i + 1 == chain->count)
                break;
            bool pacific = degrees && meets_antimeridian(list, from, to);
            done = charts[pacific].indices || build_chart(&charts[pacific], list, pacific, error);
            if (done)
                add_between(&charts[pacific], from, to, &corners);
        }
        chain->first = first;
        chain->count = corners.count - first;
    }
    MDT_RELEASE(&shapes->corners);
    shapes->corners = corners;
    for (size_t i = 0; i < MDT_COUNT(charts); i++) {
        mdt_points_release(&charts[i].points);
        free(charts[i].indices);
    }
    return done;
}

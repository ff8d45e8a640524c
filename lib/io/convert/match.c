#include "io/convert/match.h"

#include "core/geometry/locate.h"

/* Sets `rounded` as in struct mdt_point_list. */
static struct mdt_written_point parse_original(struct mdt_label original, bool *rounded)
{
    struct mdt_span rest = mdt_span_of(original.text);
    struct mdt_written_point point = {.id = original.id};
    *rounded |= mdt_parse_decimal(mdt_take_field(&rest), &point.x) != MDT_NUMBER_EXACT;
    *rounded |= mdt_parse_decimal(mdt_take_field(&rest), &point.y) != MDT_NUMBER_EXACT;
    return point;
}

static bool same_place(struct mdt_written_point a, struct mdt_written_point b)
{
    return a.x.digits == b.x.digits && a.x.exponent == b.x.exponent && a.y.digits == b.y.digits &&
           a.y.exponent == b.y.exponent;
}

/* Mostly the file is the one that the state was made from, so each point is at its own number. Sets
 * the indices of those, and returns how many. */
static size_t match_by_number(const struct mdt_state *state, const struct mdt_point_list *list,
                              struct mdt_match match)
{
    const struct mdt_points *points = &state->points;
    size_t found = 0;
    for (size_t i = 0; i < list->points.count; i++)
        match.indices[i] = MDT_NO_POINT;
    for (size_t i = 0; i < (match.original ? state->list.originals.count : points->count); i++) {
        bool rounded = false;
        struct mdt_written_point point = match.original
                                             ? parse_original(state->list.originals.at[i], &rounded)
                                             : points->written[i];
        uint32_t index = match.original ? mdt_point_index(points, point.id) : (uint32_t)i;
        if (index != MDT_NO_POINT && point.id <= list->points.count &&
            same_place(point, list->points.at[point.id - 1])) {
            match.indices[point.id - 1] = index;
            found++;
        }
    }
    return found;
}

static uint32_t *locate_originals(const struct mdt_state *state,
                                  const struct mdt_written_point *written, size_t count)
{
    struct mdt_point_list list = {0};
    for (size_t i = 0; i < state->list.originals.count; i++) {
        struct mdt_written_point point = parse_original(state->list.originals.at[i], &list.rounded);
        MDT_PUSH(&list.points) = point;
    }
    struct mdt_points originals;
    struct mdt_error unused;
    uint32_t *indices = mdt_points_build(&originals, &list, MDT_NUMBERS_UNDECIDED,
                                         mdt_state_threads(state), &unused)
                            ? mdt_locate_points(&originals, written, count)
                            : NULL;
    for (size_t i = 0; indices && i < count; i++)
        if (indices[i] != MDT_NO_POINT)
            indices[i] = mdt_point_index(&state->points, mdt_point_id(&originals, indices[i]));
    mdt_points_release(&originals);
    mdt_point_list_release(&list);
    return indices;
}

/* Returns how many points it finds. */
static size_t match_in(const struct mdt_state *state, const struct mdt_point_list *list,
                       struct mdt_match match)
{
    size_t found = match_by_number(state, list, match);
    MDT_ARRAY(struct mdt_written_point) rest = {0};
    for (size_t i = 0; i < list->points.count; i++)
        if (match.indices[i] == MDT_NO_POINT)
            MDT_PUSH(&rest) = list->points.at[i];
    uint32_t *located = !rest.count      ? NULL
                        : match.original ? locate_originals(state, rest.at, rest.count)
                                         : mdt_locate_points(&state->points, rest.at, rest.count);
    for (size_t i = 0, next = 0; located && i < list->points.count; i++)
        if (match.indices[i] == MDT_NO_POINT) {
            match.indices[i] = located[next++];
            found += match.indices[i] != MDT_NO_POINT;
        }
    free(located);
    MDT_RELEASE(&rest);
    return found;
}

struct mdt_match mdt_match_points(const struct mdt_state *state, const struct mdt_point_list *list)
{
    size_t count = list->points.count;
    struct mdt_match match = {mdt_alloc(count, sizeof *match.indices),
                              state->list.originals.count > 0};
    size_t found = match_in(state, list, match);
    if (!match.original || found == count)
        return match;
    struct mdt_match planar = {mdt_alloc(count, sizeof *planar.indices), false};
    bool is_planar = match_in(state, list, planar) > found;
    free(is_planar ? match.indices : planar.indices);
    return is_planar ? planar : match;
}

struct place {
    struct mdt_xy xy;
    uint32_t index;
};

static int by_y(const void *first, const void *second)
{
    double a = ((const struct place *)first)->xy.y;
    double b = ((const struct place *)second)->xy.y;
    return (a > b) - (a < b);
}

static struct mdt_xy rounded_xy(struct mdt_written_point point)
{
    return (struct mdt_xy){mdt_decimal_to_double(point.x), mdt_decimal_to_double(point.y)};
}

/* The plane has micrometres. The reach is about ten of them, in degrees, metres or feet. */
static uint32_t find_nearest(const struct place *places, size_t count, struct mdt_xy xy,
                             bool degrees)
{
    double reach = degrees ? 1e-10 : 1e-5;
    size_t low = 0;
    for (size_t high = count; low < high;) {
        size_t middle = (low + high) / 2;
        if (places[middle].xy.y < xy.y - reach)
            low = middle + 1;
        else
            high = middle;
    }
    uint32_t best = MDT_NO_POINT;
    for (; low < count && places[low].xy.y <= xy.y + reach; low++) {
        double east = places[low].xy.x - xy.x;
        double distance = hypot(degrees ? remainder(east, 360) * cos(xy.y * M_PI / 180) : east,
                                places[low].xy.y - xy.y);
        if (distance < reach) {
            reach = distance;
            best = places[low].index;
        }
    }
    return best;
}

void mdt_match_merged(const struct mdt_point_list *list, bool degrees, uint32_t *indices)
{
    MDT_ARRAY(struct place) places = {0};
    for (size_t i = 0; i < list->points.count; i++) {
        if (indices[i] != MDT_NO_POINT)
            continue;
        if (!places.count) {
            for (size_t k = 0; k < list->points.count; k++)
                if (indices[k] != MDT_NO_POINT)
                    MDT_PUSH(&places) = (struct place){rounded_xy(list->points.at[k]), indices[k]};
            MDT_SORT(&places, by_y);
        }
        indices[i] = find_nearest(places.at, places.count, rounded_xy(list->points.at[i]), degrees);
        if (indices[i] == MDT_NO_POINT)
            break;
    }
    MDT_RELEASE(&places);
}

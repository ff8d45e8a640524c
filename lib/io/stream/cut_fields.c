#include "io/stream/cut_fields.h"

#include <inttypes.h>

/* So that a bundle's number fits its type. */
enum { COUNT_LIMIT = 1 << 30 };

static bool take_number(struct mdt_fields *fields, size_t most, const char *what, uint32_t *number)
{
    struct mdt_span rest = fields->rest;
    uint64_t value = 0;
    if (!mdt_take_unsigned(&rest, &value) || value < 1 || value > most || value > COUNT_LIMIT) {
        mdt_field_expected(fields, what);
        return false;
    }
    fields->rest = rest;
    *number = (uint32_t)value;
    return true;
}

static bool has_digits_next(struct mdt_fields *fields)
{
    return mdt_skip_blanks(&fields->rest) && mdt_is_digit(*fields->rest.at);
}

static bool take_centre(struct mdt_fields *fields, struct mdt_hub *hub)
{
    struct mdt_centre *centre = &hub->centre;
    do {
        if (!mdt_take_point(fields, &centre->points[centre->count]) ||
            !take_number(fields, MDT_WEIGHT_LIMIT, "a weight from 1 to 1000000",
                         &centre->weights[centre->count]))
            return false;
    } while (++centre->count < MDT_CENTRE_TERMS && has_digits_next(fields));
    if (has_digits_next(fields))
        return MDT_BAD_LINE(fields->in, fields->error, "a centre has at most %d points",
                            MDT_CENTRE_TERMS);
    return mdt_hub_is_ordered(fields->points, hub) ||
           MDT_BAD_LINE(fields->in, fields->error,
                        "the hub's points do not go once round its centre, counter-clockwise and "
                        "each in a direction of its own");
}

static bool take_ears(struct mdt_fields *fields, struct mdt_hub *hub)
{
    struct mdt_map positions = {0};
    for (size_t i = 0; i < hub->points.count; i++)
        *mdt_map_entry(&positions, hub->points.at[i]) = i;
    bool taken = true;
    bool known = positions.count == hub->points.count;
    while (taken && known && has_digits_next(fields)) {
        uint32_t point = 0;
        taken = mdt_take_point(fields, &point);
        const uint64_t *position = mdt_map_find(&positions, point);
        known = position;
        MDT_PUSH(&hub->ears) = known ? (uint32_t)*position : 0;
    }
    mdt_map_release(&positions);
    return taken &&
           ((known && mdt_disc_build(&hub->disc, fields->points, &hub->points, &hub->ears)) ||
            MDT_BAD_LINE(fields->in, fields->error,
                         "the hub's points must differ, and all but two of them must be ears, each "
                         "turning left between the neighbours that it has by then"));
}

static bool take_hub_fields(struct mdt_fields *fields, struct mdt_hub *hub)
{
    while (hub->points.count < 4 || has_digits_next(fields)) {
        if (hub->points.count == MDT_HUB_LIMIT)
            return MDT_BAD_LINE(fields->in, fields->error, "a hub has at most %d points",
                                MDT_HUB_LIMIT);
        if (!mdt_take_point(fields, &MDT_PUSH(&hub->points)))
            return false;
    }
    int word = 0;
    if (!mdt_take_word(fields, (const char *const[]){"around", "ears", NULL},
                       "\"around\" or \"ears\"", &word))
        return false;
    return word ? take_ears(fields, hub) : take_centre(fields, hub);
}

static bool same_hub(const struct mdt_hub *a, const struct mdt_hub *b)
{
    return memcmp(&a->centre, &b->centre, sizeof a->centre) == 0 &&
           MDT_SAME_ITEMS(&a->points, &b->points) && MDT_SAME_ITEMS(&a->ears, &b->ears);
}

bool mdt_take_hub(struct mdt_fields *fields, struct mdt_cut_table *table)
{
    uint32_t number = 0;
    struct mdt_hub hub = {0};
    bool taken = take_number(fields, table->hubs.count + 1, "the next hub's number", &number) &&
                 take_hub_fields(fields, &hub);
    if (taken && number > table->hubs.count)
        (void)mdt_copy_hub(table, &hub);
    else if (taken && !same_hub(&hub, &table->hubs.at[number - 1]))
        taken =
            MDT_BAD_LINE(fields->in, fields->error,
                         "hub %" PRIu32 " was given otherwise before, and cannot change", number);
    mdt_hub_release(&hub);
    return taken;
}

bool mdt_take_cut(struct mdt_fields *fields, struct mdt_cut_table *table)
{
    uint32_t number = 0;
    struct mdt_cut cut = {0};
    if (!take_number(fields, table->cuts.count + 1, "the next cut's number", &number) ||
        !take_number(fields, table->hubs.count, "the number of an earlier hub", &cut.hub))
        return false;
    const mdt_indices *points = &table->hubs.at[--cut.hub].points;
    uint32_t position = 0;
    for (int run = 0; run < 4; run++) {
        uint32_t point = 0;
        if (!mdt_take_point(fields, &point))
            return false;
        while (position < points->count && points->at[position] != point)
            position++;
        if (position == points->count)
            return MDT_BAD_LINE(fields->in, fields->error,
                                "the runs must start at four points of hub %" PRIu32
                                ", in the order of its list",
                                cut.hub + 1);
        cut.starts[run] = position++;
    }
    if (number > table->cuts.count)
        MDT_PUSH(&table->cuts) = cut;
    return memcmp(&cut, &table->cuts.at[number - 1], sizeof cut) == 0 ||
           MDT_BAD_LINE(fields->in, fields->error,
                        "cut %" PRIu32 " was given otherwise before, and cannot change", number);
}

bool mdt_take_bundle(struct mdt_fields *fields, const struct mdt_cut_table *table,
                     mdt_bundle *bundle)
{
    struct mdt_span rest = fields->rest;
    bool second = mdt_skip_blanks(&rest) && *rest.at == '-';
    rest.at += second;
    uint64_t number = 0;
    if (rest.at == rest.end || !mdt_is_digit(*rest.at) || !mdt_take_unsigned(&rest, &number) ||
        number < 1 || number > table->cuts.count) {
        mdt_field_expected(fields, "a bundle: the number of an earlier cut, or its negative");
        return false;
    }
    fields->rest = rest;
    *bundle = 2 * (uint32_t)(number - 1) + second;
    return true;
}

bool mdt_take_bundles(struct mdt_fields *fields, const struct mdt_cut_table *table,
                      mdt_indices *bundles)
{
    struct mdt_map named = {0};
    bool taken = true;
    while (taken && mdt_skip_blanks(&fields->rest) &&
           (mdt_is_digit(*fields->rest.at) || *fields->rest.at == '-')) {
        mdt_bundle bundle = 0;
        taken = mdt_take_bundle(fields, table, &bundle) &&
                (!(*mdt_map_entry(&named, bundle / 2))++ ||
                 MDT_BAD_LINE(fields->in, fields->error, "cut %" PRIu32 " is named twice",
                              bundle / 2 + 1));
        MDT_PUSH(bundles) = bundle;
    }
    mdt_map_release(&named);
    return taken;
}

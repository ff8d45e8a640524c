#include "io/read/position.h"

#include "io/read/heights.h"

bool mdt_check_dimension(struct mdt_reading *reading, uint64_t dimension)
{
    return dimension == 2 || dimension == 3 ||
           MDT_REFUSE(reading, "the points have dimension %" PRIu64 ", not 2", dimension);
}

static int axis_named(struct mdt_span name)
{
    return mdt_word_position(name, "x y z 1 2 3") % 3;
}

static void take_height(struct mdt_reading *reading, const struct mdt_span *axes, int axis)
{
    if (reading->space.has_attribute)
        return;
    if (reading->height_column)
        axis = axis_named(mdt_span_of(reading->height_column));
    reading->heights.named |= axis >= 0;
    if (axis >= 0)
        mdt_add_height(reading, axes[axis]);
}

static bool add_projection(struct mdt_reading *reading, const struct mdt_span *axes, int dimension)
{
    int picked[2];
    for (int role = MDT_ROLE_X; role <= MDT_ROLE_Y; role++) {
        picked[role] = axis_named(reading->wanted[role]);
        if (picked[role] < 0 || picked[role] >= dimension)
            return MDT_REFUSE(reading, "--columns: the points have no coordinate \"%.*s\"",
                              MDT_SHOW(reading->wanted[role]));
    }
    if (!mdt_add_written_point(reading, axes[picked[0]], axes[picked[1]]))
        return false;
    if (dimension == 3 && picked[0] != picked[1])
        take_height(reading, axes, 3 - picked[0] - picked[1]);
    return true;
}

static uint64_t hash_of(uint64_t hash, struct mdt_decimal number)
{
    return mdt_mix(mdt_mix(hash ^ (uint64_t)number.digits) ^ (uint16_t)number.exponent);
}

/* Whether the last point, at this height, lies above or below an earlier one. Points are entered
 * only once the heights differ; all until then were at the first. */
static bool overhangs(struct mdt_reading *reading, struct mdt_decimal z)
{
    struct mdt_space *space = &reading->space;
    const struct mdt_point_list *list = reading->list;
    for (size_t i = space->levels.count ? list->points.count - 1 : 0; i < list->points.count; i++) {
        struct mdt_written_point point = list->points.at[i];
        uint64_t *level = mdt_map_entry(&space->levels, hash_of(hash_of(0, point.x), point.y) / 2);
        uint64_t own = hash_of(0, i + 1 < list->points.count ? space->first : z) | 1;
        if (*level && *level != own)
            return true;
        *level = own;
    }
    return false;
}

static bool check_third(struct mdt_reading *reading, struct mdt_span text)
{
    struct mdt_space *space = &reading->space;
    struct mdt_decimal z;
    bool rounded = false;
    const char *fault = mdt_read_number(&reading->notation, text, &z, &rounded);
    /* Without any, the line may have been cut short within y. */
    if (text.at == text.end)
        return MDT_REFUSE(reading, "z is empty");
    if (fault)
        return space->mesh || MDT_REFUSE(reading, "z is \"%.*s\": %s", MDT_SHOW(text), fault);
    if (!space->begun)
        space->first = z;
    space->begun = true;
    if (!space->levels.count && z.digits == space->first.digits &&
        z.exponent == space->first.exponent)
        return true;
    return (space->mesh && !overhangs(reading, z)) ||
           MDT_REFUSE(reading, "the points are three-dimensional%s (to drop z, say --columns x,y)",
                      space->mesh ? ": this one lies above or below another" : "");
}

bool mdt_take_position(struct mdt_reading *reading, struct mdt_span *rest, uint64_t dimension)
{
    struct mdt_span axes[3];
    axes[0] = mdt_take_field(rest);
    axes[1] = mdt_take_field(rest);
    axes[2] = dimension == 3 ? mdt_take_field(rest) : axes[1];
    reading->space.used = true;
    reading->heights.notation = reading->notation;
    if (reading->wanted[MDT_ROLE_X].at)
        return add_projection(reading, axes, (int)dimension);
    if (!mdt_add_written_point(reading, axes[0], axes[1]) ||
        (dimension == 3 && !check_third(reading, axes[2])))
        return false;
    if (dimension == 3)
        take_height(reading, axes, 2);
    return true;
}

void mdt_settle_positions(struct mdt_reading *reading)
{
    const struct mdt_labels *heights = &reading->list->heights;
    bool flat = reading->space.used && heights->count == reading->list->points.count;
    for (size_t i = 0; flat && i < heights->count; i++)
        flat = strtod(heights->at[i].text, NULL) == 0;
    if (flat) {
        mdt_drop_heights(reading, 0);
        reading->heights.expected = false;
    }
    if (reading->space.levels.count && !reading->height_column)
        mdt_remark(reading, "z is read as the height; --columns x,z chooses another plane");
}

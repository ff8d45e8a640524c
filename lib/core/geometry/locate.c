#include "core/geometry/locate.h"

/* Equal for two written points exactly if they mean the same point of the set. */
struct key {
    uint64_t words[3];
};

static struct key key_of(const struct mdt_points *points, struct mdt_written_point point)
{
    if (points->numbers == MDT_NUMBERS_DECIMAL)
        return (struct key){
            {(uint64_t)point.x.digits, (uint64_t)point.y.digits,
             (uint64_t)(uint16_t)point.x.exponent << 16 | (uint16_t)point.y.exponent}};
    struct key key = {{0}};
    /* Adding zero turns -0 into 0. */
    double xy[2] = {mdt_decimal_to_double(point.x) + 0.0, mdt_decimal_to_double(point.y) + 0.0};
    memcpy(key.words, xy, sizeof xy);
    return key;
}

static bool is_same_key(struct key a, struct key b)
{
    return memcmp(a.words, b.words, sizeof a.words) == 0;
}

/* A hash table of the written points that are still sought. Slots hold a position plus 1. */
struct table {
    const struct mdt_points *points;
    const struct mdt_written_point *written;
    size_t *slots;
    size_t mask;
};

/* The slot with this point, or the free one where it belongs. */
static size_t *find_slot(const struct table *table, struct mdt_written_point point)
{
    struct key key = key_of(table->points, point);
    size_t at = mdt_mix(mdt_mix(mdt_mix(key.words[0]) ^ key.words[1]) ^ key.words[2]) & table->mask;
    while (table->slots[at] &&
           !is_same_key(key, key_of(table->points, table->written[table->slots[at] - 1])))
        at = (at + 1) & table->mask;
    return &table->slots[at];
}

/* Most points have kept their id. Only the others are hashed, and so the table is often small. */
uint32_t *mdt_locate_points(const struct mdt_points *points,
                            const struct mdt_written_point *written, size_t count)
{
    uint32_t *indices = mdt_alloc(count, sizeof *indices);
    MDT_ARRAY(size_t) sought = {0};
    for (size_t i = 0; i < count; i++) {
        indices[i] = mdt_point_index(points, written[i].id);
        if (indices[i] == MDT_NO_POINT ||
            !is_same_key(key_of(points, written[i]), key_of(points, points->written[indices[i]]))) {
            indices[i] = MDT_NO_POINT;
            MDT_PUSH(&sought) = i;
        }
    }
    struct table table = {points, written, .mask = 1};
    while (table.mask < 2 * sought.count + points->count / 8)
        table.mask = 2 * table.mask + 1;
    table.slots = mdt_zalloc(table.mask + 1, sizeof *table.slots);
    for (size_t i = 0; i < sought.count; i++)
        *find_slot(&table, written[sought.at[i]]) = sought.at[i] + 1;
    for (uint32_t index = 0; sought.count && index < points->count; index++) {
        size_t slot = *find_slot(&table, points->written[index]);
        if (slot)
            indices[slot - 1] = index;
    }
    for (size_t i = 0; i < sought.count; i++)
        indices[sought.at[i]] = indices[*find_slot(&table, written[sought.at[i]]) - 1];
    free(table.slots);
    MDT_RELEASE(&sought);
    return indices;
}

void mdt_set_meaning(mpq_t value, enum mdt_numbers numbers, struct mdt_decimal number)
{
    if (numbers == MDT_NUMBERS_DOUBLE) {
        mpq_set_d(value, mdt_decimal_to_double(number));
        return;
    }
    struct mdt_output text = {0};
    mdt_put_decimal(&text, number);
    mdt_parse_rational(mdt_span_of_bytes(&text.text), value);
    mdt_output_close(&text);
}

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

/* The slot with this point, or the free one where it belongs. Slots hold an index plus 1. */
static uint32_t *find_slot(const struct mdt_points *points, uint32_t *slots, size_t size,
                           struct mdt_written_point point)
{
    struct key key = key_of(points, point);
    size_t at = mdt_mix(mdt_mix(mdt_mix(key.words[0]) ^ key.words[1]) ^ key.words[2]) % size;
    for (; slots[at]; at = (at + 1) % size) {
        struct key other = key_of(points, points->written[slots[at] - 1]);
        if (memcmp(key.words, other.words, sizeof key.words) == 0)
            break;
    }
    return &slots[at];
}

uint32_t *mdt_locate_points(const struct mdt_points *points,
                            const struct mdt_written_point *written, size_t count)
{
    size_t size = 2 * (size_t)points->count + 1;
    uint32_t *slots = mdt_zalloc(size, sizeof *slots);
    for (uint32_t i = 0; i < points->count; i++)
        *find_slot(points, slots, size, points->written[i]) = i + 1;
    uint32_t *indices = mdt_alloc(count, sizeof *indices);
    for (size_t i = 0; i < count; i++) {
        uint32_t slot = *find_slot(points, slots, size, written[i]);
        indices[i] = slot ? slot - 1 : MDT_NO_POINT;
    }
    free(slots);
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

#include "core/geometry/points.h"

#include "core/base/threads.h"
#include "core/geometry/scale.h"

#include <inttypes.h>

enum { CHUNK = 1 << 16, MOST_SHARES = 4 };

static int by_id(const void *a, const void *b)
{
    uint32_t first = ((const struct mdt_written_point *)a)->id;
    uint32_t second = ((const struct mdt_written_point *)b)->id;
    return (first > second) - (first < second);
}

static bool sort_by_id(struct mdt_point_list *list, struct mdt_error *error)
{
    const struct mdt_written_point *written = list->points.at;
    size_t sorted = 1;
    while (sorted < list->points.count && written[sorted - 1].id < written[sorted].id)
        sorted++;
    if (sorted == list->points.count)
        return true;
    MDT_SORT(&list->points, by_id);
    for (size_t i = 1; i < list->points.count; i++)
        if (written[i - 1].id == written[i].id)
            return MDT_FAIL(error, MDT_EXIT_INPUT, "two points have the number %" PRIu32,
                            written[i].id);
    return true;
}

static uint64_t hash_position(struct mdt_xy xy)
{
    uint64_t bits[2];
    memcpy(bits, &xy, sizeof bits);
    return mdt_mix(mdt_mix(bits[0]) ^ bits[1]);
}

/* Equal points have equal hashes, so each thread can look for repeats in its own share of them. */
struct sieve {
    struct mdt_tree_item *items;
    uint32_t count;
    size_t shares;
};

/* Takes the tag off each point that an earlier one equals. */
static void mark_repeats(void *context, unsigned worker, size_t share)
{
    enum { BLOCK = 256 };
    (void)worker;
    const struct sieve *sieve = context;
    struct mdt_tree_item *items = sieve->items;
    size_t mask = 1;
    while (mask < 2 * (size_t)sieve->count)
        mask = 2 * mask + 1;
    uint32_t *seen = mdt_zalloc(mask + 1, sizeof *seen); /* positions, from 1 */
    struct {
        size_t slot;
        uint32_t position;
    } own[BLOCK] = {0};
    for (uint32_t begin = 0; begin < sieve->count; begin += BLOCK) {
        size_t count = 0;
        for (uint32_t i = begin; i < begin + BLOCK && i < sieve->count; i++) {
            uint64_t hash = hash_position(items[i].xy);
            own[count].slot = hash & mask;
            own[count].position = i;
            count += (hash >> 32) * sieve->shares >> 32 == share;
        }
        for (size_t i = 0; i < count; i++)
            __builtin_prefetch(&seen[own[i].slot]);
        for (size_t i = 0; i < count; i++) {
            struct mdt_xy xy = items[own[i].position].xy;
            size_t slot = own[i].slot;
            while (seen[slot] &&
                   (items[seen[slot] - 1].xy.x != xy.x || items[seen[slot] - 1].xy.y != xy.y))
                slot = (slot + 1) & mask;
            if (seen[slot])
                items[own[i].position].tag = MDT_NO_POINT;
            else
                seen[slot] = own[i].position + 1;
        }
    }
    free(seen);
}

/* Keeps the first of each group of equal points, and returns how many are left. */
static uint32_t drop_repeats(struct mdt_tree_item *items, uint32_t count, unsigned threads)
{
    struct sieve sieve = {items, count,
                          count < CHUNK           ? 1
                          : threads < MOST_SHARES ? threads
                                                  : MOST_SHARES};
    mdt_parallel(threads, sieve.shares, mark_repeats, &sieve);
    uint32_t kept = 0;
    while (kept < count && items[kept].tag != MDT_NO_POINT)
        kept++;
    for (uint32_t i = kept; i < count; i++)
        if (items[i].tag != MDT_NO_POINT)
            items[kept++] = items[i];
    return kept;
}

struct filling {
    struct mdt_points *points;
    const struct mdt_point_list *list;
    const struct mdt_tree_item *items; /* in spatial order, tagged with positions in the list */
};

static void fill_chunk(void *context, unsigned worker, size_t chunk)
{
    (void)worker;
    const struct filling *job = context;
    struct mdt_points *points = job->points;
    for (uint32_t i = (uint32_t)chunk * CHUNK; i < points->count && i / CHUNK == chunk; i++) {
        points->written[i] = job->list->points.at[job->items[i].tag];
        points->exact[i] = job->items[i].xy;
        points->by_id[job->items[i].tag] = i;
    }
}

static void fill(struct mdt_points *points, const struct mdt_point_list *list,
                 const struct mdt_tree_item *items, unsigned threads)
{
    size_t listed = list->points.count;
    points->written = mdt_alloc(points->count, sizeof *points->written);
    points->by_id = mdt_alloc(listed, sizeof *points->by_id);
    memset(points->by_id, 0xff, listed * sizeof *points->by_id);
    mdt_parallel(threads, (points->count + CHUNK - 1) / CHUNK, fill_chunk,
                 &(struct filling){points, list, items});
    size_t last_id = list->points.at[listed - 1].id;
    points->dense_count = 1 + (last_id < 4 * listed ? last_id : 4 * listed);
    points->dense = mdt_alloc(points->dense_count, sizeof *points->dense);
    memset(points->dense, 0xff, points->dense_count * sizeof *points->dense);
    for (size_t position = 0, kept = 0; position < listed; position++) {
        uint32_t index = points->by_id[position];
        uint32_t id = list->points.at[position].id;
        if (index == MDT_NO_POINT)
            continue;
        points->by_id[kept++] = index;
        if (id < points->dense_count)
            points->dense[id] = index;
        else
            *mdt_map_entry(&points->sparse, id) = index;
    }
}

bool mdt_points_build(struct mdt_points *points, struct mdt_point_list *list,
                      enum mdt_numbers numbers, unsigned threads, struct mdt_error *error)
{
    *points = (struct mdt_points){.numbers = numbers};
    if (!list->points.count)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "no points");
    if (list->points.count > MDT_POINT_LIMIT)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "more than %d points", MDT_POINT_LIMIT);
    uint32_t listed = (uint32_t)list->points.count;
    struct mdt_xy *exact = mdt_alloc(listed, sizeof *exact);
    struct mdt_scale scale = {.numbers = numbers};
    if (!sort_by_id(list, error) || !mdt_scale_points(&scale, list, exact, error)) {
        free(exact);
        return false;
    }
    *points = (struct mdt_points){.numbers = scale.numbers,
                                  .exact = exact,
                                  .unit = scale.unit,
                                  .integral = scale.integral,
                                  .tame = scale.tame};
    struct mdt_tree_item *items = mdt_alloc(listed, sizeof *items);
    for (uint32_t i = 0; i < listed; i++)
        items[i] = (struct mdt_tree_item){exact[i], i};
    points->count = drop_repeats(items, listed, threads);
    points->repeats = listed - points->count;
    points->margin = mdt_margin_for(points->count);
    mdt_tree_build(&points->tree, items, points->count, threads);
    fill(points, list, items, threads);
    free(items);
    MDT_RELEASE(&list->points);
    points->xy = points->tame ? points->exact : mdt_zalloc(points->count, sizeof *points->xy);
    mdt_tree_fit(&points->tree, points->xy);
    return true;
}

void mdt_points_release(struct mdt_points *points)
{
    if (points->xy != points->exact)
        free(points->xy);
    free(points->exact);
    free(points->written);
    free(points->by_id);
    free(points->dense);
    free(points->tree.nodes);
    mdt_map_release(&points->sparse);
    *points = (struct mdt_points){0};
}

static void set_integer(mpz_t integer, double coordinate, int unit)
{
    if (unit == 0) {
        mpz_set_d(integer, coordinate);
        return;
    }
    int exponent = 0;
    mpz_set_d(integer, 0x1p53 * frexp(coordinate, &exponent));
    int shift = exponent - 53 - unit;
    if (shift >= 0)
        mpz_mul_2exp(integer, integer, (mp_bitcnt_t)shift);
    else
        mpz_tdiv_q_2exp(integer, integer, (mp_bitcnt_t)-shift);
}

void mdt_point_integers(const struct mdt_points *points, uint32_t index, mpz_t x, mpz_t y)
{
    set_integer(x, points->exact[index].x, points->unit);
    set_integer(y, points->exact[index].y, points->unit);
}

void mdt_exact_squared_distance(const struct mdt_points *points, uint32_t a, uint32_t b,
                                mpz_t square)
{
    mpz_t ay;
    mpz_t bx;
    mpz_t by;
    mpz_inits(ay, bx, by, NULL);
    mdt_point_integers(points, a, square, ay);
    mdt_point_integers(points, b, bx, by);
    mpz_sub(bx, bx, square);
    mpz_sub(by, by, ay);
    mpz_mul(square, bx, bx);
    mpz_addmul(square, by, by);
    mpz_clears(ay, bx, by, NULL);
}

bool mdt_check_measurable(const struct mdt_points *points, struct mdt_error *error)
{
    enum { UNTAME_LIMIT = 32 };
    return points->tame || points->count <= UNTAME_LIMIT ||
           MDT_FAIL(error, MDT_EXIT_INPUT,
                    "the coordinates differ in size by a factor of over 1e128, which is "
                    "supported for at most %d points: write 0 for those that stand for it",
                    UNTAME_LIMIT);
}

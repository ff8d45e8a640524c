/* mdt_exclude_failed of state.h. */
#include "stages/separate/cuts/state.h"

#include "core/base/bits.h"
#include "core/geometry/predicates.h"

static void remove_edge(struct mdt_cut_search *search, uint32_t a, uint32_t b)
{
    mdt_exclude_from_row(&search->allowed, a, b);
    mdt_exclude_from_row(&search->allowed, b, a);
    mdt_evict_edge(&search->witnesses, mdt_edge_of(a, b));
}

/* Lists the points with a row, on each side of the pair, that no short path passes through. */
static void list_outside(const struct mdt_cut_search *search, struct mdt_edge pair,
                         mdt_indices sides[2])
{
    const struct mdt_allowed *allowed = &search->allowed;
    const struct mdt_points *points = allowed->points;
    double reach = allowed->tuning->exclusion_reach;
    double far = reach * reach * mdt_squared_distance(points->xy[pair.a], points->xy[pair.b]);
    double most = mdt_cut_bound(search)->range.high * mdt_distance(points, pair.a, pair.b);
    sides[0].count = sides[1].count = 0;
    for (size_t i = 0; i < allowed->visited.count; i++) {
        uint32_t point = allowed->visited.at[i];
        if (mdt_squared_distance(points->xy[pair.a], points->xy[point]) > far ||
            !allowed->sites[point]->words ||
            !mdt_surely_less(points, most,
                             mdt_distance(points, pair.a, point) +
                                 mdt_distance(points, point, pair.b)))
            continue;
        int side = mdt_orient(points, pair.a, pair.b, point);
        if (side)
            MDT_PUSH(&sides[side > 0]) = point;
    }
}

/* Whether it removed any edge. */
static bool exclude(struct mdt_cut_search *search, struct mdt_edge pair, const mdt_indices sides[2],
                    uint64_t *right)
{
    const struct mdt_points *points = search->allowed.points;
    bool removed = false;
    for (size_t i = 0; i < sides[0].count; i++)
        mdt_bit_add(right, (int)sides[0].at[i]);
    for (size_t i = 0; i < sides[1].count; i++) {
        uint32_t from = sides[1].at[i];
        const struct mdt_site *site = search->allowed.sites[from];
        for (uint32_t k = 0; k < site->word_count; k++)
            for (uint64_t bits = site->candidates[k] & right[site->words[k]]; bits;) {
                uint32_t to = (uint32_t)mdt_bits_take(&bits, (int)site->words[k]);
                if (mdt_orient(points, from, to, pair.a) < 0 &&
                    mdt_orient(points, from, to, pair.b) > 0) {
                    remove_edge(search, from, to);
                    removed = true;
                }
            }
    }
    for (size_t i = 0; i < sides[0].count; i++)
        right[sides[0].at[i] / 64] = 0;
    return removed;
}

void mdt_exclude_failed(struct mdt_cut_search *search)
{
    if (!search->failed.count)
        return;
    mdt_indices sides[2] = {{0}, {0}};
    uint64_t *right = mdt_zalloc(search->allowed.points->count / 64 + 1, sizeof *right);
    for (size_t i = 0; i < search->failed.count; i++) {
        struct mdt_edge pair = search->witnesses.pairs.at[search->failed.at[i]].ends;
        list_outside(search, pair, sides);
        if (exclude(search, pair, sides, right))
            MDT_PUSH(&search->excluded) = pair;
    }
    search->failed.count = 0;
    free(right);
    MDT_RELEASE(&sides[0]);
    MDT_RELEASE(&sides[1]);
}

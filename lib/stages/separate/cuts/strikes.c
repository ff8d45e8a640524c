/* Hubs, cuts and strikes as sets of points: the second half of allowed.h. */
#include "stages/separate/cuts/allowed.h"

#include "core/base/bits.h"

#include <assert.h>

uint32_t mdt_add_hub(struct mdt_allowed *allowed, const struct mdt_hub *hub)
{
    assert(hub->ears.count || mdt_hub_is_ordered(allowed->points, hub));
    uint32_t index = mdt_copy_hub(&allowed->table, hub);
    uint32_t size = (uint32_t)hub->points.count;
    struct mdt_hub_bits bits = {.slots = mdt_alloc(size, sizeof *bits.slots),
                                .visible = mdt_zalloc(size, sizeof *bits.visible),
                                .arcs = mdt_zalloc(2 * (size_t)size, sizeof *bits.arcs)};
    for (uint32_t i = 1; i < 2 * size; i++)
        bits.arcs[i] =
            bits.arcs[i - 1] +
            mdt_distance(allowed->points, hub->points.at[(i - 1) % size], hub->points.at[i % size]);
    mdt_gather_words(allowed->makers->scratch, &hub->points, &bits.words);
    for (uint32_t i = 0; i < size; i++) {
        bits.slots[i] =
            mdt_find_slot(bits.words.at, (uint32_t)bits.words.count, hub->points.at[i] / 64);
        struct mdt_site *site = mdt_site_of(allowed, hub->points.at[i]);
        MDT_PUSH(&site->hubs) = (struct mdt_member){index, i};
    }
    MDT_PUSH(&allowed->hub_bits) = bits;
    return index;
}

uint32_t mdt_add_cut(struct mdt_allowed *allowed, struct mdt_cut cut)
{
    const struct mdt_hub *hub = &allowed->table.hubs.at[cut.hub];
    assert(cut.starts[0] < cut.starts[1] && cut.starts[1] < cut.starts[2] &&
           cut.starts[2] < cut.starts[3] && cut.starts[3] < hub->points.count);
    const struct mdt_hub_bits *bits = &allowed->hub_bits.at[cut.hub];
    uint64_t *runs = mdt_zalloc(4 * bits->words.count, sizeof *runs);
    for (uint32_t i = 0; i < hub->points.count; i++)
        mdt_bit_add(runs + mdt_run_of(&cut, i) * bits->words.count + bits->slots[i],
                    (int)(hub->points.at[i] % 64));
    MDT_PUSH(&allowed->run_bits) = runs;
    MDT_PUSH(&allowed->table.cuts) = cut;
    return (uint32_t)allowed->table.cuts.count - 1;
}

bool mdt_is_visible(struct mdt_allowed *allowed, uint32_t hub, uint32_t from, uint32_t to)
{
    const uint32_t *at = allowed->table.hubs.at[hub].points.at;
    double radius = allowed->sites[at[from]]->radius;
    if (4 * mdt_squared_distance(allowed->points->xy[at[from]], allowed->points->xy[at[to]]) >
        radius * radius)
        (void)mdt_row_of(allowed, at[from], mdt_distance(allowed->points, at[from], at[to]));
    return mdt_bit(mdt_visible_from(allowed, allowed->makers, (struct mdt_member){hub, from}) +
                       allowed->hub_bits.at[hub].slots[to],
                   (int)(at[to] % 64));
}

static mdt_indices *strikes_beside(const struct mdt_allowed *allowed, mdt_bundle bundle)
{
    return &allowed->hub_bits.at[allowed->table.cuts.at[bundle / 2].hub].strikes;
}

void mdt_strike(struct mdt_allowed *allowed, mdt_bundle bundle, bool root)
{
    assert(!root || !allowed->strikes.count ||
           allowed->strikes.at[allowed->strikes.count - 1].root);
    mdt_indices *own = strikes_beside(allowed, bundle);
    MDT_PUSH(own) = (uint32_t)allowed->strikes.count;
    MDT_PUSH(&allowed->strikes) = (struct mdt_strike){bundle, root, .serial = ++allowed->serial};
}

void mdt_undo_strike(struct mdt_allowed *allowed)
{
    strikes_beside(allowed, allowed->strikes.at[--allowed->strikes.count].bundle)->count--;
}

void mdt_list_strikes_on(struct mdt_allowed *allowed, struct mdt_edge edge, mdt_indices *strikes)
{
    const struct mdt_site *site = mdt_site_of(allowed, edge.a);
    for (size_t i = 0; i < site->hubs.count; i++) {
        struct mdt_member from = site->hubs.at[i];
        uint32_t to = mdt_position_in_hub(allowed, from.hub, edge.b);
        const mdt_indices *own = &allowed->hub_bits.at[from.hub].strikes;
        for (size_t k = 0; to != MDT_NO_POINT && k < own->count; k++) {
            mdt_bundle bundle = allowed->strikes.at[own->at[k]].bundle;
            const struct mdt_cut *cut = &allowed->table.cuts.at[bundle / 2];
            uint32_t run = mdt_run_of(cut, from.position);
            if (run % 2 == bundle % 2 && mdt_run_of(cut, to) == (run ^ 2) &&
                mdt_is_visible(allowed, from.hub, from.position, to))
                MDT_PUSH(strikes) = own->at[k];
        }
    }
}

/* Leaves the runs that lie opposite the member in `scratch`, by the hub's slots. False if there are
 * none. */
static bool gather_opposite(struct mdt_allowed *allowed, struct mdt_member member,
                            struct mdt_literals bundles)
{
    size_t count = allowed->hub_bits.at[member.hub].words.count;
    uint64_t *opposite = allowed->makers->scratch;
    uint64_t kept = 0;
    for (size_t i = 0; i < bundles.count; i++) {
        const struct mdt_cut *cut = &allowed->table.cuts.at[bundles.at[i] / 2];
        uint32_t run = mdt_run_of(cut, member.position);
        if (run % 2 != bundles.at[i] % 2)
            continue;
        const uint64_t *bits = allowed->run_bits.at[bundles.at[i] / 2] + (run ^ 2) * count;
        for (size_t k = 0; k < count; k++)
            opposite[k] = (opposite[k] & kept) | bits[k];
        kept = UINT64_MAX;
    }
    return kept;
}

void mdt_strike_from_row(struct mdt_allowed *allowed, uint32_t point, struct mdt_literals bundles,
                         uint64_t *bits)
{
    const struct mdt_site *site = allowed->sites[point];
    const struct mdt_cut *cuts = allowed->table.cuts.at;
    while (bundles.count) {
        uint32_t hub = cuts[bundles.at[0] / 2].hub;
        struct mdt_literals own = {bundles.at, 0};
        for (; bundles.count && cuts[bundles.at[0] / 2].hub == hub; bundles.at++, bundles.count--)
            own.count++;
        struct mdt_member member = {hub, mdt_position_in_hub(allowed, hub, point)};
        if (member.position == MDT_NO_POINT || !gather_opposite(allowed, member, own))
            continue;
        const mdt_indices *words = &allowed->hub_bits.at[hub].words;
        const uint64_t *visible = mdt_visible_from(allowed, allowed->makers, member);
        uint64_t *struck = allowed->makers->scratch;
        for (size_t k = words->count; k--;)
            struck[k] &= visible[k];
        mdt_remove_bits(site, bits, words->at, words->count, struck);
    }
}

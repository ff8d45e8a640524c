/* Hubs, cuts and strikes as sets of points: the second half of allowed.h. */
#include "stages/separate/cuts/allowed.h"

#include "core/base/bits.h"

#include <assert.h>

static void add_position(const struct mdt_hub *hub, const struct mdt_hub_bits *bits, uint64_t *set,
                         uint32_t position)
{
    mdt_bit_add(set + bits->slots[position], (int)(hub->points.at[position] % 64));
}

uint32_t mdt_add_hub(struct mdt_allowed *allowed, const struct mdt_hub *hub)
{
    assert(mdt_hub_is_ordered(allowed->points, hub));
    uint32_t index = mdt_copy_hub(&allowed->table, hub);
    uint32_t size = (uint32_t)hub->points.count;
    struct mdt_hub_bits *bits = mdt_zalloc(1, sizeof *bits);
    allowed->hub_bits.at = mdt_reserve(allowed->hub_bits.at, &allowed->hub_bits.capacity,
                                       (size_t)index + 1, sizeof(struct mdt_hub_bits *));
    allowed->hub_bits.at[allowed->hub_bits.count++] = bits;
    mdt_gather_words(allowed, &hub->points, &bits->words);
    size_t count = bits->words.count;
    bits->slots = mdt_alloc(size, sizeof *bits->slots);
    bits->visible = mdt_zalloc(size * count, sizeof *bits->visible);
    for (uint32_t i = 0; i < size; i++) {
        bits->slots[i] = mdt_find_slot(bits->words.at, (uint32_t)count, hub->points.at[i] / 64);
        struct mdt_site *site = mdt_site_of(allowed, hub->points.at[i]);
        MDT_PUSH(&site->hubs) = (struct mdt_member){index, i};
    }
    mdt_indices *ahead = &allowed->found;
    for (uint32_t i = 0; i < size; i++) {
        mdt_list_visible(allowed->points, hub, i, ahead);
        for (size_t k = 0; k < ahead->count; k++) {
            add_position(hub, bits, bits->visible + i * count, ahead->at[k]);
            add_position(hub, bits, bits->visible + ahead->at[k] * count, i);
        }
    }
    return index;
}

uint32_t mdt_add_cut(struct mdt_allowed *allowed, struct mdt_cut cut)
{
    const struct mdt_hub *hub = &allowed->table.hubs.at[cut.hub];
    assert(cut.starts[0] < cut.starts[1] && cut.starts[1] < cut.starts[2] &&
           cut.starts[2] < cut.starts[3] && cut.starts[3] < hub->points.count);
    const struct mdt_hub_bits *bits = allowed->hub_bits.at[cut.hub];
    uint64_t *runs = mdt_zalloc(4 * bits->words.count, sizeof *runs);
    for (uint32_t i = 0; i < hub->points.count; i++)
        add_position(hub, bits, runs + mdt_run_of(&cut, i) * bits->words.count, i);
    MDT_PUSH(&allowed->run_bits) = runs;
    MDT_PUSH(&allowed->table.cuts) = cut;
    return (uint32_t)allowed->table.cuts.count - 1;
}

uint32_t mdt_position_in_hub(struct mdt_allowed *allowed, uint32_t hub, uint32_t point)
{
    const struct mdt_site *site = mdt_site_of(allowed, point);
    for (size_t i = 0; i < site->hubs.count; i++)
        if (site->hubs.at[i].of == hub)
            return site->hubs.at[i].position;
    return MDT_NO_POINT;
}

bool mdt_is_visible(const struct mdt_allowed *allowed, uint32_t hub, uint32_t from, uint32_t to)
{
    const struct mdt_hub_bits *bits = allowed->hub_bits.at[hub];
    return mdt_bit(bits->visible + from * bits->words.count + bits->slots[to],
                   (int)(allowed->table.hubs.at[hub].points.at[to] % 64));
}

/* Enters the last strike at the sites of its two runs, or takes it off them. */
static void visit_runs(struct mdt_allowed *allowed, bool entering)
{
    uint32_t last = (uint32_t)allowed->strikes.count - 1;
    mdt_bundle bundle = allowed->strikes.at[last].bundle;
    const struct mdt_cut *cut = &allowed->table.cuts.at[bundle / 2];
    const mdt_indices *points = &allowed->table.hubs.at[cut->hub].points;
    uint32_t size = (uint32_t)points->count;
    for (uint32_t run = bundle % 2; run < 4; run += 2)
        for (uint32_t i = cut->starts[run], end = mdt_run_end(cut, run, size); i < end; i++) {
            uint32_t position = i < size ? i : i - size;
            struct mdt_site *site = allowed->sites[points->at[position]];
            if (entering)
                MDT_PUSH(&site->strikes) = (struct mdt_member){last, 2 * position + (run < 2)};
            else
                site->stale |= --site->strikes.count < site->applied;
        }
}

void mdt_strike(struct mdt_allowed *allowed, mdt_bundle bundle, bool root)
{
    assert(!root || !allowed->strikes.count ||
           allowed->strikes.at[allowed->strikes.count - 1].root);
    const struct mdt_hub_bits *hub = allowed->hub_bits.at[allowed->table.cuts.at[bundle / 2].hub];
    MDT_PUSH(&allowed->strikes) = (struct mdt_strike){
        bundle, root, .serial = ++allowed->serial, .hub = hub,
        .runs = allowed->run_bits.at[bundle / 2] + bundle % 2 * hub->words.count};
    visit_runs(allowed, true);
}

void mdt_undo_strike(struct mdt_allowed *allowed)
{
    assert(!allowed->strikes.at[allowed->strikes.count - 1].root);
    visit_runs(allowed, false);
    allowed->strikes.count--;
}

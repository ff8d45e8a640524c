#include "stages/separate/cuts/allowed.h"

#include "core/base/bits.h"

#include <assert.h>

void mdt_allowed_init(struct mdt_allowed *allowed, const struct mdt_points *points,
                      const struct mdt_tuning *tuning)
{
    *allowed = (struct mdt_allowed){
        .points = points,
        .tuning = tuning,
        .sites = mdt_zalloc(points->count, sizeof(struct mdt_site *)),
        .scratch = mdt_zalloc(points->count / 64 + 1, sizeof *allowed->scratch),
    };
    mdt_sight_init(&allowed->sight, points);
}

static void drop_row(struct mdt_site *site)
{
    free(site->words);
    free(site->bits);
    site->words = NULL;
    site->bits = NULL;
    site->word_count = 0;
}

void mdt_allowed_release(struct mdt_allowed *allowed)
{
    for (size_t i = 0; i < allowed->visited.count; i++) {
        struct mdt_site *site = allowed->sites[allowed->visited.at[i]];
        drop_row(site);
        free(site->strikes.at);
        free(site->hubs.at);
        free(site->witnessed.at);
        free(site);
    }
    for (size_t i = 0; i < allowed->hub_bits.count; i++) {
        free(allowed->hub_bits.at[i]->words.at);
        free(allowed->hub_bits.at[i]->slots);
        free(allowed->hub_bits.at[i]->visible);
        free(allowed->hub_bits.at[i]);
    }
    for (size_t i = 0; i < allowed->run_bits.count; i++)
        free(allowed->run_bits.at[i]);
    mdt_sight_release(&allowed->sight);
    mdt_cut_table_release(&allowed->table);
    MDT_RELEASE(&allowed->visited);
    MDT_RELEASE(&allowed->hub_bits);
    MDT_RELEASE(&allowed->run_bits);
    MDT_RELEASE(&allowed->strikes);
    MDT_RELEASE(&allowed->found);
    MDT_RELEASE(&allowed->row);
    free(allowed->sites);
    free(allowed->scratch);
}

static void copy_layer(const struct mdt_site *site, enum mdt_row_layer to, enum mdt_row_layer from)
{
    memcpy(mdt_layer(site, to), mdt_layer(site, from), site->word_count * sizeof *site->bits);
}

static void reset_row(struct mdt_site *site)
{
    copy_layer(site, MDT_CANDIDATE, MDT_IN_SIGHT);
    copy_layer(site, MDT_AT_ROOT, MDT_IN_SIGHT);
    site->rooted = 0;
    site->stale = true;
}

void mdt_allowed_reset(struct mdt_allowed *allowed, const struct mdt_bound *bound)
{
    double headroom = allowed->tuning->row_headroom;
    double ratio = bound->range.high;
    bool lasting = ratio <= allowed->ratio && allowed->ratio - ratio <= 2 * headroom;
    if (!lasting)
        allowed->ratio = ratio + headroom;
    allowed->strikes.count = 0;
    for (size_t i = 0; i < allowed->visited.count; i++) {
        struct mdt_site *site = allowed->sites[allowed->visited.at[i]];
        site->strikes.count = 0;
        if (lasting && site->words)
            reset_row(site);
        else
            drop_row(site);
    }
}

struct mdt_site *mdt_site_of(struct mdt_allowed *allowed, uint32_t point)
{
    if (!allowed->sites[point]) {
        allowed->sites[point] = mdt_zalloc(1, sizeof(struct mdt_site));
        MDT_PUSH(&allowed->visited) = point;
    }
    return allowed->sites[point];
}

void mdt_exclude_from_row(struct mdt_site *site, uint32_t point)
{
    uint32_t slot = mdt_find_slot(site->words, site->word_count, point / 64);
    for (enum mdt_row_layer layer = MDT_CANDIDATE; slot < site->word_count && layer < MDT_LAYERS;
         layer++)
        mdt_bit_remove(mdt_layer(site, layer) + slot, (int)(point % 64));
}

static void make_row(struct mdt_allowed *allowed, struct mdt_site *site, uint32_t point)
{
    mdt_indices *found = &allowed->found;
    mdt_find_in_sight(&allowed->sight, point, allowed->ratio, found);
    mdt_indices words = {0};
    mdt_gather_words(allowed, found, &words);
    site->words = words.at;
    site->word_count = (uint32_t)words.count;
    site->bits = mdt_zalloc(MDT_LAYERS * words.count, sizeof *site->bits);
    for (size_t i = 0; i < words.count; i++)
        mdt_layer(site, MDT_IN_SIGHT)[i] = allowed->scratch[words.at[i]];
    reset_row(site);
}

static int compare_indices(const void *first, const void *second)
{
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    return (a > b) - (a < b);
}

void mdt_gather_words(struct mdt_allowed *allowed, const mdt_indices *points, mdt_indices *words)
{
    for (size_t i = 0; i < points->count; i++)
        allowed->scratch[points->at[i] / 64] = 0;
    for (size_t i = 0; i < points->count; i++) {
        if (!allowed->scratch[points->at[i] / 64])
            MDT_PUSH(words) = points->at[i] / 64;
        mdt_bit_add(allowed->scratch, (int)points->at[i]);
    }
    MDT_SORT(words, compare_indices);
}

/* Takes a range of the site's strikes, or the selected ones of it, out of a layer's bits. Rows and
 * hubs have different words, so they meet in the set of all points. */
static void apply_strikes(struct mdt_allowed *allowed, const struct mdt_site *site, uint32_t begin,
                          uint32_t end, bool all, uint64_t *bits)
{
    uint64_t *scratch = allowed->scratch;
    bool spread = false;
    for (uint32_t i = begin; i < end; i++) {
        struct mdt_member member = site->strikes.at[i];
        const struct mdt_strike strike = allowed->strikes.at[member.of];
        if (!all && !strike.selected)
            continue;
        for (uint32_t k = 0; !spread && k < site->word_count; k++)
            scratch[site->words[k]] = bits[k];
        spread = true;
        size_t count = strike.hub->words.count;
        const uint32_t *words = strike.hub->words.at;
        const uint64_t *visible = strike.hub->visible + member.position / 2 * count;
        const uint64_t *run = strike.runs + count * 2 * (member.position % 2);
        for (size_t k = 0; k < count; k++)
            scratch[words[k]] &= ~(visible[k] & run[k]);
    }
    for (uint32_t k = 0; spread && k < site->word_count; k++)
        bits[k] = scratch[site->words[k]];
}

struct mdt_site *mdt_row_of(struct mdt_allowed *allowed, uint32_t point, enum mdt_row_layer layer)
{
    struct mdt_site *site = mdt_site_of(allowed, point);
    if (!site->words)
        make_row(allowed, site, point);
    uint32_t count = (uint32_t)site->strikes.count;
    uint32_t roots = site->rooted;
    while (roots < count && allowed->strikes.at[site->strikes.at[roots].of].root)
        roots++;
    if (roots > site->rooted) {
        apply_strikes(allowed, site, site->rooted, roots, true, mdt_layer(site, MDT_AT_ROOT));
        site->rooted = roots;
        site->stale = true;
    }
    if (layer != MDT_UNSTRUCK)
        return site;
    if (site->stale) {
        copy_layer(site, MDT_UNSTRUCK, MDT_AT_ROOT);
        site->applied = roots;
        site->stale = false;
    }
    if (site->applied < count)
        apply_strikes(allowed, site, site->applied, count, true, mdt_layer(site, MDT_UNSTRUCK));
    site->applied = count;
    return site;
}

uint64_t *mdt_selected_row(struct mdt_allowed *allowed, const struct mdt_site *site,
                           enum mdt_row_layer layer)
{
    MDT_ASSIGN(&allowed->row, mdt_layer(site, layer), site->word_count);
    apply_strikes(allowed, site, layer == MDT_AT_ROOT ? site->rooted : 0,
                  (uint32_t)site->strikes.count, false, allowed->row.at);
    return allowed->row.at;
}

/* From a pair with no short path to its path clause: mdt_explain_failure of state.h. */
#include "stages/separate/cuts/state.h"

#include "core/base/bits.h"

#include <assert.h>

#define NO_STRIKE UINT32_MAX

struct explanation {
    struct mdt_cut_search *search;
    struct mdt_allowed *allowed;
    struct mdt_edge pair;
    mdt_indices selected;      /* positions in the list of strikes, rising */
    struct mdt_path_list hits; /* for each short path that was found, the strikes that hit it */
    mdt_indices scratch;
    bool failed_last; /* the router's last search failed, with just these selected */
};

static bool has_row_bit(const struct mdt_site *site, enum mdt_row_layer layer, uint32_t point)
{
    uint32_t slot = mdt_find_slot(site->words, site->word_count, point / 64);
    return slot < site->word_count && mdt_layer(site, layer)[slot] >> point % 64 & 1;
}

/* Notes the strikes that hit the router's path, and returns the earliest. */
static uint32_t note_hits(struct explanation *explanation)
{
    const mdt_indices *path = &explanation->search->router.path;
    mdt_indices *hits = &explanation->scratch;
    hits->count = 0;
    uint32_t earliest = NO_STRIKE;
    for (size_t i = 1; i < path->count; i++) {
        const struct mdt_site *site =
            mdt_row_of(explanation->allowed, path->at[i - 1], MDT_UNSTRUCK);
        if (has_row_bit(site, MDT_UNSTRUCK, path->at[i]))
            continue;
        for (size_t k = site->rooted; k < site->strikes.count; k++)
            if (mdt_strikes_edge(explanation->allowed, site->strikes.at[k], path->at[i])) {
                MDT_PUSH(hits) = site->strikes.at[k].of;
                if (site->strikes.at[k].of < earliest)
                    earliest = site->strikes.at[k].of;
            }
    }
    mdt_path_list_add(&explanation->hits, mdt_path_of(hits));
    return earliest;
}

static bool route_selected(struct explanation *explanation)
{
    struct mdt_cut_search *search = explanation->search;
    bool found =
        mdt_route(&search->router, explanation->pair, mdt_cut_bound(search), MDT_OVER_SELECTED);
    explanation->failed_last = !found;
    return found;
}

/* Early strikes make the search jump back far. */
static void select_earliest(struct explanation *explanation)
{
    mdt_indices *selected = &explanation->selected;
    while (route_selected(explanation)) {
        uint32_t strike = note_hits(explanation);
        assert(strike != NO_STRIKE);
        explanation->allowed->strikes.at[strike].selected = true;
        MDT_PUSH(selected) = strike;
        size_t place = selected->count - 1;
        for (; place && selected->at[place - 1] > strike; place--)
            selected->at[place] = selected->at[place - 1];
        selected->at[place] = strike;
    }
}

static bool knows_short_path(const struct explanation *explanation)
{
    for (size_t i = 0; i < explanation->hits.ends.count; i++) {
        struct mdt_path hits = mdt_path_list_get(&explanation->hits, i);
        bool hit = false;
        for (size_t k = 0; !hit && k < hits.count; k++)
            hit = explanation->allowed->strikes.at[hits.at[k]].selected;
        if (!hit)
            return true;
    }
    return false;
}

static void drop_redundant(struct explanation *explanation)
{
    for (size_t i = explanation->selected.count; i--;) {
        bool *selected = &explanation->allowed->strikes.at[explanation->selected.at[i]].selected;
        *selected = false;
        if (knows_short_path(explanation)) {
            *selected = true;
        } else if (route_selected(explanation)) {
            (void)note_hits(explanation);
            *selected = true;
        }
    }
}

/* Selects a strike of level 0 that takes the edge, unless a selected one does. */
static void select_root_strike(struct explanation *explanation, const struct mdt_site *site,
                               uint32_t to)
{
    struct mdt_strike *strikes = explanation->allowed->strikes.at;
    for (size_t i = 0; i < site->strikes.count; i++)
        if (strikes[site->strikes.at[i].of].selected &&
            mdt_strikes_edge(explanation->allowed, site->strikes.at[i], to))
            return;
    /* A later one tends to take more. */
    uint32_t place = site->rooted - 1;
    while (!mdt_strikes_edge(explanation->allowed, site->strikes.at[place], to))
        place--;
    strikes[site->strikes.at[place].of].selected = true;
    MDT_PUSH(&explanation->selected) = site->strikes.at[place].of;
}

/* The searches above took all strikes of level 0 for granted. The clause must name those that keep
 * out an edge that could serve. */
static void select_root_strikes(struct explanation *explanation)
{
    struct mdt_allowed *allowed = explanation->allowed;
    struct mdt_router *router = &explanation->search->router;
    if (!allowed->strikes.count || !allowed->strikes.at[0].root)
        return;
    bool found = !explanation->failed_last && route_selected(explanation);
    assert(!found);
    (void)found;
    for (size_t i = 0; i < router->expanded.count; i++) {
        uint32_t from = router->expanded.at[i];
        const struct mdt_site *site = allowed->sites[from];
        if (!site->rooted)
            continue;
        uint64_t *row = mdt_selected_row(allowed, site, MDT_CANDIDATE);
        for (uint32_t k = 0; k < site->word_count; k++)
            for (uint64_t bits = row[k] & ~mdt_layer(site, MDT_AT_ROOT)[k]; bits;) {
                uint32_t to = (uint32_t)mdt_bits_take(&bits, (int)site->words[k]);
                if (mdt_could_serve(router, from, to))
                    select_root_strike(explanation, site, to);
            }
    }
}

void mdt_explain_failure(struct mdt_cut_search *search, struct mdt_edge pair, mdt_indices *open)
{
    struct explanation explanation = {search, &search->allowed, .pair = pair};
    select_earliest(&explanation);
    drop_redundant(&explanation);
    select_root_strikes(&explanation);
    open->count = 0;
    for (size_t i = explanation.selected.count; i--;) {
        struct mdt_strike *strike = &search->allowed.strikes.at[explanation.selected.at[i]];
        if (strike->selected)
            MDT_PUSH(open) = strike->bundle;
        strike->selected = false;
    }
    MDT_RELEASE(&explanation.selected);
    MDT_RELEASE(&explanation.scratch);
    mdt_path_list_release(&explanation.hits);
}

/* The edges that a path may use: those in sight, less the excluded ones and the struck bundles.
 * Each point has a row of bits, in the few words where it has neighbours. A row is made when it is
 * first read, and strikes are applied to it only then, so the cost follows the search. */
#ifndef MDT_STAGES_SEPARATE_CUTS_ALLOWED_H
#define MDT_STAGES_SEPARATE_CUTS_ALLOWED_H

#include "core/base/tuning.h"
#include "core/geometry/cut.h"
#include "core/paths/bound.h"
#include "stages/separate/cuts/sight.h"

enum mdt_row_layer {
    MDT_IN_SIGHT,
    MDT_CANDIDATE, /* and not excluded */
    MDT_AT_ROOT,   /* and not struck at level 0 */
    MDT_UNSTRUCK,  /* and not struck at all */
    MDT_LAYERS
};

/* A point's place in a hub. For a strike, `position` is twice that, plus 1 if the other ends are
 * in the bundle's second run. */
struct mdt_member {
    uint32_t of, position;
};

struct mdt_incidence {
    uint32_t other, edge;
    double length;
};

/* What is known of one point. */
struct mdt_site {
    uint32_t word_count;
    uint32_t *words; /* the row: which words of the set of all points... */
    uint64_t *bits;  /* ...and their bits, layer by layer */

    MDT_ARRAY(struct mdt_member) strikes; /* `of` is a position in the list of all strikes */
    uint32_t rooted, applied;             /* how many MDT_AT_ROOT and MDT_UNSTRUCK have taken in */
    bool stale;                           /* one of the latter has been undone */

    MDT_ARRAY(struct mdt_member) hubs;
    MDT_ARRAY(struct mdt_incidence) witnessed; /* the witnesses' edges that end here... */
    bool has_short_edges;                      /* ...and the short ones that any may use */
};

/* A hub's sets of points, in the words where it has any. */
struct mdt_hub_bits {
    mdt_indices words;
    uint32_t *slots;   /* by position: its word, as an index into `words` */
    uint64_t *visible; /* for each position, the points that it has visible edges to */
};

struct mdt_strike {
    mdt_bundle bundle;
    bool root;
    bool selected;   /* for mdt_selected_row */
    uint64_t serial; /* no other strike ever has it */

    const struct mdt_hub_bits *hub;
    const uint64_t *runs;
};

struct mdt_allowed {
    const struct mdt_points *points;
    const struct mdt_tuning *tuning;
    struct mdt_sight sight;
    double ratio; /* that the rows are made for */
    struct mdt_site **sites;
    mdt_indices visited; /* the points that have one */

    struct mdt_cut_table table;
    MDT_ARRAY(struct mdt_hub_bits *) hub_bits;
    MDT_ARRAY(uint64_t *) run_bits; /* by cut: its four runs, in the words of its hub */

    MDT_ARRAY(struct mdt_strike) strikes;
    uint64_t serial;

    uint64_t *scratch; /* a set of all points */
    MDT_ARRAY(uint64_t) row;
    mdt_indices found;
};

/* The points must have sight. */
void mdt_allowed_init(struct mdt_allowed *allowed, const struct mdt_points *points,
                      const struct mdt_tuning *tuning);
void mdt_allowed_release(struct mdt_allowed *allowed);

/* Undoes all strikes and exclusions, and sees to it that the rows hold for the bound. */
void mdt_allowed_reset(struct mdt_allowed *allowed, const struct mdt_bound *bound);

/* Its row may not be made yet. */
struct mdt_site *mdt_site_of(struct mdt_allowed *allowed, uint32_t point);

/* The site, with its row up to date as far as this layer. */
struct mdt_site *mdt_row_of(struct mdt_allowed *allowed, uint32_t point, enum mdt_row_layer layer);

static inline uint64_t *mdt_layer(const struct mdt_site *site, enum mdt_row_layer layer)
{
    return site->bits + (size_t)layer * site->word_count;
}

/* MDT_AT_ROOT or MDT_CANDIDATE less the selected strikes, in `row`. */
uint64_t *mdt_selected_row(struct mdt_allowed *allowed, const struct mdt_site *site,
                           enum mdt_row_layer layer);

/* The position of a word in a sorted list, or `count` if it is not there. */
static inline uint32_t mdt_find_slot(const uint32_t *words, uint32_t count, uint32_t word)
{
    uint32_t low = 0;
    for (uint32_t size = count; size > 1; size -= size / 2)
        low += words[low + size / 2] <= word ? size / 2 : 0;
    return count && words[low] == word ? low : count;
}

/* Takes the edge to the point out of the site's row, if that is made. */
void mdt_exclude_from_row(struct mdt_site *site, uint32_t point);

/* Leaves the points as a set in `scratch`, and adds its words to `words`, in order. */
void mdt_gather_words(struct mdt_allowed *allowed, const mdt_indices *points, mdt_indices *words);

/* The rest is in strikes.c. These two return the new index. The first takes a copy. */
uint32_t mdt_add_hub(struct mdt_allowed *allowed, const struct mdt_hub *hub);
uint32_t mdt_add_cut(struct mdt_allowed *allowed, struct mdt_cut cut);

/* The point's position in the hub, or MDT_NO_POINT. */
uint32_t mdt_position_in_hub(struct mdt_allowed *allowed, uint32_t hub, uint32_t point);

/* Whether the edge between two positions of a hub is visible. */
bool mdt_is_visible(const struct mdt_allowed *allowed, uint32_t hub, uint32_t from, uint32_t to);

/* Strikes at level 0 come before all others. */
void mdt_strike(struct mdt_allowed *allowed, mdt_bundle bundle, bool root);
void mdt_undo_strike(struct mdt_allowed *allowed);

/* One word, by its slot in the hub, of the points to which a strike takes a site's edges. */
static inline uint64_t mdt_struck_bits(const struct mdt_strike *strike, uint32_t position,
                                       uint32_t slot)
{
    size_t count = strike->hub->words.count;
    return strike->hub->visible[position / 2 * count + slot] &
           strike->runs[count * 2 * (position % 2) + slot];
}

/* Whether one of a site's strikes takes its edge to the other point. */
static inline bool mdt_strikes_edge(const struct mdt_allowed *allowed, struct mdt_member member,
                                    uint32_t other)
{
    const struct mdt_strike *strike = &allowed->strikes.at[member.of];
    uint32_t count = (uint32_t)strike->hub->words.count;
    uint32_t slot = mdt_find_slot(strike->hub->words.at, count, other / 64);
    return slot < count && mdt_struck_bits(strike, member.position, slot) >> other % 64 & 1;
}

#endif

/* The edges that a path may use: those in sight, less the excluded ones and the struck bundles.
 * Each point has a row of bits, in the few words where it has neighbours. A row is made when it is
 * first read, so the cost follows the search. */
#ifndef MDT_STAGES_SEPARATE_CUTS_ALLOWED_H
#define MDT_STAGES_SEPARATE_CUTS_ALLOWED_H

#include "algorithms/mesh/sight.h"
#include "core/base/tuning.h"
#include "core/geometry/cut.h"
#include "core/logic/derivation.h"
#include "core/paths/bound.h"

/* A point's place in a hub. */
struct mdt_member {
    uint32_t hub, position;
};

struct mdt_incidence {
    uint32_t other, edge;
    double length;
};

/* What is known of one point. */
struct mdt_site {
    double
        radius; /* the row and the visible edges are whole as far as about this; 0 without a row */
    uint32_t word_count;
    uint32_t *words;      /* the row: which words of the set of all points... */
    uint64_t *in_sight;   /* ...their bits... */
    uint64_t *candidates; /* ...and those that are not excluded */

    MDT_ARRAY(struct mdt_member) hubs;         /* rising */
    MDT_ARRAY(struct mdt_incidence) witnessed; /* the witnesses' edges that end here... */
    bool has_short_edges;                      /* ...and the short ones that any may use */
};

/* A hub's sets of points, in the words where it has any. */
struct mdt_hub_bits {
    mdt_indices words;
    uint32_t *slots;     /* by position: its word, as an index into `words` */
    uint64_t **visible;  /* by position: the points that it has visible edges to, once read */
    double *arcs;        /* by position, twice round: the rounded length of its outline so far */
    mdt_indices strikes; /* its own, as rising positions in the list of all */
};

struct mdt_strike {
    mdt_bundle bundle;
    bool root;       /* at level 0 */
    bool selected;   /* for an explanation */
    uint64_t serial; /* greater than that of any earlier strike */
};

struct mdt_row_maker {
    struct mdt_sight sight;
    mdt_indices found;
    uint64_t *scratch; /* a set of all points */
};

struct mdt_allowed {
    const struct mdt_points *points;
    const struct mdt_tuning *tuning;
    struct mdt_mesh mesh;
    struct mdt_row_maker *makers; /* by thread */
    unsigned threads;
    double ratio, headroom; /* that the rows are made for, and how far that was above the bound */
    struct mdt_site **sites;
    mdt_indices visited; /* the points that have one */
    uint64_t version;    /* rises when a row changes */
    uint64_t *work;      /* counts memory accesses, roughly */

    struct mdt_cut_table table;
    MDT_ARRAY(struct mdt_hub_bits) hub_bits;
    MDT_ARRAY(uint64_t *) run_bits; /* by cut: its four runs, in the words of its hub */

    MDT_ARRAY(struct mdt_strike) strikes;
    uint64_t serial;
};

/* The points must have sight. */
void mdt_allowed_init(struct mdt_allowed *allowed, const struct mdt_points *points,
                      const struct mdt_tuning *tuning, unsigned threads, uint64_t *work);
void mdt_allowed_release(struct mdt_allowed *allowed);

/* Comes before the first reset. Long rows are dear to make again, and the point stands for all. */
void mdt_choose_headroom(struct mdt_allowed *allowed, const struct mdt_bound *bound,
                         uint32_t point);

/* Undoes all exclusions, and sees to it that the rows hold for the bound. */
void mdt_allowed_reset(struct mdt_allowed *allowed, const struct mdt_bound *bound);

/* Its row may not be made yet. */
struct mdt_site *mdt_site_of(struct mdt_allowed *allowed, uint32_t point);

/* The site, with a row that has all edges of up to this length. */
const struct mdt_site *mdt_row_of(struct mdt_allowed *allowed, uint32_t point, double length);

static inline bool mdt_has_row(const struct mdt_allowed *allowed, uint32_t point, double length)
{
    /* The reserve is far more than rounding. */
    return allowed->sites[point] && allowed->sites[point]->radius > 1.01 * length;
}

/* Makes the rows of distinct points on all threads, and their visible edges in the hubs of these
 * bundles. */
void mdt_make_rows(struct mdt_allowed *allowed, const mdt_indices *points, double length,
                   struct mdt_literals bundles);

/* The position of a word in a sorted list, or `count` if it is not there. */
static inline uint32_t mdt_find_slot(const uint32_t *words, uint32_t count, uint32_t word)
{
    uint32_t low = count ? word - words[0] : 0;
    if (low < count && words[low] == word)
        return low;
    low = 0;
    for (uint32_t size = count; size > 1; size -= size / 2)
        low += words[low + size / 2] <= word ? size / 2 : 0;
    return count && words[low] == word ? low : count;
}

/* Takes the other set out of bits in the site's words. */
static inline void mdt_remove_bits(const struct mdt_site *site, uint64_t *restrict bits,
                                   const uint32_t *words, size_t count,
                                   const uint64_t *restrict other)
{
    if (count && words[count - 1] - words[0] + 1 == count) {
        for (size_t own = 0; own < site->word_count; own++)
            if (site->words[own] - words[0] < count)
                bits[own] &= ~other[site->words[own] - words[0]];
        return;
    }
    for (size_t own = 0, k = 0; own < site->word_count && k < count;) {
        uint32_t word = site->words[own];
        bits[own] &= ~(word == words[k] ? other[k] : 0);
        own += word <= words[k];
        k += word >= words[k];
    }
}

/* Whether bits in the site's words have the point. */
static inline bool mdt_row_has(const struct mdt_site *site, const uint64_t *bits, uint32_t point)
{
    uint32_t slot = mdt_find_slot(site->words, site->word_count, point / 64);
    return slot < site->word_count && bits[slot] >> point % 64 & 1;
}

/* Takes the edge out of the row of its first end, which must be made. */
void mdt_exclude_from_row(struct mdt_allowed *allowed, uint32_t from, uint32_t to);

/* Leaves the points as a set in `scratch`, and adds its words to `words`, in order. */
void mdt_gather_words(uint64_t *scratch, const mdt_indices *points, mdt_indices *words);

/* The points to which the member has visible edges, as far as its row reaches. */
const uint64_t *mdt_visible_from(const struct mdt_allowed *allowed, struct mdt_row_maker *maker,
                                 struct mdt_member member);

/* The rest is in strikes.c. These two return the new index. The first takes a copy. */
uint32_t mdt_add_hub(struct mdt_allowed *allowed, const struct mdt_hub *hub);
uint32_t mdt_add_cut(struct mdt_allowed *allowed, struct mdt_cut cut);

/* The point's position in the hub, or MDT_NO_POINT. */
static inline uint32_t mdt_position_in_hub(const struct mdt_allowed *allowed, uint32_t hub,
                                           uint32_t point)
{
    const struct mdt_site *site = allowed->sites[point];
    if (!site || !site->hubs.count)
        return MDT_NO_POINT;
    const struct mdt_member *member = site->hubs.at;
    for (size_t size = site->hubs.count; size > 1; size -= size / 2)
        member += member[size / 2].hub <= hub ? size / 2 : 0;
    return member->hub == hub ? member->position : MDT_NO_POINT;
}

/* Whether the edge between two positions of a hub is visible. */
bool mdt_is_visible(struct mdt_allowed *allowed, uint32_t hub, uint32_t from, uint32_t to);

/* Strikes at level 0 come before all others. */
void mdt_strike(struct mdt_allowed *allowed, mdt_bundle bundle, bool root);
void mdt_undo_strike(struct mdt_allowed *allowed);

/* Whether the strike at this position is still the one with this serial number. */
static inline bool mdt_strike_stands(const struct mdt_allowed *allowed, size_t strike,
                                     uint64_t serial)
{
    return strike < allowed->strikes.count && allowed->strikes.at[strike].serial == serial;
}

/* Adds the positions of the strikes that take the edge. */
void mdt_list_strikes_on(struct mdt_allowed *allowed, struct mdt_edge edge, mdt_indices *strikes);

/* Takes the edges of these bundles out of bits in the words of the point's row. */
void mdt_strike_from_row(struct mdt_allowed *allowed, uint32_t point, struct mdt_literals bundles,
                         uint64_t *bits);

#endif

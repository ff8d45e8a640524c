/* What the files of the search over cuts share, and what they do for search.c. */
#ifndef MDT_STAGES_SEPARATE_CUTS_STATE_H
#define MDT_STAGES_SEPARATE_CUTS_STATE_H

#include "algorithms/learn/search.h"
#include "core/logic/nesting.h"
#include "stages/separate/cuts/hubs.h"
#include "stages/separate/cuts/reuse.h"
#include "stages/separate/cuts/route.h"
#include "stages/separate/cuts/witnesses.h"

/* It must not move once it is initialised. */
struct mdt_cut_search {
    struct mdt_allowed allowed;
    struct mdt_hub_maker hubs;
    struct mdt_router router;
    struct mdt_reuse reuse;
    struct mdt_witnesses witnesses;
    mdt_indices waiting; /* pairs with no witness that are not queued yet; the next is last */

    struct mdt_nesting nesting;
    struct mdt_derivation derivation;
    MDT_ARRAY(struct mdt_bound) bounds; /* those that clauses were made for */
    mdt_indices clause_bounds;          /* by step, as far as the last clause */
    MDT_ARRAY(double) clause_limits;    /* the same: the ratio of a path that breaks it, if known */
    uint32_t bound;                     /* the one in force */

    /* It is satisfied when every active pair has a witness, and no two cross. */
    struct mdt_cdcl_search learning;
    size_t followed; /* so much of the trail has been made into strikes */

    mdt_indices open;   /* the explanation of the last failure */
    mdt_indices failed; /* pairs that have had no path, and whose exclusion is due */
    mdt_edges excluded; /* every pair whose exclusion a clause may rest on */
};

static inline const struct mdt_bound *mdt_cut_bound(const struct mdt_cut_search *search)
{
    return &search->bounds.at[search->bound];
}

static inline uint32_t mdt_add_search_cut(struct mdt_cut_search *search, struct mdt_cut cut)
{
    mdt_add_variables(&search->learning, search->allowed.table.cuts.count + 1);
    return mdt_add_cut(&search->allowed, cut);
}

/* clauses.c: adds a clause and returns its step. It takes effect at the next mdt_restart_cuts. */
uint32_t mdt_add_path_clause(struct mdt_cut_search *search, struct mdt_edge pair,
                             struct mdt_literals open, const struct mdt_bound *bound);

/* clauses.c: sets `valid[step]` for the clauses that hold for the bound in force, and their lemmas.
 * The caller frees the result. */
bool *mdt_mark_valid_steps(const struct mdt_cut_search *search);

/* clauses.c: the first gives the bound's position in `bounds`, where it adds it if need be. The
 * second gives the bound in force to the clauses of lower ones that still hold. */
uint32_t mdt_find_bound(struct mdt_cut_search *search, const struct mdt_bound *bound);
void mdt_renew_clauses(struct mdt_cut_search *search);

/* branch.c: the bundle to leave open, so that one of two crossing witnesses is struck. There must
 * be a crossing. */
mdt_bundle mdt_choose_branch(struct mdt_cut_search *search);

/* explain.c: if the active pair has a short path, leaves one in the router. If not, sets `open` to
 * few struck bundles of which every short path needs one. */
bool mdt_route_or_explain(struct mdt_cut_search *search, uint32_t pair, mdt_indices *open);

/* exclude.c: takes the edges that cut off a failed pair out of the rows, at level 0. */
void mdt_exclude_failed(struct mdt_cut_search *search);

#endif

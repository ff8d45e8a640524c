/* The search over cuts. It looks for witnesses of the active pairs of which no two cross. Where two
 * do, it strikes one bundle of a cut between them; where a pair then has no short path, it makes a
 * path clause. lib/README.md has the proofs. */
#ifndef MDT_STAGES_SEPARATE_CUTS_SEARCH_H
#define MDT_STAGES_SEPARATE_CUTS_SEARCH_H

#include "stages/separate/cuts/state.h"

/* The points must have sight. */
void mdt_cut_search_init(struct mdt_cut_search *search, const struct mdt_points *points,
                         const struct mdt_tuning *tuning, unsigned threads);
void mdt_cut_search_release(struct mdt_cut_search *search);

/* Undoes all strikes, sets the bound, and drops the witnesses that break it. With `learning`, the
 * steps that hold for it are propagated from now on, and mdt_cdcl_solve does the search. */
void mdt_restart_cuts(struct mdt_cut_search *search, const struct mdt_bound *bound, bool learning);

/* Makes these pairs active, and has them served before those that already wait, in this order. */
void mdt_await_pairs(struct mdt_cut_search *search, const mdt_edges *pairs);

/* Leaves the learning to a solver. The first undoes all strikes, and then serves each clause by a
 * bundle that the solver left open: `open` has one for each cut, or MDT_NO_LITERAL. The second
 * never goes back on a strike, and is open if it has made clauses that the strikes break. */
void mdt_follow_solver(struct mdt_cut_search *search, const mdt_bundle *open);
enum mdt_cdcl_outcome mdt_probe_cuts(struct mdt_cut_search *search);

#endif

/* The search over cuts as rounds of a stream: what it reads from the state, and what it writes. */
#ifndef MDT_STAGES_SEPARATE_CUTS_ROUNDS_H
#define MDT_STAGES_SEPARATE_CUTS_ROUNDS_H

#include "io/stream/writer.h"

struct mdt_cut_rounds;

/* NULL if the points are all on one line, or have too extreme a range. */
struct mdt_cut_rounds *mdt_cut_rounds_new(const struct mdt_points *points,
                                          const struct mdt_tuning *tuning, unsigned threads);
void mdt_cut_rounds_free(struct mdt_cut_rounds *rounds);

/* Makes the violated pairs active, and searches. It adds the hubs and cuts that it writes to the
 * state, so that later records can name them. */
void mdt_run_cut_round(struct mdt_cut_rounds *rounds, struct mdt_state *state,
                       const struct mdt_bound *bound, const mdt_edges *violated, bool presolve,
                       struct mdt_output *out);

#endif

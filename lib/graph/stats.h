/* mdt-stats: figures about any graph, as text with tabs. */
#ifndef MDT_GRAPH_STATS_H
#define MDT_GRAPH_STATS_H

#include "io/stream/state.h"

/* Lines of a key and a value. The points must be measurable, here and below. */
void mdt_put_stats(struct mdt_output *out, const struct mdt_state *state);

/* A header, and a row for each of the `most` worst pairs. */
void mdt_put_worst_pairs(struct mdt_output *out, const struct mdt_state *state, size_t most);

#endif

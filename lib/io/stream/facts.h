/* What a stream's records say about one bound. Whatever was derived for a lower bound
 * is ignored. */
#ifndef MDT_IO_STREAM_FACTS_H
#define MDT_IO_STREAM_FACTS_H

#include "io/stream/state.h"

struct mdt_facts {
    const struct mdt_state *state;
    struct mdt_bound bound; /* the one in force; the caller releases it */
    bool marked;            /* the supergraph's marks hold */
};

/* Fails if the stream has neither a bound nor a path. */
bool mdt_gather_facts(struct mdt_facts *facts, const struct mdt_state *state,
                      struct mdt_error *error);

/* Whether a threshold, a mark or a list shows that no triangulation that meets the bound has the
 * edge. */
bool mdt_is_ruled_out(const struct mdt_facts *facts, struct mdt_edge edge);

/* Fails unless the candidates were enumerated for a bound that covers this one. */
bool mdt_check_candidates(const struct mdt_facts *facts, struct mdt_error *error);

/* Adds the unjoined pairs and the ends of each violation, or else those of the path if that breaks
 * the bound. */
void mdt_list_violated_pairs(const struct mdt_facts *facts, mdt_edges *pairs);

#endif

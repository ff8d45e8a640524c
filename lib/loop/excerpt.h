/* With clauses of edges, the four stages after mdt-dilation look only at the ellipses of a few
 * violations. On a large set they get an excerpt: a stream of one round, with just the points that
 * matter in it. lib/README.md says why their answers then hold for the whole set. */
#ifndef MDT_LOOP_EXCERPT_H
#define MDT_LOOP_EXCERPT_H

#include "io/stream/writer.h"

/* Writes it from its points on, with the records of these kinds, and takes its cost off `budget`:
 * about one for each point. If the budget is too small, it writes nothing and is false. */
bool mdt_put_excerpt(struct mdt_output *out, const struct mdt_state *state, enum mdt_stage_id stage,
                     mdt_kinds kinds, size_t *budget);

#endif

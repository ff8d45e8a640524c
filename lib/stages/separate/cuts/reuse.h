/* Paths over the edges that witnesses already use, and the short edges along curves. Such a path
 * makes few new crossings, and is quick to find; but a "no" proves nothing. */
#ifndef MDT_STAGES_SEPARATE_CUTS_REUSE_H
#define MDT_STAGES_SEPARATE_CUTS_REUSE_H

#include "stages/separate/cuts/witnesses.h"

/* All zero is a start. */
struct mdt_reuse {
    struct mdt_reuse_node *nodes; /* by point */
    uint64_t search;
    mdt_heap queue;
    mdt_indices path;
};

void mdt_reuse_release(struct mdt_reuse *reuse);

/* Gives the pair such a path as its witness, if one surely meets the bound. */
bool mdt_serve_by_reuse(struct mdt_reuse *reuse, struct mdt_witnesses *witnesses, uint32_t pair,
                        const struct mdt_bound *bound);

#endif

/* The implications among cuts. As a literal, a bundle says that it is open, and so that the other
 * bundle of its cut is struck. If a bundle is open, so is each one that it is nested in. */
#ifndef MDT_CORE_LOGIC_NESTING_H
#define MDT_CORE_LOGIC_NESTING_H

#include "core/geometry/cut.h"
#include "core/logic/derivation.h"

struct mdt_outer_bundles {
    mdt_indices bundles;
    size_t compared; /* with this many of the hub's cuts */
};

/* Set `table`, which may grow; the rest starts as zero. */
struct mdt_nesting {
    const struct mdt_cut_table *table;
    MDT_ARRAY(mdt_indices) cuts_of;            /* by hub */
    MDT_ARRAY(struct mdt_outer_bundles) outer; /* by bundle */
};

const mdt_indices *mdt_cuts_of_hub(struct mdt_nesting *nesting, uint32_t hub);

/* The other bundles that this one is nested in. The context is the nesting. */
mdt_implications mdt_outer_bundles;

void mdt_nesting_release(struct mdt_nesting *nesting);

#endif

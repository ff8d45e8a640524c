/* Searching is slow at a floor far below the dilation, so a first pass starts with a few sources
 * from all over the set. That pays where the first sources see no high ratio, as in a comb. */
#ifndef MDT_ALGORITHMS_DILATION_PROBE_H
#define MDT_ALGORITHMS_DILATION_PROBE_H

#include "algorithms/dilation/answers.h"

/* Raises the proved floor, if it can. It keeps no answer. */
void mdt_probe_sources(struct mdt_dilation *dilation);

#endif

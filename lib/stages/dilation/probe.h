/* Searching is slow at a floor far below the dilation, so a first pass starts with a few sources
 * from all over the set. That pays on lattices of low dilation, such as a hexagonal grid. */
#ifndef MDT_STAGES_DILATION_PROBE_H
#define MDT_STAGES_DILATION_PROBE_H

#include "stages/dilation/answers.h"

/* Raises the proved floor, if it can. It keeps no answer. */
void mdt_probe_sources(struct mdt_dilation *dilation);

#endif

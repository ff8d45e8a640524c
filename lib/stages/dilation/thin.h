/* Across a wide gap, hundreds of neighbouring pairs break the bound for one reason, and each would
 * cost a clause of thousands of edges. One of them is enough for a round. */
#ifndef MDT_STAGES_DILATION_THIN_H
#define MDT_STAGES_DILATION_THIN_H

#include "core/paths/path.h"

/* Leaves out most violations whose ends are both near those of an earlier one, measured by the
 * distance between the ends. */
void mdt_thin_violations(const struct mdt_points *points, struct mdt_path_list *violations);

#endif

/* Which bound to try next. Rounded numbers only pick bounds here; trials decide. */
#ifndef MDT_LOOP_POLICY_H
#define MDT_LOOP_POLICY_H

#include "loop/run.h"

/* Whether the best triangulation is proved optimal or within the gap, or the pauses are used up. */
bool mdt_is_done(const struct mdt_loop *loop);

/* From a measured triangulation, until the run is done. False on an error
 * or a stop of the ring. */
bool mdt_close_gap(struct mdt_loop *loop);

#endif

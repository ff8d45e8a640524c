/* Which bound to try next. Rounded numbers only pick bounds here; trials decide. */
#ifndef MDT_LOOP_POLICY_H
#define MDT_LOOP_POLICY_H

#include "loop/run.h"

/* From a measured triangulation, until it is proved optimal or within the gap. False on an error
 * or a stop of the ring. */
bool mdt_close_gap(struct mdt_loop *loop);

#endif

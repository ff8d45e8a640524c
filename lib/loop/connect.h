/* Forbidden edges can leave the first graph in pieces, though another plane graph connects the
 * points. Whether one does is NP-hard to tell, so it takes trials. */
#ifndef MDT_LOOP_CONNECT_H
#define MDT_LOOP_CONNECT_H

#include "loop/run.h"

/* From the start to a measured graph. It fails with MDT_EXIT_INPUT if there is none. */
bool mdt_connect(struct mdt_loop *loop);

#endif

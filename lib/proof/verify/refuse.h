/* How a check says no. */
#ifndef MDT_PROOF_VERIFY_REFUSE_H
#define MDT_PROOF_VERIFY_REFUSE_H

#include "core/geometry/edge.h"

/* Fills in the error with the false claim, and is false. */
#define MDT_REFUSE(error, ...) MDT_FAIL(error, MDT_EXIT_NO, __VA_ARGS__)

#endif

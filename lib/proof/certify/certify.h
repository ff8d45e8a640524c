/* The stage mdt-certify. */
#ifndef MDT_PROOF_CERTIFY_CERTIFY_H
#define MDT_PROOF_CERTIFY_CERTIFY_H

#include "io/stream/stage.h"

/* Writes a certificate that no triangulation is below the state's path, or its lower bound if the
 * search was stopped. It fails with MDT_EXIT_NO if that is false, or if the state's clauses do not
 * prove it. Unless the stage's own state is NULL, a result without clauses is searched again by
 * mdt-loop. */
mdt_stage_round mdt_certify_round;

#endif

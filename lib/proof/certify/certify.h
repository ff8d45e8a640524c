/* The stage mdt-certify. */
#ifndef MDT_PROOF_CERTIFY_CERTIFY_H
#define MDT_PROOF_CERTIFY_CERTIFY_H

#include "io/stream/stage.h"

/* Writes a certificate that no triangulation is below the state's path, from its clauses. It fails
 * with MDT_EXIT_NO if they do not prove that. The stage has no state of its own. */
mdt_stage_round mdt_certify_round;

#endif

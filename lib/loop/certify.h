/* Certificates for the results of a search. Where the search has left nothing that a certificate
 * can be made from, one trial of the default search is run again. */
#ifndef MDT_LOOP_CERTIFY_H
#define MDT_LOOP_CERTIFY_H

#include "loop/run.h"

/* Once the search is over, has mdt-certify make the loop's certificate for its lower bound. A time
 * limit or a first signal leaves time for that. False if the bound has turned out to be wrong; any
 * other failure only sets the ring's error. */
bool mdt_certify_lower_bound(struct mdt_loop *loop);

/* The stage mdt-certify. */
mdt_stage_round mdt_certify_round;

#endif

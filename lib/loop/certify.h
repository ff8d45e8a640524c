/* The certificate of a proved result, from mdt-certify. */
#ifndef MDT_LOOP_CERTIFY_H
#define MDT_LOOP_CERTIFY_H

#include "loop/trial.h"

/* While the stages still run: makes the clauses that the certificate of a proved optimum needs. */
bool mdt_prepare_certificate(struct mdt_loop *loop);

/* Once they have ended, and the state has the best triangulation: adds the `certificate` records
 * for the lower bound. `prepared` says that the step above was finished. */
bool mdt_get_certificate(struct mdt_loop *loop, bool prepared, struct mdt_output *records);

#endif

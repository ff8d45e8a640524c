/* The certificate of a proved result, from mdt-certify. */
#ifndef MDT_LOOP_CERTIFY_H
#define MDT_LOOP_CERTIFY_H

#include "loop/trial.h"

/* Adds its `certificate` records to `records`. False on an error or a stop of the ring. */
bool mdt_get_certificate(struct mdt_loop *loop, struct mdt_output *records);

#endif

/* From a refutation to the part of it that is needed. */
#ifndef MDT_IO_STREAM_TRIM_H
#define MDT_IO_STREAM_TRIM_H

#include "io/stream/certificate.h"

/* Gives `core`, which has no steps yet, those that the step `last` of `whole` rests on, with only
 * the variables that they name. The clauses come first, wherever they stood. */
void mdt_trim_proof(const struct mdt_certificate *whole, uint32_t last,
                    struct mdt_certificate *core);

#endif

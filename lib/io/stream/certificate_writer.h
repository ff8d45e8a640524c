/* A certificate as text. */
#ifndef MDT_IO_STREAM_CERTIFICATE_WRITER_H
#define MDT_IO_STREAM_CERTIFICATE_WRITER_H

#include "io/stream/certificate.h"

void mdt_put_certificate(struct mdt_output *out, const struct mdt_points *points,
                         const struct mdt_certificate *certificate);

#endif

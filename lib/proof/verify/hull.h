/* The check of a proof by cases for points in convex position. */
#ifndef MDT_PROOF_VERIFY_HULL_H
#define MDT_PROOF_VERIFY_HULL_H

#include "core/base/error.h"
#include "io/stream/certificate.h"

/* Fails with MDT_EXIT_NO. The message names no file. */
bool mdt_check_hull(const struct mdt_points *points, const struct mdt_certificate *certificate,
                    unsigned threads, struct mdt_error *error);

#endif

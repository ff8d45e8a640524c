/* The check of a proof by cases for a true regular polygon. */
#ifndef MDT_PROOF_VERIFY_REGULAR_H
#define MDT_PROOF_VERIFY_REGULAR_H

#include "core/base/error.h"
#include "io/stream/certificate.h"

/* Both fail with MDT_EXIT_NO, and their messages name no file. */

/* Checks that the points stand for the polygon's corners, and sets the lower bound for them that
 * follows from the certificate's. */
bool mdt_carry_to_points(const struct mdt_points *points, const struct mdt_certificate *certificate,
                         struct mdt_bound *lower, struct mdt_error *error);

/* For a certificate whose value is a decimal. */
bool mdt_check_regular(const struct mdt_certificate *certificate, unsigned threads,
                       struct mdt_error *error);

#endif

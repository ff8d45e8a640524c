/* What a literal of a certificate implies by geometry alone. An edge that is present makes those
 * that cross it absent. A bundle that is open makes those that it is nested in open. */
#ifndef MDT_PROOF_VERIFY_IMPLIED_H
#define MDT_PROOF_VERIFY_IMPLIED_H

#include "core/logic/nesting.h"
#include "io/stream/certificate.h"

struct mdt_implied {
    struct mdt_path_list absences; /* by edge */
    struct mdt_nesting nesting;
};

void mdt_implied_init(struct mdt_implied *implied, const struct mdt_points *points,
                      const struct mdt_certificate *certificate);
void mdt_implied_release(struct mdt_implied *implied);

/* The context is a struct mdt_implied. */
mdt_implications mdt_implied_by;

#endif

/* The sentences of mdt-verify. Nothing here decides anything. */
#ifndef MDT_PROOF_VERIFY_REPORT_H
#define MDT_PROOF_VERIFY_REPORT_H

#include "io/stream/certificate.h"
#include "proof/verify/result.h"

void mdt_report_triangulation(struct mdt_output *out, const struct mdt_state *state);

/* `dilation` is not set if the result gives none. */
void mdt_report_dilation(struct mdt_output *out, const struct mdt_state *state,
                         const struct mdt_bound *dilation);

/* With the pairs and points of the certificate's core. */
void mdt_report_optimal(struct mdt_output *out, const struct mdt_points *points,
                        const struct mdt_certificate *certificate);

void mdt_report_unproved(struct mdt_output *out, const struct mdt_result *result, bool optimal);

#endif

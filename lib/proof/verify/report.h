/* The sentences of mdt-verify. Nothing here decides anything. */
#ifndef MDT_PROOF_VERIFY_REPORT_H
#define MDT_PROOF_VERIFY_REPORT_H

#include "io/stream/certificate.h"
#include "proof/verify/result.h"

/* Names the kept and the forbidden edges, if there are any. */
void mdt_report_lists(struct mdt_output *out, const struct mdt_points *points);

/* With `spanner`, here and below, the claims are about plane graphs. */
void mdt_report_graph(struct mdt_output *out, const struct mdt_result *result, bool spanner);

/* `dilation` is not set if the result gives none. */
void mdt_report_dilation(struct mdt_output *out, const struct mdt_result *result,
                         const struct mdt_bound *dilation);

/* It names the pairs and points of the certificate's core. `lower` is what is proved for the
 * printed points, or NULL if that is their optimum. */
void mdt_report_lower(struct mdt_output *out, const struct mdt_points *points,
                      const struct mdt_certificate *certificate, const struct mdt_bound *lower,
                      bool spanner);

/* `bounded` says whether the lower bound that the result states is proved. */
void mdt_report_unproved(struct mdt_output *out, const struct mdt_result *result, bool optimal,
                         bool bounded);

#endif

/* The claims of a result, checked one by one. */
#ifndef MDT_PROOF_VERIFY_VERIFY_H
#define MDT_PROOF_VERIFY_VERIFY_H

#include "proof/verify/faces.h"
#include "proof/verify/result.h"

/* What must be proved, or else the check fails. All zero is nothing. */
struct mdt_demands {
    bool optimal;
    struct mdt_bound lower;
    bool given;   /* `lower` is about the points, also where a certificate is for a true polygon */
    bool spanner; /* the graph need only be plane */
};

/* Writes what is proved and what is not. At the first false claim or unmet demand it stops, and
 * fails with MDT_EXIT_NO. */
bool mdt_verify(const struct mdt_result *result, const struct mdt_demands *demands,
                struct mdt_output *out, struct mdt_error *error);

/* Only the claims about a triangulation: that the path is an exactly worst one, and its digits
 * unless they are NULL. The message names no file. */
bool mdt_verify_dilation(const struct mdt_faces *faces, struct mdt_path path, const char *digits,
                         unsigned threads, struct mdt_error *error);

#endif

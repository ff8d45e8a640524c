/* The check of a certificate's clauses, each in the ellipse of its pair. */
#ifndef MDT_PROOF_VERIFY_ELLIPSE_H
#define MDT_PROOF_VERIFY_ELLIPSE_H

#include "io/stream/certificate.h"
#include "proof/verify/finder.h"

/* Sets `inside` to the points P for which the path a P b is not surely longer than `length`. */
void mdt_ellipse_points(const struct mdt_points *points, struct mdt_edge foci, double length,
                        mdt_indices *inside);

/* Whether the edge crosses the pair, and the paths around both of its ends break the bound. */
bool mdt_cuts_off(const struct mdt_points *points, struct mdt_edge edge, struct mdt_edge pair,
                  const struct mdt_bound *bound);

/* The graph in which a clause is checked. */
struct mdt_ellipse {
    const struct mdt_points *points;
    const struct mdt_certificate *certificate;
    struct mdt_edge pair;
    mdt_indices inside;
    struct mdt_map named; /* the clause's edges */
    size_t excluded;      /* the pair to try first: one that was cut off tends to be again */
};

void mdt_ellipse_init(struct mdt_ellipse *ellipse, const struct mdt_points *points,
                      const struct mdt_certificate *certificate, size_t position);
void mdt_ellipse_release(struct mdt_ellipse *ellipse);

/* Whether the edge is in that graph. The context is the ellipse. */
bool mdt_edge_remains(void *context, uint32_t a, uint32_t b);

/* Whether the clause at this position passes its check. If not, the finder's `path` is a short path
 * that remains. The finder needs only its `points`. */
bool mdt_clause_holds(struct mdt_finder *finder, const struct mdt_certificate *certificate,
                      size_t position);

#endif

/* A result as it is read for checking. This reader knows only the records that make claims, so the
 * stages' reader need not be trusted. */
#ifndef MDT_PROOF_VERIFY_RESULT_H
#define MDT_PROOF_VERIFY_RESULT_H

#include "core/base/input.h"
#include "core/geometry/graph.h"
#include "core/geometry/segments.h"
#include "core/paths/bound.h"

/* The records that a result may have only once. */
enum mdt_claim {
    MDT_CLAIM_DILATION,
    MDT_CLAIM_PATH,
    MDT_CLAIM_LOWER,
    MDT_CLAIM_OPTIMUM,
    MDT_CLAIM_STATUS,
    MDT_CLAIM_ENCLOSURE,
    MDT_CLAIMS
};

struct mdt_result {
    const char *name;
    unsigned threads;
    struct mdt_point_list list; /* the labels; the points too until they are built */
    struct mdt_points points;
    struct mdt_graph graph;
    char *claims[MDT_CLAIMS]; /* their fields as written, or NULL */
    mdt_indices path;
    struct mdt_bound optimum;
    mdt_bytes certificate;                 /* its lines, whole... */
    MDT_ARRAY(uint64_t) certificate_lines; /* ...and the number of each */
    bool part;                             /* it is a part of a polygon's search */
    bool searched;                         /* it has records of the search */
    mdt_bytes unchecked;                   /* the tags of other records, each after a blank */
    uint64_t rounds;
};

/* Folds the rounds of an open stream. A record that is given twice fails with MDT_EXIT_NO, since
 * the first may be false. Release the result either way. */
bool mdt_result_read(struct mdt_result *result, struct mdt_input *in, unsigned threads,
                     struct mdt_error *error);
void mdt_result_release(struct mdt_result *result);

/* Whether the tag is among `unchecked`. */
bool mdt_is_unchecked(const struct mdt_result *result, struct mdt_span tag);

static inline bool mdt_has_status(const struct mdt_result *result, const char *status)
{
    return result->claims[MDT_CLAIM_STATUS] &&
           strcmp(result->claims[MDT_CLAIM_STATUS], status) == 0;
}

#endif

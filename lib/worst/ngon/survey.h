/* The search over all central triangles of a regular polygon, or over a part of them. */
#ifndef MDT_WORST_NGON_SURVEY_H
#define MDT_WORST_NGON_SURVEY_H

#include "io/stream/certificate.h"
#include "worst/ngon/triangulation.h"

enum { MDT_PART_LIMIT = 1000000 };

/* Counts the ways in which centres have been ordered and dealt to parts. Parts that were dealt
 * differently do not add up to the whole. */
enum { MDT_SPLIT_VERSION = 1 };

struct mdt_share {
    uint64_t part, parts; /* from 1 */
};

/* None of these depends on the number of threads. */

/* The enclosure holds the least dilation over the share's centres and one that all parts take. Its
 * upper end is above the dilation of the triangulation, which has the least rank of those that
 * reach the lower end's step. */
struct mdt_finding mdt_survey_optimum(const struct mdt_polygon *polygon, struct mdt_share share,
                                      unsigned threads);

/* No triangulation is a proof that none with a centre of the share is below the bound. One that is
 * found has the least rank; its dilation lies in the enclosure, which starts below the bound
 * and is not rounded to steps. */
struct mdt_finding mdt_survey_below(const struct mdt_polygon *polygon, struct mdt_share share,
                                    unsigned threads, mdt_ratio bound);

/* Adds the trees for the share's centres, none of which may have a triangulation below the bound. A
 * centre that needs no split gets none. formats/certificate.md specifies them. */
void mdt_survey_prove(const struct mdt_polygon *polygon, struct mdt_share share, unsigned threads,
                      mdt_ratio bound, struct mdt_certificate *proof);

#endif

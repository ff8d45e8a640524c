/* What the checks of both proofs by cases share: the chords that are left in a convex polygon, the
 * distances over them, and the walk through a tree of splits. */
#ifndef MDT_PROOF_VERIFY_CASES_H
#define MDT_PROOF_VERIFY_CASES_H

#include "core/base/bits.h"
#include "core/logic/split.h"

/* Enough for a set of corners. */
enum { MDT_CASE_WORDS = 80 };

/* Lengths are integers, rounded down. A chord of this length serves no path, and no distance is
 * taken to be longer. */
#define MDT_FAR (INT64_C(1) << 61)

struct mdt_case_polygon {
    int corners, words, sources;
    const int64_t *lengths; /* that of the chord uv is at u * stride + v */
    ptrdiff_t stride;
    uint64_t *rows;    /* for each corner, those that it may still be joined to */
    int64_t *distance; /* for each source, to each corner... */
    int16_t *parent;   /* ...and the corner before that one */
    bool *moved;       /* for each source: its distances have risen, until the caller clears it */
    bool stale;        /* it has lost chords since it was settled */
};

/* Allows every chord. The sources are all corners, or else the first and the last. */
void mdt_case_init(struct mdt_case_polygon *polygon, int corners, bool all_sources,
                   const int64_t *lengths, ptrdiff_t stride);
void mdt_case_release(struct mdt_case_polygon *polygon);

static inline uint64_t *mdt_case_row(const struct mdt_case_polygon *polygon, int corner)
{
    return polygon->rows + (ptrdiff_t)corner * polygon->words;
}

static inline int64_t *mdt_case_distances(const struct mdt_case_polygon *polygon, int source)
{
    return polygon->distance + (ptrdiff_t)source * polygon->corners;
}

/* Strikes the chords from the corners of the set that lie strictly between `from` and `to` to its
 * others, and says whether there were any. */
bool mdt_case_strike_across(struct mdt_case_polygon *polygon, const uint64_t *set, int from,
                            int to);

/* Strikes the chords that lack a triangle on one side, and brings the distances up to date. False
 * if a side of the polygon is lost. */
bool mdt_case_settle(struct mdt_case_polygon *polygon);

struct mdt_case_walk {
    int polygons;
    /* Strikes what no better triangulation has, and says whether that ends in a contradiction.
     * Above a leaf it may strike less. */
    bool (*refutes)(void *self, struct mdt_case_polygon *polygons, bool leaf);
    void *self;
    const struct mdt_split *begin, *end; /* only the leaves in this range are checked */
};

/* Returns a leaf that does not end in a contradiction, or NULL. It changes the polygons. */
const struct mdt_split *mdt_walk_cases(const struct mdt_case_walk *walk,
                                       const struct mdt_split *tree,
                                       struct mdt_case_polygon *polygons);

#endif

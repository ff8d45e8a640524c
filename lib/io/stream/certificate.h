/* A certificate as data, and its reader. formats/certificate.md specifies it. */
#ifndef MDT_IO_STREAM_CERTIFICATE_H
#define MDT_IO_STREAM_CERTIFICATE_H

#include "core/geometry/cut.h"
#include "core/logic/derivation.h"
#include "core/logic/split.h"
#include "core/paths/bound.h"

enum {
    MDT_CERTIFIED_HULL_LIMIT = 2000,
    MDT_CERTIFIED_CORNER_LIMIT = 10000,
    MDT_SPLIT_DEPTH_LIMIT = 4000
};

/* Its variables are either edges or cuts. Twice an edge's position in `edges` is the literal that
 * says that it is present. A bundle is the literal that says that it is open. All zero is none. */
struct mdt_certificate {
    struct mdt_bound bound; /* what a better triangulation meets: strictly below the value */
    bool draft;             /* it is written as `proof` records, and may lack its exclusions */
    mdt_edges excluded;
    bool by_crossing; /* those are two pairs whose short paths would cross, and there is no more */
    bool by_cuts;
    struct mdt_cut_table table;
    mdt_edges edges;             /* those that the clauses name, each once... */
    struct mdt_map positions;    /* ...and their positions, from 1 */
    struct mdt_derivation proof; /* the clauses, then the lemmas */
    size_t clause_count;

    /* In place of all that, a proof by cases: for the points of a hull in their order, or for the
     * true regular polygon with this many corners. */
    mdt_indices hull;
    int corners;
    mdt_centre_trees centres; /* in rising order */
    mdt_splits tree;          /* whole trees */
};

static inline size_t mdt_variable_count(const struct mdt_certificate *certificate)
{
    return certificate->by_cuts ? certificate->table.cuts.count : certificate->edges.count;
}

/* `text` is whole `certificate` or `proof` lines. Messages call them `name`, and number them by
 * `lines`, or from 1 if that is NULL. Release the certificate either way. */
bool mdt_certificate_read(struct mdt_certificate *certificate, const struct mdt_points *points,
                          struct mdt_span text, const char *name, const uint64_t *lines,
                          struct mdt_error *error);

/* Adds a clause of edges. There must be no lemma yet. */
void mdt_certificate_add_clause(struct mdt_certificate *certificate, struct mdt_edge pair,
                                const struct mdt_edge *edges, size_t count);

void mdt_certificate_release(struct mdt_certificate *certificate);

#endif

#include "proof/certify/prune.h"

#include "proof/verify/ellipse.h"

/* Edges to look at, for all attempts on one clause or on the exclusions: some tens of milliseconds
 * at the most. */
static const double work_limit = 1 << 23;

/* About the most edges that a check of the clause looks at. */
static double cost_of(const struct mdt_points *points, const struct mdt_certificate *certificate,
                      size_t position)
{
    struct mdt_ellipse ellipse;
    mdt_ellipse_init(&ellipse, points, certificate, position);
    double count = (double)ellipse.inside.count;
    mdt_ellipse_release(&ellipse);
    return count * count * (points->tame ? 1 : 100);
}

bool mdt_prune_edges(const struct mdt_points *points, struct mdt_certificate *certificate)
{
    struct mdt_finder finder = {.points = points};
    bool pruned = false;
    for (size_t i = 0; i < certificate->clause_count; i++) {
        struct mdt_step *clause = &certificate->proof.steps.at[i];
        if ((double)clause->literal_count * cost_of(points, certificate, i) > work_limit)
            continue;
        for (size_t j = clause->literal_count; j--;) {
            mdt_literal *literals = mdt_literals_of(&certificate->proof, i);
            mdt_literal literal = literals[j];
            literals[j] = literals[--clause->literal_count];
            if (mdt_clause_holds(&finder, certificate, i))
                pruned = true;
            else
                literals[clause->literal_count++] = literal;
        }
    }
    mdt_finder_release(&finder);
    return pruned;
}

/* Takes each pair from the front, and puts it at the back if it is needed. */
void mdt_prune_exclusions(const struct mdt_points *points, struct mdt_certificate *certificate)
{
    mdt_edges *pairs = &certificate->excluded;
    double cost = 0;
    for (size_t i = 0; i < certificate->clause_count; i++)
        cost += cost_of(points, certificate, i);
    if ((double)pairs->count * cost > work_limit)
        return;
    struct mdt_finder finder = {.points = points};
    for (size_t left = pairs->count; left; left--) {
        struct mdt_edge pair = pairs->at[0];
        memmove(pairs->at, pairs->at + 1, --pairs->count * sizeof pair);
        size_t holding = 0;
        while (holding < certificate->clause_count &&
               mdt_clause_holds(&finder, certificate, holding))
            holding++;
        if (holding < certificate->clause_count)
            MDT_PUSH(pairs) = pair;
    }
    mdt_finder_release(&finder);
}

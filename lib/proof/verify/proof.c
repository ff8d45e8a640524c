#include "proof/verify/proof.h"

#include "core/base/threads.h"
#include "core/geometry/lists.h"
#include "io/stream/fields.h"
#include "proof/verify/bundles.h"
#include "proof/verify/ellipse.h"
#include "proof/verify/hull.h"
#include "proof/verify/implied.h"
#include "proof/verify/refuse.h"
#include "proof/verify/regular.h"

#include <inttypes.h>

enum { LEAST_SHARE = 100 };

struct knowledge {
    struct mdt_implied implied;
    size_t *known; /* for each literal, the last lemma in whose check it was known to be true */
    size_t lemma;  /* counted from 1 */
    bool contradictory;
};

static void note(struct knowledge *knowledge, mdt_literal literal)
{
    knowledge->known[literal] = knowledge->lemma;
    knowledge->contradictory |= knowledge->known[literal ^ 1] == knowledge->lemma;
}

static void learn(struct knowledge *knowledge, mdt_literal literal)
{
    note(knowledge, literal);
    struct mdt_literals implied = mdt_implied_by(&knowledge->implied, literal);
    for (size_t i = 0; i < implied.count; i++)
        note(knowledge, implied.at[i]);
}

/* False if several of the step's literals may still be true. */
static bool apply(struct knowledge *knowledge, const struct mdt_derivation *proof, uint32_t step)
{
    const mdt_literal *left = NULL;
    for (size_t i = 0; i < proof->steps.at[step].literal_count; i++) {
        const mdt_literal *literal = &mdt_literals_of(proof, step)[i];
        if (knowledge->known[*literal ^ 1] == knowledge->lemma)
            continue;
        if (left && *left != *literal)
            return false;
        left = literal;
    }
    if (left)
        learn(knowledge, *left);
    else
        knowledge->contradictory = true;
    return true;
}

static bool check_lemma(struct knowledge *knowledge, const struct mdt_derivation *proof,
                        size_t position, struct mdt_error *error)
{
    const struct mdt_step *lemma = &proof->steps.at[position];
    knowledge->lemma++;
    knowledge->contradictory = false;
    for (size_t i = 0; i < lemma->literal_count; i++)
        learn(knowledge, mdt_literals_of(proof, position)[i] ^ 1);
    for (size_t i = 0; i < lemma->reason_count && !knowledge->contradictory; i++) {
        uint32_t reason = proof->reasons.at[lemma->first_reason + i];
        if (!apply(knowledge, proof, reason))
            return MDT_REFUSE(error, "the lemma does not follow: step %u has several literals left",
                              reason + 1);
    }
    return knowledge->contradictory ||
           MDT_REFUSE(error, "the lemma does not follow: its steps lead to no contradiction");
}

/* `bundles` is NULL for a clause of edges. */
static bool check_clause(struct mdt_finder *finder, struct mdt_bundle_check *bundles,
                         const struct mdt_certificate *certificate, size_t position,
                         struct mdt_error *error)
{
    if (bundles ? mdt_path_clause_holds(bundles, finder, position)
                : mdt_clause_holds(finder, certificate, position))
        return true;
    struct mdt_output path = {0};
    mdt_put_path(&path, finder->points, mdt_path_of(&finder->path));
    mdt_error_set(error, MDT_EXIT_NO,
                  "the clause does not follow: a short path has none of its edges, and none that "
                  "is excluded:%.*s",
                  (int)path.text.count, path.text.at);
    mdt_output_close(&path);
    return false;
}

/* The clauses, in one share for each thread. */
struct shares {
    const struct mdt_points *points;
    const struct mdt_certificate *certificate;
    size_t count;
    struct share {
        size_t end; /* the first clause that does not hold, or else past the last */
        struct mdt_error cause;
    } * at;
};

static void check_share(void *context, unsigned worker, size_t index)
{
    (void)worker;
    const struct shares *shares = context;
    const struct mdt_certificate *certificate = shares->certificate;
    struct mdt_finder finder = {.points = shares->points};
    struct mdt_bundle_check *bundles =
        certificate->by_cuts ? mdt_bundle_check_new(shares->points, certificate) : NULL;
    struct share *own = &shares->at[index];
    own->end = index;
    while (own->end < certificate->clause_count &&
           check_clause(&finder, bundles, certificate, own->end, &own->cause))
        own->end += shares->count;
    mdt_bundle_check_free(bundles);
    mdt_finder_release(&finder);
}

static bool check_steps(const struct mdt_points *points, const struct mdt_certificate *certificate,
                        const char *name, unsigned threads, struct mdt_error *error)
{
    const struct mdt_derivation *proof = &certificate->proof;
    struct shares shares = {points, certificate, certificate->clause_count / LEAST_SHARE + 1, NULL};
    shares.count = shares.count < threads ? shares.count : threads;
    shares.at = mdt_zalloc(shares.count, sizeof *shares.at);
    mdt_parallel(threads, shares.count, check_share, &shares);
    struct share first = shares.at[0];
    for (size_t i = 1; i < shares.count; i++)
        first = shares.at[i].end < first.end ? shares.at[i] : first;
    free(shares.at);
    struct knowledge knowledge = {
        .known = mdt_zalloc(2 * mdt_variable_count(certificate), sizeof(size_t))};
    mdt_implied_init(&knowledge.implied, points, certificate);
    if (first.end >= certificate->clause_count)
        for (first.end = certificate->clause_count;
             first.end < proof->steps.count &&
             check_lemma(&knowledge, proof, first.end, &first.cause);)
            first.end++;
    mdt_implied_release(&knowledge.implied);
    free(knowledge.known);
    return first.end == proof->steps.count ||
           MDT_REFUSE(error, "%s:%" PRIu64 ": %s", name, proof->steps.at[first.end].line,
                      first.cause.message);
}

/* A triangulation owes nothing to a pair that does not count. */
static bool check_pairs_count(const struct mdt_points *points,
                              const struct mdt_certificate *certificate, const char *name,
                              struct mdt_error *error)
{
    size_t clauses = certificate->clause_count;
    for (size_t i = 0; i < clauses + certificate->excluded.count; i++) {
        struct mdt_edge pair = i < clauses ? certificate->proof.steps.at[i].pair
                                           : certificate->excluded.at[i - clauses];
        if (!mdt_pair_counts(points, pair.a, pair.b))
            return MDT_REFUSE(error,
                              "%s: the certificate rests on the pair %u %u, which does not count: "
                              "it crosses a constraint or leaves the domain",
                              name, MDT_IDS(points, pair.a, pair.b));
    }
    return true;
}

bool mdt_bound_is_one(const struct mdt_points *points, const struct mdt_bound *bound)
{
    struct mdt_bound one = {0};
    bool same = mdt_bound_set_decimal(&one, mdt_span_of("1"), false) &&
                mdt_compare_bounds(points, bound, &one) == 0;
    mdt_bound_release(&one);
    return same;
}

/* The path of a kept edge is that edge. */
static bool is_short_through(const struct mdt_points *points, const struct mdt_bound *bound,
                             struct mdt_edge pair, uint32_t via)
{
    const uint32_t path[] = {pair.a, via, pair.b};
    return via == pair.a || via == pair.b ||
           (!mdt_is_listed(points, MDT_KEPT, pair.a, pair.b) &&
            mdt_bound_admits(points, bound, (struct mdt_path){path, 3}));
}

static bool check_crossing(const struct mdt_points *points,
                           const struct mdt_certificate *certificate, const char *name,
                           struct mdt_error *error)
{
    const struct mdt_bound *bound = &certificate->bound;
    struct mdt_edge first = certificate->excluded.at[0];
    struct mdt_edge second = certificate->excluded.at[1];
    if (!mdt_cross(points, first.a, first.b, second.a, second.b))
        return MDT_REFUSE(error, "%s: the pairs %u %u and %u %u do not cross", name,
                          MDT_IDS(points, first.a, first.b), MDT_IDS(points, second.a, second.b));
    mdt_indices near = {0};
    mdt_ellipse_points(points, first, bound->range.high * mdt_distance(points, first.a, first.b),
                       &near);
    bool valid = true;
    for (size_t i = 0; valid && i < near.count; i++)
        valid = !is_short_through(points, bound, second, near.at[i]) ||
                !is_short_through(points, bound, first, near.at[i]) ||
                MDT_REFUSE(error, "%s: both crossing pairs have a short path through point %u",
                           name, mdt_point_id(points, near.at[i]));
    MDT_RELEASE(&near);
    return valid;
}

static bool check_proof(const struct mdt_points *points, const struct mdt_certificate *certificate,
                        const char *name, unsigned threads, struct mdt_error *error)
{
    size_t count = certificate->proof.steps.count;
    if (certificate->by_crossing)
        return check_pairs_count(points, certificate, name, error) &&
               check_crossing(points, certificate, name, error);
    return check_pairs_count(points, certificate, name, error) &&
           check_steps(points, certificate, name, threads, error) &&
           ((count && !certificate->proof.steps.at[count - 1].literal_count) ||
            mdt_bound_is_one(points, &certificate->bound) ||
            MDT_REFUSE(error, "%s: the certificate stops before it reaches a contradiction", name));
}

bool mdt_check_certificate(const struct mdt_points *points,
                           const struct mdt_certificate *certificate, const char *name,
                           unsigned threads, struct mdt_error *error)
{
    if (!certificate->hull.count && !certificate->corners)
        return check_proof(points, certificate, name, threads, error);
    struct mdt_error cause;
    return mdt_bound_is_one(points, &certificate->bound) ||
           (certificate->corners ? mdt_check_regular(certificate, threads, &cause)
                                 : mdt_check_hull(points, certificate, threads, &cause)) ||
           MDT_REFUSE(error, "%s: %s", name, cause.message);
}

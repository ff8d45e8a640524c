#include "proof/certify/certify.h"

#include "io/stream/certificate_writer.h"
#include "proof/certify/exclude.h"
#include "proof/certify/refute.h"
#include "proof/verify/ellipse.h"
#include "proof/verify/proof.h"
#include "proof/verify/refuse.h"

static bool is_ruled_out(const struct mdt_state *state, struct mdt_edge edge,
                         const struct mdt_bound *bound)
{
    const uint64_t *pair = mdt_map_find(&state->thresholds, mdt_edge_key(edge));
    return (pair && mdt_cuts_off(&state->points, edge, mdt_edge_from_key(*pair), bound)) ||
           mdt_is_barred(&state->points, edge.a, edge.b);
}

/* The state's clauses that hold for the bound. One that was made for a higher bound may have edges
 * that a threshold now rules out. */
static void gather(const struct mdt_state *state, const struct mdt_bound *bound,
                   struct mdt_certificate *all)
{
    mdt_edges edges = {0};
    bool *holds = mdt_mark_covering_bounds(&state->points, &state->clauses, bound);
    for (size_t i = 0; i < state->clauses.count; i++) {
        const struct mdt_clause *clause = &state->clauses.at[i];
        if (!holds[clause->bound])
            continue;
        edges.count = 0;
        for (size_t j = 0; j < clause->count; j++)
            if (!is_ruled_out(state, state->clause_edges.at[clause->first + j], bound))
                MDT_PUSH(&edges) = state->clause_edges.at[clause->first + j];
        mdt_sort_edges(&edges);
        mdt_certificate_add_clause(all, clause->pair, edges.at, edges.count);
    }
    free(holds);
    MDT_RELEASE(&edges);
}

static void gather_path_clauses(const struct mdt_state *state, const struct mdt_bound *bound,
                                struct mdt_certificate *all)
{
    const struct mdt_cut_records *records = &state->cuts;
    bool *holds = mdt_mark_covering_bounds(&state->points, &records->clauses, bound);
    for (size_t i = 0; i < records->clauses.count; i++) {
        const struct mdt_clause *clause = &records->clauses.at[i];
        if (holds[clause->bound])
            (void)mdt_add_step(&all->proof, clause->pair,
                               clause->count ? records->bundles.at + clause->first : NULL,
                               clause->count);
    }
    free(holds);
    all->clause_count = all->proof.steps.count;
}

/* Where a solver has done the search, there are no lemmas, so its clauses are refuted again. */
static bool find_lemmas(const struct mdt_state *state, struct mdt_certificate *certificate,
                        struct mdt_error *error)
{
    struct mdt_certificate paths = {.by_cuts = true, .table = state->cuts.table};
    struct mdt_certificate edges = {0};
    gather_path_clauses(state, &certificate->bound, &paths);
    bool refuted = paths.clause_count && mdt_find_core(&state->points, &paths, certificate);
    if (!refuted) {
        gather(state, &certificate->bound, &edges);
        refuted =
            mdt_find_core(&state->points, &edges, certificate) ||
            MDT_REFUSE(error,
                       "no certificate: the clauses that hold below the path (%zu of %zu) can "
                       "all be satisfied without a crossing",
                       paths.clause_count + edges.clause_count,
                       state->clauses.count + state->cuts.clauses.count);
    }
    mdt_derivation_release(&paths.proof);
    mdt_certificate_release(&edges);
    return refuted;
}

/* A proof holds for every bound below its own. One that does not reach the claim is ignored. */
static bool build(const struct mdt_state *state, const struct mdt_bound *bound,
                  struct mdt_certificate *certificate, struct mdt_error *error)
{
    const struct mdt_points *points = &state->points;
    if (!mdt_certificate_read(certificate, points, mdt_span_of_bytes(&state->proof), "proof", NULL,
                              error))
        return false;
    bool given = mdt_bound_covers(points, &certificate->bound, bound) && !certificate->corners;
    if (!given) {
        mdt_certificate_release(certificate);
        certificate->corners = 0;
    }
    mdt_bound_copy(&certificate->bound, bound);
    if (certificate->hull.count || certificate->by_crossing || mdt_bound_is_one(points, bound))
        return true;
    if (!given && !find_lemmas(state, certificate, error))
        return false;
    if (certificate->by_cuts) {
        mdt_exclude_for_cuts(state, certificate);
        return true;
    }
    return mdt_find_exclusions(points, certificate, error);
}

/* The text goes through the reader and the checks of mdt-verify before anyone sees it. */
bool mdt_certify(const struct mdt_state *state, const struct mdt_bound *bound,
                 struct mdt_output *out, struct mdt_error *error)
{
    static const char name[] = "the new certificate";
    const struct mdt_points *points = &state->points;
    struct mdt_certificate certificate;
    struct mdt_output lines = {0};
    bool built = build(state, bound, &certificate, error);
    if (built)
        mdt_put_certificate(&lines, points, &certificate);
    mdt_certificate_release(&certificate);
    struct mdt_span text = mdt_span_of_bytes(&lines.text);
    bool valid = built && mdt_certificate_read(&certificate, points, text, name, NULL, error) &&
                 mdt_check_certificate(points, &certificate, name, mdt_state_threads(state), error);
    if (valid)
        mdt_put_long(out, lines.text.at, lines.text.count);
    mdt_certificate_release(&certificate);
    mdt_output_close(&lines);
    return valid;
}

/* A stream that has no path claims its lower bound too, and so does a regular polygon's result. */
bool mdt_find_claim(const struct mdt_state *state, struct mdt_bound *bound, struct mdt_error *error)
{
    if (mdt_bound_is_set(&state->optimum) &&
        (!state->path.count || state->status == MDT_STATUS_STOPPED ||
         (state->enclosure && !mdt_has_evidence(state))))
        mdt_bound_copy(bound, &state->optimum);
    else if (state->path.count)
        mdt_bound_set_path(bound, &state->points, mdt_path_of(&state->path), true);
    else if (state->points.count > 1 || !mdt_bound_set_decimal(bound, mdt_span_of("1"), true))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "there is no path record and no lower bound, so nothing to certify (to "
                        "solve and certify a point set, run mdt-loop --certify)");
    bound->strict = true;
    return true;
}

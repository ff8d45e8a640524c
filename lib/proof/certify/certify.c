#include "proof/certify/certify.h"

#include "io/stream/certificate_writer.h"
#include "proof/certify/core.h"
#include "proof/certify/cuts.h"
#include "proof/certify/exclude.h"
#include "proof/certify/prune.h"
#include "proof/certify/search.h"
#include "proof/verify/ellipse.h"
#include "proof/verify/proof.h"
#include "proof/verify/refuse.h"
#include "stages/separate/convex/search.h"

static bool is_ruled_out(const struct mdt_state *state, struct mdt_edge edge,
                         const struct mdt_bound *bound)
{
    const uint64_t *pair = mdt_map_find(&state->thresholds, mdt_edge_key(edge));
    return pair && mdt_cuts_off(&state->points, edge, mdt_edge_from_key(*pair), bound);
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

/* Shorter clauses often make others needless, and the proof several times smaller. */
static bool build(const struct mdt_state *state, struct mdt_certificate *certificate,
                  struct mdt_error *error)
{
    const struct mdt_points *points = &state->points;
    size_t count = 0;
    if (mdt_refute_path_clauses(state, certificate, &count)) {
        mdt_exclude_for_cuts(state, certificate);
        return true;
    }
    struct mdt_certificate all = {0};
    gather(state, &certificate->bound, &all);
    count += all.clause_count;
    bool refuted = mdt_find_core(points, &all, certificate);
    mdt_certificate_release(&all);
    if (!refuted)
        return MDT_REFUSE(error,
                          "no certificate: the clauses that hold below the path (%zu of %zu) can "
                          "all be satisfied without a crossing",
                          count, state->clauses.count + state->cuts.clauses.count);
    if (!mdt_find_exclusions(points, certificate, error))
        return false;
    if (mdt_prune_edges(points, certificate)) {
        struct mdt_certificate shorter = *certificate;
        *certificate =
            (struct mdt_certificate){.excluded = shorter.excluded, .bound = shorter.bound};
        (void)mdt_find_core(points, &shorter, certificate);
        mdt_certificate_clear_steps(&shorter);
    }
    mdt_prune_exclusions(points, certificate);
    return true;
}

/* False if the points are not in convex position. */
static bool refute_by_cases(const struct mdt_state *state, struct mdt_certificate *certificate,
                            bool *refuted)
{
    struct mdt_hull *hull = mdt_hull_new(&state->points, mdt_state_threads(state));
    if (!hull)
        return false;
    mdt_edges better = {0};
    mdt_hull_keep_proofs(hull, &certificate->hull, &certificate->tree);
    *refuted = mdt_hull_decide(hull, &certificate->bound, 0, &better) == MDT_CONVEX_REFUTED;
    MDT_RELEASE(&better);
    mdt_hull_free(hull);
    return true;
}

/* The text goes through the reader and the checks of mdt-verify before anyone sees it. */
static bool put_checked(struct mdt_output *out, const struct mdt_state *state,
                        const struct mdt_certificate *certificate, struct mdt_error *error)
{
    static const char name[] = "the new certificate";
    struct mdt_output lines = {0};
    mdt_put_certificate(&lines, &state->points, certificate);
    struct mdt_span text = mdt_span_of_bytes(&lines.text);
    struct mdt_certificate again;
    bool valid =
        mdt_certificate_read(&again, &state->points, text, name, NULL, error) &&
        mdt_check_certificate(&state->points, &again, name, mdt_state_threads(state), error);
    if (valid)
        mdt_put_bytes(out, lines.text.at, lines.text.count);
    mdt_certificate_release(&again);
    mdt_output_close(&lines);
    return valid;
}

/* A result that stopped short claims its lower bound, and so does a stream that has nothing else.
 */
static bool find_claim(const struct mdt_state *state, bool has_clauses, struct mdt_bound *bound)
{
    if (mdt_bound_is_set(&state->optimum) &&
        (!state->path.count || state->status == MDT_STATUS_STOPPED ||
         (state->enclosure && !has_clauses)))
        mdt_bound_copy(bound, &state->optimum);
    else if (state->path.count)
        mdt_bound_set_path(bound, &state->points, mdt_path_of(&state->path), true);
    else if (state->points.count > 1 || !mdt_bound_set_decimal(bound, mdt_span_of("1"), true))
        return false;
    bound->strict = true;
    return true;
}

bool mdt_certify_round(void *may_search, struct mdt_state *state, struct mdt_output *out,
                       struct mdt_error *error)
{
    struct mdt_certificate certificate = {0};
    bool has_clauses = state->clauses.count || state->cuts.clauses.count;
    if (!find_claim(state, has_clauses, &certificate.bound))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "there is no path record and no lower bound, so nothing to certify (to "
                        "solve and certify "
                        "a point set, run mdt-loop --certify)");
    bool done = false;
    if (mdt_bound_is_one(&state->points, &certificate.bound))
        done = put_checked(out, state, &certificate, error);
    else if (!has_clauses && refute_by_cases(state, &certificate, &done))
        done = done ? put_checked(out, state, &certificate, error)
                    : MDT_REFUSE(error, "no certificate: a triangulation has a lower dilation "
                                        "(mdt-loop --certify finds and proves the optimum)");
    else if (!has_clauses && may_search && state->graph.edge_count)
        done = mdt_search_again(state, &certificate.bound, out, error);
    else
        done = build(state, &certificate, error) && put_checked(out, state, &certificate, error);
    mdt_certificate_release(&certificate);
    return done;
}

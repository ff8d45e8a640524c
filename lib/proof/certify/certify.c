#include "proof/certify/certify.h"

#include "proof/certify/core.h"
#include "proof/certify/cuts.h"
#include "proof/certify/exclude.h"
#include "proof/certify/prune.h"
#include "proof/certify/write.h"
#include "proof/verify/ellipse.h"
#include "proof/verify/proof.h"
#include "proof/verify/refuse.h"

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
                          "all be served without a crossing",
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

/* The text goes through the reader and the checks of mdt-verify before anyone sees it. */
static bool put_checked(struct mdt_output *out, const struct mdt_points *points,
                        const struct mdt_certificate *certificate, struct mdt_error *error)
{
    static const char name[] = "the new certificate";
    struct mdt_output lines = {0};
    mdt_put_certificate(&lines, points, certificate);
    struct mdt_span text = mdt_span_of_bytes(&lines.text);
    struct mdt_certificate again;
    bool valid = mdt_certificate_read(&again, points, text, name, NULL, error) &&
                 mdt_check_proof(points, &again, name, error);
    if (valid)
        mdt_put_bytes(out, lines.text.at, lines.text.count);
    mdt_certificate_release(&again);
    mdt_output_close(&lines);
    return valid;
}

bool mdt_certify_round(void *stage, struct mdt_state *state, struct mdt_output *out,
                       struct mdt_error *error)
{
    (void)stage;
    const struct mdt_points *points = &state->points;
    struct mdt_certificate certificate = {0};
    if (state->path.count)
        mdt_bound_set_path(&certificate.bound, points, mdt_path_of(&state->path), true);
    else if (points->count > 1 ||
             !mdt_bound_set_decimal(&certificate.bound, mdt_span_of("1"), true))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "there is no path record, so no dilation to certify (to solve and certify "
                        "a point set, run mdt-loop --certify)");
    bool done =
        (mdt_bound_is_one(points, &certificate.bound) || build(state, &certificate, error)) &&
        put_checked(out, points, &certificate, error);
    mdt_certificate_release(&certificate);
    return done;
}

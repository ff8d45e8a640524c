#include "certify/certify.h"

#include "certify/core.h"
#include "certify/exclude.h"
#include "certify/write.h"
#include "verify/proof.h"
#include "verify/refuse.h"

/* The state's clauses that hold for the bound. */
static void gather(const struct mdt_state *state, const struct mdt_bound *bound,
                   struct mdt_certificate *all)
{
    mdt_edges edges = {0};
    size_t known = SIZE_MAX;
    bool covers = false;
    for (size_t i = 0; i < state->clauses.count; i++) {
        const struct mdt_clause *clause = &state->clauses.at[i];
        if (clause->bound != known) {
            known = clause->bound;
            covers = mdt_bound_covers(&state->points, &state->clause_bounds.at[known], bound);
        }
        if (!covers)
            continue;
        edges.count = 0;
        for (size_t j = 0; j < clause->count; j++)
            MDT_PUSH(&edges) = state->clause_edges.at[clause->first + j];
        mdt_sort_edges(&edges);
        mdt_certificate_add_clause(all, clause->pair, edges.at, edges.count);
    }
    MDT_RELEASE(&edges);
}

static bool build(const struct mdt_state *state, const struct mdt_bound *bound,
                  struct mdt_certificate *certificate, struct mdt_error *error)
{
    struct mdt_certificate all = {0};
    gather(state, bound, &all);
    size_t count = all.clause_count;
    bool refuted =
        mdt_bound_is_one(&state->points, bound) || mdt_find_core(&state->points, &all, certificate);
    mdt_certificate_release(&all);
    if (!refuted)
        return MDT_REFUSE(error,
                          "no certificate: the clauses that hold below the path (%zu of %zu) can "
                          "all be served without a crossing",
                          count, state->clauses.count);
    mdt_bound_copy(&certificate->bound, bound);
    return mdt_find_exclusions(&state->points, certificate, error);
}

/* The text goes through the reader and the checks of mdt-verify before anyone sees it. */
static bool put_checked(struct mdt_output *out, const struct mdt_points *points,
                        const struct mdt_certificate *certificate, struct mdt_error *error)
{
    static const char name[] = "the new certificate";
    struct mdt_output lines = {0};
    mdt_put_certificate(&lines, points, certificate);
    struct mdt_span text = {lines.text.at, lines.text.at + lines.text.count};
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
    struct mdt_bound bound = {0};
    if (state->path.count)
        mdt_bound_set_path(&bound, &state->points, mdt_path_of(&state->path), true);
    else if (state->points.count > 1 || !mdt_bound_set_decimal(&bound, mdt_span_of("1"), true))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "there is no path record, so no dilation to certify (to solve and certify "
                        "a point set, run mdt-loop --certify)");
    struct mdt_certificate certificate = {0};
    bool done = build(state, &bound, &certificate, error) &&
                put_checked(out, &state->points, &certificate, error);
    mdt_certificate_release(&certificate);
    mdt_bound_release(&bound);
    return done;
}

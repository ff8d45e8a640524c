#include "proof/verify/verify.h"

#include "core/geometry/domain.h"
#include "proof/verify/finder.h"
#include "proof/verify/pairs.h"
#include "proof/verify/proof.h"
#include "proof/verify/refuse.h"
#include "proof/verify/report.h"

/* The sign of a printed number less the 20 digits of a bound, or 2 if it is no such number. */
static int compare_printed(const struct mdt_points *points, const char *printed,
                           const struct mdt_bound *bound)
{
    struct mdt_decimal number;
    if (mdt_number_fault(mdt_parse_decimal(mdt_span_of(printed), &number)))
        return 2;
    struct mdt_output digits = {0};
    mdt_put_bound_digits(&digits, points, bound);
    mpq_t claimed;
    mpq_t actual;
    mpq_inits(claimed, actual, NULL);
    mdt_parse_rational(mdt_span_of(printed), claimed);
    mdt_parse_rational(mdt_span_of_bytes(&digits.text), actual);
    int order = mpq_cmp(claimed, actual);
    mpq_clears(claimed, actual, NULL);
    mdt_output_close(&digits);
    return (order > 0) - (order < 0);
}

/* Fails with "RECORD PRINTED COMPLAINT" and the digits of the bound. */
static bool refuse_printed(const struct mdt_points *points, const char *record, const char *printed,
                           const char *complaint, const struct mdt_bound *bound,
                           struct mdt_error *error)
{
    struct mdt_output digits = {0};
    mdt_put_bound_digits(&digits, points, bound);
    mdt_error_set(error, MDT_EXIT_NO, "%s %.*s %s %.*s", record, MDT_SHOW(mdt_span_of(printed)),
                  complaint, (int)digits.text.count, digits.text.at);
    mdt_output_close(&digits);
    return false;
}

static bool check_path(const struct mdt_state *state, struct mdt_error *error)
{
    const struct mdt_points *points = &state->points;
    struct mdt_path path = mdt_path_of(&state->path);
    for (size_t i = 1; i < path.count; i++)
        if (!mdt_graph_has(&state->graph, mdt_edge_of(path.at[i - 1], path.at[i])))
            return MDT_REFUSE(error, "the path uses %u %u, which is not an edge",
                              MDT_IDS(points, path.at[i - 1], path.at[i]));
    if (!mdt_pair_counts(points, path.at[0], mdt_path_end(path)))
        return MDT_REFUSE(error,
                          "the path is for the pair %u %u, which does not count: it crosses a "
                          "constraint or leaves the domain",
                          MDT_IDS(points, path.at[0], mdt_path_end(path)));
    struct mdt_bound below = {0};
    mdt_bound_set_path(&below, points, path, true);
    struct mdt_finder finder = {.points = points, .graph = &state->graph};
    bool shorter = mdt_finder_run(&finder, path.at[0], mdt_path_end(path), &below);
    mdt_finder_release(&finder);
    mdt_bound_release(&below);
    return !shorter || MDT_REFUSE(error, "the path is not a shortest path between points %u and %u",
                                  MDT_IDS(points, path.at[0], mdt_path_end(path)));
}

/* Sets `dilation`, unless the result says nothing about it. */
static bool check_dilation(const struct mdt_state *state, const struct mdt_faces *faces,
                           struct mdt_bound *dilation, struct mdt_error *error)
{
    const struct mdt_points *points = &state->points;
    if (points->count == 1)
        (void)mdt_bound_set_decimal(dilation, mdt_span_of("1"), false);
    else if (!state->path.count)
        return (!state->dilation && state->status != MDT_STATUS_OPTIMAL &&
                !state->certificate.count) ||
               MDT_REFUSE(error, "there is no path record, so the dilation rests on nothing");
    else if (check_path(state, error))
        mdt_bound_set_path(dilation, points, mdt_path_of(&state->path), false);
    else
        return false;
    if (state->dilation && compare_printed(points, state->dilation, dilation) != 0)
        return refuse_printed(points, "dilation", state->dilation,
                              "is not the ratio of the path, which is", dilation, error);
    struct mdt_edge worse;
    return mdt_check_pairs(faces, dilation, mdt_state_threads(state), &worse) ||
           MDT_REFUSE(error, "the dilation is too low: points %u and %u are a worse pair",
                      MDT_IDS(points, worse.a, worse.b));
}

bool mdt_verify_dilation(const struct mdt_state *state, const struct mdt_faces *faces,
                         struct mdt_error *error)
{
    struct mdt_bound dilation = {0};
    bool valid = check_dilation(state, faces, &dilation, error);
    mdt_bound_release(&dilation);
    return valid;
}

/* Only a certificate proves a lower bound, but other records can show one to be false. */
static bool check_lower(const struct mdt_state *state, const struct mdt_bound *dilation,
                        struct mdt_error *error)
{
    const struct mdt_points *points = &state->points;
    const struct mdt_bound *optimum = &state->optimum;
    if (mdt_bound_is_set(dilation)) {
        if (state->lower && compare_printed(points, state->lower, dilation) > 0)
            return refuse_printed(points, "lower", state->lower,
                                  "is false: this triangulation has dilation", dilation, error);
        if (mdt_bound_is_set(optimum) &&
            mdt_compare_bounds(points, optimum, dilation) >= !optimum->strict)
            return refuse_printed(points, "the optimum", "record",
                                  "is false: this triangulation has dilation", dilation, error);
    }
    if (state->lower && mdt_bound_is_set(optimum) &&
        compare_printed(points, state->lower, optimum) > 0)
        return refuse_printed(points, "lower", state->lower, "is above the optimum record's",
                              optimum, error);
    return true;
}

/* The claims about the triangulation itself. */
static bool check_upper(const struct mdt_state *state, struct mdt_bound *dilation,
                        struct mdt_output *out, struct mdt_error *error)
{
    struct mdt_faces faces;
    struct mdt_error cause;
    bool valid = mdt_faces_build(&faces, &state->points, &state->graph, &cause) ||
                 MDT_REFUSE(error, "the edges do not triangulate the points: %s", cause.message);
    if (valid) {
        mdt_report_triangulation(out, state);
        valid = check_dilation(state, &faces, dilation, error);
    }
    mdt_faces_release(&faces);
    if (valid)
        mdt_report_dilation(out, state, dilation);
    return valid;
}

static bool check_certificate(const struct mdt_result *result, const struct mdt_bound *dilation,
                              struct mdt_certificate *certificate, struct mdt_error *error)
{
    const struct mdt_points *points = &result->state.points;
    const mdt_bytes *text = &result->state.certificate;
    struct mdt_error cause;
    if (!mdt_certificate_read(certificate, points, mdt_span_of_bytes(text), result->name,
                              result->certificate_lines.at, &cause))
        return MDT_REFUSE(error, "%s", cause.message);
    if (mdt_compare_bounds(points, &certificate->bound, dilation) == 0)
        return mdt_check_proof(points, certificate, result->name, error);
    (void)refuse_printed(points, "the certificate", "is", "not for this dilation, but for",
                         &certificate->bound, &cause);
    return MDT_REFUSE(error, "%s: %s", result->name, cause.message);
}

bool mdt_verify(const struct mdt_result *result, struct mdt_output *out, bool *optimal,
                struct mdt_error *error)
{
    const struct mdt_state *state = &result->state;
    struct mdt_bound dilation = {0};
    struct mdt_certificate certificate = {0};
    struct mdt_error cause;
    bool valid =
        ((check_upper(state, &dilation, out, &cause) && check_lower(state, &dilation, &cause)) ||
         MDT_REFUSE(error, "%s: %s", result->name, cause.message)) &&
        (!state->certificate.count || check_certificate(result, &dilation, &certificate, error));
    *optimal = valid && mdt_bound_is_set(&dilation) &&
               (state->certificate.count || mdt_bound_is_one(&state->points, &dilation));
    if (*optimal)
        mdt_report_optimal(out, &state->points, &certificate);
    if (valid)
        mdt_report_unproved(out, result, *optimal);
    mdt_certificate_release(&certificate);
    mdt_bound_release(&dilation);
    return valid;
}

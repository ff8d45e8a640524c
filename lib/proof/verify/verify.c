#include "proof/verify/verify.h"

#include "core/geometry/domain.h"
#include "proof/verify/finder.h"
#include "proof/verify/pairs.h"
#include "proof/verify/proof.h"
#include "proof/verify/refuse.h"
#include "proof/verify/regular.h"
#include "proof/verify/report.h"
#include "proof/verify/solution.h"

/* The sign of a printed number less the 20 digits of a bound, or 2 if it is no such number. */
static int compare_printed(const struct mdt_points *points, const char *printed,
                           const struct mdt_bound *bound)
{
    struct mdt_output digits = {0};
    mdt_put_bound_digits(&digits, points, bound);
    mpq_t claimed;
    mpq_t actual;
    mpq_inits(claimed, actual, NULL);
    bool numbers = mdt_parse_rational(mdt_span_of(printed), claimed) == MDT_NUMBER_EXACT &&
                   mdt_parse_rational(mdt_span_of_bytes(&digits.text), actual) == MDT_NUMBER_EXACT;
    int order = mpq_cmp(claimed, actual);
    mpq_clears(claimed, actual, NULL);
    mdt_output_close(&digits);
    return numbers ? (order > 0) - (order < 0) : 2;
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

static bool check_path(const struct mdt_faces *faces, struct mdt_path path, struct mdt_error *error)
{
    const struct mdt_points *points = faces->points;
    for (size_t i = 1; i < path.count; i++)
        if (!mdt_graph_has(faces->network, mdt_edge_of(path.at[i - 1], path.at[i])))
            return MDT_REFUSE(error, "the path uses %u %u, which is not an edge",
                              MDT_IDS(points, path.at[i - 1], path.at[i]));
    if (!mdt_pair_counts(points, path.at[0], mdt_path_end(path)))
        return MDT_REFUSE(error,
                          "the path is for the pair %u %u, which does not count: it crosses a "
                          "constraint or leaves the domain",
                          MDT_IDS(points, path.at[0], mdt_path_end(path)));
    struct mdt_bound below = {0};
    mdt_bound_set_path(&below, points, path, true);
    struct mdt_finder finder = {.points = points, .graph = faces->network};
    bool shorter = mdt_finder_run(&finder, path.at[0], mdt_path_end(path), &below);
    mdt_finder_release(&finder);
    mdt_bound_release(&below);
    return !shorter || MDT_REFUSE(error, "the path is not a shortest path between points %u and %u",
                                  MDT_IDS(points, path.at[0], mdt_path_end(path)));
}

static bool check_dilation(const struct mdt_faces *faces, struct mdt_path path, const char *digits,
                           unsigned threads, struct mdt_bound *dilation, struct mdt_error *error)
{
    const struct mdt_points *points = faces->points;
    if (points->count == 1)
        (void)mdt_bound_set_decimal(dilation, mdt_span_of("1"), false);
    else if (!path.count)
        return MDT_REFUSE(error, "there is no path record, so the dilation rests on nothing");
    else if (check_path(faces, path, error))
        mdt_bound_set_path(dilation, points, path, false);
    else
        return false;
    if (digits && compare_printed(points, digits, dilation) != 0)
        return refuse_printed(points, "dilation", digits, "is not the ratio of the path, which is",
                              dilation, error);
    struct mdt_edge worse;
    return mdt_check_pairs(faces, dilation, threads, &worse) ||
           MDT_REFUSE(error, "the dilation is too low: points %u and %u are a worse pair",
                      MDT_IDS(points, worse.a, worse.b));
}

bool mdt_verify_dilation(const struct mdt_faces *faces, struct mdt_path path, const char *digits,
                         unsigned threads, struct mdt_error *error)
{
    struct mdt_bound dilation = {0};
    bool valid = check_dilation(faces, path, digits, threads, &dilation, error);
    mdt_bound_release(&dilation);
    return valid;
}

/* Only a certificate proves a lower bound, but other records can show one to be false. */
static bool check_lower(const struct mdt_result *result, const struct mdt_bound *dilation,
                        struct mdt_error *error)
{
    const struct mdt_points *points = &result->points;
    const struct mdt_bound *optimum = &result->optimum;
    const char *lower = result->claims[MDT_CLAIM_LOWER];
    if (mdt_bound_is_set(dilation)) {
        if (lower && compare_printed(points, lower, dilation) > 0)
            return refuse_printed(points, "lower", lower,
                                  "is false: this triangulation has dilation", dilation, error);
        if (mdt_bound_is_set(optimum) &&
            mdt_compare_bounds(points, optimum, dilation) >= !optimum->strict)
            return refuse_printed(points, "the optimum", "record",
                                  "is false: this triangulation has dilation", dilation, error);
    }
    if (lower && mdt_bound_is_set(optimum) && compare_printed(points, lower, optimum) > 0)
        return refuse_printed(points, "lower", lower, "is above the optimum record's", optimum,
                              error);
    return true;
}

/* The claims about the triangulation itself. Sets `dilation`, unless the result has none. A stream
 * that is only about a lower bound needs no edges. */
static bool check_upper(const struct mdt_result *result, const struct mdt_demands *demands,
                        struct mdt_bound *dilation, struct mdt_output *out, struct mdt_error *error)
{
    const char *digits = result->claims[MDT_CLAIM_DILATION];
    bool measured = result->points.count == 1 || result->path.count || digits ||
                    mdt_has_status(result, "optimal");
    if (!measured && !result->graph.edge_count &&
        (result->certificate.count || mdt_bound_is_set(&demands->lower))) {
        mdt_put(out, "Not proved: any upper bound. The stream has no triangulation.\n");
        mdt_report_lists(out, &result->points);
        return true;
    }
    struct mdt_solution solution = {0};
    bool valid = mdt_check_solution(&solution, &result->points, &result->graph, demands->spanner,
                                    result->threads, error);
    if (valid) {
        mdt_report_graph(out, result, demands->spanner);
        valid = !measured || check_dilation(&solution.faces, mdt_path_of(&result->path), digits,
                                            result->threads, dilation, error);
    }
    mdt_solution_release(&solution);
    if (valid)
        mdt_report_dilation(out, result, dilation);
    return valid;
}

/* Sets `proved` to what follows for the printed points. */
static bool check_certificate(const struct mdt_result *result, const struct mdt_bound *dilation,
                              struct mdt_certificate *certificate, struct mdt_bound *proved,
                              struct mdt_error *error)
{
    const struct mdt_points *points = &result->points;
    struct mdt_error cause;
    if (!mdt_certificate_read(certificate, points, mdt_span_of_bytes(&result->certificate),
                              result->name, result->certificate_lines.at, &cause))
        return MDT_REFUSE(error, "%s", cause.message);
    if (!certificate->corners)
        mdt_bound_copy(proved, &certificate->bound);
    else if (!mdt_carry_to_points(points, certificate, proved, &cause))
        return MDT_REFUSE(error, "%s: %s", result->name, cause.message);
    int order = mdt_bound_is_set(dilation) ? mdt_compare_bounds(points, proved, dilation) : -1;
    if (order == 0 || (order < 0 && !mdt_has_status(result, "optimal")))
        return mdt_check_certificate(points, certificate, result->name, result->threads, error);
    (void)refuse_printed(points, "the certificate", "is", "not for this dilation, but for", proved,
                         &cause);
    return MDT_REFUSE(error, "%s: %s", result->name, cause.message);
}

/* Whether the result claims no more than this. */
static bool bears_out(const struct mdt_result *result, const struct mdt_bound *proved)
{
    const char *lower = result->claims[MDT_CLAIM_LOWER];
    return (!lower || compare_printed(&result->points, lower, proved) <= 0) &&
           (!mdt_bound_is_set(&result->optimum) ||
            mdt_compare_bounds(&result->points, proved, &result->optimum) >=
                result->optimum.strict);
}

static bool check_demands(const struct mdt_result *result, const struct mdt_demands *demands,
                          bool optimal, const struct mdt_bound *lower, struct mdt_error *error)
{
    struct mdt_error cause;
    if (demands->optimal && !optimal)
        return MDT_REFUSE(error, "%s: optimality is not proved: %s", result->name,
                          result->certificate.count ? "the certificate is for a lower bound"
                                                    : "there is no certificate");
    if (!mdt_bound_is_set(&demands->lower) ||
        mdt_compare_bounds(&result->points, lower, &demands->lower) >= 0)
        return true;
    (void)refuse_printed(&result->points, "the lower bound", demands->lower.decimal,
                         "is not proved, but only", lower, &cause);
    return MDT_REFUSE(error, "%s: %s", result->name, cause.message);
}

bool mdt_verify(const struct mdt_result *result, const struct mdt_demands *demands,
                struct mdt_output *out, struct mdt_error *error)
{
    const struct mdt_points *points = &result->points;
    struct mdt_bound dilation = {0};
    struct mdt_bound proved = {0};
    struct mdt_certificate certificate = {0};
    struct mdt_error cause;
    (void)mdt_bound_set_decimal(&proved, mdt_span_of("1"), false);
    bool certified = result->certificate.count && !result->part;
    bool valid = ((check_upper(result, demands, &dilation, out, &cause) &&
                   check_lower(result, &dilation, &cause)) ||
                  MDT_FAIL(error, cause.code, "%s: %s", result->name, cause.message)) &&
                 (!certified || check_certificate(result, &dilation, &certificate, &proved, error));
    bool optimal =
        valid && mdt_bound_is_set(&dilation) && mdt_compare_bounds(points, &proved, &dilation) == 0;
    if (valid && (optimal || certified))
        mdt_report_lower(out, points, &certificate, optimal ? NULL : &proved, demands->spanner);
    if (valid)
        mdt_report_unproved(out, result, optimal, bears_out(result, &proved));
    if (valid && demands->spanner && result->graph.edge_count)
        mdt_put(out, "Not proved: that no shorter graph has this dilation.\n");
    valid =
        valid &&
        check_demands(result, demands, optimal,
                      certificate.corners && !demands->given ? &certificate.bound : &proved, error);
    mdt_certificate_release(&certificate);
    mdt_bound_release(&dilation);
    mdt_bound_release(&proved);
    return valid;
}

#include "worst/ngon/transfer.h"

#include "worst/ngon/rounding.h"
#include "worst/ngon/triangulation.h"

/* The points' own optimum. */
static struct mdt_enclosure stated_range(const struct mdt_state *state)
{
    MPFR_DECL_INIT(low, 128);
    MPFR_DECL_INIT(high, 128);
    mdt_enclose_ratio(&state->points, mdt_path_of(&state->path), low, high);
    if (state->status != MDT_STATUS_OPTIMAL)
        mpfr_set_d(low, mdt_bound_is_set(&state->optimum) ? state->optimum.range.low : 1,
                   MPFR_RNDD);
    return (struct mdt_enclosure){mdt_ratio_round(low, MPFR_RNDD),
                                  mdt_ratio_round(high, MPFR_RNDU)};
}

static void put_comment(struct mdt_output *out, const char *name, double most)
{
    MPFR_DECL_INIT(value, 53);
    mpfr_set_d(value, most, MPFR_RNDU);
    char digits[32];
    mpfr_snprintf(digits, sizeof digits, "%.6RUe", value);
    mdt_put_format(out, "# %s <= %s\n", name, digits);
}

bool mdt_put_transferred(struct mdt_output *out, struct mdt_state *state, struct mdt_error *error)
{
    if (state->points.domain || state->points.lists)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the result has %s, and an enclosure is about the polygon's points alone",
                        state->points.domain ? "constraints" : "kept or forbidden edges");
    struct mdt_rounding rounding;
    if (!mdt_rounding_measure(&rounding, &state->points, error))
        return false;
    if (!state->path.count)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "expected a triangulation and its \"path\", as mdt-loop prints them");
    struct mdt_polygon polygon;
    mdt_polygon_init(&polygon, rounding.corners);
    struct mdt_finding measured = {0};
    bool triangulated = mdt_measure_edges(&measured, &polygon, &state->points, &state->graph);
    mdt_polygon_release(&polygon);
    MDT_RELEASE(&measured.ears);
    if (!triangulated)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the edges do not triangulate the polygon (mdt-verify says why)");
    struct mdt_enclosure stated = stated_range(state);
    if (stated.low > stated.high)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "the lower bound is above the dilation");
    struct mdt_enclosure enclosure = {mdt_rounding_lower_by_paper(&rounding, stated.low),
                                      mdt_rounding_carry(&rounding, stated.high, MPFR_RNDU)};
    if (enclosure.high < measured.enclosure.low || enclosure.low > measured.enclosure.high)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the \"path\" does not give the dilation of the edges");
    free(state->enclosure);
    struct mdt_ratio_text text = mdt_enclosure_text(mdt_widen_to_steps(enclosure));
    state->enclosure = mdt_copy_text(text.at, strlen(text.at));
    mdt_put_state(out, state, MDT_ALL_KINDS & ~MDT_KIND(END));
    put_comment(out, "epsilon", rounding.epsilon);
    put_comment(out, "delta", rounding.delta);
    mdt_put_state(out, state, MDT_KIND(END));
    return true;
}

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

/* The dilation of the edges on the true polygon. False unless they triangulate it. */
static bool measure_edges(const struct mdt_state *state, struct mdt_enclosure *dilation)
{
    mdt_ears ears = {0};
    bool found = mdt_find_ears(&ears, &state->points, &state->graph);
    if (found) {
        struct mdt_polygon polygon;
        mdt_polygon_init(&polygon, (int)state->points.count);
        *dilation = mdt_ears_dilation(&ears, &polygon);
        mdt_polygon_release(&polygon);
    }
    MDT_RELEASE(&ears);
    return found;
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
    if (state->points.domain)
        return MDT_FAIL(
            error, MDT_EXIT_INPUT,
            "the result has constraints, and an enclosure is about the polygon's points alone");
    struct mdt_rounding rounding;
    if (!mdt_rounding_measure(&rounding, &state->points, error))
        return false;
    if (!state->path.count)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "expected a triangulation and its \"path\", as mdt-loop prints them");
    struct mdt_enclosure measured;
    if (!measure_edges(state, &measured))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the edges do not triangulate the polygon (mdt-verify says why)");
    struct mdt_enclosure stated = stated_range(state);
    if (stated.low > stated.high)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "the lower bound is above the dilation");
    struct mdt_enclosure enclosure = {mdt_rounding_lower_by_paper(&rounding, stated.low),
                                      mdt_rounding_upper(&rounding, stated.high)};
    if (enclosure.high < measured.low || enclosure.low > measured.high)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the \"path\" does not give the dilation of the edges");
    free(state->enclosure);
    state->enclosure = mdt_enclosure_text(mdt_widen_to_steps(enclosure));
    mdt_put_state(out, state, MDT_ALL_KINDS & ~MDT_KIND(END));
    put_comment(out, "epsilon", rounding.epsilon);
    put_comment(out, "delta", rounding.delta);
    mdt_put_state(out, state, MDT_KIND(END));
    return true;
}

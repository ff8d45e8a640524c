#include "worst/ngon/answer.h"

#include "algorithms/dilation/dilation.h"
#include "io/generate/generate.h"
#include "io/read/read.h"
#include "io/stream/certificate_writer.h"
#include "io/stream/state.h"
#include "worst/ngon/rounding.h"

static bool is_surely_below(const struct mdt_finding *finding, struct mdt_enclosure bound)
{
    return finding->ears.count && finding->enclosure.high <= bound.low;
}

static bool decide(struct mdt_ngon_answer *answer, struct mdt_share share)
{
    struct mdt_enclosure bound = answer->question.bound;
    struct mdt_finding *finding = &answer->finding;
    *finding = mdt_survey_below(&answer->polygon, share, answer->threads, bound.high);
    if (!finding->ears.count || is_surely_below(finding, bound))
        return true;
    /* That one is within rounding of the bound, but another may be clear of it. */
    MDT_RELEASE(&finding->ears);
    *finding =
        mdt_survey_below(&answer->polygon, share, answer->threads, bound.low - MDT_RATIO_STEP / 20);
    return is_surely_below(finding, bound);
}

/* What the answer says of the optimum, or of the least dilation in its share. */
static struct mdt_enclosure proved_range(const struct mdt_ngon_answer *answer)
{
    if (!answer->question.decision)
        return answer->finding.enclosure;
    if (answer->finding.ears.count)
        return (struct mdt_enclosure){MDT_RATIO_ONE, answer->finding.enclosure.high};
    return (struct mdt_enclosure){answer->question.bound.high, MDT_RATIO_MAX};
}

void mdt_ngon_prove(struct mdt_ngon_answer *answer, struct mdt_share share)
{
    mdt_survey_prove(&answer->polygon, share, answer->threads, proved_range(answer).low,
                     &answer->proof);
}

bool mdt_ngon_search(struct mdt_ngon_answer *answer, struct mdt_error *error)
{
    const struct mdt_question *question = &answer->question;
    struct mdt_share share = question->share.parts ? question->share : (struct mdt_share){1, 1};
    mdt_polygon_init(&answer->polygon, question->corners);
    if (!question->decision)
        answer->finding = mdt_survey_optimum(&answer->polygon, share, answer->threads);
    else if (!decide(answer, share))
        return MDT_FAIL(error, MDT_EXIT_USAGE,
                        "a triangulation is within 1e-15 of the bound, too near to tell which is "
                        "less: move the bound by 1e-14");
    if (answer->certify)
        mdt_ngon_prove(answer, share);
    return true;
}

/* The points that `mdt-gen ngon` prints, with the meaning that a reader gives them. */
static void set_points(struct mdt_state *state, struct mdt_rounding *rounding, int corners)
{
    struct mdt_output lines = {0};
    mdt_generate_ngon(&lines, &(struct mdt_recipe){.width = (uint64_t)corners, .height = 1});
    struct mdt_input in;
    mdt_input_from_text(&in, "the polygon", mdt_span_of_bytes(&lines.text));
    struct mdt_error error;
    if (mdt_read_points(&in, &(struct mdt_read_options){.quiet = true}, &state->list, &error) < 0 ||
        !mdt_state_build_points(state, &in, true, NULL, &error) ||
        !mdt_rounding_measure(rounding, &state->points, &error))
        mdt_die(error.code, "%s", error.message);
    mdt_input_close(&in);
    mdt_output_close(&lines);
}

static void add_edge(struct mdt_state *state, int u, int v)
{
    const uint32_t *index = state->points.by_id;
    mdt_state_set_edge(state, mdt_edge_of(index[u], index[v]), true);
}

static void put_triangulation(struct mdt_output *out, struct mdt_state *state, const mdt_ears *ears,
                              unsigned threads)
{
    add_edge(state, ears->at[0].left, ears->at[0].right);
    for (size_t i = 0; i < ears->count; i++) {
        add_edge(state, ears->at[i].corner, ears->at[i].left);
        add_edge(state, ears->at[i].corner, ears->at[i].right);
    }
    mdt_state_settle_graph(state);
    mdt_put_graph(out, &state->points, &state->graph);
    struct mdt_dilation *dilation = mdt_dilation_new(&state->points, threads);
    mdt_dilation_update(dilation, &state->graph, &state->bound, 0);
    mdt_put_dilation(out, &state->points, mdt_dilation_worst(dilation));
    mdt_dilation_free(dilation);
}

/* Rounding the corners breaks the polygon's ties, so another triangulation may be better for the
 * points by a hair. They get the lower bound that is proved, and no `status`. */
static void put_claims(struct mdt_output *out, struct mdt_state *state,
                       const struct mdt_rounding *rounding, struct mdt_enclosure enclosure)
{
    struct mdt_ratio_text lower =
        mdt_ratio_text(mdt_rounding_carry(rounding, enclosure.low, MPFR_RNDD));
    mdt_bound_set_decimal(&state->optimum, mdt_span_of(lower.at), false);
    mdt_put_bound_record(out, &state->points, MDT_RECORD_OPTIMUM, &state->optimum);
    mdt_put_lower(out, &state->points, &state->optimum);
    mdt_put_format(out, "enclosure %s\n", mdt_enclosure_text(enclosure).at);
}

static int compare_centres(const void *first, const void *second)
{
    const int *a = ((const struct mdt_centre_tree *)first)->sides;
    const int *b = ((const struct mdt_centre_tree *)second)->sides;
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

/* A tree that refutes a bound refutes every lower one, so merged shares need not agree in theirs.
 */
static void put_proof(struct mdt_output *out, const struct mdt_points *points,
                      struct mdt_certificate *proof, mdt_ratio bound)
{
    struct mdt_ratio_text text = mdt_ratio_text(bound);
    (void)mdt_bound_set_decimal(&proof->bound, mdt_span_of(text.at), true);
    proof->corners = (int)points->count;
    if (bound == MDT_RATIO_ONE)
        proof->centres.count = 0;
    MDT_SORT(&proof->centres, compare_centres);
    mdt_put_certificate(out, points, proof);
}

void mdt_ngon_put_answer(struct mdt_output *out, struct mdt_ngon_answer *answer)
{
    struct mdt_state state;
    mdt_state_init(&state);
    state.threads = answer->threads;
    struct mdt_rounding rounding;
    set_points(&state, &rounding, answer->question.corners);
    mdt_put_state(out, &state, MDT_KIND(MDT) | MDT_KIND(POINT));
    if (answer->finding.ears.count)
        put_triangulation(out, &state, &answer->finding.ears, answer->threads);
    if (answer->question.share.parts)
        mdt_put_part(out, &answer->question, &answer->finding);
    else
        put_claims(out, &state, &rounding, proved_range(answer));
    if (answer->certify)
        put_proof(out, &state.points, &answer->proof, proved_range(answer).low);
    mdt_put_state(out, &state, MDT_KIND(END));
    mdt_state_release(&state);
}

void mdt_ngon_release(struct mdt_ngon_answer *answer)
{
    if (answer->polygon.corners)
        mdt_polygon_release(&answer->polygon);
    MDT_RELEASE(&answer->finding.ears);
    mdt_certificate_release(&answer->proof);
}

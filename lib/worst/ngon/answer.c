#include "worst/ngon/answer.h"

#include "algorithms/dilation/dilation.h"
#include "io/generate/generate.h"
#include "io/stream/certificate_writer.h"
#include "io/stream/writer.h"
#include "worst/ngon/part.h"
#include "worst/ngon/rounding.h"

static bool is_surely_below(const struct mdt_finding *finding, struct mdt_enclosure bound)
{
    return finding->ears.count && finding->enclosure.high <= bound.low;
}

static bool decide(const struct mdt_polygon *polygon, struct mdt_share share, unsigned threads,
                   struct mdt_enclosure bound, struct mdt_finding *finding)
{
    *finding = mdt_survey_below(polygon, share, threads, bound.high);
    if (!finding->ears.count || is_surely_below(finding, bound))
        return true;
    /* That one is within rounding of the bound, but another may be clear of it. */
    MDT_RELEASE(&finding->ears);
    *finding = mdt_survey_below(polygon, share, threads, bound.low - MDT_RATIO_STEP / 20);
    return is_surely_below(finding, bound);
}

bool mdt_ngon_answer(const struct mdt_question *question, unsigned threads,
                     struct mdt_finding *finding, struct mdt_error *error)
{
    struct mdt_polygon polygon;
    mdt_polygon_init(&polygon, question->corners);
    struct mdt_share share = question->share.parts ? question->share : (struct mdt_share){1, 1};
    bool answered = true;
    if (question->decision)
        answered = decide(&polygon, share, threads, question->bound, finding);
    else
        *finding = mdt_survey_optimum(&polygon, share, threads);
    mdt_polygon_release(&polygon);
    return answered || MDT_FAIL(error, MDT_EXIT_USAGE,
                                "a triangulation is within 1e-15 of the bound, too near to tell "
                                "which is less: move the bound by 1e-14");
}

static struct mdt_decimal take_coordinate(struct mdt_span *line)
{
    struct mdt_decimal number = {0};
    mdt_parse_decimal(mdt_take_field(line), &number);
    return number;
}

/* The points that `mdt-gen ngon` prints, with the meaning that a reader gives them. */
static void set_points(struct mdt_state *state, struct mdt_rounding *rounding, int corners)
{
    struct mdt_output lines = {0};
    mdt_generate_ngon(&lines, &(struct mdt_recipe){.width = (uint64_t)corners, .height = 1});
    struct mdt_span rest = mdt_span_of_bytes(&lines.text);
    for (uint32_t id = 1; id <= (uint32_t)corners; id++) {
        struct mdt_span line = mdt_take_line(&rest);
        struct mdt_decimal x = take_coordinate(&line);
        MDT_PUSH(&state->list.points) = (struct mdt_written_point){x, take_coordinate(&line), id};
    }
    mdt_output_close(&lines);
    struct mdt_error error;
    if (!mdt_state_build_points(state, &(struct mdt_input){.name = "the polygon"}, true, NULL,
                                &error) ||
        !mdt_rounding_measure(rounding, &state->points, &error))
        mdt_die(error.code, "%s", error.message);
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
    struct mdt_ratio_text lower = mdt_ratio_text(mdt_rounding_lower(rounding, enclosure.low));
    mdt_bound_set_decimal(&state->optimum, mdt_span_of(lower.at), false);
    mdt_put_bound_record(out, &state->points, MDT_RECORD_OPTIMUM, &state->optimum);
    mdt_put_lower(out, &state->points, &state->optimum);
    state->enclosure = mdt_enclosure_text(enclosure);
    mdt_put_state(out, state, MDT_KIND(ENCLOSURE));
}

struct mdt_enclosure mdt_proved_range(const struct mdt_question *question,
                                      const struct mdt_finding *finding)
{
    if (!question->decision)
        return finding->enclosure;
    if (finding->ears.count)
        return (struct mdt_enclosure){MDT_RATIO_ONE, finding->enclosure.high};
    return (struct mdt_enclosure){question->bound.high, MDT_RATIO_MAX};
}

void mdt_ngon_put_answer(struct mdt_output *out, const struct mdt_question *question,
                         const struct mdt_finding *finding, const struct mdt_certificate *proof,
                         unsigned threads)
{
    struct mdt_state state;
    mdt_state_init(&state);
    state.threads = threads;
    struct mdt_rounding rounding;
    set_points(&state, &rounding, question->corners);
    mdt_put_state(out, &state, MDT_KIND(MDT) | MDT_KIND(POINT));
    if (finding->ears.count)
        put_triangulation(out, &state, &finding->ears, threads);
    if (question->share.parts)
        mdt_put_part(out, question, finding);
    else
        put_claims(out, &state, &rounding, mdt_proved_range(question, finding));
    if (proof->corners)
        mdt_put_certificate(out, &state.points, proof);
    mdt_put_state(out, &state, MDT_KIND(END));
    mdt_state_release(&state);
}

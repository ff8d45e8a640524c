#include "stages/dilation/stage.h"

#include "algorithms/dilation/dilation.h"
#include "stages/dilation/sample.h"
#include "stages/dilation/survey.h"
#include "stages/dilation/thin.h"
#include "stages/dilation/unjoined.h"

#define VERDICT_KINDS (MDT_KIND(STATUS) | MDT_KIND(CERTIFICATE))

struct stage {
    struct mdt_dilation_options options;
    bool quiet;
    struct mdt_dilation *dilation;
    struct mdt_astar sampler;
    struct mdt_survey *survey;
    bool forgoes_survey; /* it would not pay on these points */
};

static void follow_graph(struct stage *self, const struct mdt_state *state)
{
    if (!self->dilation) {
        self->dilation = mdt_dilation_new(&state->points, mdt_state_threads(state));
        mdt_dilation_tune(self->dilation, &state->tuning);
        mdt_astar_init(&self->sampler, &state->points);
    } else if (state->graph_replaced) {
        mdt_dilation_touch_all(self->dilation);
    } else {
        for (size_t i = 0; i < state->graph_changes.count; i++)
            mdt_dilation_touch(self->dilation, state->graph_changes.at[i]);
    }
}

/* A status speaks of one dilation, so it stays only if that is what the graph turns out to have. */
static void confirm_status(const struct mdt_state *state, struct mdt_path worst,
                           struct mdt_output *out)
{
    struct mdt_path claimed = mdt_path_of(&state->path);
    if (state->settings[MDT_SET_ECHO] == MDT_ECHO_ON &&
        (!worst.count ||
         (claimed.count && mdt_compare_ratios(&state->points, claimed, worst) == 0)))
        mdt_put_state(out, state, state->seen & VERDICT_KINDS);
}

static void sample(struct stage *self, const struct mdt_state *state, uint64_t limit,
                   struct mdt_path_list *violations)
{
    uint64_t steps = self->options.sample ?: state->settings[MDT_SET_SAMPLE];
    if (steps)
        mdt_sample_violations(&self->sampler, &state->graph, &state->bound, steps, limit,
                              violations);
    struct mdt_survey_limits limits = {state->settings[MDT_SET_SURVEY], limit};
    if (!limits.steps || violations->ends.count || self->forgoes_survey)
        return;
    self->survey =
        self->survey
            ?: mdt_survey_new(&state->points,
                              mdt_max(state->tuning.survey_sight,
                                      state->tuning.survey_sight_share * state->points.count),
                              mdt_state_threads(state));
    self->forgoes_survey = !self->survey;
    if (self->survey)
        mdt_survey_violations(self->survey, &state->graph, &state->bound, limits, violations);
}

static void put_unjoined(const struct mdt_state *state, uint64_t limit, struct mdt_output *out)
{
    mdt_edges pairs = {0};
    mdt_find_unjoined(&state->points, &state->graph, limit, &pairs);
    mdt_put_edge_records(out, &state->points, MDT_RECORD_UNJOINED, &pairs);
    MDT_RELEASE(&pairs);
}

static bool measure(void *stage, struct mdt_state *state, struct mdt_output *out,
                    struct mdt_error *error)
{
    if (!mdt_check_measurable(&state->points, error))
        return false;
    struct stage *self = stage;
    follow_graph(self, state);
    bool bounded = mdt_bound_is_set(&state->bound);
    uint64_t limit = self->options.violations ?: state->settings[MDT_SET_VIOLATIONS];
    double expect = (double)state->settings[MDT_SET_EXPECT] / (double)MDT_EXPECT_SCALE;
    struct mdt_path_list violations = {0};
    if (bounded)
        sample(self, state, limit, &violations);
    if (violations.ends.count) {
        /* Sampling has shown that the bound is broken, which is all that the next stages need. */
    } else if (mdt_dilation_update(self->dilation, &state->graph, &state->bound, expect)) {
        mdt_put_dilation(out, &state->points, mdt_dilation_worst(self->dilation));
        confirm_status(state, mdt_dilation_worst(self->dilation), out);
        if (bounded)
            mdt_dilation_violations(self->dilation, &state->bound, limit, &violations);
    } else {
        mdt_put(out, "dilation inf\n");
        if (mdt_forbids_edges(&state->points))
            put_unjoined(state, limit, out);
        else if (!state->graph.edge_count && !self->quiet)
            mdt_note("there are no edges to measure: pipe the points through mdt-delaunay first");
    }
    if (state->settings[MDT_SET_THIN] == MDT_ON)
        mdt_thin_violations(&state->points, &violations);
    for (size_t i = 0; i < violations.ends.count; i++)
        mdt_put_path_record(out, &state->points, MDT_RECORD_VIOLATION,
                            mdt_path_list_get(&violations, i));
    mdt_path_list_release(&violations);
    return true;
}

int mdt_run_dilation(const struct mdt_stage_options *options, struct mdt_dilation_options own)
{
    struct stage self = {.options = own, .quiet = options->read.quiet};
    struct mdt_stage stage = {MDT_DILATION, measure, .self = &self};
    int code = mdt_run_stage(&stage, options);
    mdt_dilation_free(self.dilation);
    mdt_astar_release(&self.sampler);
    mdt_survey_free(self.survey);
    return code;
}

#include "stages/enum/stage.h"

#include "io/stream/facts.h"
#include "stages/enum/regions.h"
#include "stages/enum/whole.h"

struct stage {
    struct mdt_enum_options options;
    bool quiet;
    struct mdt_bound whole; /* of the last round, if that treated the whole set */
};

static void enumerate_regions(struct stage *self, const struct mdt_facts *facts,
                              struct mdt_output *out, mdt_edges *candidates)
{
    const struct mdt_state *state = facts->state;

    mdt_bound_release(&self->whole);
    mdt_edges pairs = {0};
    mdt_list_violated_pairs(facts, &pairs);
    mdt_enumerate_regions(&state->points, &facts->bound, &pairs, mdt_state_threads(state),
                          candidates);
    mdt_put_enumerated(out, &state->points, MDT_SCOPE_VIOLATIONS, &facts->bound);
    mdt_put_edge_records(out, &state->points, MDT_RECORD_REGION, &pairs);
    MDT_RELEASE(&pairs);
}

static void enumerate_whole(struct stage *self, const struct mdt_facts *facts,
                            struct mdt_output *out, mdt_edges *candidates)
{
    const struct mdt_points *points = &facts->state->points;
    unsigned threads = mdt_state_threads(facts->state);
    if (self->options.brute_force) {
        mdt_enumerate_by_brute_force(points, &facts->bound, threads, candidates);
    } else if (!mdt_enumerate_all(points, &facts->bound, self->options.effort, threads,
                                  candidates)) {
        if (!self->quiet)
            mdt_note("the candidates take more than the effort, so none is listed");
        return;
    }
    mdt_bound_copy(&self->whole, &facts->bound);
    mdt_put_enumerated(out, points, MDT_SCOPE_ALL, &facts->bound);
}

static bool enumerate(void *stage, struct mdt_state *state, struct mdt_output *out,
                      struct mdt_error *error)
{
    struct stage *self = stage;
    struct mdt_facts facts;
    if (!mdt_gather_facts(&facts, state, error))
        return false;
    mdt_edges candidates = {0};
    if (!self->options.brute_force &&
        mdt_choice(state, MDT_SET_SCOPE, self->options.scope) == MDT_SCOPE_VIOLATIONS) {
        enumerate_regions(self, &facts, out, &candidates);
    } else if (!mdt_same_bound(&self->whole, &facts.bound)) {
        enumerate_whole(self, &facts, out, &candidates);
    }
    mdt_put_edge_records(out, &state->points, MDT_RECORD_CANDIDATE, &candidates);
    MDT_RELEASE(&candidates);
    mdt_bound_release(&facts.bound);
    return true;
}

int mdt_run_enum(const struct mdt_stage_options *options, struct mdt_enum_options own)
{
    struct stage self = {own, .quiet = options->read.quiet};
    struct mdt_stage stage = {MDT_ENUM, enumerate, .self = &self};
    int code = mdt_run_stage(&stage, options);

    mdt_bound_release(&self.whole);
    return code;
}

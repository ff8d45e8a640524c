#include "stages/separate/stage.h"

#include "algorithms/convex/position.h"
#include "io/stream/certificate_writer.h"
#include "stages/separate/convex/search.h"
#include "stages/separate/cuts/rounds.h"
#include "stages/separate/edge_rounds.h"

struct stage {
    struct mdt_separate_options options;
    bool quiet;
    struct mdt_edge_rounds edges;
    struct mdt_cut_rounds *cuts;
    struct mdt_hull *hull;
    struct mdt_certificate cases; /* of its last trial, if it keeps them */
};

static bool search_convex(struct stage *self, struct mdt_state *state,
                          const struct mdt_bound *bound, struct mdt_output *out,
                          struct mdt_error *error)
{
    bool first = !self->hull;
    if (first)
        self->hull = mdt_hull_new(&state->points, &state->tuning, mdt_state_threads(state));
    if (!self->hull)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the convex search needs 4 to %d points in convex position with no "
                        "constraint across, whose "
                        "coordinates span less than 140 powers of ten: use --no-convex",
                        MDT_HULL_LIMIT);
    if (first && state->settings[MDT_SET_PROOF] == MDT_ON)
        mdt_hull_keep_proofs(self->hull, &self->cases.hull, &self->cases.tree);
    mdt_edges required = {0};
    enum mdt_convex_verdict verdict =
        mdt_hull_decide(self->hull, bound, state->settings[MDT_SET_EFFORT], &required);
    if (verdict == MDT_CONVEX_MET)
        mdt_require_only(out, state, &required);
    if (verdict == MDT_CONVEX_REFUTED) {
        mdt_bound_copy(&self->cases.bound, bound);
        if (self->cases.hull.count)
            mdt_put_certificate(out, &state->points, &self->cases);
        mdt_raise_past_refuted(&state->points, &state->optimum, bound);
        mdt_put_bound_record(out, &state->points, MDT_RECORD_OPTIMUM, &state->optimum);
        mdt_put_lower(out, &state->points, &state->optimum);
    }
    MDT_RELEASE(&required);
    return true;
}

/* Points on one line have no violation, and so need nothing. */
static bool search_cuts(struct stage *self, struct mdt_state *state, const struct mdt_bound *bound,
                        const mdt_edges *pairs, struct mdt_output *out, struct mdt_error *error)
{
    if (!self->cuts)
        self->cuts = mdt_cut_rounds_new(&state->points, &state->tuning, mdt_state_threads(state));
    if (self->cuts)
        mdt_run_cut_round(self->cuts, state, bound, pairs,
                          mdt_choice(state, MDT_SET_PRESOLVE, self->options.presolve) == MDT_ON,
                          out);
    return self->cuts || !pairs->count ||
           MDT_FAIL(error, MDT_EXIT_INPUT,
                    "cuts need points that are not all on one line, and whose coordinates span "
                    "less than 140 powers of ten: use --no-cuts");
}

static bool serve_violations(struct stage *self, struct mdt_state *state,
                             const struct mdt_facts *facts, struct mdt_output *out,
                             struct mdt_error *error)
{
    mdt_edges pairs = {0};
    mdt_list_violated_pairs(facts, &pairs);
    enum mdt_separation separation =
        (enum mdt_separation)mdt_choice(state, MDT_SET_SEPARATION, self->options.separation);
    bool done = mdt_choice(state, MDT_SET_CUTS, self->options.cuts) == MDT_ON
                    ? search_cuts(self, state, &facts->bound, &pairs, out, error)
                    : mdt_run_edge_round(&self->edges, facts, &pairs, separation, out, error);
    if (done && !self->quiet && !pairs.count && !state->path.count && state->points.count > 1)
        mdt_note("the stream has no path and no violation, so there are no clauses to make: "
                 "pipe it through mdt-delaunay and mdt-dilation");
    MDT_RELEASE(&pairs);
    return done;
}

static bool separate(void *stage, struct mdt_state *state, struct mdt_output *out,
                     struct mdt_error *error)
{
    struct stage *self = stage;
    struct mdt_facts facts;
    if (!mdt_gather_facts(&facts, state, error))
        return false;
    bool done = mdt_choice(state, MDT_SET_CONVEX, self->options.convex) == MDT_ON
                    ? search_convex(self, state, &facts.bound, out, error)
                    : serve_violations(self, state, &facts, out, error);
    mdt_bound_release(&facts.bound);
    return done;
}

int mdt_run_separate(const struct mdt_stage_options *options, struct mdt_separate_options own)
{
    struct stage self = {own, .quiet = options->read.quiet, .cases.draft = true};
    int code = mdt_run_stage(&(struct mdt_stage){MDT_SEPARATE, separate, .self = &self}, options);
    mdt_edge_rounds_release(&self.edges);
    mdt_cut_rounds_free(self.cuts);
    mdt_hull_free(self.hull);
    mdt_certificate_release(&self.cases);
    return code;
}

#include "stages/cnf/stage.h"

#include "stages/cnf/encode.h"

struct stage {
    struct mdt_cnf_options options;
    bool quiet;
    struct mdt_nesting nesting;
    struct mdt_linked_candidates linked;
};

/* An empty formula is right for a graph that meets the bound. Otherwise a stage was forgotten. */
static void note_missing_clauses(const struct mdt_facts *facts)
{
    const struct mdt_state *state = facts->state;
    if (!state->clauses.count && state->points.count > 1 &&
        state->settings[MDT_SET_ECHO] == MDT_ECHO_ON &&
        !(state->path.count &&
          mdt_bound_admits(&state->points, &facts->bound, mdt_path_of(&state->path))))
        mdt_note("the stream has no clauses, so the lazy formula is empty: pipe it through "
                 "mdt-separate, or use --model full");
}

static bool encode(void *stage, struct mdt_state *state, struct mdt_output *out,
                   struct mdt_error *error)
{
    struct stage *self = stage;
    struct mdt_facts facts;
    if (!mdt_gather_facts(&facts, state, error))
        return false;
    if (state->seen & (MDT_CANDIDATE_KINDS | MDT_KIND(CROSSING)))
        mdt_linked_candidates_release(&self->linked);
    struct mdt_formula formula = {0};
    bool encoded = true;
    if (mdt_choice(state, MDT_SET_MODEL, self->options.model) == MDT_MODEL_FULL) {
        encoded = mdt_encode_full(&facts, &self->linked, state->settings[MDT_SET_PRUNE] == MDT_ON,
                                  &formula, error);
    } else if (state->cuts.clauses.count || state->cuts.active.count) {
        mdt_encode_cuts(&facts, &self->nesting, &formula);
    } else {
        if (!self->quiet)
            note_missing_clauses(&facts);
        mdt_encode_lazy(&facts,
                        mdt_choice(state, MDT_SET_PRESOLVE, self->options.presolve) == MDT_ON,
                        &formula);
    }
    if (encoded) {
        mdt_put_variables(out, &formula);
        mdt_put_dimacs(out, &formula);
    }
    mdt_formula_release(&formula);
    mdt_bound_release(&facts.bound);
    return encoded;
}

int mdt_run_cnf(const struct mdt_stage_options *options, struct mdt_cnf_options own)
{
    struct stage self = {own, .quiet = options->read.quiet};
    int code =
        mdt_run_stage(&(struct mdt_stage){MDT_CNF, encode, &self, .quote = MDT_QUOTE}, options);
    mdt_nesting_release(&self.nesting);
    mdt_linked_candidates_release(&self.linked);
    return code;
}

#include "stages/separate/edge_rounds.h"

#include <inttypes.h>

enum { PAIRS_PER_TASK = 16 };

/* The work on one round's violations. */
struct job {
    struct mdt_edge_rounds *rounds;
    struct mdt_separation_problem problem;
    bool hitting_set;
    mdt_edges pairs;
};

static void follow_candidates(struct mdt_edge_rounds *self, const struct mdt_facts *facts)
{
    const struct mdt_state *state = facts->state;
    if (!(state->seen & (MDT_CANDIDATE_KINDS | MDT_MARK_KINDS | MDT_KIND(THRESHOLD))) &&
        mdt_same_bound(&self->usable_for, &facts->bound))
        return;
    mdt_bound_copy(&self->usable_for, &facts->bound);
    bool anew = !self->candidates.rows ||
                self->usable.count + state->candidates.count > state->points.count / 8;
    for (size_t i = 0; !anew && i < self->usable.count; i++)
        mdt_graph_remove(&self->candidates, self->usable.at[i]);
    self->usable.count = 0;
    for (size_t i = 0; i < state->candidates.count; i++)
        if (!mdt_is_ruled_out(facts, state->candidates.at[i]))
            MDT_PUSH(&self->usable) = state->candidates.at[i];
    for (size_t i = 0; !anew && i < self->usable.count; i++)
        mdt_graph_add(&self->candidates, self->usable.at[i]);
    if (anew)
        mdt_graph_build(&self->candidates, state->points.count, self->usable.at,
                        self->usable.count);
}

static void separate_range(const void *context, unsigned worker, size_t begin, size_t end,
                           struct mdt_output *out)
{
    const struct job *job = context;
    struct mdt_separator *separator = &job->rounds->separators[worker];
    struct mdt_separation_result result = {0};
    for (size_t i = begin; i < end; i++) {
        (job->hitting_set ? mdt_separate_hitting_set : mdt_separate_cut)(separator, &job->problem,
                                                                         job->pairs.at[i], &result);
        for (int k = 0; k < result.count; k++)
            mdt_put_clause(out, separator->points, job->pairs.at[i], result.clauses[k].at,
                           result.clauses[k].count, job->problem.bound);
    }
    MDT_RELEASE(&result.clauses[0]);
    MDT_RELEASE(&result.clauses[1]);
}

static bool check_regions(const struct mdt_state *state, const mdt_edges *pairs,
                          struct mdt_error *error)
{
    for (size_t i = 0; state->scope != MDT_SCOPE_ALL && i < pairs->count; i++) {
        struct mdt_edge ids = mdt_edge_ids(&state->points, pairs->at[i]);
        if (!mdt_has_edge(&state->regions, pairs->at[i]))
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "no candidates were enumerated for the violation from %" PRIu32
                            " to %" PRIu32 ": run mdt-enum again",
                            ids.a, ids.b);
    }
    return true;
}

bool mdt_run_edge_round(struct mdt_edge_rounds *self, const struct mdt_facts *facts,
                        const mdt_edges *pairs, enum mdt_separation separation,
                        struct mdt_output *out, struct mdt_error *error)
{
    const struct mdt_state *state = facts->state;
    if (!mdt_check_candidates(facts, error) || !check_regions(state, pairs, error))
        return false;
    if (!self->separators) {
        self->threads = mdt_state_threads(state);
        self->separators = mdt_alloc(self->threads, sizeof *self->separators);
        for (unsigned i = 0; i < self->threads; i++)
            mdt_separator_init(&self->separators[i], &state->points);
    }
    struct job job = {self,
                      {&state->graph, &self->candidates, &facts->bound},
                      separation == MDT_SEPARATION_HITTING_SET,
                      *pairs};
    follow_candidates(self, facts);
    mdt_put_in_parallel(out, job.hitting_set ? 1 : self->threads, pairs->count, PAIRS_PER_TASK,
                        separate_range, &job);
    return true;
}

void mdt_edge_rounds_release(struct mdt_edge_rounds *self)
{
    for (unsigned i = 0; i < self->threads; i++)
        mdt_separator_release(&self->separators[i]);
    free(self->separators);
    mdt_graph_release(&self->candidates);
    MDT_RELEASE(&self->usable);
    mdt_bound_release(&self->usable_for);
}

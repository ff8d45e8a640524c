#include "proof/certify/refute.h"

#include "algorithms/learn/cdcl.h"
#include "proof/verify/implied.h"

enum { RESTART_UNIT = 100 };

struct search {
    struct mdt_cdcl cdcl;
    uint32_t variable_count;
    double *activity; /* by variable: how much it took part in recent conflicts */
    double bump;
    bool *was_negated; /* by variable */
    mdt_heap open;     /* every unassigned variable, the most active first, and stale entries */
};

static void queue_variables(struct search *search)
{
    search->open.count = 0;
    for (uint32_t variable = 0; variable < search->variable_count; variable++)
        mdt_heap_push(&search->open, -search->activity[variable], variable);
}

static void backtrack(struct search *search, size_t level)
{
    struct mdt_cdcl *cdcl = &search->cdcl;
    if (level >= cdcl->decisions.count)
        return;
    for (size_t i = cdcl->trail.count; i-- > cdcl->decisions.at[level];) {
        mdt_literal literal = cdcl->trail.at[i];
        search->was_negated[literal / 2] = literal % 2;
        mdt_heap_push(&search->open, -search->activity[literal / 2], literal / 2);
    }
    mdt_backtrack(cdcl, level);
    if (search->open.count > (size_t)4 * search->variable_count)
        queue_variables(search);
}

/* False if every variable is assigned. */
static bool decide(struct search *search)
{
    while (search->open.count) {
        uint32_t variable = mdt_heap_pop(&search->open).item;
        if (!mdt_is_assigned(&search->cdcl, 2 * variable)) {
            mdt_add_decision(&search->cdcl, 2 * variable + search->was_negated[variable]);
            return true;
        }
    }
    return false;
}

static void bump_involved(struct search *search)
{
    for (size_t i = 0; i < search->cdcl.involved.count; i++)
        search->activity[search->cdcl.involved.at[i]] += search->bump;
    search->bump *= 1.05;
    if (search->bump < 0x1p300)
        return;
    for (size_t variable = 0; variable < search->variable_count; variable++)
        search->activity[variable] *= 0x1p-300;
    search->bump *= 0x1p-300;
    queue_variables(search);
}

static enum mdt_refutation run(struct search *search, size_t clause_count, uint64_t limit)
{
    struct mdt_cdcl *cdcl = &search->cdcl;
    for (uint32_t step = 0; step < clause_count; step++)
        if (!mdt_attach_step(cdcl, step)) {
            (void)mdt_learn(cdcl);
            return MDT_CONTRADICTION;
        }
    queue_variables(search);
    uint64_t run = 1;    /* Knuth's pair of counters for Luby's sequence of restarts */
    uint64_t length = 1; /* ...of which this is the term */
    for (uint64_t conflicts = 0; cdcl->work <= limit;) {
        if (!mdt_propagate(cdcl)) {
            size_t level = mdt_learn(cdcl);
            if (!cdcl->decisions.count)
                return MDT_CONTRADICTION;
            bump_involved(search);
            backtrack(search, level);
            mdt_assert_lemma(cdcl);
            conflicts++;
        } else if (conflicts >= RESTART_UNIT * length) {
            backtrack(search, 0);
            conflicts = 0;
            bool last = (run & -run) == length;
            run += last;
            length = last ? 1 : 2 * length;
        } else if (!decide(search)) {
            return MDT_NO_CONTRADICTION;
        }
    }
    return MDT_OUT_OF_WORK;
}

enum mdt_refutation mdt_refute(struct mdt_certificate *certificate, const struct mdt_points *points,
                               uint64_t *work, uint64_t limit)
{
    uint32_t variables = (uint32_t)mdt_variable_count(certificate);
    struct mdt_implied implied;
    mdt_implied_init(&implied, points, certificate);
    struct search search = {{&certificate->proof, mdt_implied_by, .context = &implied},
                            variables,
                            .activity = mdt_zalloc(variables, sizeof *search.activity),
                            .bump = 1,
                            .was_negated = mdt_zalloc(variables, sizeof *search.was_negated)};
    mdt_reserve_variables(&search.cdcl, variables);
    search.cdcl.work = *work + certificate->proof.literals.count + (uint64_t)4 * variables +
                       2 * implied.absences.points.count;
    enum mdt_refutation outcome = run(&search, certificate->clause_count, limit);
    *work = search.cdcl.work;
    mdt_cdcl_release(&search.cdcl);
    free(search.activity);
    free(search.was_negated);
    MDT_RELEASE(&search.open);
    mdt_implied_release(&implied);
    return outcome;
}

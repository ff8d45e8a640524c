#include "proof/certify/refute.h"

#include "algorithms/learn/search.h"
#include "io/stream/trim.h"
#include "proof/verify/implied.h"

static const double bump_growth = 1.05;

/* It decides the most active variable, and gives it the value that it last had. */
struct refuter {
    struct mdt_cdcl_search search;
    bool *was_negated; /* by variable */
    mdt_heap open;     /* every unassigned variable, the most active first, and stale entries */
};

static void queue_variables(struct refuter *refuter)
{
    refuter->open.count = 0;
    for (uint32_t variable = 0; variable < refuter->search.activity.count; variable++)
        mdt_heap_push(&refuter->open, -refuter->search.activity.at[variable], variable);
}

static bool decide(void *self)
{
    struct refuter *refuter = self;
    while (refuter->open.count) {
        uint32_t variable = mdt_heap_pop(&refuter->open).item;
        if (!mdt_is_assigned(&refuter->search.cdcl, 2 * variable)) {
            mdt_add_decision(&refuter->search.cdcl, 2 * variable + refuter->was_negated[variable]);
            return true;
        }
    }
    return false;
}

static void note_conflict(void *self)
{
    struct refuter *refuter = self;
    if (mdt_decay_activities(&refuter->search, bump_growth))
        queue_variables(refuter);
}

static void backtrack(void *self, size_t level)
{
    struct refuter *refuter = self;
    struct mdt_cdcl *cdcl = &refuter->search.cdcl;
    if (level >= cdcl->decisions.count)
        return;
    for (size_t i = cdcl->trail.count; i-- > cdcl->decisions.at[level];) {
        mdt_literal literal = cdcl->trail.at[i];
        refuter->was_negated[literal / 2] = literal % 2;
        mdt_heap_push(&refuter->open, -refuter->search.activity.at[literal / 2], literal / 2);
    }
    mdt_backtrack(cdcl, level);
    if (refuter->open.count > 4 * refuter->search.activity.count)
        queue_variables(refuter);
}

/* Returns the empty step, or MDT_NO_STEP. */
static uint32_t refute(const struct mdt_points *points, struct mdt_certificate *certificate)
{
    static const struct mdt_cdcl_client client = {NULL, decide, note_conflict, backtrack};
    size_t variables = mdt_variable_count(certificate);
    struct mdt_implied implied;
    mdt_implied_init(&implied, points, certificate);
    struct refuter refuter = {
        {&client, &refuter, 1, .cdcl = {&certificate->proof, mdt_implied_by, .context = &implied}},
        .was_negated = mdt_zalloc(variables, sizeof *refuter.was_negated),
    };
    struct mdt_cdcl_search *search = &refuter.search;
    mdt_add_variables(search, variables);
    queue_variables(&refuter);

    mdt_cdcl_begin(search, certificate->clause_count, NULL);
    (void)mdt_cdcl_solve(search, UINT64_MAX);
    mdt_cdcl_search_release(search);
    free(refuter.was_negated);
    MDT_RELEASE(&refuter.open);
    mdt_implied_release(&implied);
    return search->refutation;
}

/* Of the empty clauses, that with the closest pair has the least to check. */
bool mdt_find_core(const struct mdt_points *points, struct mdt_certificate *all,
                   struct mdt_certificate *core)
{
    all->proof.steps.count = all->clause_count;
    uint32_t last = MDT_NO_STEP;
    double least = INFINITY;
    for (uint32_t i = 0; i < all->clause_count; i++) {
        const struct mdt_step *clause = &all->proof.steps.at[i];
        double distance = mdt_distance(points, clause->pair.a, clause->pair.b);
        if (!clause->literal_count && distance < least) {
            last = i;
            least = distance;
        }
    }
    if (last == MDT_NO_STEP)
        last = refute(points, all);
    if (last != MDT_NO_STEP)
        mdt_trim_proof(all, last, core);
    return last != MDT_NO_STEP;
}

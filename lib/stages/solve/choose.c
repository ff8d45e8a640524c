#include "stages/solve/choose.h"

#include "io/stream/cuts.h"
#include "io/stream/writer.h"

#include <assert.h>

/* An assignment, with the number of true literals in each clause. */
struct tally {
    const struct mdt_formula *formula;
    bool *values;
    size_t *starts; /* of each clause in the literals */
    uint32_t *true_count;
    size_t *first_use;        /* for each literal's slot, its start in `uses` */
    size_t *uses;             /* clauses */
    MDT_ARRAY(size_t) broken; /* every clause with no true literal, and maybe others */
};

static size_t slot_of(int32_t literal)
{
    return 2 * (size_t)abs(literal) + (literal < 0);
}

static int32_t true_literal(const struct tally *tally, uint32_t variable)
{
    return tally->values[variable] ? (int32_t)variable : -(int32_t)variable;
}

/* Starts from the current graph, in which every variable is true. */
static void tally_init(struct tally *tally, const struct mdt_formula *formula)
{
    size_t variables = (size_t)formula->variable_count + 1;
    const int32_t *literals = formula->literals.at;
    *tally = (struct tally){
        .formula = formula,
        .values = mdt_alloc(variables, sizeof *tally->values),
        .starts = mdt_zalloc(formula->clause_count + 1, sizeof *tally->starts),
        .true_count = mdt_zalloc(formula->clause_count, sizeof *tally->true_count),
        .first_use = mdt_zalloc(2 * variables + 2, sizeof *tally->first_use),
        .uses = mdt_alloc(formula->literals.count, sizeof *tally->uses),
    };
    for (size_t i = 0; i < variables; i++)
        tally->values[i] = true;
    for (size_t i = 0; i < formula->literals.count; i++)
        tally->first_use[slot_of(literals[i]) + 2]++;
    for (size_t slot = 0; slot < 2 * variables; slot++)
        tally->first_use[slot + 2] += tally->first_use[slot + 1];
    for (size_t i = 0, clause = 0; i < formula->literals.count; i++) {
        tally->uses[tally->first_use[slot_of(literals[i]) + 1]++] = clause;
        tally->true_count[clause] += literals[i] > 0;
        if (literals[i])
            continue;
        if (!tally->true_count[clause])
            MDT_PUSH(&tally->broken) = clause;
        tally->starts[++clause] = i + 1;
    }
}

static void tally_release(struct tally *tally)
{
    free(tally->values);
    free(tally->starts);
    free(tally->true_count);
    free(tally->first_use);
    free(tally->uses);
    free(tally->broken.at);
}

static void flip(struct tally *tally, uint32_t variable)
{
    size_t was = slot_of(true_literal(tally, variable));
    size_t now = was ^ 1;
    tally->values[variable] = !tally->values[variable];
    for (size_t i = tally->first_use[now]; i < tally->first_use[now + 1]; i++)
        tally->true_count[tally->uses[i]]++;
    for (size_t i = tally->first_use[was]; i < tally->first_use[was + 1]; i++)
        if (!--tally->true_count[tally->uses[i]])
            MDT_PUSH(&tally->broken) = tally->uses[i];
}

/* Repairs each broken clause as the model does. Every flip is towards the model, so it ends. */
static void follow_model(struct tally *tally, const bool *model)
{
    for (size_t i = 0; i < tally->broken.count; i++) {
        size_t clause = tally->broken.at[i];
        const int32_t *literal = tally->formula->literals.at + tally->starts[clause];
        for (; !tally->true_count[clause]; literal++)
            if (model[abs(*literal)] == (*literal > 0))
                flip(tally, (uint32_t)abs(*literal));
    }
}

static bool is_present(const struct tally *tally, uint32_t variable)
{
    const struct mdt_variable *meaning = &tally->formula->variables.at[variable - 1];
    return !meaning->bundle && tally->values[variable] != meaning->negated;
}

static bool is_needed(const struct tally *tally, uint32_t variable)
{
    size_t slot = slot_of(true_literal(tally, variable));
    for (size_t i = tally->first_use[slot]; i < tally->first_use[slot + 1]; i++)
        if (tally->true_count[tally->uses[i]] == 1)
            return true;
    return false;
}

/* Drops the edges that are new to the graph, or those that are not, where no clause needs them. */
static void drop_spare(struct tally *tally, bool new)
{
    for (uint32_t variable = (uint32_t)tally->formula->variables.count; variable; variable--) {
        const struct mdt_variable *meaning = &tally->formula->variables.at[variable - 1];
        if (meaning->negated == new && !meaning->required && is_present(tally, variable) &&
            !is_needed(tally, variable))
            flip(tally, variable);
    }
}

static void put_changes(struct mdt_output *out, const struct tally *tally, bool required)
{
    mdt_edges edges = {0};
    for (uint32_t i = 0; i < tally->formula->variables.count; i++)
        if (tally->formula->variables.at[i].required != required &&
            is_present(tally, i + 1) == required)
            MDT_PUSH(&edges) = tally->formula->variables.at[i].ids;
    mdt_put_id_records(out, required ? MDT_RECORD_REQUIRE : MDT_RECORD_RELEASE, &edges);
    MDT_RELEASE(&edges);
}

void mdt_put_choice(struct mdt_output *out, const struct mdt_formula *formula, const bool *model)
{
    struct tally tally;
    tally_init(&tally, formula);
    follow_model(&tally, model);
    drop_spare(&tally, true);
    drop_spare(&tally, false);
    for (size_t clause = 0; clause < formula->clause_count; clause++)
        assert(tally.true_count[clause]);
    put_changes(out, &tally, false);
    put_changes(out, &tally, true);
    for (size_t i = 0; i < formula->variables.count; i++)
        if (formula->variables.at[i].bundle && !tally.values[i + 1])
            mdt_put_strike(out, mdt_numbered_bundle(formula->variables.at[i].bundle));
    tally_release(&tally);
}

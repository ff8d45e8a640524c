/* From a conflict to a lemma, with the steps that prove it: mdt_learn of cdcl.h. */
#include "algorithms/learn/cdcl.h"

enum mark { UNMARKED, SEEN, REDUNDANT, NEEDED, ASSUMED, ENTERED, PROVED };
enum { DEPTH_LIMIT = 100 };

/* All are false, but for the one that the reason made true. */
static struct mdt_literals literals_of(const struct mdt_cdcl *cdcl, const struct mdt_reason *reason)
{
    if (reason->step == MDT_NO_STEP)
        return (struct mdt_literals){&reason->antecedent, reason->antecedent != MDT_NO_LITERAL};
    return (struct mdt_literals){mdt_literals_of(cdcl->derivation, reason->step),
                                 cdcl->derivation->steps.at[reason->step].literal_count};
}

static struct mdt_literals premises_of(const struct mdt_cdcl *cdcl, uint32_t variable)
{
    return literals_of(cdcl, &cdcl->assignments.at[variable].reason);
}

static struct mdt_literals conflict_literal(const struct mdt_cdcl *cdcl)
{
    return (struct mdt_literals){&cdcl->conflict_literal, cdcl->conflict_literal != MDT_NO_LITERAL};
}

static void mark(struct mdt_cdcl *cdcl, uint32_t variable, enum mark mark)
{
    if (cdcl->marks.at[variable] == UNMARKED)
        MDT_PUSH(&cdcl->marked) = variable;
    cdcl->marks.at[variable] = (uint8_t)mark;
}

static void unmark_all(struct mdt_cdcl *cdcl)
{
    while (cdcl->marked.count)
        cdcl->marks.at[cdcl->marked.at[--cdcl->marked.count]] = UNMARKED;
}

/* Takes false literals into the lemma, and returns how many new ones of the last level it leaves
 * out. */
static size_t see(struct mdt_cdcl *cdcl, struct mdt_literals literals)
{
    size_t open = 0;
    for (size_t i = 0; i < literals.count; i++) {
        mdt_literal literal = literals.at[i];
        if (cdcl->marks.at[literal / 2] != UNMARKED || !mdt_level_of(cdcl, literal))
            continue;
        mark(cdcl, literal / 2, SEEN);
        MDT_PUSH(&cdcl->involved) = literal / 2;
        if (mdt_level_of(cdcl, literal) == cdcl->decisions.count)
            open++;
        else
            MDT_PUSH(&cdcl->lemma) = literal;
    }
    return open;
}

static void resolve(struct mdt_cdcl *cdcl)
{
    MDT_PUSH(&cdcl->lemma) = 0;
    size_t open = see(cdcl, conflict_literal(cdcl));
    open += see(cdcl, literals_of(cdcl, &cdcl->conflict));
    for (size_t i = cdcl->trail.count; i--;) {
        mdt_literal literal = cdcl->trail.at[i];
        if (cdcl->marks.at[literal / 2] != SEEN)
            continue;
        if (--open == 0) {
            cdcl->lemma.at[0] = literal ^ 1;
            return;
        }
        open += see(cdcl, premises_of(cdcl, literal / 2));
    }
}

/* Whether the variable's value follows from those of the lemma's other variables. */
static bool is_redundant(struct mdt_cdcl *cdcl, uint32_t variable, int depth)
{
    enum mark known = cdcl->marks.at[variable];
    if (!cdcl->assignments.at[variable].level || (depth && known != UNMARKED))
        return known != NEEDED;
    struct mdt_literals premises = premises_of(cdcl, variable);
    bool redundant = premises.count && depth < DEPTH_LIMIT;
    for (size_t i = 0; redundant && i < premises.count; i++)
        redundant =
            premises.at[i] / 2 == variable || is_redundant(cdcl, premises.at[i] / 2, depth + 1);
    if (depth)
        mark(cdcl, variable, redundant ? REDUNDANT : NEEDED);
    return redundant;
}

/* It also puts the literal of the highest level second. */
static void minimize(struct mdt_cdcl *cdcl)
{
    mdt_literal *literals = cdcl->lemma.at;
    size_t kept = 1;
    for (size_t i = 1; i < cdcl->lemma.count; i++) {
        mdt_literal literal = literals[i];
        if (is_redundant(cdcl, literal / 2, 0))
            continue;
        bool highest = mdt_level_of(cdcl, literal) > mdt_level_of(cdcl, literals[1]);
        literals[kept++] = highest ? literals[1] : literal;
        if (highest || kept == 2)
            literals[1] = literal;
    }
    cdcl->lemma.count = kept;
}

static void push_unmarked(struct mdt_cdcl *cdcl, struct mdt_literals literals)
{
    for (size_t i = 0; i < literals.count; i++)
        if (cdcl->marks.at[literals.at[i] / 2] == UNMARKED)
            MDT_PUSH(&cdcl->stack) = literals.at[i] / 2;
}

static void add_reason(struct mdt_cdcl *cdcl, uint32_t step)
{
    if (step != MDT_NO_STEP)
        mdt_add_reason(cdcl->derivation, step);
}

/* Walks back from the conflict to the lemma's variables, and lists each step after those that it
 * rests on. Implications are not listed, since a checker knows them. */
static void add_reasons(struct mdt_cdcl *cdcl)
{
    for (size_t i = 0; i < cdcl->lemma.count; i++)
        mark(cdcl, cdcl->lemma.at[i] / 2, ASSUMED);
    push_unmarked(cdcl, conflict_literal(cdcl));
    push_unmarked(cdcl, literals_of(cdcl, &cdcl->conflict));
    while (cdcl->stack.count) {
        uint32_t variable = cdcl->stack.at[cdcl->stack.count - 1];
        const struct mdt_assignment *assignment = &cdcl->assignments.at[variable];
        if (cdcl->marks.at[variable] == UNMARKED) {
            mark(cdcl, variable, ENTERED);
            if (assignment->level)
                push_unmarked(cdcl, premises_of(cdcl, variable));
            continue;
        }
        if (cdcl->marks.at[variable] == ENTERED)
            add_reason(cdcl, assignment->level ? assignment->reason.step : assignment->unit);
        mark(cdcl, variable, PROVED);
        cdcl->stack.count--;
    }
    add_reason(cdcl, cdcl->conflict.step);
}

size_t mdt_learn(struct mdt_cdcl *cdcl)
{
    cdcl->lemma.count = cdcl->involved.count = 0;
    if (cdcl->decisions.count) {
        resolve(cdcl);
        minimize(cdcl);
        unmark_all(cdcl);
    }
    mdt_add_step(cdcl->derivation, (struct mdt_edge){0, 0}, cdcl->lemma.at, cdcl->lemma.count);
    add_reasons(cdcl);
    unmark_all(cdcl);
    return cdcl->lemma.count > 1 ? mdt_level_of(cdcl, cdcl->lemma.at[1]) : 0;
}

#include "io/stream/trim.h"

#include <assert.h>

/* Each list has 1 + the new position of an item, or 0. */
struct copy {
    const struct mdt_certificate *from;
    struct mdt_certificate *to;
    uint32_t *variables, *hubs, *steps;
};

static void copy_variable(const struct copy *copy, uint32_t variable)
{
    struct mdt_certificate *to = copy->to;
    if (to->by_cuts) {
        struct mdt_cut cut = copy->from->table.cuts.at[variable];
        if (!copy->hubs[cut.hub])
            copy->hubs[cut.hub] = 1 + mdt_copy_hub(&to->table, &copy->from->table.hubs.at[cut.hub]);
        cut.hub = copy->hubs[cut.hub] - 1;
        MDT_PUSH(&to->table.cuts) = cut;
    } else {
        struct mdt_edge edge = copy->from->edges.at[variable];
        MDT_PUSH(&to->edges) = edge;
        *mdt_map_entry(&to->positions, mdt_edge_key(edge)) = to->edges.count;
    }
    copy->variables[variable] = (uint32_t)mdt_variable_count(to);
}

static void copy_step(const struct copy *copy, size_t position)
{
    const struct mdt_derivation *from = &copy->from->proof;
    struct mdt_derivation *to = &copy->to->proof;
    const struct mdt_step *step = &from->steps.at[position];
    uint32_t added =
        mdt_add_step(to, step->pair, mdt_literals_of(from, position), step->literal_count);
    copy->steps[position] = added + 1;
    for (size_t i = 0; i < step->literal_count; i++) {
        mdt_literal *literal = &mdt_literals_of(to, added)[i];
        if (!copy->variables[*literal / 2])
            copy_variable(copy, *literal / 2);
        *literal = 2 * (copy->variables[*literal / 2] - 1) + *literal % 2;
    }
    for (size_t i = 0; i < step->reason_count; i++)
        mdt_add_reason(to, copy->steps[from->reasons.at[step->first_reason + i]] - 1);
    copy->to->clause_count += !step->reason_count;
}

void mdt_trim_proof(const struct mdt_certificate *whole, uint32_t last,
                    struct mdt_certificate *core)
{
    size_t count = whole->proof.steps.count;
    struct copy copy = {whole, core, mdt_zalloc(mdt_variable_count(whole), sizeof(uint32_t)),
                        mdt_zalloc(whole->table.hubs.count, sizeof(uint32_t)),
                        mdt_zalloc(count, sizeof(uint32_t))};
    bool *needed = mdt_mark_core(&whole->proof, last);
    assert(!core->proof.steps.count);
    core->by_cuts = whole->by_cuts;
    for (int lemmas = 0; lemmas < 2; lemmas++)
        for (size_t i = 0; i < count; i++)
            if (needed[i] && lemmas == (whole->proof.steps.at[i].reason_count > 0))
                copy_step(&copy, i);
    free(needed);
    free(copy.variables);
    free(copy.hubs);
    free(copy.steps);
}

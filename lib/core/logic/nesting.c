#include "core/logic/nesting.h"

static void follow_table(struct mdt_nesting *nesting)
{
    const struct mdt_cut_table *table = nesting->table;
    while (nesting->cuts_of.count < table->hubs.count)
        MDT_PUSH(&nesting->cuts_of) = (mdt_indices){0};
    for (size_t cut = nesting->outer.count / 2; cut < table->cuts.count; cut++) {
        mdt_indices *cuts = &nesting->cuts_of.at[table->cuts.at[cut].hub];
        MDT_PUSH(cuts) = (uint32_t)cut;
        MDT_PUSH(&nesting->outer) = (struct mdt_outer_bundles){0};
        MDT_PUSH(&nesting->outer) = (struct mdt_outer_bundles){0};
    }
}

const mdt_indices *mdt_cuts_of_hub(struct mdt_nesting *nesting, uint32_t hub)
{
    follow_table(nesting);
    return &nesting->cuts_of.at[hub];
}

struct mdt_literals mdt_outer_bundles(void *context, mdt_literal literal)
{
    struct mdt_nesting *nesting = context;
    const struct mdt_cut_table *table = nesting->table;
    const struct mdt_cut *own = &table->cuts.at[literal / 2];
    const mdt_indices *cuts = mdt_cuts_of_hub(nesting, own->hub);
    struct mdt_outer_bundles *outer = &nesting->outer.at[literal];
    for (; outer->compared < cuts->count; outer->compared++) {
        uint32_t cut = cuts->at[outer->compared];
        mdt_bundle other = 2 * cut + mdt_run_of(&table->cuts.at[cut], own->starts[literal % 2]) % 2;
        if (other != literal && mdt_is_nested(table, literal, other))
            MDT_PUSH(&outer->bundles) = other;
    }
    return (struct mdt_literals){outer->bundles.at, outer->bundles.count};
}

void mdt_nesting_release(struct mdt_nesting *nesting)
{
    for (size_t i = 0; i < nesting->cuts_of.count; i++)
        free(nesting->cuts_of.at[i].at);
    for (size_t i = 0; i < nesting->outer.count; i++)
        free(nesting->outer.at[i].bundles.at);
    MDT_RELEASE(&nesting->cuts_of);
    MDT_RELEASE(&nesting->outer);
}

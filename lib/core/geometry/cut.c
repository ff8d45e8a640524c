#include "core/geometry/cut.h"

static bool is_run_within(const struct mdt_cut *inner, uint32_t inner_run,
                          const struct mdt_cut *outer, uint32_t outer_run, uint32_t size)
{
    uint32_t turn = inner->starts[inner_run] < outer->starts[outer_run] ? size : 0;
    return mdt_run_end(inner, inner_run, size) + turn <= mdt_run_end(outer, outer_run, size);
}

bool mdt_is_nested(const struct mdt_cut_table *table, mdt_bundle inner, mdt_bundle outer)
{
    const struct mdt_cut *small = &table->cuts.at[inner / 2];
    const struct mdt_cut *large = &table->cuts.at[outer / 2];
    if (small->hub != large->hub)
        return false;
    uint32_t size = (uint32_t)table->hubs.at[small->hub].points.count;
    uint32_t run = mdt_run_of(large, small->starts[inner % 2]);
    return run % 2 == outer % 2 && is_run_within(small, inner % 2, large, run, size) &&
           is_run_within(small, inner % 2 + 2, large, run ^ 2, size);
}

uint32_t mdt_copy_hub(struct mdt_cut_table *table, const struct mdt_hub *hub)
{
    struct mdt_hub copy = {.centre = hub->centre};
    MDT_APPEND(&copy.points, hub->points.at, hub->points.count);
    MDT_APPEND(&copy.ears, hub->ears.at, hub->ears.count);
    MDT_APPEND(&copy.disc.sides, hub->disc.sides.at, hub->disc.sides.count);
    MDT_APPEND(&copy.disc.leaving, hub->disc.leaving.at, hub->disc.leaving.count);
    MDT_PUSH(&table->hubs) = copy;
    return (uint32_t)table->hubs.count - 1;
}

void mdt_cut_table_release(struct mdt_cut_table *table)
{
    for (size_t i = 0; i < table->hubs.count; i++)
        mdt_hub_release(&table->hubs.at[i]);
    MDT_RELEASE(&table->hubs);
    MDT_RELEASE(&table->cuts);
}

#include "io/stream/cuts.h"

#include <inttypes.h>

void mdt_set_struck(struct mdt_cut_records *records, mdt_bundle bundle)
{
    while (records->first_struck.count <= bundle / 2)
        MDT_PUSH(&records->first_struck) = false;
    records->first_struck.at[bundle / 2] = bundle % 2 == 0;
}

void mdt_put_bundle(struct mdt_output *out, mdt_bundle bundle)
{
    mdt_put_char(out, ' ');
    mdt_put_signed(out, mdt_bundle_number(bundle));
}

void mdt_put_hub(struct mdt_output *out, const struct mdt_points *points,
                 const struct mdt_cut_table *table, uint32_t index)
{
    const struct mdt_hub *hub = &table->hubs.at[index];
    mdt_put_format(out, "hub %" PRIu32, index + 1);
    mdt_put_path(out, points, mdt_path_of(&hub->points));
    mdt_put(out, hub->ears.count ? " ears" : " around");
    for (size_t i = 0; i < hub->ears.count; i++)
        mdt_put_point(out, points, hub->points.at[hub->ears.at[i]]);
    for (uint32_t i = 0; i < hub->centre.count; i++) {
        mdt_put_point(out, points, hub->centre.points[i]);
        mdt_put_format(out, " %" PRIu32, hub->centre.weights[i]);
    }
    mdt_put_char(out, '\n');
}

void mdt_put_cut(struct mdt_output *out, const struct mdt_points *points,
                 const struct mdt_cut_table *table, uint32_t index)
{
    const struct mdt_cut *cut = &table->cuts.at[index];
    mdt_put_format(out, "cut %" PRIu32 " %" PRIu32, index + 1, cut->hub + 1);
    for (int run = 0; run < 4; run++)
        mdt_put_point(out, points, table->hubs.at[cut->hub].points.at[cut->starts[run]]);
    mdt_put_char(out, '\n');
}

void mdt_put_path_clause(struct mdt_output *out, const struct mdt_points *points,
                         struct mdt_edge pair, const mdt_bundle *bundles, size_t count,
                         const struct mdt_bound *bound)
{
    mdt_put(out, "path-clause");
    mdt_put_edge(out, points, pair);
    for (size_t i = 0; i < count; i++)
        mdt_put_bundle(out, bundles[i]);
    mdt_put_bound(out, points, MDT_UPPER, bound);
    mdt_put_char(out, '\n');
}

void mdt_put_strike(struct mdt_output *out, mdt_bundle bundle)
{
    mdt_put(out, "strike");
    mdt_put_bundle(out, bundle);
    mdt_put_char(out, '\n');
}

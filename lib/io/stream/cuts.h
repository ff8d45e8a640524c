/* The records of the search over cuts, and the fields that certificates share with them. */
#ifndef MDT_IO_STREAM_CUTS_H
#define MDT_IO_STREAM_CUTS_H

#include "io/stream/fields.h"
#include "io/stream/state.h"

/* Each takes the fields of its record and adds it to the table, unless it repeats one exactly. */
bool mdt_take_hub(struct mdt_fields *fields, struct mdt_cut_table *table);
bool mdt_take_cut(struct mdt_fields *fields, struct mdt_cut_table *table);

bool mdt_take_bundle(struct mdt_fields *fields, const struct mdt_cut_table *table,
                     mdt_bundle *bundle);

/* Adds bundles of different cuts to the list, up to the next word. */
bool mdt_take_bundles(struct mdt_fields *fields, const struct mdt_cut_table *table,
                      mdt_indices *bundles);

/* The cut's bundle that no `strike` record strikes. */
static inline mdt_bundle mdt_open_bundle(const struct mdt_cut_records *records, uint32_t cut)
{
    return 2 * cut + (cut < records->first_struck.count && records->first_struck.at[cut]);
}

void mdt_set_struck(struct mdt_cut_records *records, mdt_bundle bundle);

/* In text, a bundle is its cut's number, with a minus sign for B-D. */
static inline int32_t mdt_bundle_number(mdt_bundle bundle)
{
    return (int32_t)(bundle / 2 + 1) * (bundle % 2 ? -1 : 1);
}

static inline mdt_bundle mdt_numbered_bundle(int32_t number)
{
    return 2 * (uint32_t)(abs(number) - 1) + (number < 0);
}

/* A blank and the field. */
void mdt_put_bundle(struct mdt_output *out, mdt_bundle bundle);

/* Whole lines. */
void mdt_put_hub(struct mdt_output *out, const struct mdt_points *points,
                 const struct mdt_cut_table *table, uint32_t index);
void mdt_put_cut(struct mdt_output *out, const struct mdt_points *points,
                 const struct mdt_cut_table *table, uint32_t index);
void mdt_put_path_clause(struct mdt_output *out, const struct mdt_points *points,
                         struct mdt_edge pair, const mdt_bundle *bundles, size_t count,
                         const struct mdt_bound *bound);
void mdt_put_strike(struct mdt_output *out, mdt_bundle bundle);

#endif

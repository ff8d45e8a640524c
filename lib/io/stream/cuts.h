/* The records of the search over cuts. */
#ifndef MDT_IO_STREAM_CUTS_H
#define MDT_IO_STREAM_CUTS_H

#include "io/stream/contents.h"
#include "io/stream/cut_fields.h"

/* The cut's bundle that no `strike` record strikes. */
static inline mdt_bundle mdt_open_bundle(const struct mdt_cut_records *records, uint32_t cut)
{
    return 2 * cut + (cut < records->first_struck.count && records->first_struck.at[cut]);
}

void mdt_set_struck(struct mdt_cut_records *records, mdt_bundle bundle);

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

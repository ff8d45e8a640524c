/* Hubs, cuts and bundles, as both streams and certificates give them. */
#ifndef MDT_IO_STREAM_CUT_FIELDS_H
#define MDT_IO_STREAM_CUT_FIELDS_H

#include "core/geometry/cut.h"
#include "io/stream/fields.h"

/* Each takes the fields of its record and adds it to the table, unless it repeats one exactly. */
bool mdt_take_hub(struct mdt_fields *fields, struct mdt_cut_table *table);
bool mdt_take_cut(struct mdt_fields *fields, struct mdt_cut_table *table);

bool mdt_take_bundle(struct mdt_fields *fields, const struct mdt_cut_table *table,
                     mdt_bundle *bundle);

/* Adds bundles of different cuts to the list, up to the next word. */
bool mdt_take_bundles(struct mdt_fields *fields, const struct mdt_cut_table *table,
                      mdt_indices *bundles);

/* In text, a bundle is its cut's number, with a minus sign for B-D. */
static inline int32_t mdt_bundle_number(mdt_bundle bundle)
{
    return (int32_t)(bundle / 2 + 1) * (bundle % 2 ? -1 : 1);
}

static inline mdt_bundle mdt_numbered_bundle(int32_t number)
{
    return 2 * (uint32_t)(abs(number) - 1) + (number < 0);
}

#endif

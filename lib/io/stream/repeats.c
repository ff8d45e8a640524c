#include "io/stream/repeats.h"

#include <inttypes.h>

void mdt_note_repeats(const struct mdt_input *in, const struct mdt_points *points)
{
    if (points->repeats)
        mdt_note("%s: left out %" PRIu32 " repeated point%s%s", in->name, points->repeats,
                 points->repeats == 1 ? "" : "s",
                 points->domain ? ", as is normal where a ring closes or lines meet" : "");
}

static int by_id(const void *first, const void *second)
{
    uint32_t a = ((const struct mdt_label *)first)->id;
    uint32_t b = ((const struct mdt_label *)second)->id;
    return (a > b) - (a < b);
}

void mdt_inherit_labels(struct mdt_state *state, const struct mdt_written_point *listed,
                        const uint32_t *indices, size_t count)
{
    const struct mdt_points *points = &state->points;
    struct mdt_labels *labels = &state->list.labels;
    struct mdt_map kept = {0}; /* from a repeat's id to the index of its point */
    for (size_t i = 0; i < count; i++)
        if (indices[i] != MDT_NO_POINT && mdt_point_id(points, indices[i]) != listed[i].id)
            *mdt_map_entry(&kept, listed[i].id) = indices[i];
    bool *labelled = mdt_zalloc(points->count, sizeof *labelled);
    MDT_SORT(labels, by_id);
    for (size_t i = 0; i < labels->count; i++) {
        const uint64_t *found = mdt_map_find(&kept, labels->at[i].id);
        uint32_t index = found ? (uint32_t)*found : mdt_point_index(points, labels->at[i].id);
        if (index != MDT_NO_POINT && !labelled[index]) {
            labels->at[i].id = mdt_point_id(points, index);
            labelled[index] = true;
        }
    }
    MDT_SORT(labels, by_id);
    mdt_map_release(&labels->places);
    mdt_map_release(&kept);
    free(labelled);
}

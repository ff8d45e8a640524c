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

/* `kept` leads from a repeat's id to the index of its point. Returns the text of each point. */
static const char **inherit(const struct mdt_points *points, const struct mdt_map *kept,
                            struct mdt_labels *labels)
{
    const char **texts = mdt_zalloc(points->count, sizeof *texts);
    MDT_SORT(labels, by_id);
    for (size_t i = 0; i < labels->count; i++) {
        const uint64_t *found = mdt_map_find(kept, labels->at[i].id);
        uint32_t index = found ? (uint32_t)*found : mdt_point_index(points, labels->at[i].id);
        if (index != MDT_NO_POINT && !texts[index]) {
            labels->at[i].id = mdt_point_id(points, index);
            texts[index] = labels->at[i].text;
        }
    }
    MDT_SORT(labels, by_id);
    mdt_map_release(&labels->places);
    return texts;
}

static void note_other_heights(const struct mdt_state *state, const struct mdt_map *kept,
                               const char *const *heights, const struct mdt_input *in)
{
    const struct mdt_labels *all = &state->list.heights;
    const struct mdt_label *first = NULL;
    size_t count = 0;
    for (size_t i = 0; i < all->count; i++) {
        const uint64_t *index = mdt_map_find(kept, all->at[i].id);
        if (index && strtod(all->at[i].text, NULL) != strtod(heights[*index], NULL) && !count++)
            first = &all->at[i];
    }
    if (!first)
        return;
    uint32_t index = (uint32_t)*mdt_map_find(kept, first->id);
    mdt_note("%s: warning: %zu repeated point%s another height, which is lost: point %" PRIu32
             " keeps %.40s, and its repeat, point %" PRIu32 ", has %.40s",
             in->name, count, count == 1 ? " has" : "s have", mdt_point_id(&state->points, index),
             heights[index], first->id, first->text);
}

void mdt_inherit_from_repeats(struct mdt_state *state, const struct mdt_written_point *listed,
                              const uint32_t *indices, size_t count, const struct mdt_input *noted)
{
    const struct mdt_points *points = &state->points;
    struct mdt_map kept = {0};
    for (size_t i = 0; i < count; i++)
        if (indices[i] != MDT_NO_POINT && mdt_point_id(points, indices[i]) != listed[i].id)
            *mdt_map_entry(&kept, listed[i].id) = indices[i];
    free(inherit(points, &kept, &state->list.labels));
    const char **heights = inherit(points, &kept, &state->list.heights);
    if (noted)
        note_other_heights(state, &kept, heights, noted);
    free(heights);
    mdt_map_release(&kept);
}

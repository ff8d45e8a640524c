/* The user's labels, by point. */
#ifndef MDT_IO_COMMON_LABELS_H
#define MDT_IO_COMMON_LABELS_H

#include "io/stream/state.h"

/* By index, NULL for a point without one. The caller frees the array, but not the texts. */
static inline const char **mdt_list_labels(const struct mdt_state *state)
{
    const char **labels = mdt_zalloc(state->points.count, sizeof *labels);
    for (size_t i = 0; i < state->list.labels.count; i++) {
        uint32_t index = mdt_point_index(&state->points, state->list.labels.at[i].id);
        if (index != MDT_NO_POINT)
            labels[index] = state->list.labels.at[i].text;
    }
    return labels;
}

#endif

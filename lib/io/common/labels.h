/* The user's labels, by point. */
#ifndef MDT_IO_COMMON_LABELS_H
#define MDT_IO_COMMON_LABELS_H

#include "core/geometry/points.h"

/* By index, NULL for a point without one. The caller frees the array, but not the texts. */
static inline const char **mdt_list_labels(const struct mdt_points *points,
                                           const struct mdt_labels *list)
{
    const char **labels = mdt_zalloc(points->count, sizeof *labels);
    for (size_t i = 0; i < list->count; i++) {
        uint32_t index = mdt_point_index(points, list->at[i].id);
        if (index != MDT_NO_POINT)
            labels[index] = list->at[i].text;
    }
    return labels;
}

#endif

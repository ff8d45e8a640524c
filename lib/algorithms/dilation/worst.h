/* One total order on paths with different ends, so that ties never depend on who found what. */
#ifndef MDT_ALGORITHMS_DILATION_WORST_H
#define MDT_ALGORITHMS_DILATION_WORST_H

#include "core/paths/path.h"

/* Negative if a comes first: by greater ratio, then nearer ends, then lesser ids. */
int mdt_compare_worst(const struct mdt_points *points, struct mdt_path a, struct mdt_path b);

typedef MDT_ARRAY(struct mdt_path) mdt_path_views;

/* Sorts items that start with a struct mdt_path in that order. */
void mdt_sort_worst(const struct mdt_points *points, void *items, size_t count, size_t size);

/* Adds the first `limit` of the paths in that order (0 is no limit) to another list. */
void mdt_append_worst(const struct mdt_points *points, const struct mdt_path_list *paths,
                      size_t limit, struct mdt_path_list *list);

#endif

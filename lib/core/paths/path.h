/* Paths, and exact comparison of their lengths and ratios. A path's ratio is its length over the
 * distance between its ends, which differ. A path visits at most 2 * count + 3 points, so that
 * the margin of the points covers it. */
#ifndef MDT_CORE_PATHS_PATH_H
#define MDT_CORE_PATHS_PATH_H

#include "core/exact/roots.h"
#include "core/geometry/fine.h"

/* A view of point indices. */
struct mdt_path {
    const uint32_t *at;
    size_t count;
};

static inline struct mdt_path mdt_path_of(const mdt_indices *points)
{
    return (struct mdt_path){points->at, points->count};
}

static inline uint32_t mdt_path_end(struct mdt_path path)
{
    return path.at[path.count - 1];
}

static inline void mdt_reverse(uint32_t *points, size_t count)
{
    for (size_t i = 0; i < count / 2; i++) {
        uint32_t held = points[i];
        points[i] = points[count - 1 - i];
        points[count - 1 - i] = held;
    }
}

/* Many paths in one array. All zero is empty. */
struct mdt_path_list {
    mdt_indices points;
    MDT_ARRAY(size_t) ends;
};

void mdt_path_list_add(struct mdt_path_list *list, struct mdt_path path);
void mdt_path_list_release(struct mdt_path_list *list);

static inline struct mdt_path mdt_path_list_get(const struct mdt_path_list *list, size_t i)
{
    size_t start = i ? list->ends.at[i - 1] : 0;
    return (struct mdt_path){list->points.at + start, list->ends.at[i] - start};
}

/* Rounded; see the margin of the points. */
double mdt_path_length(const struct mdt_points *points, struct mdt_path path);

/* The same to twice the precision, on a tame set. */
struct mdt_fine mdt_fine_length(const struct mdt_points *points, struct mdt_path path);

/* These are exact, and give the sign of the first less the second. */
int mdt_compare_lengths(const struct mdt_points *points, struct mdt_path a, struct mdt_path b);
int mdt_compare_ratios(const struct mdt_points *points, struct mdt_path a, struct mdt_path b);
int mdt_compare_ratio_with(const struct mdt_points *points, struct mdt_path path,
                           const mpq_t value);

/* Sets low <= the path's ratio <= high, at the precision of `low`. */
void mdt_enclose_ratio(const struct mdt_points *points, struct mdt_path path, mpfr_t low,
                       mpfr_t high);

struct mdt_ratio_range {
    double low, high;
};

/* Doubles on either side of the path's ratio. */
struct mdt_ratio_range mdt_ratio_range(const struct mdt_points *points, struct mdt_path path);

#endif

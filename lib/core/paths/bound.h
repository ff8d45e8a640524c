/* An exact bound on dilation: a decimal or the ratio of a path, strict or not. */
#ifndef MDT_CORE_PATHS_BOUND_H
#define MDT_CORE_PATHS_BOUND_H

#include "core/paths/path.h"

/* All zero is no bound. The functions that set a bound free what it held. */
struct mdt_bound {
    char *decimal;    /* the value as written, or NULL... */
    mdt_indices path; /* ...if it is the ratio of this path */
    bool strict;
    struct mdt_ratio_range range; /* holds the value */
};

static inline bool mdt_bound_is_set(const struct mdt_bound *bound)
{
    return bound->decimal || bound->path.count;
}

#define MDT_DECIMAL_BOUND "a number from 1 to 1e100 with at most 2000 digits"

/* Fails, and leaves the bound alone, unless the text is such a number. */
bool mdt_bound_set_decimal(struct mdt_bound *bound, struct mdt_span text, bool strict);
void mdt_bound_set_path(struct mdt_bound *bound, const struct mdt_points *points,
                        struct mdt_path path, bool strict);

/* Sets the bound strictly below `value` to 12 digits, if that lies strictly between the two others,
 * so that a trial moves one of them. If not, it fails and copies `upper`. */
bool mdt_bound_set_between(struct mdt_bound *bound, const struct mdt_points *points,
                           const struct mdt_bound *lower, double value,
                           const struct mdt_bound *upper);

void mdt_bound_copy(struct mdt_bound *to, const struct mdt_bound *from);
void mdt_bound_release(struct mdt_bound *bound);

/* The exact sign of the path's ratio less the bound's value. */
int mdt_compare_with_bound(const struct mdt_points *points, struct mdt_path path,
                           const struct mdt_bound *bound);

/* The exact sign of the first value less the second. */
int mdt_compare_bounds(const struct mdt_points *points, const struct mdt_bound *a,
                       const struct mdt_bound *b);

/* Whether the path's ratio meets the upper bound. */
static inline bool mdt_bound_admits(const struct mdt_points *points, const struct mdt_bound *bound,
                                    struct mdt_path path)
{
    return mdt_compare_with_bound(points, path, bound) < !bound->strict;
}

/* Whether every ratio that meets the upper bound `inner` meets `outer`, so that what was derived
 * for `outer` holds for `inner`. False if either is not set. */
bool mdt_bound_covers(const struct mdt_points *points, const struct mdt_bound *outer,
                      const struct mdt_bound *inner);

/* Sets `lower` to what is known of a dilation that does not meet `upper`. */
void mdt_bound_refute(struct mdt_bound *lower, const struct mdt_bound *upper);

/* Replaces the lower bound `known` if it is not set or `found` says more. */
void mdt_raise_lower_bound(const struct mdt_points *points, struct mdt_bound *known,
                           const struct mdt_bound *found);

/* The same, from an upper bound that no triangulation meets. */
void mdt_raise_past_refuted(const struct mdt_points *points, struct mdt_bound *known,
                            const struct mdt_bound *refuted);

/* Whether the two are written alike. */
bool mdt_same_bound(const struct mdt_bound *a, const struct mdt_bound *b);

/* The value to 20 significant digits, rounded down. */
void mdt_put_bound_digits(struct mdt_output *out, const struct mdt_points *points,
                          const struct mdt_bound *bound);

/* The same for a path's ratio; 1 for a path with no edge. */
void mdt_put_ratio_digits(struct mdt_output *out, const struct mdt_points *points,
                          struct mdt_path path);

#endif

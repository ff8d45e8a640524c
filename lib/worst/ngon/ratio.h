/* Dilations in fixed point, and as text. */
#ifndef MDT_WORST_NGON_RATIO_H
#define MDT_WORST_NGON_RATIO_H

#include "core/base/span.h"

#include <mpfr.h>

/* In units of 1e-18. */
typedef int64_t mdt_ratio;
#define MDT_RATIO_ONE INT64_C(1000000000000000000)

/* Every triangulation of a regular polygon is below this, since the path along the sides has a
 * ratio below pi / 2. */
#define MDT_RATIO_MAX (MDT_RATIO_ONE / 10000 * 15708)

/* The ends of an optimum's enclosure are multiples of this, which is 1e-14. */
enum { MDT_RATIO_STEP = 10000 };

struct mdt_enclosure {
    mdt_ratio low, high;
};

static inline mdt_ratio mdt_step_down(mdt_ratio ratio)
{
    return ratio - ratio % MDT_RATIO_STEP;
}

static inline struct mdt_enclosure mdt_widen_to_steps(struct mdt_enclosure range)
{
    return (struct mdt_enclosure){mdt_step_down(range.low),
                                  mdt_step_down(range.high + MDT_RATIO_STEP - 1)};
}

/* Rounds in the given direction, and then into the range from 1 to MDT_RATIO_MAX. */
mdt_ratio mdt_ratio_round(mpfr_srcptr value, mpfr_rnd_t direction);

/* Rounds a decimal both ways, in the same manner. False unless it is a number, at least 1. */
bool mdt_ratio_parse(struct mdt_span text, struct mdt_enclosure *range);

/* The exact digits, with at least 14 decimals: of one ratio, or of both ends of a range. */
struct mdt_ratio_text {
    char at[48];
};

struct mdt_ratio_text mdt_ratio_text(mdt_ratio ratio);
struct mdt_ratio_text mdt_enclosure_text(struct mdt_enclosure range);

#endif

#include "stages/enum/angles.h"

/* The quotient below is at most 1 and errs by 4 roundoffs; moving it to its quadrant adds at most
 * 4. Twice that separates two angles, and this is twice as much again. */
static const double tolerance = 32 * MDT_ROUNDOFF;

static const struct mdt_direction first = {-1, MDT_NO_POINT};
static const struct mdt_direction last = {5, MDT_NO_POINT};

/* Grows with the true angle. The signs of a vector are exact, so it never wraps by rounding. */
static double angle_of(struct mdt_xy v)
{
    double slope = v.y / (fabs(v.x) + fabs(v.y));
    return v.x < 0 ? 2 - slope : v.y < 0 ? 4 + slope : slope;
}

struct mdt_direction mdt_direction_to(const struct mdt_angles *angles, uint32_t point)
{
    const struct mdt_xy *xy = angles->points->xy;
    return (struct mdt_direction){angle_of(mdt_vector(xy[angles->origin], xy[point])), point};
}

static bool before(const struct mdt_angles *angles, struct mdt_direction a, struct mdt_direction b)
{
    if (fabs(a.angle - b.angle) > tolerance)
        return a.angle < b.angle;
    return a.point != b.point && mdt_orient(angles->points, angles->origin, a.point, b.point) > 0;
}

/* The position of the first arc that does not end before the direction. */
static size_t find_arc(const struct mdt_angles *angles, struct mdt_direction direction)
{
    size_t position = 0;
    while (position < angles->arcs.count && before(angles, angles->arcs.at[position].to, direction))
        position++;
    return position;
}

static void merge_arc(struct mdt_angles *angles, struct mdt_arc arc)
{
    size_t begin = find_arc(angles, arc.from);
    size_t end = begin;
    MDT_RESERVE(&angles->arcs, angles->arcs.count + 1);
    struct mdt_arc *arcs = angles->arcs.at;
    while (end < angles->arcs.count && !before(angles, arc.to, arcs[end].from))
        end++;
    if (begin < end && before(angles, arcs[begin].from, arc.from))
        arc.from = arcs[begin].from;
    if (begin < end && before(angles, arc.to, arcs[end - 1].to))
        arc.to = arcs[end - 1].to;
    memmove(arcs + begin + 1, arcs + end, (angles->arcs.count - end) * sizeof arc);
    arcs[begin] = arc;
    angles->arcs.count = angles->arcs.count + 1 - (end - begin);
}

void mdt_add_arc(struct mdt_angles *angles, struct mdt_direction from, struct mdt_direction to)
{
    if (before(angles, to, from)) {
        merge_arc(angles, (struct mdt_arc){from, last});
        from = first;
    }
    merge_arc(angles, (struct mdt_arc){from, to});
}

bool mdt_arcs_hold(const struct mdt_angles *angles, struct mdt_direction direction)
{
    size_t position = find_arc(angles, direction);
    return position < angles->arcs.count &&
           !before(angles, direction, angles->arcs.at[position].from);
}

static bool hold_range(const struct mdt_angles *angles, double low, double high)
{
    for (size_t i = 0; i < angles->arcs.count && angles->arcs.at[i].from.angle + tolerance < low;
         i++)
        if (high + tolerance < angles->arcs.at[i].to.angle)
            return true;
    return false;
}

bool mdt_arcs_hold_box(const struct mdt_angles *angles, const struct mdt_box *box)
{
    struct mdt_xy low = mdt_vector(angles->points->xy[angles->origin], box->low);
    struct mdt_xy high = mdt_vector(angles->points->xy[angles->origin], box->high);
    if (low.x > 0 && low.y < 0 && high.y >= 0)
        return hold_range(angles, angle_of(low), 4) &&
               hold_range(angles, 0, angle_of((struct mdt_xy){low.x, high.y}));
    double a = angle_of(low);
    double b = angle_of(high);
    double c = angle_of((struct mdt_xy){low.x, high.y});
    double d = angle_of((struct mdt_xy){high.x, low.y});
    return hold_range(angles, mdt_min(mdt_min(a, b), mdt_min(c, d)),
                      mdt_max(mdt_max(a, b), mdt_max(c, d)));
}

bool mdt_arcs_hold_all(const struct mdt_angles *angles)
{
    return angles->arcs.count == 1 && hold_range(angles, 0, 4);
}

#include "stages/enum/sectors.h"

#include "core/geometry/domain.h"

#include <assert.h>

/* A living point is paired with this many earlier points on each side of it. */
enum { PARTNERS = 3 };

#define POINT_BIT (UINT32_C(1) << 31)

void mdt_sector_search_release(struct mdt_sector_search *search)
{
    free(search->dead.arcs.at);
    free(search->nearest.at);
    free(search->waiting.at);
    free(search->sectors.at);
    free(search->seen.at);
}

static void add_sector(struct mdt_sector_search *search, const struct mdt_sighting *from,
                       const struct mdt_sighting *to, double ratio)
{
    const struct mdt_points *points = search->dead.points;
    struct mdt_xy origin = points->xy[search->dead.origin];
    struct mdt_xy a = points->xy[from->direction.point];
    struct mdt_xy b = points->xy[to->direction.point];
    double major = ratio * sqrt(mdt_squared_distance(a, b));
    if (!mdt_surely_less(points, major, from->distance + to->distance) ||
        mdt_sure_side(origin, a, b) <= 0 ||
        !mdt_pair_counts(points, from->direction.point, to->direction.point))
        return;
    /* The ellipse lies within half its major axis of the pair's midpoint. The sum below is at
     * least either distance, so the margin covers the roundoffs of the offsets. */
    a = mdt_vector(origin, a);
    b = mdt_vector(origin, b);
    double beyond = (sqrt((a.x + b.x) * (a.x + b.x) + (a.y + b.y) * (a.y + b.y)) + major) / 2;
    mdt_heap_push(&search->waiting, beyond * (1 + points->margin), (uint32_t)search->sectors.count);
    MDT_PUSH(&search->sectors) = (struct mdt_arc){from->direction, to->direction};
}

/* Says whether the point lives. */
static bool meet_point(struct mdt_sector_search *search, uint32_t point, double distance,
                       double ratio)
{
    struct mdt_sighting sighting = {mdt_direction_to(&search->dead, point), distance};
    if (mdt_arcs_hold(&search->dead, sighting.direction))
        return false;
    size_t count = search->seen.count++;
    MDT_RESERVE(&search->seen, count + 1);
    struct mdt_sighting *seen = search->seen.at;
    size_t place = 0;
    for (size_t end = count; place < end;) {
        size_t middle = (place + end) / 2;
        if (seen[middle].direction.angle < sighting.direction.angle)
            place = middle + 1;
        else
            end = middle;
    }
    for (size_t i = 0; i < PARTNERS && i < count; i++) {
        add_sector(search, &sighting, &seen[(place + i) % count], ratio);
        add_sector(search, &seen[(place + count - 1 - i) % count], &sighting, ratio);
    }
    memmove(seen + place + 1, seen + place, (count - place) * sizeof sighting);
    seen[place] = sighting;
    return true;
}

static void push_node(struct mdt_sector_search *search, uint32_t node)
{
    const struct mdt_points *points = search->dead.points;
    double square =
        mdt_box_squared_distance(&points->tree.nodes[node].box, points->xy[search->dead.origin]);
    mdt_heap_push(&search->nearest, sqrt(square), node);
}

static void meet_node(struct mdt_sector_search *search, uint32_t index, double distance)
{
    const struct mdt_points *points = search->dead.points;
    const struct mdt_tree_node *node = &points->tree.nodes[index];
    if (distance > 0 && search->dead.arcs.count && mdt_arcs_hold_box(&search->dead, &node->box))
        return;
    if (index < points->tree.first_leaf) {
        push_node(search, 2 * index);
        push_node(search, 2 * index + 1);
        return;
    }
    for (uint32_t p = node->begin; p < node->end; p++)
        if (p != search->dead.origin)
            mdt_heap_push(&search->nearest, mdt_distance(points, search->dead.origin, p),
                          p | POINT_BIT);
}

void mdt_find_living(struct mdt_sector_search *search, const struct mdt_points *points,
                     uint32_t source, double ratio, double radius, mdt_indices *living)
{
    assert(ratio >= 1);
    search->dead.points = points;
    search->dead.origin = source;
    search->dead.arcs.count = search->sectors.count = search->seen.count = 0;
    search->nearest.count = search->waiting.count = 0;
    push_node(search, MDT_TREE_ROOT);
    while (search->nearest.count && !(search->nearest.at[0].key > radius)) {
        struct mdt_heap_entry next = mdt_heap_pop(&search->nearest);
        while (search->waiting.count && search->waiting.at[0].key < next.key) {
            struct mdt_arc arc = search->sectors.at[mdt_heap_pop(&search->waiting).item];
            mdt_add_arc(&search->dead, arc.from, arc.to);
        }
        if (mdt_arcs_hold_all(&search->dead))
            return;
        uint32_t point = next.item & ~POINT_BIT;
        if (!(next.item & POINT_BIT))
            meet_node(search, next.item, next.key);
        else if (!points->tame || meet_point(search, point, next.key, ratio))
            MDT_PUSH(living) = point;
    }
}

#include "core/geometry/disc.h"

#include "core/geometry/predicates.h"

/* A corner of what is left of the polygon. */
struct corner {
    uint32_t previous, next;
    uint32_t outer; /* the side, of a triangle that is gone, along the way to the next */
    bool gone;
};

static void join(struct mdt_disc *disc, uint32_t side, uint32_t outer)
{
    disc->sides.at[side].twin = outer;
    if (outer == MDT_NO_POINT)
        disc->leaving.at[disc->sides.at[side].origin] = side;
    else
        disc->sides.at[outer].twin = side;
}

bool mdt_disc_build(struct mdt_disc *disc, const struct mdt_points *points,
                    const mdt_indices *corners, const mdt_indices *ears)
{
    uint32_t count = (uint32_t)corners->count;
    struct corner *left = mdt_alloc(count, sizeof *left);
    for (uint32_t i = 0; i < count; i++)
        left[i] = (struct corner){(i + count - 1) % count, (i + 1) % count, MDT_NO_POINT, false};
    MDT_RESIZE(&disc->leaving, count);
    bool valid = ears->count + 2 == count;
    for (uint32_t i = 0; valid && i < ears->count; i++) {
        uint32_t ear = ears->at[i];
        uint32_t previous = left[ear].previous;
        uint32_t next = left[ear].next;
        valid = !left[ear].gone &&
                mdt_orient(points, corners->at[previous], corners->at[ear], corners->at[next]) > 0;
        const struct mdt_disc_side sides[] = {{previous, 0}, {ear, 0}, {next, 0}};
        MDT_APPEND(&disc->sides, sides, 3);
        join(disc, 3 * i, left[previous].outer);
        join(disc, 3 * i + 1, left[ear].outer);
        if (i + 1 == ears->count)
            join(disc, 3 * i + 2, left[next].outer);
        left[ear].gone = true;
        left[previous].next = next;
        left[previous].outer = 3 * i + 2;
        left[next].previous = previous;
    }
    free(left);
    return valid;
}

void mdt_disc_release(struct mdt_disc *disc)
{
    MDT_RELEASE(&disc->sides);
    MDT_RELEASE(&disc->leaving);
}

static uint32_t turn_side(uint32_t side, uint32_t steps)
{
    return side - side % 3 + (side + steps) % 3;
}

/* The directions strictly between two points, beyond a side. */
struct wedge {
    uint32_t side, right, left;
};

void mdt_list_chords(const struct mdt_disc *disc, const struct mdt_points *points,
                     const mdt_indices *corners, uint32_t position, double radius,
                     mdt_indices *ends)
{
    const struct mdt_disc_side *sides = disc->sides.at;
    const uint32_t *at = corners->at;
    MDT_ARRAY(struct wedge) wedges = {0};
    MDT_PUSH(ends) = (position + 1) % (uint32_t)corners->count;
    for (uint32_t side = disc->leaving.at[position]; side != MDT_NO_POINT;
         side = sides[turn_side(side, 2)].twin) {
        uint32_t far = turn_side(side, 1);
        uint32_t left = MDT_PUSH(ends) = sides[turn_side(side, 2)].origin;
        MDT_PUSH(&wedges) = (struct wedge){far, at[sides[far].origin], at[left]};
    }
    while (wedges.count) {
        struct wedge wedge = wedges.at[--wedges.count];
        for (uint32_t twin; (twin = sides[wedge.side].twin) != MDT_NO_POINT;) {
            struct mdt_box box = mdt_box_around(points->xy[at[sides[twin].origin]],
                                                points->xy[at[sides[wedge.side].origin]]);
            if (mdt_box_squared_distance(&box, points->xy[at[position]]) > radius * radius)
                break;
            uint32_t apex = sides[turn_side(twin, 2)].origin;
            bool past_right = mdt_orient(points, at[position], wedge.right, at[apex]) > 0;
            if (past_right && mdt_orient(points, at[position], wedge.left, at[apex]) < 0) {
                MDT_PUSH(ends) = apex;
                if (sides[turn_side(twin, 2)].twin != MDT_NO_POINT)
                    MDT_PUSH(&wedges) = (struct wedge){turn_side(twin, 2), at[apex], wedge.left};
                wedge.left = at[apex];
            }
            wedge.side = turn_side(twin, past_right ? 1 : 2);
        }
    }
    MDT_RELEASE(&wedges);
}

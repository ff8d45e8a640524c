#include "core/geometry/hub.h"

#include "core/geometry/predicates.h"

/* A term of the sums below carries at most 5 roundoffs, and adding four terms 3 more. */
#define SUM_ERROR (16 * MDT_ROUNDOFF)

struct mdt_xy mdt_centre_xy(const struct mdt_xy *xy, const struct mdt_centre *centre)
{
    double total = 0;
    for (uint32_t i = 0; i < centre->count; i++)
        total += centre->weights[i];
    struct mdt_xy mean = {0, 0};
    for (uint32_t i = 0; i < centre->count; i++) {
        mean.x += centre->weights[i] / total * xy[centre->points[i]].x;
        mean.y += centre->weights[i] / total * xy[centre->points[i]].y;
    }
    return mean;
}

/* Initialises x and y to the point less the centre, times the sum of the weights. */
static void init_offset(const struct mdt_points *points, const struct mdt_centre *centre,
                        uint32_t point, mpz_t x, mpz_t y)
{
    mpz_t term_x;
    mpz_t term_y;
    mpz_inits(x, y, term_x, term_y, NULL);
    unsigned long total = 0;
    for (uint32_t i = 0; i < centre->count; i++) {
        mdt_point_integers(points, centre->points[i], term_x, term_y);
        mpz_submul_ui(x, term_x, centre->weights[i]);
        mpz_submul_ui(y, term_y, centre->weights[i]);
        total += centre->weights[i];
    }
    mdt_point_integers(points, point, term_x, term_y);
    mpz_addmul_ui(x, term_x, total);
    mpz_addmul_ui(y, term_y, total);
    mpz_clears(term_x, term_y, NULL);
}

/* 1 for an angle from 0 to under half a turn, -1 for the others, and 0 at the centre. */
static int half_plane(const struct mdt_points *points, const struct mdt_centre *centre,
                      uint32_t point)
{
    double sum = 0;
    double size = 0;
    for (uint32_t i = 0; i < centre->count; i++) {
        double term = centre->weights[i] * (points->xy[point].y - points->xy[centre->points[i]].y);
        sum += term;
        size += fabs(term);
    }
    if (fabs(sum) > SUM_ERROR * size)
        return sum > 0 ? 1 : -1;
    mpz_t x;
    mpz_t y;
    init_offset(points, centre, point, x, y);
    int half = mpz_sgn(y) ? mpz_sgn(y) : mpz_sgn(x);
    mpz_clears(x, y, NULL);
    return half;
}

/* The side of the line from the centre to a on which b lies. An area is linear in each corner. */
static int orient_from(const struct mdt_points *points, const struct mdt_centre *centre, uint32_t a,
                       uint32_t b)
{
    double sum = 0;
    double size = 0;
    for (uint32_t i = 0; i < centre->count; i++) {
        struct mdt_xy u = mdt_vector(points->xy[centre->points[i]], points->xy[a]);
        struct mdt_xy v = mdt_vector(points->xy[centre->points[i]], points->xy[b]);
        sum += centre->weights[i] * (u.x * v.y - u.y * v.x);
        size += centre->weights[i] * (fabs(u.x * v.y) + fabs(u.y * v.x));
    }
    if (fabs(sum) > SUM_ERROR * size)
        return sum > 0 ? 1 : -1;
    mpz_t x[2];
    mpz_t y[2];
    init_offset(points, centre, a, x[0], y[0]);
    init_offset(points, centre, b, x[1], y[1]);
    mpz_mul(x[0], x[0], y[1]);
    mpz_submul(x[0], y[0], x[1]);
    int side = mpz_sgn(x[0]);
    mpz_clears(x[0], y[0], x[1], y[1], NULL);
    return side;
}

bool mdt_is_at_centre(const struct mdt_points *points, const struct mdt_centre *centre,
                      uint32_t point)
{
    return half_plane(points, centre, point) == 0;
}

int mdt_compare_angles(const struct mdt_points *points, const struct mdt_centre *centre, uint32_t a,
                       uint32_t b)
{
    int half = half_plane(points, centre, b);
    return half_plane(points, centre, a) != half ? half : -orient_from(points, centre, a, b);
}

bool mdt_hub_is_ordered(const struct mdt_points *points, const struct mdt_hub *hub)
{
    const uint32_t *at = hub->points.at;
    size_t count = hub->points.count;
    for (size_t i = 0; i < count; i++)
        if (mdt_is_at_centre(points, &hub->centre, at[i]))
            return false;
    size_t descents = 0;
    for (size_t i = 0; i < count; i++) {
        int order = mdt_compare_angles(points, &hub->centre, at[i], at[(i + 1) % count]);
        if (!order)
            return false;
        descents += order > 0;
    }
    return descents == 1;
}

static uint32_t step_round(uint32_t position, uint32_t step, int turn, uint32_t count)
{
    position += turn > 0 ? step : count - step;
    return position < count ? position : position - count;
}

/* Those at most half a turn on, counter-clockwise for 1 and clockwise for -1. */
static void list_ahead(const struct mdt_points *points, const struct mdt_hub *hub,
                       uint32_t position, int turn, mdt_indices *ahead)
{
    const uint32_t *at = hub->points.at;
    uint32_t count = (uint32_t)hub->points.count;
    uint32_t from = at[position];
    uint32_t end = 1; /* the first step that is past half a turn */
    for (uint32_t past = count; end < past;) {
        uint32_t step = (end + past) / 2;
        if (turn * orient_from(points, &hub->centre, from,
                               at[step_round(position, step, turn, count)]) >=
            0)
            end = step + 1;
        else
            past = step;
    }
    /* Only the points between its ends can be in an edge's triangle, and they are not if all are
     * strictly on its outer side. The last visible one is the furthest inwards. */
    uint32_t last = MDT_NO_POINT;
    for (uint32_t step = 1; step < end; step++) {
        uint32_t other = step_round(position, step, turn, count);
        if (last == MDT_NO_POINT || turn * mdt_orient(points, from, last, at[other]) > 0) {
            last = at[other];
            MDT_PUSH(ahead) = other;
        }
    }
}

void mdt_list_visible(const struct mdt_points *points, const struct mdt_hub *hub, uint32_t position,
                      double radius, mdt_indices *ends)
{
    ends->count = 0;
    if (hub->ears.count) {
        mdt_list_chords(&hub->disc, points, &hub->points, position, radius, ends);
    } else {
        list_ahead(points, hub, position, 1, ends);
        list_ahead(points, hub, position, -1, ends);
    }
}

void mdt_hub_release(struct mdt_hub *hub)
{
    MDT_RELEASE(&hub->points);
    MDT_RELEASE(&hub->ears);
    mdt_disc_release(&hub->disc);
}

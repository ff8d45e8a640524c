#include "core/geometry/predicates.h"

#include "core/geometry/bend.h"

__extension__ typedef __int128 wide;

static int sign_of(wide value)
{
    return (value > 0) - (value < 0);
}

/* A point less the origin. On an integral set both parts are below 2^54. */
struct offset {
    int64_t x, y;
};

static struct offset offset_from(const struct mdt_points *points, uint32_t origin, uint32_t p)
{
    return (struct offset){(int64_t)points->exact[p].x - (int64_t)points->exact[origin].x,
                           (int64_t)points->exact[p].y - (int64_t)points->exact[origin].y};
}

/* The same for up to three points, in integers of any size. */
struct big_offsets {
    mpz_t x[3], y[3], first, second, total;
};

static void big_offsets_init(struct big_offsets *big, const struct mdt_points *points,
                             uint32_t origin, const uint32_t *corners, int count)
{
    mpz_inits(big->first, big->second, big->total, NULL);
    mdt_point_integers(points, origin, big->first, big->second);
    for (int i = 0; i < count; i++) {
        mpz_inits(big->x[i], big->y[i], NULL);
        mdt_point_integers(points, corners[i], big->x[i], big->y[i]);
        mpz_sub(big->x[i], big->x[i], big->first);
        mpz_sub(big->y[i], big->y[i], big->second);
    }
}

/* Frees the integers, and returns the sign of `total`. */
static int big_offsets_finish(struct big_offsets *big, int count)
{
    int sign = mpz_sgn(big->total);
    for (int i = 0; i < count; i++)
        mpz_clears(big->x[i], big->y[i], NULL);
    mpz_clears(big->first, big->second, big->total, NULL);
    return sign;
}

int mdt_orient_exactly(const struct mdt_points *points, uint32_t a, uint32_t b, uint32_t c)
{
    if (points->integral) {
        struct offset u = offset_from(points, a, b);
        struct offset v = offset_from(points, a, c);
        return sign_of((wide)u.x * v.y - (wide)u.y * v.x);
    }
    const struct mdt_xy *xy = points->exact;
    if (b == c ||
        ((xy[a].x == xy[b].x || xy[a].y == xy[c].y) && (xy[a].y == xy[b].y || xy[a].x == xy[c].x)))
        return 0; /* the two products are equal, or both zero */
    struct mdt_bend bend = mdt_bend_of(points->xy[a], points->xy[b], points->xy[c]);
    if (fabs(bend.cross) > 2 * bend.error)
        return bend.cross > 0 ? 1 : -1;
    struct big_offsets big;
    big_offsets_init(&big, points, a, (uint32_t[]){b, c}, 2);
    mpz_mul(big.total, big.x[0], big.y[1]);
    mpz_submul(big.total, big.y[0], big.x[1]);
    return big_offsets_finish(&big, 2);
}

/* With offsets below 2^30, squares and areas are below 2^61, and the total below 2^124. */
static bool incircle_small(const struct mdt_points *points, const uint32_t *corners, uint32_t d,
                           int *sign)
{
    struct offset p[3];
    for (int i = 0; i < 3; i++) {
        p[i] = offset_from(points, d, corners[i]);
        if ((llabs(p[i].x) | llabs(p[i].y)) >> 30)
            return false;
    }
    wide total = 0;
    for (int i = 0; i < 3; i++) {
        struct offset u = p[(i + 1) % 3];
        struct offset v = p[(i + 2) % 3];
        total += (wide)(p[i].x * p[i].x + p[i].y * p[i].y) * (u.x * v.y - u.y * v.x);
    }
    *sign = sign_of(total);
    return true;
}

static int incircle_exactly(const struct mdt_points *points, const uint32_t *corners, uint32_t d)
{
    int sign = 0;
    if (points->integral && incircle_small(points, corners, d, &sign))
        return sign;
    struct big_offsets big;
    big_offsets_init(&big, points, d, corners, 3);
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        mpz_mul(big.first, big.x[i], big.x[i]);
        mpz_addmul(big.first, big.y[i], big.y[i]);
        mpz_mul(big.second, big.x[j], big.y[k]);
        mpz_submul(big.second, big.y[j], big.x[k]);
        mpz_addmul(big.total, big.first, big.second);
    }
    return big_offsets_finish(&big, 3);
}

int mdt_incircle(const struct mdt_points *points, uint32_t a, uint32_t b, uint32_t c, uint32_t d)
{
    const struct mdt_xy *xy = points->xy;
    struct mdt_xy p = {xy[a].x - xy[d].x, xy[a].y - xy[d].y};
    struct mdt_xy q = {xy[b].x - xy[d].x, xy[b].y - xy[d].y};
    struct mdt_xy r = {xy[c].x - xy[d].x, xy[c].y - xy[d].y};
    double pp = p.x * p.x + p.y * p.y;
    double qq = q.x * q.x + q.y * q.y;
    double rr = r.x * r.x + r.y * r.y;
    double total =
        pp * (q.x * r.y - q.y * r.x) + qq * (r.x * p.y - r.y * p.x) + rr * (p.x * q.y - p.y * q.x);
    double size = pp * (fabs(q.x * r.y) + fabs(q.y * r.x)) +
                  qq * (fabs(r.x * p.y) + fabs(r.y * p.x)) +
                  rr * (fabs(p.x * q.y) + fabs(p.y * q.x));
    /* A term carries 4 roundoffs from its square, 4 from its area and 1 from their product; the
     * two additions make 11. Twelve also cover the rounding of `size`. */
    if (fabs(total) > 12 * MDT_ROUNDOFF * size)
        return total > 0 ? 1 : -1;
    return incircle_exactly(points, (uint32_t[]){a, b, c}, d);
}

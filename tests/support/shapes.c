#include "support/shapes.h"

#include <math.h>

struct spot {
    double x, y;
};

/* What all points of one set share. */
struct style {
    size_t count;
    uint32_t side, pick;
    double angle;
};

typedef struct spot shape(struct rng *rng, const struct style *style, size_t i);

static double wobble(struct rng *rng)
{
    return (double)rng_between(rng, -1, 1);
}

static struct spot turned(struct spot p, double angle)
{
    return (struct spot){p.x * cos(angle) - p.y * sin(angle), p.x * sin(angle) + p.y * cos(angle)};
}

static struct spot scatter(struct rng *rng, const struct style *style, size_t i)
{
    (void)i;
    uint32_t range = style->pick % 3 ? 1000 : 3 * style->side;
    return (struct spot){rng_below(rng, range), rng_below(rng, range)};
}

static struct spot grid(struct rng *rng, const struct style *style, size_t i)
{
    size_t side = style->side;
    size_t cell = style->pick % 2 ? i : rng_below(rng, style->side * (style->side + 2));
    size_t row = cell / side;
    size_t stretch = style->pick % 5 ? 2 : 3 + style->pick % 7;
    size_t stagger = style->pick % 3 ? 0 : row % 2;
    return (struct spot){(double)(2 * (cell % side) + stagger), (double)(stretch * row)};
}

static struct spot near_grid(struct rng *rng, const struct style *style, size_t i)
{
    struct spot p = grid(rng, style, i);
    double step = pow(10, 1 + style->pick % 14);
    return (struct spot){p.x * step + wobble(rng), p.y * step + wobble(rng)};
}

static struct spot turned_grid(struct rng *rng, const struct style *style, size_t i)
{
    return turned(grid(rng, style, i), style->angle);
}

static struct spot lines(struct rng *rng, const struct style *style, size_t i)
{
    (void)i;
    double along = rng_below(rng, 3 * (uint32_t)style->count);
    double line = rng_below(rng, 1 + style->pick % 3);
    if (style->pick % 2)
        return (struct spot){along, line * (1 + style->pick % 23)};
    return (struct spot){along * (1 + line), along * (2 - line)};
}

static struct spot near_line(struct rng *rng, const struct style *style, size_t i)
{
    return turned(lines(rng, style, i), style->angle);
}

/* A line with noise, from plain to see down to what no rounded distance shows. */
static struct spot noisy_line(struct rng *rng, const struct style *style, size_t i)
{
    double along = (double)i + (style->pick % 2 ? rng_unit(rng) : 0);
    double noise = pow(10, -3.0 - style->pick % 15) * rng_unit(rng);
    return turned((struct spot){along, noise}, style->pick % 7 ? style->angle : 0);
}

/* Integer points on a circle: products of Gaussian primes and their conjugates. */
static struct spot circle(struct rng *rng, const struct style *style, size_t i)
{
    static const struct spot primes[] = {{2, 1}, {3, 2}, {4, 1}, {5, 2}};
    struct spot p = {i || style->pick % 2 ? 1 : 0, 0};
    for (size_t k = 0; k <= style->pick % COUNT_OF(primes); k++) {
        double y = rng_below(rng, 2) ? primes[k].y : -primes[k].y;
        p = (struct spot){p.x * primes[k].x - p.y * y, p.x * y + p.y * primes[k].x};
    }
    for (uint32_t turns = rng_below(rng, 4); turns; turns--)
        p = (struct spot){-p.y, p.x};
    return p;
}

static struct spot polygon(struct rng *rng, const struct style *style, size_t i)
{
    size_t corners = style->count < 12 ? style->count - style->pick % 2 : 12;
    if (i >= corners && style->pick % 3)
        return (struct spot){rng_unit(rng) - 0.5, rng_unit(rng) - 0.5};
    size_t ring = corners ? i / corners : 0;
    return turned((struct spot){1 / (1.0 + (double)ring), 0},
                  2 * M_PI * (double)i / fmax(1, (double)corners));
}

static struct spot oval(struct rng *rng, const struct style *style, size_t i)
{
    double radius = i < 14 ? 1000 : 900 * rng_unit(rng);
    struct spot p = turned((struct spot){radius, 0}, 2 * M_PI * rng_unit(rng));
    return (struct spot){round(p.x * (1 + style->pick % 4)), round(p.y)};
}

static struct spot clusters(struct rng *rng, const struct style *style, size_t i)
{
    uint32_t cluster = rng_below(rng, 3);
    double size = pow(10, -(double)(cluster * (1 + style->pick % 8)));
    struct spot p = scatter(rng, style, i);
    return (struct spot){300.0 * cluster + size * p.x, 100.0 * cluster * cluster + size * p.y};
}

static struct spot spiral(struct rng *rng, const struct style *style, size_t i)
{
    (void)rng;
    return turned((struct spot){pow(1.05 + style->pick % 8 / 4.0, (double)(i % 150)), 0},
                  style->angle * (double)i);
}

/* Sizes so far apart that products of differences leave the range of doubles, or nearly. */
static struct spot extremes(struct rng *rng, const struct style *style, size_t i)
{
    static const int spreads[] = {60, 200, 235, 240, 300, 1000};
    int spread = spreads[style->pick % COUNT_OF(spreads)];
    struct spot p = style->pick % 5 ? scatter(rng, style, i) : grid(rng, style, i);
    int exponent = spread * (int)rng_between(rng, -1, 1);
    return (struct spot){ldexp(p.x, exponent), ldexp(p.y, style->pick % 7 ? exponent : 0)};
}

char *draw_points(struct rng *rng, size_t count)
{
    static shape *const shapes[] = {
        scatter, scatter, scatter, grid,   near_grid, turned_grid, lines,      circle,
        polygon, oval,    oval,    spiral, clusters,  near_line,   noisy_line, extremes};
    /* The last shape is allowed only for few points. */
    uint32_t choices = (uint32_t)COUNT_OF(shapes) - (count > 30);
    shape *place = shapes[rng_below(rng, choices)];
    struct style style = {.count = count, .side = (uint32_t)sqrt((double)count) + 1};
    style.pick = rng_below(rng, 1 << 30);
    style.angle = 2 * M_PI * rng_unit(rng);
    double offset = rng_below(rng, 8) ? 0 : -pow(10, rng_below(rng, 16));
    int exponent = rng_below(rng, 4) ? 0 : (int)rng_between(rng, -3, 1);
    struct text text = {0};
    for (size_t i = 0; i < count; i++) {
        struct spot p = place(rng, &style, i);
        p.x += offset;
        if (p.x == floor(p.x) && p.y == floor(p.y) && fabs(p.x) + fabs(p.y) < 1e17 && exponent)
            text_add(&text, "%.0fe%d %.0fe%d\n", p.x, exponent, p.y, exponent);
        else
            text_add(&text, "%#.17g %.17g\n", p.x, p.y); /* "2 7" could be Qhull's sizes */
    }
    return text.at;
}

static void add_turned(struct text *text, double x, double y, double angle)
{
    struct spot p = turned((struct spot){x, y}, angle);
    text_add(text, "%#.17g %.17g\n", p.x, p.y);
}

/* Square, oblong, staggered or hexagonal, with noise from plain to see down to a rounding. */
static void draw_jittered_lattice(struct rng *rng, struct text *text)
{
    static const double heights[] = {1, 1.3, 0.8660254037844386, 2, 9};
    double height = heights[rng_below(rng, COUNT_OF(heights))];
    double shift = rng_below(rng, 3) ? 0.5 : 0;
    double noise = pow(10, -1.0 - rng_below(rng, rng_below(rng, 2) ? 3 : 16));
    double angle = rng_below(rng, 2) ? rng_unit(rng) : 0;
    uint32_t rows = 3 + rng_below(rng, (uint32_t)(14 / height));
    for (uint32_t row = 0; row < rows; row++)
        for (uint32_t column = 0; column < 260 / rows; column++) {
            double x = column + row % 2 * shift + noise * rng_unit(rng);
            add_turned(text, x, row * height + noise * rng_unit(rng), angle);
        }
}

/* Two or three dense tracks that part from one place. */
static void draw_fan(struct rng *rng, struct text *text)
{
    uint32_t tracks = 2 + rng_below(rng, 2);
    double opening = 0.2 + 0.7 * rng_unit(rng);
    double angle = 2 * M_PI * rng_unit(rng);
    double noise = rng_below(rng, 2) ? 0 : pow(10, -2.0 - rng_below(rng, 6));
    for (uint32_t i = 200 + rng_below(rng, 150); i; i--) {
        double along = rng_unit(rng);
        add_turned(text, along, noise * rng_unit(rng), angle + i % tracks * opening);
    }
}

char *draw_hundreds(struct rng *rng)
{
    struct text points = {0};
    (rng_below(rng, 2) ? draw_jittered_lattice : draw_fan)(rng, &points);
    return points.at;
}

void draw_edges(struct rng *rng, struct net net, size_t tries, bool plane)
{
    uint32_t count = (uint32_t)net.plane->count;
    for (; tries && count > 1; tries--) {
        size_t a = rng_below(rng, count);
        size_t b = (a + 1 + rng_below(rng, count - 1)) % count;
        for (uint32_t more = rng_below(rng, count / 2); more; more--) {
            size_t c = rng_below(rng, count);
            if (c != a && mpfr_less_p(plane_length(net.plane, a, c), plane_length(net.plane, a, b)))
                b = c;
        }
        if (!plane || net_fits(net, a, b))
            net_set(net, a, b, true);
    }
}

struct net draw_triangulation(struct rng *rng, const struct plane *plane)
{
    struct net net = net_new(plane);
    draw_edges(rng, net, 8 * plane->count, true);
    FOR_PAIRS (a, b, plane)
        if (net_fits(net, a, b))
            net_set(net, a, b, true);
    return net;
}

void drop_edges(struct rng *rng, struct net net, double share)
{
    FOR_EDGES (a, b, net)
        net_set(net, a, b, rng_unit(rng) >= share);
}

char *draw_bound(struct rng *rng, const struct plane *plane, mpfr_srcptr near)
{
    const char *relation = rng_below(rng, 2) ? "below" : "at-most";
    uint32_t count = (uint32_t)plane->count;
    uint32_t kind = rng_below(rng, 4);
    if (kind == 0 && mpfr_cmp_ui(near, 1) > 0 && mpfr_cmp_ui(near, 1000) < 0) {
        char digits[80];
        int places = (int)rng_between(rng, 1, 40);
        CHECK(mpfr_snprintf(digits, sizeof digits, "%.*RNf", places, near) > 0);
        return text_of("%s %s", relation, digits);
    }
    for (int tries = 0; kind == 1 && count > 2 && tries < 20; tries++) {
        size_t a = rng_below(rng, count);
        size_t via = rng_below(rng, count);
        size_t b = rng_below(rng, count);
        if (a == b || a == via || b == via)
            continue;
        double ratio = mpfr_get_d(plane_detour(plane, a, via, b), MPFR_RNDN);
        if (ratio < 1.6 && (ratio > 1.15 || tries > 15))
            return text_of("%s path %u %u %u", relation, plane->id[a], plane->id[via],
                           plane->id[b]);
    }
    double centre = mpfr_inf_p(near) ? 1.1 : fmin(mpfr_get_d(near, MPFR_RNDN), 3);
    double spread = rng_below(rng, 4) ? 0.1 : 0.6;
    return text_of("%s %.3f", relation, fmax(1, centre + spread * (rng_unit(rng) - 0.6)));
}

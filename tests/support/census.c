#include "support/census.h"

#include <math.h>
#include <stdlib.h>

/* A set of segments. */
__extension__ typedef unsigned __int128 mask;

enum { SEGMENT_LIMIT = CENSUS_POINT_LIMIT * (CENSUS_POINT_LIMIT - 1) / 2 };

struct search {
    const struct plane *plane;
    struct segment {
        size_t a, b;
        mask crosses;
    } segments[SEGMENT_LIMIT];
    size_t count;
    long double lengths[CENSUS_POINT_LIMIT][CENSUS_POINT_LIMIT];
    struct census census;
    size_t capacity;
};

static long double rough_dilation(const struct search *search, struct net net)
{
    size_t count = search->plane->count;
    long double distance[CENSUS_POINT_LIMIT][CENSUS_POINT_LIMIT];
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < count; b++)
            distance[a][b] = a == b || net_has(net, a, b) ? search->lengths[a][b] : 1e4000L;
    for (size_t via = 0; via < count; via++)
        for (size_t a = 0; a < count; a++)
            for (size_t b = 0; b < a; b++)
                if (distance[a][via] + distance[via][b] < distance[a][b])
                    distance[a][b] = distance[b][a] = distance[a][via] + distance[via][b];
    long double worst = 1;
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < a; b++)
            if (plane_counts(search->plane, a, b))
                worst = fmaxl(worst, distance[a][b] / search->lengths[a][b]);
    return worst;
}

static void record(struct search *search, mask chosen)
{
    struct census *census = &search->census;
    if (census->count == search->capacity) {
        search->capacity = 2 * search->capacity + 16;
        struct census_entry *grown = realloc(census->at, search->capacity * sizeof *grown);
        CHECK(grown);
        census->at = grown;
    }
    struct net net = net_new(search->plane);
    for (size_t i = 0; i < search->count; i++)
        net_set(net, search->segments[i].a, search->segments[i].b, chosen >> i & 1);
    census->at[census->count++] = (struct census_entry){net, rough_dilation(search, net), NULL};
}

/* The maximal sets of segments that do not cross. Each that was passed over must end up crossed. */
static void extend(struct search *search, mask chosen, mask open, mask passed)
{
    size_t next = search->count;
    for (size_t i = 0; i < search->count; i++) {
        if ((passed >> i & 1) && !(search->segments[i].crosses & open))
            return;
        if (open >> i & 1)
            next = i;
    }
    if (next == search->count) {
        record(search, chosen);
        return;
    }
    mask bit = (mask)1 << next;
    mask crossed = search->segments[next].crosses;
    extend(search, chosen | bit, open & ~bit & ~crossed, passed & ~crossed);
    extend(search, chosen, open & ~bit, passed | bit);
}

struct census census_take(const struct plane *plane)
{
    CHECK(plane->count <= CENSUS_POINT_LIMIT);
    struct search search = {.plane = plane};
    FOR_PAIRS (a, b, plane) {
        search.lengths[a][b] = mpfr_get_ld(plane_length(plane, a, b), MPFR_RNDN);
        search.lengths[b][a] = search.lengths[a][b];
        if (plane_allows(plane, a, b))
            search.segments[search.count++] = (struct segment){a, b, 0};
    }
    for (size_t i = 0; i < search.count; i++)
        for (size_t j = 0; j < i; j++) {
            struct segment *p = &search.segments[i];
            struct segment *q = &search.segments[j];
            if (plane_cross(plane, p->a, p->b, q->a, q->b)) {
                p->crosses |= (mask)1 << j;
                q->crosses |= (mask)1 << i;
            }
        }
    extend(&search, 0, ((mask)1 << search.count) - 1, 0);
    return search.census;
}

static mpfr_srcptr dilation_of(struct census_entry *entry)
{
    if (!entry->dilation)
        entry->dilation = net_dilation(entry->net);
    return entry->dilation;
}

int census_compare(struct census_entry *entry, mpfr_srcptr value)
{
    long double quotient = entry->rough / mpfr_get_ld(value, MPFR_RNDN);
    if (fabsl(quotient - 1) > 1e-12L)
        return quotient > 1 ? 1 : -1;
    return real_compare(dilation_of(entry), value);
}

mpfr_srcptr census_optimum(struct census census)
{
    struct census_entry *best = census.at;
    for (size_t i = 1; i < census.count; i++)
        if (census.at[i].rough < best->rough)
            best = &census.at[i];
    for (size_t i = 0; i < census.count; i++)
        if (census_compare(&census.at[i], dilation_of(best)) < 0)
            best = &census.at[i];
    return dilation_of(best);
}

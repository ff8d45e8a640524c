#include "support/bundles.h"

#include <string.h>

static unsigned long take_number(const char **fields)
{
    char *end = NULL;
    unsigned long number = strtoul(*fields, &end, 10);
    *fields = end;
    return number;
}

static struct hub read_polygon(const struct plane *plane, const char *fields)
{
    struct hub hub = {take_points(plane, &fields, plane->count), .plane = plane};
    size_t size = hub.points.count;
    fields = strstr(fields, "ears") + strlen("ears");
    struct walk ears = take_points(plane, &fields, plane->count);
    CHECK(ears.count + 2 == size);
    hub.ears = check_alloc(ears.count, sizeof *hub.ears);
    bool *gone = check_alloc(size, sizeof *gone);
    for (size_t i = 0; i < ears.count; i++) {
        size_t *corners = hub.ears[i];
        while (hub.points.at[corners[1]] != ears.at[i])
            CHECK(++corners[1] < size);
        CHECK(!gone[corners[1]]);
        gone[corners[1]] = true;
        for (corners[0] = corners[1]; gone[corners[0]];)
            corners[0] = (corners[0] + size - 1) % size;
        for (corners[2] = corners[1]; gone[corners[2]];)
            corners[2] = (corners[2] + 1) % size;
    }
    return hub;
}

/* The diagonals that part the two ends must each have their ends on the proper sides. */
static bool polygon_sees(const struct hub *hub, size_t low, size_t high)
{
    const size_t *at = hub->points.at;
    for (size_t i = 0; i + 2 < hub->points.count; i++) {
        size_t ends[] = {hub->ears[i][0], hub->ears[i][2]};
        bool between[] = {low < ends[0] && ends[0] < high, low < ends[1] && ends[1] < high};
        if (between[0] == between[1] || ends[between[0]] == low || ends[between[0]] == high)
            continue;
        for (size_t k = 0; k < 2; k++)
            if (plane_orient(hub->plane, at[low], at[high], at[ends[k]]) != (between[k] ? -1 : 1))
                return false;
    }
    return true;
}

struct hub read_hub(const struct plane *plane, const char *fields)
{
    if (fields[strcspn(fields, "ae")] == 'e')
        return read_polygon(plane, fields);
    size_t centre = plane->count;
    struct plane *scaled = check_alloc(1, sizeof *scaled);
    scaled->count = centre + 1;
    scaled->x = check_alloc(scaled->count, sizeof *scaled->x);
    scaled->y = check_alloc(scaled->count, sizeof *scaled->y);
    for (size_t i = 0; i <= centre; i++)
        mpz_inits(scaled->x[i], scaled->y[i], NULL);
    struct hub hub = {take_points(plane, &fields, plane->count), .scaled = scaled};
    fields = strstr(fields, "around") + strlen("around");
    unsigned long total = 0;
    while (*fields == ' ') {
        size_t point = plane_index(plane, take_number(&fields));
        unsigned long weight = take_number(&fields);
        mpz_addmul_ui(scaled->x[centre], plane->x[point], weight);
        mpz_addmul_ui(scaled->y[centre], plane->y[point], weight);
        total += weight;
    }
    for (size_t i = 0; i < centre; i++) {
        mpz_mul_ui(scaled->x[i], plane->x[i], total);
        mpz_mul_ui(scaled->y[i], plane->y[i], total);
    }
    return hub;
}

struct cuts read_cuts(const struct plane *plane, const char *stream)
{
    size_t most = strlen(stream) / strlen("cut 1 1 1 2 3 4") + 1;
    struct cuts cuts = {check_alloc(most, sizeof *cuts.hubs), check_alloc(most, sizeof *cuts.at), 0,
                        0};
    FOR_RECORDS (record, stream, "hub") {
        const char *fields = record;
        CHECK(take_number(&fields) == ++cuts.hub_count);
        cuts.hubs[cuts.hub_count] = read_hub(plane, fields);
    }
    FOR_RECORDS (record, stream, "cut") {
        const char *fields = record;
        CHECK(take_number(&fields) == ++cuts.count);
        struct cut *cut = &cuts.at[cuts.count];
        unsigned long hub = take_number(&fields);
        CHECK(hub >= 1 && hub <= cuts.hub_count);
        cut->hub = &cuts.hubs[hub];
        for (size_t run = 0; run < 4; run++) {
            size_t point = plane_index(plane, take_number(&fields));
            while (cut->hub->points.at[cut->starts[run]] != point)
                CHECK(++cut->starts[run] < cut->hub->points.count);
            CHECK(run == 0 || cut->starts[run] > cut->starts[run - 1]);
        }
    }
    return cuts;
}

bool hub_is_ordered(const struct hub *hub)
{
    const struct plane *plane = hub->scaled;
    const size_t *at = hub->points.at;
    for (size_t i = 0; hub->ears && i + 2 < hub->points.count; i++)
        if (plane_orient(hub->plane, at[hub->ears[i][0]], at[hub->ears[i][1]],
                         at[hub->ears[i][2]]) <= 0)
            return false;
    if (hub->ears)
        return true;
    size_t centre = plane->count - 1;
    FOR_PAIRS (i, j, &hub->points) {
        if (!plane_orient(plane, centre, at[i], at[j]) &&
            !plane_between(plane, at[i], centre, at[j]))
            return false;
        /* Of three angles that make one turn, at most one is half a turn or more. */
        for (size_t k = j + 1; k < hub->points.count; k++)
            if ((plane_orient(plane, centre, at[i], at[j]) > 0) +
                    (plane_orient(plane, centre, at[j], at[k]) > 0) +
                    (plane_orient(plane, centre, at[k], at[i]) > 0) <
                2)
                return false;
    }
    return true;
}

bool hub_sees(const struct hub *hub, size_t from, size_t to)
{
    if (hub->ears)
        return polygon_sees(hub, from < to ? from : to, from < to ? to : from);
    const struct plane *plane = hub->scaled;
    size_t centre = plane->count - 1;
    size_t a = hub->points.at[from];
    size_t b = hub->points.at[to];
    int turn = plane_orient(plane, centre, a, b);
    for (size_t i = 0; i < hub->points.count; i++) {
        size_t p = hub->points.at[i];
        bool inside = turn ? plane_orient(plane, centre, a, p) != -turn &&
                                 plane_orient(plane, a, b, p) != -turn &&
                                 plane_orient(plane, b, centre, p) != -turn
                           : plane_between(plane, a, p, b);
        if (inside && p != a && p != b)
            return false;
    }
    return true;
}

/* 1 if the positions are in the runs A and C, -1 if in B and D, and else 0. */
static long side_of(const struct cut *cut, size_t low, size_t high)
{
    const size_t *starts = cut->starts;
    if (low >= starts[0] && low < starts[1] && high >= starts[2] && high < starts[3])
        return 1;
    bool b_then_d = low >= starts[1] && low < starts[2] && high >= starts[3];
    bool d_then_b = low < starts[0] && high >= starts[1] && high < starts[2];
    return b_then_d || d_then_b ? -1 : 0;
}

struct net bundle_edges(const struct plane *plane, const struct cuts *cuts, long bundle)
{
    CHECK(bundle && (size_t)labs(bundle) <= cuts->count);
    const struct cut *cut = &cuts->at[labs(bundle)];
    struct net edges = net_new(plane);
    FOR_PAIRS (i, j, &cut->hub->points)
        if (side_of(cut, i, j) * bundle > 0 && hub_sees(cut->hub, i, j))
            net_set(edges, cut->hub->points.at[i], cut->hub->points.at[j], true);
    return edges;
}

static bool interleaves_any(const struct hub *hub, const bool *chords, size_t a, size_t b)
{
    FOR_PAIRS (c, d, &hub->points)
        if (chords[c * hub->points.count + d] &&
            ((a < c && c < b && b < d) || (c < a && a < d && d < b)))
            return true;
    return false;
}

/* A triangulation of the hub's list as a convex polygon, as a matrix. */
static bool *complete(struct rng *rng, const struct hub *hub, struct net triangulation)
{
    size_t size = hub->points.count;
    bool *chords = check_alloc(size * size, sizeof *chords);
    FOR_PAIRS (a, b, &hub->points)
        if (net_has(triangulation, hub->points.at[a], hub->points.at[b]) && hub_sees(hub, a, b)) {
            CHECK(!interleaves_any(hub, chords, a, b));
            chords[a * size + b] = true;
        }
    for (uint32_t odds = 4; odds; odds /= 2)
        FOR_PAIRS (a, b, &hub->points)
            chords[a * size + b] |= !rng_below(rng, odds) && !interleaves_any(hub, chords, a, b);
    return chords;
}

long *open_bundles(struct rng *rng, const struct cuts *cuts, struct net triangulation)
{
    long *open = check_alloc(cuts->count + 1, sizeof *open);
    for (const struct hub *hub = cuts->hubs + 1; hub <= cuts->hubs + cuts->hub_count; hub++) {
        const bool *chords = complete(rng, hub, triangulation);
        for (size_t i = 1; i <= cuts->count; i++)
            FOR_PAIRS (a, b, &hub->points) {
                long bundle = side_of(&cuts->at[i], a, b) * (long)i;
                if (cuts->at[i].hub != hub || !bundle || !chords[a * hub->points.count + b])
                    continue;
                CHECK(open[i] != -bundle);
                open[i] = bundle;
            }
    }
    for (size_t i = 1; i <= cuts->count; i++)
        CHECK(open[i]);
    return open;
}

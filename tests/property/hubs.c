/* The order of a hub, its visible edges, and the points in sight, against their definitions. */
#include "support/bundles.h"
#include "support/subject.h"

#include "algorithms/mesh/constrain.h"
#include "algorithms/mesh/sight.h"

enum { HUBS_PER_SET = 20 };

static char *hub_fields(const struct plane *plane, struct walk list, const char *centre)
{
    struct text fields = {0};
    for (size_t i = 0; i < list.count; i++)
        text_add(&fields, "%u ", plane->id[list.at[i]]);
    return text_of("%saround%s\n", fields.at, centre);
}

/* Adds a point at a random place in the list, and says whether the hub stays ordered. */
static bool try_point(struct rng *rng, struct subject subject, struct mdt_hub *ours,
                      struct hub *theirs)
{
    size_t point = rng_below(rng, (uint32_t)subject.plane->count);
    size_t count = theirs->points.count++;
    size_t place = rng_below(rng, (uint32_t)count + 1);
    size_t *at = theirs->points.at;
    memmove(at + place + 1, at + place, (count - place) * sizeof *at);
    at[place] = point;
    MDT_RESIZE(&ours->points, count + 1);
    for (size_t i = 0; i <= count; i++)
        ours->points.at[i] = subject.index[at[i]];
    bool ordered = hub_is_ordered(theirs);
    CHECK(count == 0 || mdt_hub_is_ordered(subject.points, ours) == ordered);
    if (!ordered) {
        memmove(at + place, at + place + 1, (count - place) * sizeof *at);
        memmove(ours->points.at + place, ours->points.at + place + 1,
                (count - place) * sizeof *ours->points.at);
        ours->points.count = theirs->points.count = count;
    }
    return ordered;
}

static void check_visible(struct subject subject, const struct mdt_hub *ours,
                          const struct hub *theirs)
{
    size_t size = theirs->points.count;
    const size_t *at = theirs->points.at;
    struct net visible = net_new(subject.plane);
    mdt_indices ahead = {0};
    for (uint32_t i = 0; i < size; i++) {
        mdt_list_visible(subject.points, ours, i, INFINITY, &ahead);
        bool *listed = check_alloc(size, sizeof *listed);
        for (size_t k = 0; k < ahead.count; k++) {
            net_set(visible, at[i], at[ahead.at[k]], true);
            listed[ahead.at[k]] = true;
        }
        for (size_t k = 0; k < size; k++)
            CHECK(listed[k] == (k != i && hub_sees(theirs, i, k)));
    }
    FOR_PAIRS (a, c, &theirs->points) {
        CHECK(net_has(visible, at[a], at[c]) == hub_sees(theirs, a, c));
        for (size_t b = a + 1; b < c && net_has(visible, at[a], at[c]); b++)
            for (size_t d = c + 1; d < size; d++)
                CHECK(!net_has(visible, at[b], at[d]) ||
                      plane_cross(subject.plane, at[a], at[c], at[b], at[d]));
    }
}

/* Small weights put the centre on points and on lines through them. */
static void hubs_match(struct rng *rng, const char *points)
{
    struct subject subject = subject_of(points);
    const struct plane *plane = subject.plane;
    for (int i = 0; i < HUBS_PER_SET; i++) {
        struct mdt_hub ours = {.centre.count = 1 + rng_below(rng, MDT_CENTRE_TERMS)};
        struct text centre = {0};
        for (uint32_t k = 0; k < ours.centre.count; k++) {
            size_t point = rng_below(rng, (uint32_t)plane->count);
            ours.centre.points[k] = subject.index[point];
            ours.centre.weights[k] = 1 + rng_below(rng, i % 4 ? 2 : MDT_WEIGHT_LIMIT);
            text_add(&centre, " %u %u", plane->id[point], ours.centre.weights[k]);
        }
        size_t first = 0;
        struct hub theirs = read_hub(plane, hub_fields(plane, (struct walk){&first, 1}, centre.at));
        theirs.points = (struct walk){check_alloc(plane->count + 1, sizeof first), 0};
        size_t taken = 0;
        for (size_t k = 0; k < 8 * plane->count; k++)
            taken += try_point(rng, subject, &ours, &theirs);
        if (taken > 1)
            check_visible(subject, &ours, &theirs);
    }
}

/* Each triangle is put on a random side, so most of these polygons overlap themselves. */
static void polygons_match(struct rng *rng, const char *points)
{
    struct subject subject = subject_of(points);
    const struct plane *plane = subject.plane;
    size_t *list = check_alloc(plane->count, sizeof *list);
    size_t size = 0;
    const char *ears = "";
    for (size_t point = 0; point < plane->count; point++) {
        size_t place = size;
        for (int tries = 0; size >= 2 && place == size && tries < 8; tries++) {
            size_t side = rng_below(rng, (uint32_t)size);
            if (plane_orient(plane, list[(side + size - 1) % size], point, list[side]) > 0)
                place = side;
        }
        if (size >= 2 && place == size)
            continue;
        ears = size >= 2 ? text_of(" %u%s", plane->id[point], ears) : ears;
        memmove(list + place + 1, list + place, (size++ - place) * sizeof *list);
        list[place] = point;
    }
    if (size < 4)
        return;
    struct text fields = {0};
    struct mdt_hub ours = {0};
    for (size_t i = 0; i < size; i++) {
        text_add(&fields, " %u", plane->id[list[i]]);
        MDT_PUSH(&ours.points) = subject.index[list[i]];
    }
    struct hub theirs = read_hub(plane, text_of("%s ears%s\n", fields.at, ears));
    for (size_t i = 0; i + 2 < size; i++)
        MDT_PUSH(&ours.ears) = (uint32_t)theirs.ears[i][1];
    CHECK(hub_is_ordered(&theirs) &&
          mdt_disc_build(&ours.disc, subject.points, &ours.points, &ours.ears));
    check_visible(subject, &ours, &theirs);
}

static void sight_misses_no_candidate(struct rng *rng, const char *points)
{
    struct subject subject = subject_of(points);
    const struct plane *plane = subject.plane;
    if (!mdt_has_sight(subject.points))
        return;
    struct mdt_mesh mesh = {0};
    mdt_mesh_build(&mesh, subject.points);
    struct mdt_sight sight = {.mesh = &mesh};
    mdt_indices found = {0};
    FOR_PAIRS (a, b, plane) {
        /* The least ratio that must keep the edge is the hardest. */
        double ratio = fmax(1, mpfr_get_d(true_threshold(plane, a, b), MPFR_RNDU));
        double radius = rng_below(rng, 2) ? INFINITY
                                          : 1.01 * mdt_distance(subject.points, subject.index[a],
                                                                subject.index[b]);
        bool forwards = rng_below(rng, 2);
        mdt_find_in_sight(&sight, subject.index[forwards ? a : b], fmin(ratio, 1e6), radius,
                          &found);
        size_t times = 0;
        for (size_t i = 0; i < found.count; i++)
            times += found.at[i] == subject.index[forwards ? b : a];
        CHECKF(ratio > 1e6 || times == plane_clear(plane, a, b), "%u %u", plane->id[a],
               plane->id[b]);
    }
}

int main(void)
{
    HUNT(hubs_match, 80, 4, 12);
    HUNT(polygons_match, 150, 4, 16);
    HUNT(sight_misses_no_candidate, 100, 4, 24);
}

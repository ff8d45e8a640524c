/* mdt-delaunay: every round is a constrained Delaunay triangulation, and what a fresh
 * start gives. */
#include "support/hunt.h"

enum { ROUNDS = 4 };

static void rounds_of_required_edges(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct net none = net_new(plane);
    struct net required[ROUNDS + 1] = {none};
    struct text input = {0};
    text_add(&input, "%s", plane->header);
    for (size_t round = 1; round <= ROUNDS; round++) {
        struct net before = required[round - 1];
        struct net now = required[round] = net_copy(before);
        drop_edges(rng, now, rng_unit(rng));
        draw_edges(rng, now, rng_below(rng, rng_below(rng, 3) ? 4 : 2 * (uint32_t)plane->count),
                   true);
        text_add(&input, "%s%send\n", net_records(now, before, "require"),
                 net_records(before, now, "release"));
    }
    const char *output = run("mdt-delaunay", input.at);
    for (size_t round = 1; round <= ROUNDS; round++) {
        const char *state = run("mdt-fold", first_rounds(output, round));
        check_delaunay(read_net(plane, state, "edge"), required[round]);
        const char *fresh =
            run("mdt-delaunay",
                text_of("%s%send\n", plane->header, net_records(required[round], none, "require")));
        CHECK_TEXT(records(state, "edge"), records(fresh, "edge"));
    }
}

static void shortcuts_never_hurt(struct rng *rng, const char *points)
{
    (void)rng;
    const struct plane *plane = plane_read(points);
    struct net plain = read_net(plane, run("mdt-delaunay", points), "edge");
    check_delaunay(plain, net_new(plane));
    mpfr_srcptr improved =
        check_result(plane, run("mdt-delaunay --improve | mdt-dilation", points));
    CHECK(real_compare(improved, net_dilation(plain)) <= 0);
}

int main(void)
{
    HUNT(rounds_of_required_edges, 100, 1, 16);
    HUNT(rounds_of_required_edges, 15, 17, 70);
    HUNT(shortcuts_never_hurt, 60, 1, 40);
    HUNT_IN_DOMAINS(rounds_of_required_edges, 50, 3, 25);
    HUNT_IN_DOMAINS(shortcuts_never_hurt, 20, 4, 30);
    HUNT_WITH_LISTS(rounds_of_required_edges, 60, 3, 25);
    HUNT_WITH_LISTS(shortcuts_never_hurt, 30, 4, 20);
}

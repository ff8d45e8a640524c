/* mdt-dilation against all-pairs Dijkstra, on graphs that need not be plane or connected. Later
 * rounds change edges, bounds and settings, which tries the rules that skip work. */
#include "support/hunt.h"
#include "support/near_ties.h"

#include <math.h>
#include <string.h>

enum { ROUNDS = 5 };

struct round {
    struct net net;
    mpfr_srcptr dilation;
    const char *bound; /* its fields, or NULL */
    uint32_t most, sample;
};

static void check_violations(const struct round *round, const char *state)
{
    const struct plane *plane = round->net.plane;
    if (!round->bound || mpfr_inf_p(round->dilation) || plane->count == 1)
        return;
    struct limit limit = read_limit(plane, round->bound);
    mpfr_srcptr last = round->dilation;
    size_t count = 0;
    FOR_RECORDS (fields, state, "violation") {
        struct walk walk = read_walk(plane, fields);
        mpfr_srcptr ratio = walk_ratio(plane, walk);
        CHECK(plane_counts(plane, walk.at[0], walk.at[walk.count - 1]));
        if (count++ < 20)
            check_shortest(round->net, walk);
        CHECKF(!limit_admits(limit, ratio) && real_compare(ratio, last) <= 0, "violation %zu",
               count);
        CHECK(count > 1 || round->sample || real_compare(ratio, round->dilation) == 0);
        last = ratio;
    }
    CHECK((count == 0) == limit_admits(limit, round->dilation));
    CHECK(!round->most || count <= round->most);
}

/* Takes out a few edges, mostly without disconnecting the graph, and often on its worst path. */
static void change_graph(struct rng *rng, struct round *round, const char *header)
{
    const struct plane *plane = round->net.plane;
    struct net net = round->net = net_copy(round->net);
    if (rng_below(rng, 2))
        drop_edges(rng, net, 1.5 / (double)(net_size(net) + 1));
    if (rng_below(rng, 2))
        draw_edges(rng, net, rng_below(rng, 4), false);
    if (rng_below(rng, 2))
        return;
    const char *edges = net_records(net, net_new(plane), "edge");
    const char *path =
        find_record(run("mdt-dilation", text_of("%s%send\n", header, edges)), "path");
    if (path) {
        struct walk worst = read_walk(plane, path);
        bool repair = rng_below(rng, 4);
        net_set(net, worst.at[0], worst.at[repair ? worst.count - 1 : 1], repair);
    }
}

static void change_settings(struct rng *rng, struct round *round, struct text *input)
{
    if (rng_below(rng, 3)) {
        round->bound = text_of(" %s\n", draw_bound(rng, round->net.plane, round->dilation));
        text_add(input, "bound%s", round->bound);
    }
    if (!rng_below(rng, 3))
        text_add(input, "set violations %u\n", round->most = rng_below(rng, 4));
    if (!rng_below(rng, 4))
        text_add(input, "set sample %u\n", round->sample = rng_below(rng, 2) * rng_below(rng, 30));
    if (!rng_below(rng, 3))
        text_add(input, "set expect %u\n", 1000 + rng_below(rng, 700));
    if (!rng_below(rng, 4))
        text_add(input, "set thin %s\n", rng_below(rng, 2) ? "on" : "off");
    if (!rng_below(rng, 3))
        text_add(input, "set threads %u\n", 1 + rng_below(rng, 4));
}

static struct net first_graph(struct rng *rng, const struct plane *plane, const char *points)
{
    uint32_t kind = rng_below(rng, 6);
    struct net net = kind ? read_net(plane, run("mdt-delaunay", points), "edge") : net_new(plane);
    if (kind == 1)
        drop_edges(rng, net, 0.3 * rng_unit(rng));
    for (size_t lone = rng_below(rng, (uint32_t)plane->count), p = 0; kind == 3 && p < plane->count;
         p++)
        net_set(net, lone, p, false);
    if (kind <= 2)
        draw_edges(rng, net, (kind ? 1 : 4) * plane->count, false);
    return net;
}

/* Small graphs would never be screened, nor their floor lowered by steps. */
static void check_forced_methods(const char *input, const char *output, size_t rounds)
{
    static const char *const settings[] = {
        "set tune screen_cost=0\n",
        "set tune screen_cost=1e15\nset tune slow_source=0\n",
        "set tune screen_cost=12\nset tune slow_source=5\n",
    };
    for (size_t k = 0; k < COUNT_OF(settings); k++) {
        const char *rest = strchr(input, '\n') + 1;
        const char *forced =
            run("mdt-dilation", text_of("%.*s%s%s", (int)(rest - input), input, settings[k], rest));
        for (size_t i = 1; i <= rounds; i++)
            for (const char *const *tag =
                     (const char *const[]){"dilation", "path", "violation", NULL};
                 *tag; tag++)
                CHECK_TEXT(records(one_round(forced, i), *tag),
                           records(one_round(output, i), *tag));
    }
}

static void rounds_of_changes(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct round rounds[ROUNDS + 1] = {{.net = net_new(plane)}};
    struct text input = {0};
    text_add(&input, "%s", plane->header);
    for (size_t i = 1; i <= ROUNDS; i++) {
        struct round *round = &rounds[i];
        struct net before = rounds[i - 1].net;
        *round = rounds[i - 1];
        if (i == 1)
            round->net = first_graph(rng, plane, points);
        else
            change_graph(rng, round, plane->header);
        round->dilation = net_dilation(round->net);
        text_add(&input, "%s%s", net_records(before, round->net, "remove"),
                 net_records(round->net, before, "edge"));
        change_settings(rng, round, &input);
        text_add(&input, "end\n");
    }
    text_to_file("rounds", input.at);
    const char *output = run("mdt-dilation", input.at);
    CHECK_TEXT(run("mdt-dilation --threads 3", input.at), output);
    check_forced_methods(input.at, output, ROUNDS);
    for (size_t i = 1; i <= ROUNDS; i++) {
        const char *own = one_round(output, i);
        check_violations(&rounds[i], own);
        if (rounds[i].sample && find_record(own, "violation") && !find_record(own, "dilation"))
            continue;
        check_dilation(rounds[i].net, own, rounds[i].dilation);
        if (rounds[i].sample)
            continue;
        const char *fresh = run("mdt-fold | mdt-dilation", first_rounds(input.at, i));
        CHECK_TEXT(records(own, "path"), records(fresh, "path"));
    }
}

/* A few lines, among which long views are left. */
static char *add_walls(struct rng *rng, const struct plane *plane, size_t tries)
{
    struct net walls = net_new(plane);
    draw_edges(rng, walls, tries, true);
    return text_of("mdt 2%s%send\n", strchr(plane->header, '\n'),
                   net_records(walls, net_new(plane), "constraint"));
}

/* Long searches, which take approximate paths, inherit bridges and set aside rows of near ties. */
static void lattices_and_gaps(struct rng *rng, const char *points)
{
    static const char *const kinds[] = {"staggered 18", "rotated 17", "holes 19", "hexagonal 17",
                                        "oblong 17",    "lines 300",  "ring 300", "clouds 300"};
    const char *kind = kinds[rng_below(rng, COUNT_OF(kinds))];
    points = run(text_of("mdt-gen %s --seed %u", kind, rng_below(rng, 1000)), points);
    rounds_of_changes(rng, rng_below(rng, 2) ? add_walls(rng, plane_read(points), 25) : points);
}

/* With walls, the wedges between near ties are thin. Where edges are missing, a long pair in one
 * of them may be the worst. */
static void rows_of_near_ties(struct rng *rng, const char *points)
{
    points = add_walls(rng, plane_read(draw_near_ties(rng)), rng_below(rng, 4));
    const struct plane *plane = plane_read(points);
    struct net net = read_net(plane, run("mdt-delaunay", points), "edge");
    drop_edges(rng, net, rng_below(rng, 2) * 0.3 * rng_unit(rng));
    const char *edges = net_records(net, net_new(plane), "edge");
    const char *input = text_of("%s%send\n", plane->header, edges);
    const char *output = run("mdt-dilation", input);
    check_dilation(net, output, net_dilation(net));
    check_forced_methods(input, output, 1);
}

/* A ring with smooth, rough, spiky or toothed stretches, rounded so that it may have exact ties. */
static void add_ring(struct rng *rng, struct text *wkt, double x, double radius, uint32_t count)
{
    double roughness = rng_below(rng, 2) * 0.2 * rng_unit(rng);
    double waves = rng_below(rng, 6);
    double depth = 0.25 * rng_unit(rng);
    int digits = (int)rng_below(rng, 2) * 6;
    const char *first = NULL;
    for (uint32_t i = 0; i < count; i++) {
        double angle = 2 * M_PI * i / count;
        double r = radius * (1 + depth * sin(waves * angle) + roughness * rng_unit(rng));
        const char *corner =
            text_of("%.*f %.*f", digits, x + r * cos(angle), digits, r * sin(angle));
        first = first ? first : corner;
        text_add(wkt, "%s%s,", i ? "" : "(", corner);
    }
    text_add(wkt, "%s)", first);
}

static void add_comb(struct rng *rng, struct text *wkt)
{
    uint32_t teeth = 10 + rng_below(rng, 30);
    uint32_t height = 2 + rng_below(rng, 40);
    uint32_t shear = rng_below(rng, 2);
    text_add(wkt, "(0 0");
    for (uint32_t x = 0; x < 2 * teeth; x += 2)
        text_add(wkt, ",%u %u,%u %u,%u %u,%u %u", x, 1 + shear * x, x, height + shear * x, x + 1,
                 height + shear * (x + 1), x + 1, 1 + shear * (x + 1));
    text_add(wkt, ",%u %u,0 0)", 2 * teeth - 1, shear * (2 * teeth - 1));
}

/* What the screen is for: islands, holes and fans, as loose points and as domains. */
static void dense_curves(struct rng *rng, const char *unused)
{
    (void)unused;
    struct text wkt = {0};
    text_add(&wkt, "MULTIPOLYGON((");
    if (rng_below(rng, 4)) {
        add_ring(rng, &wkt, 0, 1000, 40 + rng_below(rng, 80));
        if (rng_below(rng, 2)) {
            text_add(&wkt, ",");
            add_ring(rng, &wkt, 0, 400, 20 + rng_below(rng, 40));
        }
        if (!rng_below(rng, 3)) {
            text_add(&wkt, "),(");
            add_ring(rng, &wkt, 2300, 500, 30);
        }
    } else {
        add_comb(rng, &wkt);
    }
    text_add(&wkt, "))\n");
    rounds_of_changes(rng, run(rng_below(rng, 4) ? "mdt-convert --quiet --constrained --to mdt"
                                                 : "mdt-convert --quiet --to mdt",
                               wkt.at));
}

int main(void)
{
    HUNT(rounds_of_changes, 60, 1, 16);
    HUNT(rounds_of_changes, 20, 17, 70);
    HUNT(rounds_of_changes, 2, 150, 260);
    HUNT(lattices_and_gaps, 10, 1, 1);
    HUNT(dense_curves, 4, 1, 1);
    HUNT(rows_of_near_ties, 60, 1, 1);
    HUNT_IN_DOMAINS(rounds_of_changes, 60, 3, 16);
    HUNT_IN_DOMAINS(rounds_of_changes, 15, 17, 70);
}

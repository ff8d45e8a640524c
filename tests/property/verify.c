/* mdt-verify and mdt-certify against brute force: what is true passes, and nothing false does. */
#include "support/hunt.h"
#include "support/near_ties.h"

#include <string.h>

struct pair {
    size_t s, t;
    mpfr_ptr ratio;
};

static mpfr_ptr ratio_of(const struct plane *plane, mpfr_srcptr length, size_t s, size_t t)
{
    mpfr_ptr ratio = real_new(plane);
    mpfr_div(ratio, length, plane_length(plane, s, t), MPFR_RNDN);
    return ratio;
}

/* The worst pair whose ratio is less than `limit`, if that is given. `ratio` is NULL if none is. */
static struct pair worst_pair(struct net net, mpfr_srcptr limit)
{
    struct pair worst = {0};
    mpfr_ptr *distances = reals_new(net.plane);
    for (size_t s = 0; s < net.plane->count; s++) {
        net_distances(net, s, distances);
        for (size_t t = 0; t < s; t++) {
            mpfr_ptr ratio = ratio_of(net.plane, distances[t], s, t);
            if (plane_counts(net.plane, s, t) && (!limit || real_compare(ratio, limit) < 0) &&
                (!worst.ratio || mpfr_greater_p(ratio, worst.ratio)))
                worst = (struct pair){s, t, ratio};
        }
    }
    return worst;
}

/* "path ...", along a shortest path. */
static char *path_of(struct net net, struct pair pair)
{
    const struct plane *plane = net.plane;
    mpfr_ptr *distances = reals_new(plane);
    net_distances(net, pair.t, distances);
    struct text text = {0};
    text_add(&text, "path %u", plane->id[pair.s]);
    mpfr_ptr through = real_new(plane);
    for (size_t at = pair.s, next = 0; at != pair.t; next = (next + 1) % plane->count) {
        if (!net_has(net, at, next))
            continue;
        mpfr_add(through, distances[next], plane_length(plane, at, next), MPFR_RNDN);
        if (real_compare(through, distances[at]) == 0)
            text_add(&text, " %u", plane->id[at = next]);
    }
    return text.at;
}

static struct outcome verify_by(const char *command, struct net net, const char *claims)
{
    struct outcome outcome =
        try_command(command, text_of("%s%s%s\nend\n", net.plane->header,
                                     net_records(net, net_new(net.plane), "edge"), claims));
    CHECKF(outcome.code == 0 || outcome.code == 1, "%s", outcome.err);
    return outcome;
}

static struct outcome verify(struct net net, const char *claims)
{
    return verify_by("mdt-verify", net, claims);
}

static void only_triangulations_pass(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct net net = draw_triangulation(rng, plane);
    size_t size = net_size(net);
    CHECK(verify(net, "").code == 0);
    drop_edges(rng, net, rng_below(rng, 3) / (double)(size + 1));
    size_t dropped = size - net_size(net);
    draw_edges(rng, net, dropped + !rng_below(rng, 3), false);
    bool valid = true;
    FOR_PAIRS (a, b, plane)
        valid &= net_fits(net, a, b) == net_has(net, a, b);
    CHECK(verify(net, "").code == !valid);
    bool is_plane = true;
    FOR_EDGES (a, b, net)
        is_plane &= net_fits(net, a, b);
    CHECK(verify_by("mdt-verify --spanner", net, "").code == !is_plane);
}

/* The second worst pair is the hardest false claim to see through. */
static void check_worst_pair(const char *command, struct net net)
{
    struct pair worst = worst_pair(net, NULL);
    if (!worst.ratio)
        return;
    CHECK(verify_by(command, net, path_of(net, worst)).code == 0);
    struct pair second = worst_pair(net, worst.ratio);
    CHECK(!second.ratio ||
          strstr(verify_by(command, net, path_of(net, second)).err, "a worse pair"));
}

static void only_the_worst_pair_passes(struct rng *rng, const char *points)
{
    check_worst_pair("mdt-verify", draw_triangulation(rng, plane_read(points)));
}

static void only_the_worst_near_tie_passes(struct rng *rng, const char *points)
{
    points = draw_near_ties(rng);
    check_worst_pair("mdt-verify",
                     read_net(plane_read(points), run("mdt-delaunay", points), "edge"));
}

/* A side of the completion must never serve as a path. */
static void check_thinned(struct rng *rng, struct net net)
{
    struct net thinned = net_copy(net);
    struct pair claimed = worst_pair(net, NULL);
    drop_edges(rng, thinned, 0.4 * rng_unit(rng) * rng_unit(rng));
    if (!mpfr_inf_p(net_dilation(thinned)))
        check_worst_pair("mdt-verify --spanner", thinned);
    else if (claimed.ratio)
        CHECK(verify_by("mdt-verify --spanner", thinned, path_of(net, claimed)).code == 1);
    const char *sparse = run("mdt-sparsify", text_of("%s%send\n", net.plane->header,
                                                     net_records(net, net_new(net.plane), "edge")));
    check_worst_pair("mdt-verify --spanner", read_net(net.plane, sparse, "edge"));
}

static void only_a_spanners_worst_pair_passes(struct rng *rng, const char *points)
{
    check_thinned(rng, draw_triangulation(rng, plane_read(points)));
}

static void only_a_spanners_worst_near_tie_passes(struct rng *rng, const char *points)
{
    points = draw_near_ties(rng);
    check_thinned(rng, read_net(plane_read(points), run("mdt-delaunay", points), "edge"));
}

/* Whether the edge from a to b can be on a path from s to t below the value, going by its ends. */
static bool is_on_the_way(const struct plane *plane, struct pair pair, size_t a, size_t b,
                          mpfr_srcptr value)
{
    mpfr_ptr length = real_new(plane);
    mpfr_add(length, plane_length(plane, pair.s, a), plane_length(plane, a, b), MPFR_RNDN);
    mpfr_add(length, length, plane_length(plane, b, pair.t), MPFR_RNDN);
    return real_compare(ratio_of(plane, length, pair.s, pair.t), value) < 0;
}

/* A clause that each triangulation breaks, so that together they cannot be satisfied. */
static char *clauses_against(struct census census, mpfr_srcptr value, const char *path)
{
    const struct plane *plane = census.at[0].net.plane;
    struct net possible = net_new(plane);
    FOR_PAIRS (a, b, plane)
        net_set(possible, a, b,
                plane_allows(plane, a, b) && real_compare(true_threshold(plane, a, b), value) < 0);
    struct text text = {0};
    for (size_t i = 0; i < census.count; i++) {
        struct pair pair = worst_pair(census.at[i].net, NULL);
        text_add(&text, "clause %u %u", plane->id[pair.s], plane->id[pair.t]);
        FOR_EDGES (a, b, possible)
            if (!net_has(census.at[i].net, a, b) && (is_on_the_way(plane, pair, a, b, value) ||
                                                     is_on_the_way(plane, pair, b, a, value)))
                text_add(&text, " %u %u", plane->id[a], plane->id[b]);
        text_add(&text, " below %s\n", path);
    }
    return text.at;
}

/* Drops or changes a few fields, or repeats or drops a line. */
static char *mutate(struct rng *rng, const struct plane *plane, const char *lines)
{
    uint32_t odds = 2 + (uint32_t)strlen(lines) / 8;
    struct text text = {0};
    text_add(&text, "%s", "");
    char *next_line = NULL;
    for (char *line = strtok_r(text_of("%s", lines), "\n", &next_line); line;
         line = strtok_r(NULL, "\n", &next_line)) {
        if (!rng_below(rng, odds))
            text_add(&text, "%s\n", line);
        if (!rng_below(rng, odds))
            continue;
        char *rest = NULL;
        for (char *field = strtok_r(line, " ", &rest); field; field = strtok_r(NULL, " ", &rest)) {
            uint32_t change = *field <= '9' ? rng_below(rng, 2 * odds) : 2;
            if (change == 0)
                (void)strtok_r(NULL, " ", &rest);
            else if (change == 1)
                text_add(&text, "%u ", plane->id[rng_below(rng, (uint32_t)plane->count)]);
            else
                text_add(&text, "%s ", field);
        }
        text_add(&text, "\n");
    }
    return text.at;
}

/* Whether a clause or lemma, from after its name, is true of a triangulation. */
static bool step_is_true(struct net net, const char *fields, bool is_clause)
{
    bool with = false;
    if (is_clause)
        take_points(net.plane, &fields, 2);
    for (;;) {
        struct walk ends = take_points(net.plane, &fields, SIZE_MAX);
        for (size_t i = 0; i + 1 < ends.count; i += 2)
            if (net_has(net, ends.at[i], ends.at[i + 1]) != with)
                return true;
        fields += strspn(fields, " ");
        if (strncmp(fields, "with", 4) != 0)
            return false;
        with = fields[4] == ' ';
        fields += strcspn(fields, " ");
    }
}

/* A worse triangulation claims to be optimal. That must fail, and each step before the one that is
 * named must be true of each better triangulation. Returns whether all steps passed. */
static bool check_forgery(struct census census, struct net net, const char *steps)
{
    struct pair worst = worst_pair(net, NULL);
    const char *path = path_of(net, worst);
    struct outcome outcome =
        verify(net, text_of("%s\ncertificate optimum at-least %s\n%s", path, path, steps));
    CHECKF(outcome.code == 1, "%s", steps);
    size_t line = 3 + net_size(net);
    for (const char *c = net.plane->header; *c; c++)
        line += *c == '\n';
    size_t false_line = strstr(outcome.err, "stops before") ? SIZE_MAX : 0;
    if (strstr(outcome.err, "does not follow"))
        false_line = strtoul(strchr(strchr(outcome.err, ':') + 1, ':') + 1, NULL, 10);
    FOR_RECORDS (fields, steps, "certificate") {
        const char *step = fields + strspn(fields, " ");
        if (line++ >= false_line || *step == 'e')
            continue;
        for (size_t i = 0; i < census.count; i++)
            CHECKF(census_compare(&census.at[i], worst.ratio) >= 0 ||
                       step_is_true(census.at[i].net, strchr(step, ' '), *step == 'c'),
                   "%s", fields);
    }
    return false_line == SIZE_MAX;
}

static void only_optima_are_certified(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct census census = census_take(plane);
    mpfr_srcptr optimum = census_optimum(census);
    if (plane->count < 2)
        return;
    struct census_entry *best = census.at;
    while (census_compare(best, optimum) != 0)
        best++;
    const char *path = path_of(best->net, worst_pair(best->net, NULL));
    const char *answer = run("mdt-certify", text_of("%s%s\n%send\n", plane->header, path,
                                                    clauses_against(census, optimum, path)));
    const char *certificate = records(answer, "certificate");
    CHECK(strstr(verify(best->net, text_of("%s\n%s", path, certificate)).out, "it is optimal. No"));

    /* The closest rival is the one that a forged certificate most nearly fits. */
    struct census_entry *rival = NULL;
    for (size_t i = 0; i < census.count; i++)
        if (census_compare(&census.at[i], optimum) > 0 &&
            (!rival || census.at[i].rough < rival->rough))
            rival = &census.at[i];
    if (!rival)
        return;
    const char *steps = strchr(certificate, '\n') + 1;
    check_forgery(census, rival->net, steps);
    for (int i = 0; i < 4; i++)
        check_forgery(census, rival->net, mutate(rng, plane, steps));

    struct pair worst = worst_pair(rival->net, NULL);
    path = path_of(rival->net, worst);
    const char *clauses = clauses_against(census, optimum, path);
    CHECK(try_command("mdt-certify", text_of("%s%s\n%send\n", plane->header, path, clauses)).code ==
          1);
}

/* Under a high bound the clauses are true and some triangulations serve them all, so lemmas that
 * are made up at random can be held against those. */
static void only_true_lemmas_pass(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct census census = census_take(plane);
    struct census_entry *worse = &census.at[rng_below(rng, (uint32_t)census.count)];
    if (census_compare(worse, census_optimum(census)) <= 0)
        return;
    struct pair worst = worst_pair(worse->net, NULL);
    struct text steps = {0};
    struct net named = net_new(plane);
    uint32_t count = 0;
    for (size_t i = 0; i < census.count; i++) {
        struct pair pair = worst_pair(census.at[i].net, NULL);
        if (real_compare(pair.ratio, worst.ratio) < 0)
            continue;
        text_add(&steps, "certificate clause %u %u", plane->id[pair.s], plane->id[pair.t]);
        FOR_PAIRS (a, b, plane) {
            if (net_has(census.at[i].net, a, b) ||
                !(is_on_the_way(plane, pair, a, b, worst.ratio) ||
                  is_on_the_way(plane, pair, b, a, worst.ratio)))
                continue;
            text_add(&steps, " %u %u", plane->id[a], plane->id[b]);
            net_set(named, a, b, true);
        }
        text_add(&steps, "\n");
        count++;
    }
    for (int tries = 0; tries < 12; tries++) {
        struct text lemma = {0};
        for (uint32_t without = 0; without < 2; without++) {
            text_add(&lemma, without ? " without" : " with");
            FOR_EDGES (a, b, named)
                if (!rng_below(rng, without ? 2 : (uint32_t)net_size(named)))
                    text_add(&lemma, " %u %u", plane->id[a], plane->id[b]);
        }
        text_add(&lemma, " by %u %u", count - rng_below(rng, count), count - rng_below(rng, count));
        char *longer = text_of("%scertificate lemma%s\n", steps.at, lemma.at);
        if (check_forgery(census, worse->net, longer)) {
            text_add(&steps, "certificate lemma%s\n", lemma.at);
            count++;
        }
    }
}

int main(void)
{
    HUNT(only_a_spanners_worst_pair_passes, 40, 2, 40);
    HUNT(only_a_spanners_worst_near_tie_passes, 15, 1, 1);
    HUNT_IN_DOMAINS(only_a_spanners_worst_pair_passes, 40, 3, 40);
    HUNT(only_triangulations_pass, 150, 1, 12);
    HUNT(only_the_worst_pair_passes, 100, 2, 12);
    HUNT(only_the_worst_pair_passes, 30, 13, 40);
    HUNT(only_the_worst_near_tie_passes, 40, 1, 1);
    HUNT(only_optima_are_certified, 80, 3, 8);
    HUNT(only_true_lemmas_pass, 40, 4, 7);
    HUNT_IN_DOMAINS(only_triangulations_pass, 100, 3, 12);
    HUNT_IN_DOMAINS(only_the_worst_pair_passes, 80, 3, 25);
    HUNT_IN_DOMAINS(only_optima_are_certified, 50, 4, 9);
    return 0;
}

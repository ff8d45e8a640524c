/* All stages over several rounds, in which the edges change and the bound falls and rises. After
 * each, whatever the stream says of triangulations is checked against every triangulation. */
#include "support/hunt.h"

#include <string.h>

enum { ROUNDS = 4, SOLVER_YES = 10, SOLVER_NO = 20 };

static void check_marks(const struct plane *plane, struct census census, const char *state)
{
    const char *enumerated = find_record(state, "enumerated all");
    const char *supergraph = find_record(state, "supergraph");
    struct net candidates = read_net(plane, state, "candidate");
    struct net certain = read_net(plane, state, "certain");
    struct net impossible = read_net(plane, state, "impossible");
    for (int marks = 0; marks < 2; marks++) {
        const char *bound = marks ? supergraph : enumerated;
        struct limit limit = bound ? read_limit(plane, bound) : (struct limit){0};
        for (size_t i = 0; bound && i < census.count; i++) {
            if (!limit_admits_entry(limit, &census.at[i]))
                continue;
            CHECK(!marks || !find_record(state, "conflict"));
            FOR_PAIRS (a, b, plane) {
                bool has = net_has(census.at[i].net, a, b);
                CHECKF(marks ? !net_has(has ? impossible : certain, a, b)
                             : !has || net_has(candidates, a, b),
                       "edge %u %u", plane->id[a], plane->id[b]);
            }
        }
    }
}

static bool satisfies(struct net net, struct walk clause)
{
    for (size_t i = 2; i < clause.count; i += 2)
        if (net_has(net, clause.at[i], clause.at[i + 1]))
            return true;
    return false;
}

static void check_new_clauses(struct net current, struct census census, const char *round)
{
    FOR_RECORDS (fields, round, "clause") {
        const char *line = text_of("clause%.*s", (int)strcspn(fields, "\n"), fields);
        struct walk clause = take_points(current.plane, &fields, SIZE_MAX);
        struct limit limit = read_limit(current.plane, fields);
        CHECKF(!satisfies(current, clause), "%s", line);
        for (size_t i = 0; i < census.count; i++)
            CHECKF(satisfies(census.at[i].net, clause) || !limit_admits_entry(limit, &census.at[i]),
                   "%s", line);
    }
}

/* A bound that some triangulation meets gives a satisfiable formula. Its model leads to a
 * triangulation, and to another one if this one breaks the bound. */
static void check_formula(const struct plane *plane, const char *stream, const char *model,
                          bool feasible)
{
    const char *state = run("mdt-fold", stream);
    const char *formula = run(text_of("mdt-cnf --model %s", model), state);
    int verdict = try_command("cadical -q", formula).code;
    CHECKF(verdict == SOLVER_YES || (verdict == SOLVER_NO && !feasible), "%s model: %d", model,
           verdict);
    struct outcome solved = try_command("mdt-solve", formula);
    CHECKF(solved.code == (verdict == SOLVER_NO), "%s", solved.err);
    if (solved.code)
        return;
    const char *next = run("mdt-delaunay | mdt-fold", solved.out);
    check_delaunay(read_net(plane, next, "edge"), read_net(plane, next, "require"));
    CHECK(!find_record(state, "violation") ||
          strcmp(records(next, "edge"), records(state, "edge")) != 0);
}

static char *without_quotes(const char *formula)
{
    struct text kept = {0};
    for (const char *line = formula; *line; line = strchr(line, '\n') + 1)
        if (strncmp(line, "c >", 3) != 0)
            text_add(&kept, "%.*s\n", (int)strcspn(line, "\n"), line);
    return kept.at;
}

/* What mdt-cnf keeps between rounds changes nothing, and pruning changes no verdict. */
static void check_full_formula(const struct plane *plane, const char *stream, bool feasible)
{
    const char *state = run("mdt-fold", stream);
    const char *fresh = without_quotes(run("mdt-cnf --model full", state));
    const char *all = without_quotes(run("mdt-cnf --model full", stream));
    CHECK(strlen(all) >= strlen(fresh));
    CHECK_TEXT(all + strlen(all) - strlen(fresh), fresh);
    const char *pruning = text_of("%sset prune on\nend\n", state);
    CHECK(try_command("mdt-fold | mdt-cnf --model full | cadical -q", pruning).code ==
          try_command("cadical -q", fresh).code);
    check_formula(plane, pruning, "full", feasible);
}

static char *draw_rounds(struct rng *rng, const struct plane *plane, mpfr_srcptr optimum, bool all)
{
    struct text input = {0};
    struct net required = net_new(plane);
    text_add(&input, "%sset scope %s\nset separation %s\n", plane->header,
             all ? "all" : "violations", rng_below(rng, 2) ? "cut" : "hitting-set");
    text_add(&input, "set thin %s\n", rng_below(rng, 2) ? "on" : "off");
    for (size_t round = 0; round < ROUNDS; round++) {
        struct net before = net_copy(required);
        drop_edges(rng, required, 0.5);
        draw_edges(rng, required, rng_below(rng, 4), true);
        text_add(&input, "%s%s", net_records(before, required, "release"),
                 net_records(required, before, "require"));
        if (!round || rng_below(rng, 4))
            text_add(&input, "bound %s\n", draw_bound(rng, plane, optimum));
        text_add(&input, "end\n");
    }
    return input.at;
}

static void claims_hold_in_every_round(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct census census = census_take(plane);
    mpfr_srcptr optimum = census_optimum(census);
    bool all = rng_below(rng, 2);
    const char *output =
        run("mdt-delaunay | mdt-dilation | mdt-enum | mdt-thresholds | mdt-separate",
            draw_rounds(rng, plane, optimum, all));
    for (size_t round = 1; round <= ROUNDS; round++) {
        const char *stream = first_rounds(output, round);
        const char *state = run("mdt-fold", stream);
        text_to_file("state", state);
        check_marks(plane, census, state);
        check_lower(plane, state, optimum);
        check_new_clauses(read_net(plane, state, "edge"), census, one_round(output, round));
        bool feasible = limit_admits(read_limit(plane, find_record(state, "bound")), optimum);
        if (all && !rng_below(rng, 3))
            check_full_formula(plane, stream, feasible);
        else if (rng_below(rng, 2))
            check_formula(plane, stream,
                          all && rng_below(rng, 2) ? "full"
                          : rng_below(rng, 2)      ? "lazy"
                                                   : "lazy --presolve",
                          feasible);
    }
}

int main(void)
{
    HUNT(claims_hold_in_every_round, 60, 2, 10);
    HUNT_IN_DOMAINS(claims_hold_in_every_round, 40, 4, 11);
    HUNT_WITH_LISTS(claims_hold_in_every_round, 40, 4, 10);
}

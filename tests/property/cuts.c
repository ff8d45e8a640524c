/* The search over cuts, run by hand and by mdt-loop, against trying every triangulation. */
#include "support/bundles.h"
#include "support/hunt.h"

#include <math.h>
#include <string.h>

/* Each clause is held against at most about this many triangulations. */
enum { SAMPLES = 40 };

static void check_bundles_cross(const struct plane *plane, const struct cuts *cuts)
{
    for (size_t i = 1; i <= cuts->hub_count; i++)
        CHECKF(hub_is_ordered(&cuts->hubs[i]), "hub %zu", i);
    for (long cut = 1; cut <= (long)cuts->count; cut++) {
        struct net first = bundle_edges(plane, cuts, cut);
        struct net second = bundle_edges(plane, cuts, -cut);
        FOR_EDGES (a, c, first)
            FOR_EDGES (b, d, second)
                CHECKF(plane_cross(plane, a, c, b, d), "cut %ld", cut);
    }
}

/* The next bundle of a clause, or 0. */
static long take_bundle(const char **fields)
{
    char *end = NULL;
    long bundle = strtol(*fields, &end, 10);
    *fields = end;
    return bundle;
}

static struct limit limit_of(const struct plane *plane, const char *fields)
{
    return read_limit(plane, strpbrk(fields, "ab") - 1);
}

/* This has force even below the optimum, where no triangulation is left to try. */
static void check_no_short_path(const struct plane *plane, const struct cuts *cuts,
                                const char *clause)
{
    struct limit limit = limit_of(plane, clause);
    const char *fields = clause;
    struct walk pair = take_points(plane, &fields, 2);
    struct net allowed = net_new(plane);
    FOR_PAIRS (a, b, plane)
        net_set(allowed, a, b,
                plane_allows(plane, a, b) && limit_admits(limit, true_threshold(plane, a, b)));
    for (long bundle = take_bundle(&fields); bundle; bundle = take_bundle(&fields)) {
        struct net edges = bundle_edges(plane, cuts, bundle);
        FOR_EDGES (a, b, edges)
            net_set(allowed, a, b, false);
    }
    mpfr_ptr *distances = reals_new(plane);
    net_distances(allowed, pair.at[0], distances);
    mpfr_ptr ratio = distances[pair.at[1]];
    mpfr_div(ratio, ratio, plane_length(plane, pair.at[0], pair.at[1]), MPFR_RNDN);
    CHECKF(!limit_admits(limit, ratio), "path-clause %.60s", clause);
}

static void check_clause_holds(const struct plane *plane, const char *clause, const long *open)
{
    const char *fields = clause;
    (void)take_points(plane, &fields, 2);
    bool holds = false;
    for (long bundle = take_bundle(&fields); bundle; bundle = take_bundle(&fields))
        holds |= open[labs(bundle)] == bundle;
    CHECKF(holds, "path-clause %.60s", clause);
}

/* The formula has the nestings besides the clauses. */
static void check_formula_holds(const char *formula, const long *open)
{
    bool *values = check_alloc(strlen(formula), sizeof *values);
    size_t count = 0;
    for (const char *line = formula; (line = strstr(line, " bundle ")); line++) {
        long bundle = strtol(line + strlen(" bundle "), NULL, 10);
        values[++count] = open[labs(bundle)] == bundle;
    }
    for (const char *rest = strchr(strstr(formula, "p cnf "), '\n'); rest[1];) {
        bool holds = false;
        for (long literal = take_bundle(&rest); literal; literal = take_bundle(&rest))
            holds |= values[labs(literal)] == (literal > 0);
        CHECK(holds);
    }
}

static void check_records(struct rng *rng, const struct plane *plane, struct census census,
                          const char *stream)
{
    struct cuts cuts = read_cuts(plane, stream);
    check_bundles_cross(plane, &cuts);
    FOR_RECORDS (clause, stream, "path-clause") {
        check_no_short_path(plane, &cuts, clause);
        struct limit limit = limit_of(plane, clause);
        for (size_t i = rng_below(rng, 2), tried = 0; i < census.count && tried < SAMPLES; i += 2)
            if (limit_admits_entry(limit, &census.at[i])) {
                check_clause_holds(plane, clause, open_bundles(rng, &cuts, census.at[i].net));
                tried++;
            }
    }
}

static bool is_spread(const struct plane *plane)
{
    for (size_t i = 2; i < plane->count; i++)
        if (plane_orient(plane, 0, 1, i))
            return true;
    return false;
}

/* With all pairs active, one search decides whether the bound can be met. */
static void decides_a_bound(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    if (!is_spread(plane))
        return;
    struct census census = census_take(plane);
    mpfr_srcptr optimum = census_optimum(census);
    const char *bound = draw_bound(rng, plane, optimum);
    struct limit limit = read_limit(plane, text_of(" %s\n", bound));
    struct text start = {0};
    text_add(&start, "%sset cuts on\nbound %s\n", plane->header, bound);
    text_add(&start,
             "set polygons %s\nset tune least_chords=0\nset tune gap_sight=0\nset tune "
             "sample_points=%u\n",
             rng_below(rng, 3) ? "on" : "off", 1 + 99 * rng_below(rng, 2));
    FOR_PAIRS (a, b, plane)
        text_add(&start, "active %u %u\n", plane->id[a], plane->id[b]);
    const char *stream = run("mdt-delaunay | mdt-dilation", text_of("%send\n", start.at));
    const char *separate = rng_below(rng, 3) ? "mdt-separate" : "mdt-separate --presolve";
    for (bool going = true; going;) {
        size_t before = strlen(records(stream, "path-clause"));
        struct outcome searched = try_command(separate, stream);
        if (strstr(searched.err, "140 powers of ten"))
            return;
        CHECKF(searched.code == 0, "%s", searched.err);
        stream = run("mdt-fold", searched.out);
        if (strlen(records(stream, "path-clause")) == before) {
            CHECK(limit_admits(limit,
                               check_result(plane, run("mdt-delaunay | mdt-dilation", stream))));
            break;
        }
        struct outcome solved = try_command("mdt-cnf | mdt-solve", stream);
        going = solved.code == 0;
        CHECK(going ? !strstr(separate, "--presolve")
                    : solved.code == 1 && !limit_admits(limit, optimum));
        stream = going ? solved.out : stream;
    }
    check_records(rng, plane, census, stream);
    struct cuts cuts = read_cuts(plane, stream);
    const char *formula = run("mdt-cnf", stream);
    for (size_t i = 0, tried = 0; i < census.count && tried < SAMPLES; i++)
        if (limit_admits_entry(limit, &census.at[i])) {
            check_formula_holds(formula, open_bundles(rng, &cuts, census.at[i].net));
            tried++;
        }
}

/* Here the bound falls and rises, and clauses are carried over. */
static void finds_the_optimum(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct census census = census_take(plane);
    const char *command = text_of("mdt-loop --quiet --cuts --certify --trace trace --%spresolve%s",
                                  rng_below(rng, 2) ? "" : "no-", draw_tuning(rng));
    const char *result = run(command, points);
    CHECK(find_record(result, "status optimal"));
    CHECK(real_compare(check_result(plane, result), census_optimum(census)) == 0);
    run("mdt-verify --require-optimal", result);
    struct outcome trace = try_command("cat trace/5-separate.out", "");
    check_records(rng, plane, census, trace.out);
}

/* Points on a rough ring make the gap that hubs are for, and need many cuts. */
static char *draw_ring(struct rng *rng, size_t count)
{
    struct text points = {0};
    double radius = 4 + rng_below(rng, 30);
    for (size_t i = 0; i < count; i++) {
        double angle = 2 * M_PI * ((double)i + 0.4 * rng_unit(rng)) / (double)count;
        double reach = radius * (1 - 0.3 * rng_unit(rng) * rng_unit(rng));
        text_add(&points, "%ld %ld\n", lround(reach * cos(angle)), lround(reach * sin(angle)));
    }
    return points.at;
}

static void holds_on_rings(struct rng *rng, const char *points)
{
    const char *ring = draw_ring(rng, plane_read(points)->count);
    text_to_file("ring", ring);
    (rng_below(rng, 2) ? decides_a_bound : finds_the_optimum)(rng, ring);
}

int main(void)
{
    HUNT(decides_a_bound, 50, 4, 10);
    HUNT(finds_the_optimum, 40, 4, 10);
    HUNT(holds_on_rings, 30, 8, 11);
    HUNT_IN_DOMAINS(decides_a_bound, 30, 5, 11);
    HUNT_IN_DOMAINS(finds_the_optimum, 20, 5, 11);
    HUNT_WITH_LISTS(decides_a_bound, 30, 5, 10);
}

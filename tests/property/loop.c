/* The random tester: mdt-loop, on awkward points and with random options, against trying every
 * triangulation and against mdt-verify. */
#include "support/hunt.h"

#include <string.h>
#include <sys/stat.h>

#define PICK(rng, words) ((words)[rng_below(rng, COUNT_OF(words))])

static char *draw_command(struct rng *rng, bool certify)
{
    static const char *const searches[] = {"auto", "auto", "incremental", "binary"};
    static const char *const models[] = {"", "", "--model lazy", "--model full"};
    static const char *const cuts[] = {"", "--cuts", "--cuts", "--no-cuts"};
    static const char *const solvers[] = {"cadical", "cadical", "cadical",       "picosat",
                                          "picosat", "minisat", "cryptominisat5"};
    static const char *const extras[] = {"",
                                         "",
                                         "",
                                         "--presolve",
                                         "--no-presolve",
                                         "--improve",
                                         "--no-improve",
                                         "--separation cut",
                                         "--separation hitting-set",
                                         "--violations 1",
                                         "--sample 3",
                                         "--sigma 0",
                                         "--gap 0.05",
                                         "--stage delaunay=mdt-delaunay",
                                         "--stage dilation=mdt-dilation",
                                         "--stage enum=mdt-enum",
                                         "--stage thresholds=mdt-thresholds",
                                         "--stage separate=mdt-separate",
                                         "--stage cnf=mdt-cnf"};
    struct text command = {0};
    text_add(&command, "mdt-loop --quiet --search %s", PICK(rng, searches));
    text_add(&command, " %s", PICK(rng, models));
    text_add(&command, " --solver %s", PICK(rng, solvers));
    text_add(&command, " %s", PICK(rng, extras));
    if (strstr(command.at, "auto") && !strstr(command.at, "full") && !strstr(command.at, "hitting"))
        text_add(&command, " %s", PICK(rng, cuts));
    if (strstr(command.at, "auto") && !strstr(command.at, "full") &&
        !strstr(command.at, " --cuts") && !strstr(command.at, "--no-presolve") && rng_below(rng, 2))
        text_add(&command, " --convex");
    text_add(&command, "%s", rng_below(rng, 2) ? " --excerpts" : "");
    text_add(&command, "%s", rng_below(rng, 4) ? "" : " --no-prune");
    text_add(&command, "%s", rng_below(rng, 3) ? draw_tuning(rng) : "");
    text_add(&command, " --threads %u%s", 1 + rng_below(rng, 3), certify ? " --certify" : "");
    return command.at;
}

/* Holds the result against the optimum. Only a limit may stop the search short of that. */
static void check_against(const struct plane *plane, const char *command, const char *result,
                          mpfr_srcptr optimum)
{
    text_to_file("result", text_of("# %s\n%s", command, result));
    mpfr_srcptr dilation = check_result(plane, result);
    check_lower(plane, result, optimum);
    bool proved = find_record(result, "status optimal");
    int order = real_compare(dilation, optimum);
    CHECKF(proved ? order == 0 : order >= 0, "%s: %s, against %s", command, real_text(dilation),
           real_text(optimum));
    CHECKF(proved || strstr(command, "--gap") || strstr(command, "--time-limit"), "%s", command);
    if (proved)
        check_digits(plane, find_record(result, "lower"), dilation);
    if (proved && strstr(command, "--certify"))
        run("mdt-verify --require-optimal", result);
    else if (strstr(command, "--certify"))
        CHECKF(!strstr(run("mdt-verify", result), "Not proved: its lower bound"), "%s", command);
}

static void matches_brute_force(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    const char *command = draw_command(rng, rng_below(rng, 2));
    if (!rng_below(rng, 6)) {
        struct net required = net_new(plane);
        draw_edges(rng, required, plane->count, true);
        const char *edges = net_records(required, net_new(plane), "require");
        text_to_file("start", run("mdt-delaunay", text_of("%s%send\n", plane->header, edges)));
        command = text_of("%s --start start", command);
    }
    check_against(plane, command, run(command, points), census_optimum(census_take(plane)));
}

/* The optimum of a set that is too large for brute force, proved by mdt-verify. */
static mpfr_srcptr certified_optimum(const struct plane *plane, const char *points)
{
    const char *reference = run("mdt-loop --quiet --certify", points);
    run("mdt-verify --require-optimal", reference);
    return check_result(plane, reference);
}

/* Dozens of points in convex position are hard for a SAT solver, so there is a time limit. A result
 * that it cuts short must still be true. Each case is a process, so they are counted in files. */
static void check_within_limit(const struct plane *plane, const char *command, const char *points,
                               mpfr_srcptr optimum)
{
    command = text_of("%s --time-limit 2", command);
    const char *result = run(command, points);
    check_against(plane, command, result, optimum);
    bool ended = find_record(result, "status optimal") || strstr(command, "--gap");
    const char *tally = ended ? "ended" : "stopped";
    text_to_file(tally, text_of("%s.", text_from_file(tally)));
}

static size_t size_of(const char *path)
{
    struct stat status;
    CHECK(stat(path, &status) == 0);
    return (size_t)status.st_size;
}

/* A search that never gets anywhere would pass those checks. */
static void most_have_ended(void)
{
    size_t ended = size_of("ended");
    size_t stopped = size_of("stopped");
    CHECKF(ended > stopped, "the time limit stopped %zu of %zu runs", stopped, ended + stopped);
}

static void agrees_with_its_certificate(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    check_within_limit(plane, draw_command(rng, false), points, certified_optimum(plane, points));
}

/* Whatever is found by the time of a stop must be true, and have its certificate. */
static void stops_with_true_bounds(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    const char *command = "mdt-loop --quiet --time-limit 0 --certify";
    const char *result = run(command, points);
    mpfr_srcptr optimum = census_optimum(census_take(plane));
    check_against(plane, command, result, optimum);
    if (rng_below(rng, 2))
        run("grep -v ^certificate | mdt-certify | mdt-verify", result);
}

static void agrees_on_hundreds(struct rng *rng, const char *unused)
{
    (void)unused;
    agrees_with_its_certificate(rng, draw_hundreds(rng));
}

/* Here an excerpt is a small part of the set, as it is meant to be. */
static void excerpts_agree_with_the_whole(struct rng *rng, const char *points)
{
    static const char *const separations[] = {"cut", "cut", "hitting-set"};
    const char *command = text_of(
        "mdt-loop --quiet --no-cuts --no-convex --certify --separation %s", PICK(rng, separations));
    const struct plane *plane = plane_read(points);
    mpfr_srcptr optimum = certified_optimum(plane, points);
    check_within_limit(plane, text_of("%s --excerpts", command), points, optimum);
    check_within_limit(plane, text_of("%s --no-excerpts", command), points, optimum);
}

static void pipelines_match_brute_force(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    const char *command = rng_below(rng, 2) ? "mdt-incmdt --quiet" : "mdt-binmdt --quiet";
    check_against(plane, command, run(command, points), census_optimum(census_take(plane)));
}

/* Triangle's format marks holes instead of orienting edges, so this tries the writer and the
 * reader. */
static void survives_poly(struct rng *rng, const char *points)
{
    (void)rng;
    const struct plane *plane = plane_read(points);
    const struct plane *back =
        plane_read(run("mdt-convert --to poly | mdt-fold --quiet --constrained", points));
    CHECK(back->count == plane->count);
    FOR_PAIRS (a, b, plane)
        CHECK(back->decimal != plane->decimal ||
              plane_counts(back, a, b) == plane_counts(plane, a, b));
}

int main(void)
{
    text_to_file("ended", "");
    text_to_file("stopped", "");
    HUNT(matches_brute_force, 120, 1, 10);
    HUNT(agrees_with_its_certificate, 5, 11, 40);
    HUNT(stops_with_true_bounds, 40, 4, 10);
    HUNT_IN_DOMAINS(stops_with_true_bounds, 30, 5, 11);
    HUNT(agrees_on_hundreds, 3, 1, 1);
    HUNT(excerpts_agree_with_the_whole, 3, 30, 200);
    HUNT_IN_DOMAINS(matches_brute_force, 120, 4, 12);
    HUNT_IN_DOMAINS(pipelines_match_brute_force, 20, 5, 11);
    HUNT_IN_DOMAINS(agrees_with_its_certificate, 5, 15, 50);
    HUNT_IN_DOMAINS(survives_poly, 40, 3, 25);
    HUNT_WITH_LISTS(matches_brute_force, 120, 3, 11);
    HUNT_WITH_LISTS(pipelines_match_brute_force, 15, 4, 10);
    HUNT_WITH_LISTS(stops_with_true_bounds, 15, 4, 10);
    HUNT_WITH_LISTS(agrees_with_its_certificate, 5, 12, 30);
    most_have_ended();
}

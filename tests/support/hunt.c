#include "support/hunt.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SHRINK_TRIES = 400, REPORT_EVERY = 1000 };

static bool passes(property *holds, struct rng rng, const char *points, bool quiet)
{
    CHECK(fflush(NULL) == 0);
    pid_t child = fork();
    CHECK(child >= 0);
    if (!child) {
        if (quiet)
            CHECK(dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO) >= 0);
        holds(&rng, points);
        _exit(0);
    }
    int status = 0;
    CHECK(waitpid(child, &status, 0) == child);
    return status == 0;
}

static const char *skip_lines(const char *text, size_t count)
{
    for (; count && *text; count--)
        text = strchr(text, '\n') + 1;
    return text;
}

/* Leaves out ever shorter runs of points, for as long as the property still fails. */
static char *shrink(property *holds, struct rng rng, char *points, size_t count)
{
    int tries = SHRINK_TRIES;
    for (size_t run_length = count / 2; run_length; run_length /= 2)
        for (size_t first = 0; *skip_lines(points, first) && tries; tries--) {
            const char *gap = skip_lines(points, first);
            char *fewer =
                text_of("%.*s%s", (int)(gap - points), points, skip_lines(gap, run_length));
            if (!*fewer || passes(holds, rng, fewer, true))
                first += run_length;
            else
                points = fewer;
        }
    return points;
}

void hunt(property *holds, const char *name, size_t cases, uint32_t least, uint32_t most)
{
    uint64_t seed = most;
    for (const char *c = name; *c; c++)
        seed = 31 * seed + (uint64_t)*c;
    struct rng seeds = rng_seeded(seed);
    cases = check_cases(cases);
    for (size_t i = 1; i <= cases; i++) {
        struct rng rng = {rng_next(&seeds)};
        size_t count = (size_t)rng_between(&rng, least, most);
        char *points = draw_points(&rng, count);
        if (!passes(holds, rng, points, false)) {
            text_to_file("points", points);
            points = shrink(holds, rng, points, count);
            text_to_file("points-shrunk", points);
            (void)fprintf(stderr, "%s, case %zu, shrinks to:\n%s", name, i, points);
            CHECK(passes(holds, rng, points, false));
            CHECKF(false, "%s failed, though not every time", name);
        }
        free(points);
        if (i % REPORT_EVERY == 0 || i == cases)
            CHECK(printf("%s: %zu cases of %u to %u points hold\n", name, i, least, most) > 0);
    }
}

char *draw_tuning(struct rng *rng)
{
    static const char *const groups[] = {
        "--tune sample_points=1",
        "--tune survey_sight=0 --tune survey_sight_share=0 --tune survey_steps=3",
        "--tune far_points=0",
        "--tune convex_sample=2",
        "--tune effort_scale=1e-4 --tune least_budget=1",
        "--tune convex_points=4",
        "--tune pair_batch=1",
        "--tune least_chords=0 --tune gap_sight=0",
        ("--tune coarse_points=0 --tune wide_points=1 --tune coarse_room=0 "
         "--tune coarse_thinning=1 --tune coarse_density=0.7"),
    };
    char *options = text_of("%s", "");
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        options = rng_below(rng, 2) ? text_of("%s %s", options, groups[i]) : options;
    return options;
}

/* What only kept and forbidden edges bring: lists that connect nothing, certificates that lean on
 * them, and graphs with room for more. The other properties have them by HUNT_WITH_LISTS. */
#include "support/hunt.h"

#include <string.h>

static bool can_connect(struct census census)
{
    for (size_t i = 0; i < census.count; i++)
        if (!mpfr_inf_p(net_dilation(census.at[i].net)))
            return true;
    return false;
}

static void refuses_just_the_hopeless(struct rng *rng, const char *points)
{
    static const char *const commands[] = {"mdt-loop --quiet", "mdt-loop --quiet --cuts",
                                           "mdt-loop --quiet --search binary", "mdt-incmdt --quiet",
                                           "mdt-binmdt --quiet"};
    if (!rng_below(rng, 3))
        points = draw_domain(rng, plane_read(points));
    const char *stream = draw_lists(rng, plane_read(points), false);
    text_to_file("lists", stream);
    const struct plane *plane = plane_read(stream);
    struct census census = census_take(plane);
    const char *command = commands[rng_below(rng, COUNT_OF(commands))];
    struct outcome outcome = try_command(command, stream);
    CHECKF(outcome.code == (can_connect(census) ? 0 : 3), "%s: %s", command, outcome.err);
    if (outcome.code)
        CHECKF(!*outcome.out && strstr(outcome.err, "no plane graph connects"), "%s", outcome.err);
    else
        CHECK(real_compare(check_result(plane, outcome.out), census_optimum(census)) == 0);
}

/* The same points and domain, with each record of the lists left out at this rate. */
static char *weaken(struct rng *rng, const char *header, double share)
{
    struct text text = {0};
    for (const char *line = header; *line; line = strchr(line, '\n') + 1)
        if ((strncmp(line, "keep", 4) != 0 && strncmp(line, "forbid", 6) != 0) ||
            rng_unit(rng) >= share)
            text_add(&text, "%.*s\n", (int)strcspn(line, "\n"), line);
    return text.at;
}

static void certificates_need_their_lists(struct rng *rng, const char *points)
{
    static const char *const methods[] = {"--no-cuts", "--cuts", "--convex",
                                          "--cuts --tune far_points=0"};
    const struct plane *plane = plane_read(points);
    const char *result =
        run(text_of("mdt-loop --quiet --certify %s", methods[rng_below(rng, COUNT_OF(methods))]),
            points);
    mpfr_srcptr claimed = check_result(plane, result);
    text_to_file("result", result);
    for (int i = 0; i < 4; i++) {
        const char *header = weaken(rng, plane->header, i / 3.0);
        mpfr_srcptr optimum = census_optimum(census_take(plane_read(header)));
        int code =
            try_command("mdt-verify", text_of("%s%send\n", header, records(result, "certificate")))
                .code;
        CHECKF(code == 0 ? real_compare(claimed, optimum) <= 0 : code == 1 && i, "%s", header);
        if (find_record(header, "keep") || find_record(header, "forbid")) {
            const char *resumed =
                run("mdt-loop --quiet --start result", text_of("%send\n", header));
            CHECK(real_compare(check_result(plane_read(header), resumed), optimum) == 0);
        }
    }
}

static void only_solutions_pass(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct net net = draw_triangulation(rng, plane);
    if (rng_below(rng, 3)) {
        drop_edges(rng, net, 0.3 * rng_unit(rng));
        draw_edges(rng, net, rng_below(rng, 12), rng_below(rng, 4));
    }
    bool solution = true;
    FOR_PAIRS (a, b, plane)
        solution &= net_has(net, a, b) == net_fits(net, a, b);
    struct outcome outcome =
        try_command("mdt-verify",
                    text_of("%s%send\n", plane->header, net_records(net, net_new(plane), "edge")));
    CHECKF(outcome.code == !solution, "%s", outcome.err);
}

int main(void)
{
    HUNT(refuses_just_the_hopeless, 80, 3, 9);
    HUNT_WITH_LISTS(certificates_need_their_lists, 40, 4, 9);
    HUNT_WITH_LISTS(only_solutions_pass, 150, 3, 12);
}

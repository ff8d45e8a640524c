/* The oracles, for scripts.
 *   oracle optimum POINTS            the optimum, from trying every triangulation
 *   oracle result RESULT [POINTS]    checks a triangulation and its claims; prints its dilation
 *   oracle delaunay RESULT           checks a constrained Delaunay triangulation
 * Values are rounded to 80 significant digits. */
#include <stdio.h>

#include "support/claims.h"

#include <string.h>
#include <unistd.h>

static void print(mpfr_srcptr value)
{
    CHECK(mpfr_printf("%.79RNf\n", value) > 0 && fflush(stdout) == 0);
}

int main(int argc, char **argv)
{
    CHECK(argc == 3 || argc == 4);
    const char *text = text_from_file(argv[2]);
    const struct plane *plane = plane_read(argc == 4 ? text_from_file(argv[3]) : text);
    if (strcmp(argv[1], "optimum") == 0) {
        print(census_optimum(census_take(plane)));
    } else if (strcmp(argv[1], "delaunay") == 0) {
        check_delaunay(read_net(plane, text, "edge"), read_net(plane, text, "require"));
    } else {
        CHECK_TEXT(argv[1], "result");
        mpfr_srcptr dilation = check_result(plane, text);
        check_lower(plane, text, dilation);
        print(dilation);
    }
    _exit(0); /* the oracles free nothing, so there is no leak check */
}

/* The facts and constants behind the bound for dense points on a circle, as
 * tests/bench/worst-case.md states them. This shares no code with lib/, and each rounding goes
 * against the claim. */
#include "support/check.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* After stdint.h, or it leaves out mpfr_get_sj. */
#include <mpfr.h>

enum { CORNERS = 2000, EDGES = 2 * CORNERS - 3, RUNS = 3, PRECISION = 128, LENGTH_BITS = 56 };

static const char rho[] = "1.4448", phi[] = "1.4322", circle[] = "1.44671", slope[] = "17.3";
static const char record[] = "1.44784";
static const unsigned long least_corners = 15400;

/* It goes counter-clockwise, by at most half a turn. */
struct chord {
    int from, span;
};

static int compare_chords(const void *first, const void *second)
{
    const struct chord *a = first;
    const struct chord *b = second;
    return a->from != b->from ? a->from - b->from : a->span - b->span;
}

/* Point k stands for corner k - 1 of the true polygon. The coordinates play no part. */
static void read_chords(struct chord *chords)
{
    char line[4096];
    const char *fixtures = getenv("FIXTURES");
    CHECK(fixtures && snprintf(line, sizeof line, "%s/worst/ngon-2000.mdt", fixtures) > 0);
    FILE *file = fopen(line, "r");
    CHECK(file);
    size_t count = 0;
    while (fgets(line, sizeof line, file)) {
        if (strncmp(line, "edge ", 5) != 0)
            continue;
        char *rest = NULL;
        int u = (int)strtol(line + 5, &rest, 10) - 1;
        int v = (int)strtol(rest, NULL, 10) - 1;
        CHECK(count < EDGES && 0 <= u && u < v && v < CORNERS);
        chords[count++] = 2 * (v - u) <= CORNERS ? (struct chord){u, v - u}
                                                 : (struct chord){v, CORNERS - (v - u)};
    }
    CHECK(fclose(file) == 0 && count == EDGES);
    qsort(chords, EDGES, sizeof *chords, compare_chords);
}

static void check_no_crossing(const struct chord *chords)
{
    for (int i = 0; i < EDGES; i++) {
        for (int k = 0; k < EDGES; k++) {
            int offset = (chords[k].from - chords[i].from + CORNERS) % CORNERS;
            CHECK(!offset || offset >= chords[i].span || offset + chords[k].span <= chords[i].span);
        }
    }
}

/* The factor times the length of a chord, in units of 2^-LENGTH_BITS. */
static int64_t scaled_length(const char *factor, int span, mpfr_rnd_t rounding)
{
    MPFR_DECL_INIT(length, PRECISION);
    MPFR_DECL_INIT(times, PRECISION);
    /* The sine rises up to half a turn, and there it is 1. */
    mpfr_const_pi(length, rounding);
    mpfr_mul_si(length, length, span, rounding);
    mpfr_div_si(length, length, CORNERS, rounding);
    mpfr_sin(length, length, rounding);
    if (2 * span == CORNERS)
        mpfr_set_ui(length, 1, rounding);
    mpfr_set_str(times, factor, 10, rounding);
    mpfr_mul(length, length, times, rounding);
    mpfr_mul_2ui(length, length, LENGTH_BITS + 1, rounding);
    return mpfr_get_sj(length, rounding);
}

/* Lets each path go on by one run, whose edges all turn the same way. */
static void add_run(int64_t *distance, const struct chord *chords, const int64_t *length,
                    bool clockwise)
{
    for (int i = 0; i < 2 * EDGES; i++) {
        struct chord chord = chords[clockwise ? EDGES - 1 - i % EDGES : i % EDGES];
        int end = (chord.from + chord.span) % CORNERS;
        int64_t way = distance[clockwise ? end : chord.from] + length[chord.span];
        int64_t *known = &distance[clockwise ? chord.from : end];
        *known = way < *known ? way : *known;
    }
}

/* Whether each pair has a path of so many runs, with at most this ratio. */
static bool serves_all(const struct chord *chords, int runs, const char *ratio)
{
    int64_t length[CORNERS / 2 + 1];
    int64_t limit[CORNERS / 2 + 1];
    for (int span = 0; 2 * span <= CORNERS; span++) {
        length[span] = scaled_length("1", span, MPFR_RNDU);
        limit[span] = scaled_length(ratio, span, MPFR_RNDD);
    }
    for (int s = 0; s < CORNERS; s++) {
        int64_t distance[2][CORNERS];
        for (int first = 0; first < 2; first++) {
            for (int t = 0; t < CORNERS; t++)
                distance[first][t] = t == s ? 0 : INT64_MAX / 2;
            for (int run = 0; run < runs; run++)
                add_run(distance[first], chords, length, (first + run) % 2);
        }
        for (int span = 1; 2 * span <= CORNERS; span++) {
            int t = (s + span) % CORNERS;
            if (distance[0][t] > limit[span] && distance[1][t] > limit[span])
                return false;
        }
    }
    return true;
}

static bool is_below(mpfr_srcptr value, const char *claim)
{
    MPFR_DECL_INIT(bound, PRECISION);
    mpfr_set_str(bound, claim, 10, MPFR_RNDD);
    return mpfr_less_p(value, bound);
}

static void check_constants(void)
{
    MPFR_DECL_INIT(pi, PRECISION);
    MPFR_DECL_INIT(ratio, PRECISION);
    MPFR_DECL_INIT(sine, PRECISION);
    MPFR_DECL_INIT(cosine, PRECISION);
    MPFR_DECL_INIT(x, PRECISION);
    mpfr_const_pi(pi, MPFR_RNDU);
    mpfr_set_str(ratio, rho, 10, MPFR_RNDU);
    mpfr_set_str(x, phi, 10, MPFR_RNDD);
    mpfr_sin(sine, x, MPFR_RNDD);
    mpfr_cos(cosine, x, MPFR_RNDU);

    /* phi / sin phi */
    mpfr_set_str(x, phi, 10, MPFR_RNDU);
    CHECK(is_below(x, "1.57"));
    mpfr_div(x, x, sine, MPFR_RNDU);
    CHECK(is_below(x, circle));

    /* rho + h (1 + rho cos phi) / sin phi */
    mpfr_mul(x, ratio, cosine, MPFR_RNDU);
    mpfr_add_ui(x, x, 1, MPFR_RNDU);
    mpfr_mul(x, x, pi, MPFR_RNDU);
    mpfr_div_ui(x, x, CORNERS, MPFR_RNDU);
    mpfr_div(x, x, sine, MPFR_RNDU);
    mpfr_add(x, x, ratio, MPFR_RNDU);
    CHECK(is_below(x, circle));

    /* pi (1 + runs + rho) / sin phi */
    mpfr_add_ui(x, ratio, 1 + RUNS, MPFR_RNDU);
    mpfr_mul(x, x, pi, MPFR_RNDU);
    mpfr_div(x, x, sine, MPFR_RNDU);
    CHECK(is_below(x, slope));

    /* circle + slope / N */
    mpfr_set_str(x, slope, 10, MPFR_RNDU);
    mpfr_div_ui(x, x, least_corners, MPFR_RNDU);
    mpfr_set_str(ratio, circle, 10, MPFR_RNDU);
    mpfr_add(x, x, ratio, MPFR_RNDU);
    CHECK(is_below(x, record));
}

int main(void)
{
    struct chord chords[EDGES];
    read_chords(chords);
    check_no_crossing(chords);
    CHECK(serves_all(chords, RUNS, rho));
    CHECK(!serves_all(chords, RUNS, "1.44479"));
    CHECK(!serves_all(chords, RUNS - 1, rho));
    check_constants();
    mpfr_free_cache();
    return 0;
}

/* The length of the greedy spanner, in plain doubles: greedy STRETCH <STREAM. Pairs are taken from
 * the nearest up, and each gets its edge unless it has a path within the stretch. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_POINTS = 2048 };

struct pair {
    double length;
    size_t a, b;
};

static double x[MOST_POINTS], y[MOST_POINTS];
static double distances[MOST_POINTS][MOST_POINTS];
static struct pair pairs[MOST_POINTS * MOST_POINTS / 2];

static int by_length(const void *first, const void *second)
{
    const struct pair *p = first;
    const struct pair *q = second;
    if (p->length != q->length)
        return p->length < q->length ? -1 : 1;
    return p->a != q->a ? (p->a < q->a ? -1 : 1) : (p->b > q->b) - (p->b < q->b);
}

/* Brings all distances up to date. Only a point that now reaches b sooner gains anything that way.
 */
static void add_dart(size_t count, size_t a, size_t b, double length)
{
    for (size_t s = 0; s < count; s++) {
        double to_b = distances[s][a] + length;
        bool sooner = to_b < distances[s][b];
        for (size_t t = 0; sooner && t < count; t++)
            if (to_b + distances[b][t] < distances[s][t])
                distances[s][t] = to_b + distances[b][t];
    }
}

int main(int argc, char **argv)
{
    size_t count = 0;
    for (char line[256]; fgets(line, sizeof line, stdin) && count < MOST_POINTS;)
        if (strncmp(line, "point ", strlen("point ")) == 0) {
            char *rest = strchr(line + strlen("point "), ' ');
            x[count] = strtod(rest, &rest);
            y[count++] = strtod(rest, NULL);
        }
    if (argc != 2 || count == MOST_POINTS)
        return EXIT_FAILURE;
    double stretch = strtod(argv[1], NULL);
    size_t pair_count = 0;
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < a; b++) {
            distances[a][b] = distances[b][a] = INFINITY;
            pairs[pair_count++] = (struct pair){hypot(x[a] - x[b], y[a] - y[b]), a, b};
        }
    qsort(pairs, pair_count, sizeof *pairs, by_length);
    double total = 0;
    for (size_t i = 0; i < pair_count; i++) {
        struct pair pair = pairs[i];
        /* A tie at the stretch needs no edge, whichever way it is rounded. */
        if (distances[pair.a][pair.b] <= stretch * pair.length * (1 + 1e-12))
            continue;
        add_dart(count, pair.a, pair.b, pair.length);
        add_dart(count, pair.b, pair.a, pair.length);
        total += pair.length;
    }
    return printf("%.12g\n", total) < 0;
}

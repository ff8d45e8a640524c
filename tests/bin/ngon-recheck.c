/* Usage: ngon-recheck N R
 * A second, plain proof that no triangulation of the regular N-gon is below R. It shares no code
 * with the library: matrices, doubles with a margin, and branching on single chords. Exits with 0
 * if it has proved that, and with 1 if some triangulation may be below R. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Far above the rounding of a sum of a few thousand chords. */
#define MARGIN 1e-10

/* The corners are 0 to n, and n is 0 again. */
struct proof {
    int n, ends[4];
    double bound, *chord;
    double *distance[3]; /* from the three corners of the central triangle */
    bool *done, *under;
};

#define AT(matrix, u, v) (matrix)[(size_t)(u) * (size_t)(p->n + 1) + (size_t)(v)]

static void *allocate(size_t count, size_t size)
{
    void *block = calloc(count, size);
    if (!block)
        abort();
    return block;
}

/* Keeps the chords of the cap from a to b that are in some triangulation of it. */
static bool keep_usable(const struct proof *p, bool *has, int a, int b)
{
    for (int u = b - 1; u >= a; u--)
        for (int v = u + 1; v <= b; v++) {
            bool can = v == u + 1;
            for (int w = u + 1; w < v && !can && AT(has, u, v); w++)
                can = AT(p->under, u, w) && AT(p->under, v, w);
            AT(p->under, u, v) = AT(p->under, v, u) = can && AT(has, u, v);
        }
    for (int u = a; u < b; u++)
        for (int v = b; v > u; v--) {
            bool can = u == a && v == b;
            for (int w = u - 1; w >= a && !can && AT(p->under, u, v); w--)
                can = AT(has, v, w) && AT(p->under, u, w);
            for (int w = v + 1; w <= b && !can && AT(p->under, u, v); w++)
                can = AT(has, u, w) && AT(p->under, v, w);
            AT(has, u, v) = AT(has, v, u) = can && AT(p->under, u, v);
        }
    return AT(has, a, b);
}

static void find_distances(const struct proof *p, const bool *has, int source, double *distance)
{
    for (int u = 0; u <= p->n; u++) {
        distance[u] = u == source ? 0 : 99;
        p->done[u] = false;
    }
    for (int u = source; u >= 0;) {
        p->done[u] = true;
        int next = -1;
        for (int v = 0; v <= p->n; v++) {
            if (AT(has, u, v) && distance[u] + p->chord[abs(u - v)] < distance[v])
                distance[v] = distance[u] + p->chord[abs(u - v)];
            if (!p->done[v] && (next < 0 || distance[v] < distance[next]))
                next = v;
        }
        u = next;
    }
}

/* Whether a path from s through u can reach t, which is in another cap, in time. */
static bool can_serve(const struct proof *p, int cap, int s, int u, int t)
{
    const double *left = p->distance[cap];
    const double *right = p->distance[(cap + 1) % 3];
    double limit = p->bound * p->chord[abs(s - t)] + MARGIN - p->chord[abs(s - u)];
    return left[u] + left[t] < limit || right[u] + right[t] < limit;
}

/* Strikes the chords over s that cut it off from t. */
static bool strike_over(const struct proof *p, bool *has, int cap, int s, int t)
{
    bool any = false;
    for (int v = s + 1; v <= p->ends[cap + 1]; v++)
        any |= p->done[v] = !can_serve(p, cap, s, v, t);
    bool struck = false;
    for (int u = p->ends[cap]; any && u < s; u++) {
        if (can_serve(p, cap, s, u, t))
            continue;
        for (int v = s + 1; v <= p->ends[cap + 1]; v++)
            if (p->done[v] && AT(has, u, v)) {
                AT(has, u, v) = AT(has, v, u) = false;
                struck = true;
            }
    }
    return struck;
}

static bool propagate(const struct proof *p, bool *has)
{
    for (bool again = true; again;) {
        again = false;
        for (int cap = 0; cap < 3; cap++)
            find_distances(p, has, p->ends[cap], p->distance[cap]);
        for (int cap = 0; cap < 3; cap++) {
            int a = p->ends[cap];
            int b = p->ends[cap + 1];
            for (int s = a + 1; s < b; s++)
                for (int t = 0; t < p->n; t++)
                    if ((t < a || t > b) && p->chord[abs(s - t)] > 1.9) {
                        if (!can_serve(p, cap, s, s, t))
                            return false;
                        again |= strike_over(p, has, cap, s, t);
                    }
            if (!keep_usable(p, has, a, b))
                return false;
        }
    }
    return true;
}

static bool crosses(int u, int v, int x, int y)
{
    return (u < x && x < v && v < y) || (x < u && u < y && y < v);
}

/* Strikes the chords that cross uv, and says whether there were any. */
static bool insist(const struct proof *p, bool *has, int u, int v)
{
    bool struck = false;
    for (int x = 0; x <= p->n; x++)
        for (int y = x + 1; y <= p->n; y++)
            if (AT(has, x, y) && crosses(u, v, x, y)) {
                AT(has, x, y) = AT(has, y, x) = false;
                struck = true;
            }
    return struck;
}

/* The longest open chord is either in the triangulation or not. */
static bool refute(const struct proof *p, bool *has)
{
    if (!propagate(p, has))
        return true;
    size_t size = (size_t)(p->n + 1) * (size_t)(p->n + 1);
    bool *with = memcpy(allocate(size, sizeof *with), has, size * sizeof *with);
    for (int span = p->n / 2; span > 1; span--)
        for (int u = 0, v = span; v <= p->n; u++, v++)
            if (AT(has, u, v) && insist(p, with, u, v)) {
                bool refuted = refute(p, with);
                free(with);
                AT(has, u, v) = AT(has, v, u) = false;
                return refuted && refute(p, has);
            }
    free(with);
    return false;
}

static bool refute_centre(const struct proof *p, bool *has)
{
    memset(has, 0, (size_t)(p->n + 1) * (size_t)(p->n + 1) * sizeof *has);
    for (int cap = 0; cap < 3; cap++)
        for (int u = p->ends[cap]; u <= p->ends[cap + 1]; u++)
            for (int v = p->ends[cap]; v <= p->ends[cap + 1]; v++)
                AT(has, u, v) = u != v;
    AT(has, 0, p->n) = AT(has, p->n, 0) = true;
    return refute(p, has);
}

int main(int argc, char **argv)
{
    int n = argc == 3 ? (int)strtol(argv[1], NULL, 10) : 0;
    if (n < 4)
        return 2;
    size_t size = (size_t)n + 1;
    double *numbers = allocate(4 * size, sizeof *numbers);
    bool *flags = allocate((2 * size + 1) * size, sizeof *flags);
    struct proof proof = {.n = n,
                          .bound = strtod(argv[2], NULL),
                          .chord = numbers,
                          .distance = {numbers + size, numbers + 2 * size, numbers + 3 * size},
                          .done = flags,
                          .under = flags + size};
    for (int k = 1; k < n; k++)
        proof.chord[k] = 2 * sin(M_PI * k / n);
    bool proved = true;
    for (int a = 1; proved && a < n; a++)
        for (int b = a; proved && b <= n - a - b; b++) {
            memcpy(proof.ends, (int[]){0, a, a + b, n}, sizeof proof.ends);
            proved = 2 * (n - a - b) > n || refute_centre(&proof, flags + size * (size + 1));
        }
    free(numbers);
    free(flags);
    return !proved;
}

/* Every triangulation of the small polygons, on their true corners, against the search: for each
 * central triangle on its own, and for the whole. */
#include "support/check.h"
#include "worst/ngon/decide.h"
#include "worst/ngon/survey.h"

#include <math.h>

enum { MOST = 13 };

struct census {
    int n;
    long double chord[MOST];
    int triangles[MOST][3], count;
    long double best, best_by_caps[MOST][MOST]; /* by the two least caps of a central triangle */
};

static long double dilation(const struct census *census)
{
    int n = census->n;
    long double distance[MOST][MOST];
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            distance[i][j] = i == j ? 0 : 99;
    for (int i = 0; i < census->count; i++)
        for (int a = 0; a < 3; a++)
            for (int b = 0; b < 3; b++) {
                const int *corner = census->triangles[i];
                distance[corner[a]][corner[b]] = census->chord[abs(corner[a] - corner[b])];
            }
    for (int k = 0; k < n; k++)
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                if (distance[i][k] + distance[k][j] < distance[i][j])
                    distance[i][j] = distance[i][k] + distance[k][j];
    long double worst = 1;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < i; j++)
            worst = fmaxl(worst, distance[i][j] / census->chord[i - j]);
    return worst;
}

static int compare_ints(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

static void tally(struct census *census)
{
    long double value = dilation(census);
    census->best = fminl(census->best, value);
    for (int i = 0; i < census->count; i++) {
        const int *t = census->triangles[i];
        int caps[] = {t[1] - t[0], t[2] - t[1], census->n - t[2] + t[0]};
        qsort(caps, 3, sizeof *caps, compare_ints);
        long double *best = &census->best_by_caps[caps[0]][caps[1]];
        if (2 * caps[2] <= census->n && (*best == 0 || value < *best))
            *best = value;
    }
}

struct gap {
    int from, to;
    const struct gap *next;
};

static void fill(struct census *census, const struct gap *gap)
{
    if (!gap) {
        tally(census);
        return;
    }
    if (gap->to == gap->from + 1)
        fill(census, gap->next);
    for (int apex = gap->from + 1; apex < gap->to; apex++) {
        memcpy(census->triangles[census->count++], (int[]){gap->from, apex, gap->to},
               sizeof(int[3]));
        fill(census, &(struct gap){gap->from, apex, &(struct gap){apex, gap->to, gap->next}});
        census->count--;
    }
}

static mdt_ratio units(long double value)
{
    return llroundl(value * 1e18L);
}

static void check_centres(const struct census *census, const struct mdt_polygon *polygon)
{
    struct mdt_decider decider = mdt_decider_of(polygon);
    mdt_ears ears = {0};
    for (int a = 1; a < census->n; a++) {
        for (int b = a; b < census->n; b++) {
            mdt_ratio best = units(census->best_by_caps[a][b]);
            if (!best)
                continue;
            struct mdt_central_triangle centre = {{0, a, a + b}};
            CHECKF(mdt_decide(&decider, centre, best - 1000, UINT64_MAX, &ears) ==
                       MDT_CONVEX_REFUTED,
                   "n %d, caps %d %d", census->n, a, b);
            CHECKF(mdt_decide(&decider, centre, best + 1000, UINT64_MAX, &ears) == MDT_CONVEX_MET,
                   "n %d, caps %d %d", census->n, a, b);
            CHECK(mdt_ears_dilation(&ears, polygon).high < best + 1000);
        }
    }
    MDT_RELEASE(&ears);
    mdt_decider_release(&decider);
}

static void check_whole(struct census *census, const struct mdt_polygon *polygon)
{
    struct mdt_finding finding = mdt_survey_optimum(polygon, (struct mdt_share){1, 1}, 2);
    mdt_ratio best = units(census->best);
    CHECKF(finding.enclosure.low <= best && best <= finding.enclosure.high, "n %d", census->n);
    CHECK(finding.enclosure.high - finding.enclosure.low <= 20000);
    CHECK(finding.ears.count == (size_t)census->n - 2);
    for (size_t i = 0; i < finding.ears.count; i++) {
        struct mdt_ear ear = finding.ears.at[i];
        memcpy(census->triangles[census->count++], (int[]){ear.left, ear.corner, ear.right},
               sizeof(int[3]));
    }
    CHECK(fabsl(dilation(census) - census->best) < 1e-15L);
    MDT_RELEASE(&finding.ears);
}

int main(void)
{
    for (int n = 3; n <= MOST; n++) {
        struct census census = {.n = n, .best = 99};
        for (int k = 0; k < n; k++)
            census.chord[k] = 2 * sinl(M_PIl * k / n);
        fill(&census, &(struct gap){0, n - 1, NULL});
        struct mdt_polygon polygon;
        mdt_polygon_init(&polygon, n);
        if (n > 3)
            check_centres(&census, &polygon);
        check_whole(&census, &polygon);
        mdt_polygon_release(&polygon);
    }
}

/* Sets of chords of one to four words, struck at random, and the paths over them, against the
 * textbook algorithms on a matrix. */
#include "support/check.h"
#include "support/rng.h"
#include "worst/ngon/polygon.h"

#define MDT_LENGTH mdt_length
#define MDT_NO_PATH (15 * MDT_RADIUS)
#include "algorithms/convex/paths.h"

#include <math.h>

enum { MOST = 200 };

struct model {
    int sides;
    const mdt_length *lengths;
    ptrdiff_t stride;
    bool has[MOST + 1][MOST + 1], below[MOST + 1][MOST + 1], above[MOST + 1][MOST + 1];
    bool certain[MOST + 1][MOST + 1];
};

/* Keeps the chords that can be triangulated on both sides. */
static bool close_model(struct model *m)
{
    for (int span = 1; span <= m->sides; span++)
        for (int u = 0, v = span; v <= m->sides; u++, v++) {
            bool can = span == 1;
            for (int w = u + 1; w < v && !can; w++)
                can = m->below[u][w] && m->below[w][v];
            m->below[u][v] = can && m->has[u][v];
            m->above[u][v] = span == m->sides;
        }
    for (int span = m->sides; span >= 1; span--)
        for (int u = 0, v = span; v <= m->sides; u++, v++) {
            m->has[u][v] = m->has[v][u] = m->below[u][v] && m->above[u][v];
            for (int w = u + 1; w < v && m->has[u][v]; w++)
                if (m->below[u][w] && m->below[w][v])
                    m->above[u][w] = m->above[w][v] = true;
        }
    return m->has[0][m->sides];
}

struct tree {
    int root;
    mdt_length least[MOST + 1], most[MOST + 1];
    int step[MOST + 1];
};

static mdt_length length_of(const struct model *m, int u, int v)
{
    return m->lengths[u * m->stride + v];
}

static void find_paths(const struct model *m, bool (*usable)[MOST + 1], int root, mdt_length *path)
{
    for (int u = 0; u <= m->sides; u++)
        path[u] = u == root ? 0 : INT64_MAX / 2;
    for (bool again = true; again;) {
        again = false;
        for (int u = 0; u <= m->sides; u++)
            for (int v = 0; v <= m->sides; v++)
                if (usable[u][v] && path[u] + length_of(m, u, v) < path[v]) {
                    path[v] = path[u] + length_of(m, u, v);
                    again = true;
                }
    }
}

/* A chord is certain if no corner under it is joined to one outside. */
static void check_certain(struct model *m, struct mdt_chords *chords)
{
    size_t count = 0;
    memset(m->certain, 0, sizeof m->certain);
    for (int u = 0; u <= m->sides; u++)
        for (int v = u + 1; v <= m->sides; v++) {
            bool certain = m->has[u][v];
            for (int in = u + 1; in < v && certain; in++)
                for (int out = 0; out <= m->sides && certain; out++)
                    certain = !m->has[in][out] || (out >= u && out <= v);
            count += m->certain[u][v] = m->certain[v][u] = certain;
        }
    mdt_chords_list_certain(chords);
    CHECK(chords->certain.count == count);
    for (size_t i = 0; i < count; i++)
        CHECK(m->certain[chords->certain.at[i].u][chords->certain.at[i].v]);
}

static void check_paths(struct model *m, const struct mdt_chords *chords, struct tree *tree)
{
    mdt_length path[MOST + 1];
    int moved[MOST + 1];
    struct tree before = *tree;
    for (int i = mdt_repair_paths(chords, m->lengths, m->stride, tree->root, tree->least,
                                  tree->step, moved);
         i-- > 0;)
        before.least[moved[i]] = tree->least[moved[i]];
    find_paths(m, m->has, tree->root, path);
    for (int u = 0; u <= m->sides; u++) {
        int next = tree->step[u];
        CHECKF(tree->least[u] == path[u] && before.least[u] == path[u], "%d sides, corner %d",
               m->sides, u);
        CHECK(!path[u] || (m->has[u][next] && path[u] == path[next] + length_of(m, u, next)));
    }
    mdt_shorten_paths(chords, m->lengths, m->stride, tree->root, tree->most);
    find_paths(m, m->certain, tree->root, path);
    for (int u = 0; u <= m->sides; u++)
        CHECK(tree->most[u] == path[u]);
}

/* Two runs, with or without holes. */
static void strike_at_random(struct rng *rng, struct model *m, struct mdt_chords *chords)
{
    uint64_t sets[2][MDT_CHORD_WORDS] = {{0}};
    int gap = (int)rng_below(rng, (uint32_t)m->sides - 2) + 1;
    int ends[] = {(int)rng_below(rng, (uint32_t)gap), gap + 1, 0, 0};
    ends[1] += (int)rng_below(rng, (uint32_t)(m->sides - gap));
    ends[2] = (int)rng_below(rng, (uint32_t)ends[0] + 1);
    ends[3] = ends[1] + (int)rng_below(rng, (uint32_t)(m->sides - ends[1]) + 1);
    ends[3] -= ends[2] == 0 && ends[3] == m->sides;
    bool holes = rng_below(rng, 3) == 0;
    for (int u = 0; u <= m->sides; u++)
        if (((u >= ends[2] && u <= ends[0]) || (u >= ends[1] && u <= ends[3])) &&
            (!holes || rng_below(rng, 2)))
            mdt_bit_add(sets[u > gap], u);
    bool any = false;
    for (int u = 0; u <= m->sides; u++)
        for (int v = 0; v <= m->sides; v++)
            if (mdt_bit(sets[0], u) && mdt_bit(sets[1], v)) {
                any |= m->has[u][v];
                m->has[u][v] = m->has[v][u] = false;
            }
    CHECK(mdt_chords_strike(chords, sets[0], sets[1]) == any);
}

/* Corners at uneven angles on a circle. */
static mdt_length *draw_lengths(struct rng *rng, int corners)
{
    double angle[MOST + 1] = {0};
    for (int u = 1; u < corners; u++)
        angle[u] = angle[u - 1] + (0.05 + rng_unit(rng)) * 5 / corners;
    mdt_length *lengths = check_alloc((size_t)corners * (size_t)corners, sizeof *lengths);
    for (int i = 0; i < corners * corners; i++)
        lengths[i] = (mdt_length)(2 * sin(fabs(angle[i / corners] - angle[i % corners]) / 2) *
                                  (double)MDT_RADIUS);
    return lengths;
}

static void check_cap(struct rng *rng, struct model *m, int sides)
{
    struct mdt_polygon polygon;
    mdt_polygon_init(&polygon, 2 * sides + (int)rng_below(rng, 200));
    mdt_length *uneven = rng_below(rng, 3) ? NULL : draw_lengths(rng, sides + 1);
    m->sides = sides;
    m->lengths = uneven ? uneven : polygon.low;
    m->stride = uneven ? sides + 1 : -1;
    struct mdt_chords chords = {0};
    mdt_chords_fill(&chords, sides);
    struct tree trees[] = {
        {.root = 0}, {.root = sides}, {.root = (int)rng_below(rng, (uint32_t)sides)}};
    for (int u = 0; u <= sides; u++) {
        for (int v = 0; v <= sides; v++)
            m->has[u][v] = u != v;
        for (struct tree *tree = trees; tree < trees + COUNT_OF(trees); tree++) {
            tree->least[u] = length_of(m, u, tree->root);
            tree->most[u] = u == tree->root ? 0 : MDT_NO_PATH;
            tree->step[u] = tree->root;
        }
    }
    for (int round = 0; round < 30; round++) {
        strike_at_random(rng, m, &chords);
        bool possible = close_model(m);
        CHECK(mdt_chords_close(&chords) == possible);
        if (!possible)
            break;
        for (int u = 0; u <= sides; u++)
            for (int v = 0; v <= sides; v++)
                CHECKF(mdt_bit(mdt_chords_at(&chords, u), v) == m->has[u][v], "chord %d %d", u, v);
        check_certain(m, &chords);
        for (size_t i = 0; i < COUNT_OF(trees); i++)
            check_paths(m, &chords, &trees[i]);
    }
    free(uneven);
    mdt_chords_release(&chords);
    mdt_polygon_release(&polygon);
}

int main(void)
{
    static const int edges_of_words[] = {63, 64, 65, 127, 128, 192};
    struct rng rng = rng_seeded(6);
    struct model *model = check_alloc(1, sizeof *model);
    for (size_t i = 0; i < COUNT_OF(edges_of_words); i++)
        check_cap(&rng, model, edges_of_words[i]);
    for (size_t i = check_cases(30); i > 0; i--)
        check_cap(&rng, model, 4 + (int)rng_below(&rng, i % 2 ? 20 : MOST - 3));
    free(model);
}

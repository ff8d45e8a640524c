/* Caps of one to four words, struck at random, against the textbook algorithms on a matrix. */
#include "support/check.h"
#include "support/rng.h"
#include "worst/ngon/cap.h"

#include <stdlib.h>

enum { MOST = 200 };

struct model {
    int sides;
    bool has[MOST + 1][MOST + 1], below[MOST + 1][MOST + 1], above[MOST + 1][MOST + 1];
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

static void check_paths(const struct model *m, const struct mdt_cap *cap, int exit)
{
    mdt_length path[MOST + 1];
    for (int u = 0; u <= m->sides; u++)
        path[u] = u == (exit == MDT_LEFT ? 0 : m->sides) ? 0 : INT64_MAX / 2;
    for (bool again = true; again;) {
        again = false;
        for (int u = 0; u <= m->sides; u++)
            for (int v = 0; v <= m->sides; v++)
                if (m->has[u][v] && path[u] + cap->length[u - v] < path[v]) {
                    path[v] = path[u] + cap->length[u - v];
                    again = true;
                }
    }
    for (int u = 0; u <= m->sides; u++) {
        int64_t next = cap->step[exit][u];
        CHECKF(cap->least[exit][u] == path[u], "%d sides, corner %d", m->sides, u);
        CHECK(!path[u] || (m->has[u][next] && path[u] == path[next] + cap->length[u - next]));
        CHECK(cap->most[exit][u] >= path[u]);
    }
}

/* Two runs, with or without holes. */
static void strike_at_random(struct rng *rng, struct model *m, struct mdt_cap *cap)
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
    CHECK(mdt_chords_strike(&cap->chords, sets[0], sets[1]) == any);
}

static void check_cap(struct rng *rng, struct model *m, int sides)
{
    struct mdt_polygon polygon;
    mdt_polygon_init(&polygon, 2 * sides + (int)rng_below(rng, 200));
    struct mdt_cap cap = {0};
    mdt_cap_reset(&cap, &polygon, sides);
    m->sides = sides;
    for (int u = 0; u <= sides; u++)
        for (int v = 0; v <= sides; v++)
            m->has[u][v] = u != v;
    for (int round = 0; round < 40; round++) {
        strike_at_random(rng, m, &cap);
        bool possible = close_model(m);
        CHECK(mdt_chords_close(&cap.chords) == possible);
        if (!possible)
            break;
        for (int u = 0; u <= sides; u++)
            for (int v = 0; v <= sides; v++)
                CHECKF(mdt_bit(mdt_chords_at(&cap.chords, u), v) == m->has[u][v], "chord %d %d", u,
                       v);
        mdt_cap_update_least(&cap);
        mdt_cap_update_most(&cap);
        check_paths(m, &cap, MDT_LEFT);
        check_paths(m, &cap, MDT_RIGHT);
    }
    mdt_cap_release(&cap);
    mdt_polygon_release(&polygon);
}

int main(void)
{
    static const int edges_of_words[] = {63, 64, 65, 127, 128, 192};
    struct rng rng = rng_seeded(6);
    struct model *model = check_alloc(1, sizeof *model);
    for (size_t i = 0; i < COUNT_OF(edges_of_words); i++)
        check_cap(&rng, model, edges_of_words[i]);
    for (size_t i = check_cases(60); i > 0; i--)
        check_cap(&rng, model, 4 + (int)rng_below(&rng, i % 2 ? 20 : MOST - 3));
    free(model);
}

/* The certifier's search on pigeonhole formulas, whose answer a matching gives. A hole is a star of
 * segments that all cross; a pigeon is a clause with a segment in each hole that it may use. */
#include "support/check.h"
#include "support/rng.h"

#include "proof/certify/refute.h"
#include "proof/verify/proof.h"

enum { MOST = 16 };

struct loft {
    uint32_t pigeons, holes;
    bool allowed[MOST][MOST];
};

static uint32_t end_id(uint32_t pigeon, uint32_t hole, uint32_t side)
{
    return 1 + side + 2 * (hole * MOST + pigeon);
}

static void build_points(struct mdt_points *points)
{
    struct mdt_point_list list = {0};
    for (uint32_t i = 0; i < 2 * MOST * MOST; i++) {
        uint32_t pigeon = i / 2 % MOST;
        uint32_t hole = i / 2 / MOST;
        double side = i % 2 ? 1 : -1;
        MDT_PUSH(&list.points) =
            (struct mdt_written_point){mdt_decimal_from_double(100.0 * hole + side * pigeon),
                                       mdt_decimal_from_double(side), end_id(pigeon, hole, i % 2)};
    }
    struct mdt_error error;
    CHECK(mdt_points_build(points, &list, MDT_NUMBERS_DECIMAL, 1, &error));
    mdt_point_list_release(&list);
}

static struct mdt_edge segment(const struct mdt_points *points, uint32_t pigeon, uint32_t hole)
{
    return mdt_edge_of(mdt_point_index(points, end_id(pigeon, hole, 0)),
                       mdt_point_index(points, end_id(pigeon, hole, 1)));
}

static bool settle(const struct loft *loft, uint32_t pigeon, uint32_t *tenants, bool *asked)
{
    for (uint32_t hole = 0; hole < loft->holes; hole++) {
        if (!loft->allowed[pigeon][hole] || asked[hole])
            continue;
        asked[hole] = true;
        if (!tenants[hole] || settle(loft, tenants[hole] - 1, tenants, asked)) {
            tenants[hole] = pigeon + 1;
            return true;
        }
    }
    return false;
}

/* Whether the pigeons of this bit set can each have a hole. */
static bool all_fit(const struct loft *loft, uint32_t pigeons)
{
    uint32_t tenants[MOST] = {0};
    for (uint32_t pigeon = 0; pigeon < loft->pigeons; pigeon++)
        if (pigeons >> pigeon & 1 && !settle(loft, pigeon, tenants, (bool[MOST]){0}))
            return false;
    return true;
}

/* Under the bound 1 every clause holds, so only the lemmas are on trial. */
static void check_core(const struct mdt_points *points, const struct loft *loft,
                       struct mdt_certificate *core)
{
    struct mdt_error error;
    CHECK(mdt_bound_set_decimal(&core->bound, mdt_span_of("1"), true));
    CHECKF(mdt_check_certificate(points, core, "core", 1, &error), "%s", error.message);
    CHECK(core->proof.steps.at[core->proof.steps.count - 1].literal_count == 0);
    uint32_t pigeons = 0;
    for (size_t i = 0; i < core->clause_count; i++)
        pigeons |= 1U << (mdt_point_id(points, core->proof.steps.at[i].pair.a) - 1) / 2;
    CHECK(!all_fit(loft, pigeons));
}

static void check_loft(const struct mdt_points *points, const struct loft *loft)
{
    struct mdt_certificate all = {0};
    for (uint32_t pigeon = 0; pigeon < loft->pigeons; pigeon++) {
        struct mdt_edge edges[MOST];
        size_t count = 0;
        for (uint32_t hole = 0; hole < loft->holes; hole++)
            if (loft->allowed[pigeon][hole])
                edges[count++] = segment(points, pigeon, hole);
        mdt_certificate_add_clause(&all, segment(points, pigeon, 0), edges, count);
    }
    struct mdt_certificate core = {0};
    bool refuted = mdt_find_core(points, &all, &core);
    CHECK(refuted == !all_fit(loft, UINT32_MAX));
    if (refuted)
        check_core(points, loft, &core);
    mdt_certificate_release(&core);
    mdt_certificate_release(&all);
}

int main(void)
{
    struct mdt_points points;
    build_points(&points);
    struct rng rng = rng_seeded(6);
    for (size_t cases = check_cases(2000); cases; cases--) {
        struct loft loft = {.holes = 1 + rng_below(&rng, MOST - 1)};
        loft.pigeons = loft.holes + rng_below(&rng, 2);
        for (uint32_t pigeon = 0; pigeon < loft.pigeons; pigeon++)
            for (uint32_t picks = rng_below(&rng, 200) ? 3 : 0; picks; picks--)
                loft.allowed[pigeon][rng_below(&rng, loft.holes)] = true;
        check_loft(&points, &loft);
    }

    /* Hard enough for restarts, and for lemmas to be forgotten. */
    struct loft full = {.pigeons = 9, .holes = 8};
    for (uint32_t i = 0; i < MOST * MOST; i++)
        full.allowed[i / MOST][i % MOST] = true;
    check_loft(&points, &full);
    mdt_points_release(&points);
    mpfr_free_cache();
    return 0;
}

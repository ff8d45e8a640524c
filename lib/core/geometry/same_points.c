#include "core/geometry/same_points.h"

#include "core/geometry/lists.h"
#include "core/geometry/locate.h"

static bool same_coordinate(const struct mdt_points *first, struct mdt_decimal a,
                            const struct mdt_points *second, struct mdt_decimal b)
{
    if (first->numbers == second->numbers && a.digits == b.digits && a.exponent == b.exponent)
        return true;
    mpq_t one;
    mpq_t other;
    mpq_inits(one, other, NULL);
    mdt_set_meaning(one, first->numbers, a);
    mdt_set_meaning(other, second->numbers, b);
    bool same = mpq_equal(one, other);
    mpq_clears(one, other, NULL);
    return same;
}

bool mdt_check_same_points(const struct mdt_points *points, const struct mdt_points *given,
                           const char *name, struct mdt_error *error)
{
    if (points->count != given->count)
        return MDT_FAIL(error, MDT_EXIT_NO, "the result has %u distinct points, and %s has %u",
                        points->count, name, given->count);
    for (uint32_t i = 0; i < points->count; i++) {
        struct mdt_written_point point = points->written[points->by_id[i]];
        uint32_t index = mdt_point_index(given, point.id);
        if (index == MDT_NO_POINT ||
            !same_coordinate(points, point.x, given, given->written[index].x) ||
            !same_coordinate(points, point.y, given, given->written[index].y))
            return MDT_FAIL(
                error, MDT_EXIT_NO, "point %u is not point %u of %s%s", point.id, point.id, name,
                points->numbers == given->numbers ? ""
                                                  : " (one has exact decimals, the other doubles)");
    }
    return true;
}

/* The first dart of `some` that `other` lacks, or has with another weight; or NULL. */
static const struct mdt_dart *find_own_dart(const struct mdt_points *some,
                                            const struct mdt_points *other)
{
    for (size_t i = 0; some->domain && i < some->domain->darts.count; i++) {
        const struct mdt_dart *dart = &some->domain->darts.at[i];
        uint32_t from = mdt_point_index(other, mdt_point_id(some, dart->from));
        uint32_t to = mdt_point_index(other, mdt_point_id(some, dart->to));
        if (!mdt_is_constraint(other, from, to) ||
            mdt_dart_before(other, from, to)->weight != dart->weight)
            return dart;
    }
    return NULL;
}

bool mdt_check_same_domain(const struct mdt_points *points, const struct mdt_points *given,
                           const char *name, struct mdt_error *error)
{
    if (points->domain && !given->domain)
        return MDT_FAIL(error, MDT_EXIT_NO,
                        "the result has constraints, and %s has none (--constrained reads its "
                        "lines and polygons)",
                        name);
    const struct mdt_dart *dart = find_own_dart(given, points);
    if (dart)
        return MDT_FAIL(error, MDT_EXIT_NO, "the result lacks the %s %u %u of %s",
                        dart->weight ? "boundary" : "constraint",
                        MDT_IDS(given, dart->from, dart->to), name);
    dart = find_own_dart(points, given);
    return !dart || MDT_FAIL(error, MDT_EXIT_NO, "the result's %s %u %u is not in %s",
                             dart->weight ? "boundary" : "constraint",
                             MDT_IDS(points, dart->from, dart->to), name);
}

/* The first edge in a list of `some` that is not in that of `other`; or NULL. */
static const struct mdt_edge *find_own_edge(const struct mdt_points *some,
                                            const struct mdt_points *other, enum mdt_list list)
{
    const mdt_edges *edges = mdt_listed(some, list);
    for (size_t i = 0; i < edges->count; i++) {
        struct mdt_edge ids = mdt_edge_ids(some, edges->at[i]);
        if (!mdt_is_listed(other, list, mdt_point_index(other, ids.a),
                           mdt_point_index(other, ids.b)))
            return &edges->at[i];
    }
    return NULL;
}

bool mdt_check_same_lists(const struct mdt_points *points, const struct mdt_points *given,
                          const char *name, struct mdt_error *error)
{
    for (enum mdt_list list = 0; list < MDT_LISTS; list++) {
        const struct mdt_edge *edge = find_own_edge(given, points, list);
        if (edge)
            return MDT_FAIL(error, MDT_EXIT_NO, "the edge %u %u is %s in %s, but not in the result",
                            MDT_IDS(given, edge->a, edge->b), mdt_list_names[list], name);
        edge = find_own_edge(points, given, list);
        if (edge)
            return MDT_FAIL(error, MDT_EXIT_NO, "the edge %u %u is %s in the result, but not in %s",
                            MDT_IDS(points, edge->a, edge->b), mdt_list_names[list], name);
    }
    return true;
}

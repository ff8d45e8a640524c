#include "clauses/separate.h"

void mdt_separator_init(struct mdt_separator *separator, const struct mdt_points *points)
{
    *separator = (struct mdt_separator){.points = points};
    mdt_search_init(&separator->now, points);
    mdt_search_init(&separator->best, points);
}

void mdt_separator_release(struct mdt_separator *separator)
{
    mdt_search_release(&separator->now);
    mdt_search_release(&separator->best);
    MDT_RELEASE(&separator->path);
    MDT_RELEASE(&separator->literals);
}

/* Whether the search found a way to t that meets the bound. It is then the separator's path. */
static bool found_good_path(struct mdt_separator *separator, const struct mdt_search *search,
                            const struct mdt_bound *bound, uint32_t t)
{
    if (!mdt_way_to(search, t))
        return false;
    separator->path.count = 0;
    mdt_append_way(search, mdt_way_to(search, t), &separator->path);
    return mdt_bound_admits(separator->points, bound, mdt_path_of(&separator->path));
}

static int by_promise(const void *a, const void *b)
{
    const struct mdt_literal *first = a;
    const struct mdt_literal *second = b;
    if (first->length != second->length)
        return first->length < second->length ? -1 : 1;
    return mdt_compare_edges(&first->edge, &second->edge);
}

/* Lists the candidates from the end of `way` that reach a point sooner than the graph does, and
 * still leave time to get to t. An edge cannot do so in both directions. */
static void add_literals(struct mdt_separator *separator,
                         const struct mdt_separation_problem *problem, const struct mdt_way *way,
                         double limit)
{
    const struct mdt_points *points = separator->points;
    for (uint32_t i = 0; i < mdt_degree(problem->candidates, way->point); i++) {
        uint32_t next = mdt_neighbours(problem->candidates, way->point)[i];
        const struct mdt_way *rest = mdt_way_to(&separator->best, next);
        if (!rest)
            continue;
        double length = way->length + mdt_distance(points, way->point, next) + rest->length;
        if (mdt_surely_less(points, limit, length) ||
            !mdt_search_improves(&separator->now, way, next))
            continue;
        separator->path.count = 0;
        mdt_append_way(&separator->now, way, &separator->path);
        mdt_append_way_back(&separator->best, rest, &separator->path);
        if (mdt_bound_admits(points, problem->bound, mdt_path_of(&separator->path)))
            MDT_PUSH(&separator->literals) =
                (struct mdt_literal){length, mdt_edge_of(way->point, next)};
    }
}

bool mdt_separate_cut(struct mdt_separator *separator, const struct mdt_separation_problem *problem,
                      uint32_t s, uint32_t t, mdt_edges *clause)
{
    struct mdt_search *now = &separator->now;
    double limit = problem->bound->range.high * mdt_distance(separator->points, s, t);
    mdt_search_ellipse(now, problem->graph, s, t, limit);
    if (found_good_path(separator, now, problem->bound, t))
        return false;
    mdt_search_ellipse(&separator->best, problem->candidates, t, s, limit);
    separator->literals.count = 0;
    for (size_t i = 0; i < now->ways.count; i++)
        if (mdt_way_to(now, now->ways.at[i].point) == &now->ways.at[i])
            add_literals(separator, problem, &now->ways.at[i], limit);
    MDT_SORT(&separator->literals, by_promise);
    for (size_t i = 0; i < separator->literals.count; i++)
        MDT_PUSH(clause) = separator->literals.at[i].edge;
    return true;
}

bool mdt_separate_hitting_set(struct mdt_separator *separator,
                              const struct mdt_separation_problem *problem, uint32_t s, uint32_t t,
                              mdt_edges *clause)
{
    double limit = problem->bound->range.high * mdt_distance(separator->points, s, t);
    if (mdt_search_target(&separator->now, problem->graph, s, t, limit) &&
        found_good_path(separator, &separator->now, problem->bound, t))
        return false;
    size_t first = clause->count;
    while (mdt_search_target(&separator->best, problem->candidates, s, t, limit) &&
           found_good_path(separator, &separator->best, problem->bound, t)) {
        /* The graph has no path that meets the bound, so this one leaves it. */
        const uint32_t *step = separator->path.at;
        while (mdt_graph_has(problem->graph, mdt_edge_of(step[0], step[1])))
            step++;
        MDT_PUSH(clause) = mdt_edge_of(step[0], step[1]);
        mdt_graph_remove(problem->candidates, mdt_edge_of(step[0], step[1]));
    }
    for (size_t i = first; i < clause->count; i++)
        mdt_graph_add(problem->candidates, clause->at[i]);
    return true;
}

#include "clauses/separate.h"

void mdt_separator_init(struct mdt_separator *separator, const struct mdt_points *points)
{
    *separator = (struct mdt_separator){.points = points};
    mdt_search_init(&separator->now[0], points);
    mdt_search_init(&separator->now[1], points);
    mdt_search_init(&separator->best, points);
}

void mdt_separator_release(struct mdt_separator *separator)
{
    mdt_search_release(&separator->now[0]);
    mdt_search_release(&separator->now[1]);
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
    const struct mdt_costed_edge *first = a;
    const struct mdt_costed_edge *second = b;
    if (first->cost != second->cost)
        return first->cost < second->cost ? -1 : 1;
    return mdt_compare_edges(&first->edge, &second->edge);
}

/* The work on one clause. */
struct cut {
    struct mdt_separator *separator;
    const struct mdt_separation_problem *problem;
    struct mdt_search *from, *back; /* in the graph, from this end and from the other */
    double limit;
};

/* An edge that mends the pair by itself comes first, and of those the one that bypasses least.
 * The others go by `length`, that of the best path through them. */
static double cost_of(const struct cut *cut, const struct mdt_way *way, uint32_t next,
                      double length)
{
    const struct mdt_way *old = mdt_way_to(cut->from, next);
    const struct mdt_way *rest = mdt_way_to(cut->back, next);
    double step = mdt_distance(cut->separator->points, way->point, next);
    if (rest && way->length + step + rest->length < cut->limit)
        return old ? old->length - way->length : cut->limit;
    return cut->limit + length;
}

/* Lists the candidates from the end of `way` that reach a point sooner than the graph does, and
 * still leave time to get to the other end. An edge cannot do so in both directions. */
static void add_literals(const struct cut *cut, const struct mdt_way *way)
{
    struct mdt_separator *separator = cut->separator;
    const struct mdt_points *points = separator->points;
    for (uint32_t i = 0; i < mdt_degree(cut->problem->candidates, way->point); i++) {
        uint32_t next = mdt_neighbours(cut->problem->candidates, way->point)[i];
        const struct mdt_way *rest = mdt_way_to(&separator->best, next);
        if (!rest)
            continue;
        double length = way->length + mdt_distance(points, way->point, next) + rest->length;
        if (mdt_surely_less(points, cut->limit, length) ||
            !mdt_search_improves(cut->from, way, next))
            continue;
        separator->path.count = 0;
        mdt_append_way(cut->from, way, &separator->path);
        mdt_append_way_back(&separator->best, rest, &separator->path);
        if (mdt_bound_admits(points, cut->problem->bound, mdt_path_of(&separator->path)))
            MDT_PUSH(&separator->literals) = (struct mdt_costed_edge){
                cost_of(cut, way, next, length), mdt_edge_of(way->point, next)};
    }
}

static void make_clause(const struct cut *cut, uint32_t s, uint32_t t, mdt_edges *clause)
{
    struct mdt_separator *separator = cut->separator;
    mdt_search_ellipse(&separator->best, cut->problem->candidates, t, s, cut->limit);
    separator->literals.count = clause->count = 0;
    for (size_t i = 0; i < cut->from->ways.count; i++)
        if (mdt_way_to(cut->from, cut->from->ways.at[i].point) == &cut->from->ways.at[i])
            add_literals(cut, &cut->from->ways.at[i]);
    MDT_SORT(&separator->literals, by_promise);
    for (size_t i = 0; i < separator->literals.count; i++)
        MDT_PUSH(clause) = separator->literals.at[i].edge;
}

static void drop_implied(struct mdt_separation_result *result)
{
    mdt_edges *clauses = result->clauses;
    mdt_edges all = {0};
    MDT_APPEND(&all, clauses[0].at, clauses[0].count);
    MDT_APPEND(&all, clauses[1].at, clauses[1].count);
    mdt_sort_edges(&all);
    result->count = all.count == clauses[0].count || all.count == clauses[1].count ? 1 : 2;
    if (result->count == 1 && clauses[1].count < clauses[0].count)
        MDT_ASSIGN(&clauses[0], clauses[1].at, clauses[1].count);
    MDT_RELEASE(&all);
}

void mdt_separate_cut(struct mdt_separator *separator, const struct mdt_separation_problem *problem,
                      struct mdt_edge pair, struct mdt_separation_result *result)
{
    struct mdt_search *now = separator->now;
    double limit = problem->bound->range.high * mdt_distance(separator->points, pair.a, pair.b);
    result->count = 0;
    mdt_search_ellipse(&now[0], problem->graph, pair.a, pair.b, limit);
    if (found_good_path(separator, &now[0], problem->bound, pair.b))
        return;
    mdt_search_ellipse(&now[1], problem->graph, pair.b, pair.a, limit);
    make_clause(&(struct cut){separator, problem, &now[0], &now[1], limit}, pair.a, pair.b,
                &result->clauses[0]);
    result->count = 1;
    if (!result->clauses[0].count)
        return;
    make_clause(&(struct cut){separator, problem, &now[1], &now[0], limit}, pair.b, pair.a,
                &result->clauses[1]);
    drop_implied(result);
}

void mdt_separate_hitting_set(struct mdt_separator *separator,
                              const struct mdt_separation_problem *problem, struct mdt_edge pair,
                              struct mdt_separation_result *result)
{
    uint32_t s = pair.a;
    uint32_t t = pair.b;
    double limit = problem->bound->range.high * mdt_distance(separator->points, s, t);
    result->count = !(mdt_search_target(separator->now, problem->graph, s, t, limit) &&
                      found_good_path(separator, separator->now, problem->bound, t));
    if (!result->count)
        return;
    mdt_edges *clause = result->clauses;
    clause->count = 0;
    while (mdt_search_target(&separator->best, problem->candidates, s, t, limit) &&
           found_good_path(separator, &separator->best, problem->bound, t)) {
        /* The graph has no path that meets the bound, so this one leaves it. */
        const uint32_t *step = separator->path.at;
        while (mdt_graph_has(problem->graph, mdt_edge_of(step[0], step[1])))
            step++;
        MDT_PUSH(clause) = mdt_edge_of(step[0], step[1]);
        mdt_graph_remove(problem->candidates, mdt_edge_of(step[0], step[1]));
    }
    for (size_t i = 0; i < clause->count; i++)
        mdt_graph_add(problem->candidates, clause->at[i]);
}

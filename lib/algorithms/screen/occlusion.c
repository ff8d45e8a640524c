#include "algorithms/screen/occlusion.h"

/* A search for a run that hides a pair of boxes ends after this many. */
enum { MOST_RUNS = 128 };

static void join_runs(const struct mdt_points *points, struct mdt_run *run,
                      const struct mdt_dart *darts, uint32_t size)
{
    if (size == 1) {
        *run = (struct mdt_run){mdt_box_around(points->xy[darts->from], points->xy[darts->to]),
                                darts->from, darts->to, 1, true};
        return;
    }
    uint32_t half = size / 2;
    struct mdt_run *first = run + 1;
    struct mdt_run *second = run + 2 * (size_t)half;
    join_runs(points, first, darts, half);
    join_runs(points, second, darts + half, size - half);
    *run = (struct mdt_run){mdt_box_union(first->box, second->box), first->from, second->to, size,
                            first->unbroken && second->unbroken && first->to == second->from};
}

struct mdt_run *mdt_build_runs(const struct mdt_points *points)
{
    const struct mdt_domain *domain = points->domain;
    bool *taken = mdt_zalloc(domain->darts.count, sizeof *taken);
    uint32_t *next = mdt_alloc(points->count, sizeof *next); /* the first dart that may be free */
    memcpy(next, domain->first_dart, points->count * sizeof *next);
    mdt_darts order = {0};
    for (size_t i = 0; i < domain->darts.count; i++)
        for (uint32_t at = domain->darts.at[i].from; next[at] < domain->first_dart[at + 1];) {
            if (taken[next[at]++])
                continue;
            struct mdt_dart dart = MDT_PUSH(&order) = domain->darts.at[next[at] - 1];
            taken[mdt_dart_before(points, dart.to, at) - domain->darts.at] = true;
            at = dart.to;
        }
    struct mdt_run *runs = mdt_alloc(2 * order.count, sizeof *runs);
    join_runs(points, runs, order.at, (uint32_t)order.count);
    MDT_RELEASE(&order);
    free(next);
    free(taken);
    return runs;
}

/* Whether the segment pq surely crosses each segment between the boxes. The side of one point from
 * the line through two others is linear in each of them, so the corners stand for all. */
static bool crosses_all(struct mdt_xy p, struct mdt_xy q, const struct mdt_box *a,
                        const struct mdt_box *b)
{
    int side = mdt_box_side(p, q, a);
    if (!side || mdt_box_side(p, q, b) != -side)
        return false;
    const struct mdt_xy corners[] = {a->low, a->high, {a->low.x, a->high.y}, {a->high.x, a->low.y}};
    for (size_t i = 0; i < MDT_COUNT(corners); i++)
        if (mdt_box_side(corners[i], p, b) != side || mdt_box_side(corners[i], q, b) != -side)
            return false;
    return true;
}

/* A run and its chord form a closed curve. A segment whose ends are outside the run's box, and
 * which crosses the chord, must therefore meet the run too. */
static enum mdt_view view_past(const struct mdt_points *points, const struct mdt_run *run,
                               struct mdt_view_end a, struct mdt_view_end b)
{
    struct mdt_xy p = points->xy[run->from];
    struct mdt_xy q = points->xy[run->to];
    if (!run->unbroken ||
        (run->size > 1 && (mdt_boxes_meet(&run->box, a.box) || mdt_boxes_meet(&run->box, b.box))) ||
        mdt_sure_side(a.point, b.point, p) * mdt_sure_side(a.point, b.point, q) >= 0 ||
        mdt_sure_side(p, q, a.point) * mdt_sure_side(p, q, b.point) >= 0)
        return MDT_VIEW_OPEN;
    return crosses_all(p, q, a.box, b.box) ? MDT_VIEW_HIDDEN : MDT_VIEW_PARTLY;
}

/* Runs near the middle go first, since those at the ends seldom hide all pairs. */
enum mdt_view mdt_view_between(const struct mdt_points *points, const struct mdt_run *runs,
                               struct mdt_view_end a, struct mdt_view_end b, size_t *steps)
{
    enum mdt_view view = MDT_VIEW_OPEN;
    struct mdt_box around = mdt_box_around(a.point, b.point);
    struct mdt_xy middle = {(a.point.x + b.point.x) / 2, (a.point.y + b.point.y) / 2};
    const struct mdt_run *stack[MDT_TREE_DEPTH + 1] = {runs};
    size_t tried = 0;
    for (size_t depth = 1; depth && view != MDT_VIEW_HIDDEN && tried < MOST_RUNS; tried++) {
        const struct mdt_run *run = stack[--depth];
        if (!mdt_boxes_meet(&run->box, &around) || mdt_box_side(a.point, b.point, &run->box))
            continue;
        enum mdt_view own = view_past(points, run, a, b);
        view = own > view ? own : view;
        if (run->size == 1)
            continue;
        const struct mdt_run *first = run + 1;
        const struct mdt_run *second = run + 2 * (size_t)first->size;
        bool first_is_nearer = mdt_box_squared_distance(&first->box, middle) <
                               mdt_box_squared_distance(&second->box, middle);
        stack[depth++] = first_is_nearer ? second : first;
        stack[depth++] = first_is_nearer ? first : second;
    }
    *steps += tried;
    return view;
}

const struct mdt_dart *mdt_exit_towards(const struct mdt_points *points, uint32_t point,
                                        uint32_t other)
{
    const struct mdt_dart *dart = mdt_dart_before(points, point, other);
    return dart && !dart->left ? dart : NULL;
}

bool mdt_is_behind_exit(const struct mdt_points *points, const struct mdt_dart *exit,
                        const struct mdt_box *box)
{
    const struct mdt_domain *domain = points->domain;
    const struct mdt_dart *next = exit + 1 < domain->darts.at + domain->first_dart[exit->from + 1]
                                      ? exit + 1
                                      : domain->darts.at + domain->first_dart[exit->from];
    bool after_first = mdt_is_box_not_right(points->xy[exit->from], points->xy[exit->to], box);
    bool before_next = mdt_is_box_not_right(points->xy[next->to], points->xy[exit->from], box);
    return after_first == before_next ? after_first
                                      : mdt_orient(points, exit->from, exit->to, next->to) <= 0;
}

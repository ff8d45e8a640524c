#include "algorithms/screen/screen.h"

#include "core/base/threads.h"

/* A task has pairs among at most one point in this many. */
enum { TASK_SHARE = 128 };

/* What a pair of clusters, a member's term and an exact test of sight cost, and how often a thread
 * reports its steps. */
enum { PAIR_STEPS = 4, MEMBER_STEPS = 2, SIGHT_STEPS = 64, STEPS_PER_REPORT = 1 << 14 };

/* The steps may run ahead of the tasks by this share of all. */
static const double head_start = 0.0625;

/* Sight is not tried while the bound's excess is less than this many times the centres' slack. Two
 * more splits then clear the pair for less. */
static const double hopeless = 3;

/* The test over a hub errs by about this share of the squared radii over the distance. */
static const double hub_caution = 0.5;

struct task {
    const struct mdt_cluster *a, *b;
    bool open; /* the last look found nothing between the centres, here or further up */
};

struct job {
    struct mdt_screen *screen;
    struct mdt_screen_query query;
    MDT_ARRAY(struct task) tasks;
    _Atomic size_t started, steps;
    atomic_bool stopped;
};

/* One thread's walk. */
struct walk {
    struct job *job;
    uint32_t task_size; /* pairs among at most this many points are left as tasks */
    size_t steps;       /* not yet reported */
};

bool mdt_screen_init(struct mdt_screen *screen, const struct mdt_points *points,
                     const struct mdt_graph *graph, unsigned threads, double steps)
{
    *screen = (struct mdt_screen){points, threads, .worst = 0};
    if (!mdt_build_labels(&screen->labels, points, graph, steps))
        return false;
    screen->clusters = mdt_build_clusters(points, &screen->labels, threads);
    screen->runs = mdt_hides_pairs(points) ? mdt_build_runs(points) : NULL;
    screen->findings = mdt_alloc(points->count, sizeof *screen->findings);
    for (uint32_t i = 0; i < points->count; i++)
        screen->findings[i] =
            (struct mdt_source_finding){0, -INFINITY, -INFINITY, -INFINITY, -INFINITY};
    return true;
}

void mdt_screen_release(struct mdt_screen *screen)
{
    mdt_distance_labels_release(&screen->labels);
    free(screen->clusters);
    free(screen->runs);
    free(screen->findings);
    *screen = (struct mdt_screen){0};
}

/* It is a margin low, which covers the rounding of all that is compared with it. */
static double floor_of(const struct job *job)
{
    return mdt_max(job->query.floor, job->query.rising * job->screen->worst) *
           (1 - job->screen->points->margin);
}

/* For a pair that counts. */
static void note_pair(struct mdt_screen *screen, uint32_t a, uint32_t b, double ratio)
{
    bool forward = mdt_precedes(screen->points, a, b);
    struct mdt_source_finding *finding = &screen->findings[forward ? a : b];
    struct mdt_xy target = screen->points->xy[forward ? b : a];
    mdt_raise_atomic(&finding->ratio, ratio);
    mdt_raise_atomic(&finding->left, -target.x);
    mdt_raise_atomic(&finding->below, -target.y);
    mdt_raise_atomic(&finding->right, target.x);
    mdt_raise_atomic(&finding->above, target.y);
    mdt_raise_atomic(&screen->worst, ratio);
}

static double squared_gap(const struct mdt_box *a, const struct mdt_box *b)
{
    double x = mdt_max(mdt_max(a->low.x - b->high.x, b->low.x - a->high.x), 0);
    double y = mdt_max(mdt_max(a->low.y - b->high.y, b->low.y - a->high.y), 0);
    return x * x + y * y;
}

enum verdict { CLEARED, SPLIT_FIRST, SPLIT_SECOND };

/* What the domain does to a pair of clusters. `split` stays unless the boundary at a centre faces
 * away from the other cluster: that is a matter of single points. */
static enum mdt_view look(struct walk *walk, const struct mdt_cluster *a,
                          const struct mdt_cluster *b, enum verdict *split)
{
    const struct mdt_screen *screen = walk->job->screen;
    const struct mdt_points *points = screen->points;
    const struct mdt_dart *from_a = mdt_exit_towards(points, a->centre, b->centre);
    const struct mdt_dart *from_b = mdt_exit_towards(points, b->centre, a->centre);
    bool a_faces_away = from_a && mdt_is_behind_exit(points, from_a, &b->box);
    bool b_faces_away = from_b && mdt_is_behind_exit(points, from_b, &a->box);
    walk->steps += PAIR_STEPS;
    if ((a_faces_away && a->size == 1) || (b_faces_away && b->size == 1))
        return MDT_VIEW_HIDDEN;
    if (a_faces_away || b_faces_away)
        *split = a_faces_away && (!b_faces_away || a->size < b->size) ? SPLIT_FIRST : SPLIT_SECOND;
    enum mdt_view view = mdt_view_between(
        points, screen->runs, (struct mdt_view_end){&a->box, points->xy[a->centre]},
        (struct mdt_view_end){&b->box, points->xy[b->centre]}, &walk->steps);
    return view == MDT_VIEW_OPEN && (from_a || from_b) ? MDT_VIEW_PARTLY : view;
}

/* The greatest d(p, hub) + slope . (p - centre) over the members; infinite from `most` up. */
static double highest_over(struct walk *walk, const struct mdt_cluster *cluster, uint32_t hub,
                           struct mdt_xy slope, double most)
{
    const struct mdt_screen *screen = walk->job->screen;
    const struct mdt_xy *xy = screen->points->xy;
    const struct mdt_cluster *end = cluster + 2 * (size_t)cluster->size - 1;
    double highest = -INFINITY;
    for (const struct mdt_cluster *member = cluster; member < end && highest < most; member++)
        if (member->size == 1) {
            struct mdt_xy offset = mdt_vector(xy[cluster->centre], xy[member->centre]);
            highest = mdt_max(highest, mdt_label_distance(&screen->labels, member->centre, hub) +
                                           (slope.x * offset.x + slope.y * offset.y));
            walk->steps += MEMBER_STEPS;
        }
    return highest < most ? highest : INFINITY;
}

/* Each distance is at most the way over a hub, and each straight one at least its projection on
 * that of the centres. Both split into a term for each end, and err only in the second order. A
 * member is no further from its centre than the radius, so the margins cover the rounding of each
 * term. */
static bool is_cleared_by_hub(struct walk *walk, const struct mdt_cluster *a,
                              const struct mdt_cluster *b, double floor)
{
    const struct mdt_screen *screen = walk->job->screen;
    const struct mdt_points *points = screen->points;
    uint32_t hub = mdt_label_hub(&screen->labels, a->centre, b->centre);
    double distance = mdt_distance(points, a->centre, b->centre);
    struct mdt_xy line = mdt_vector(points->xy[a->centre], points->xy[b->centre]);
    struct mdt_xy slope = {floor * (line.x / distance), floor * (line.y / distance)};
    double room = floor * (distance - 2 * points->margin * (distance + a->radius + b->radius));
    room -= highest_over(walk, a, hub, slope,
                         room - mdt_label_distance(&screen->labels, hub, b->centre));
    return highest_over(walk, b, hub, (struct mdt_xy){-slope.x, -slope.y}, room) < room;
}

/* It pays if plain splitting would need more pairs than there are members, and is likely to work if
 * the slack exceeds the second-order term. */
static bool is_hub_worth_trying(const struct mdt_cluster *a, const struct mdt_cluster *b,
                                double distance, double slack, double excess)
{
    double radii = a->radius + b->radius;
    return slack * distance > hub_caution * radii * radii &&
           excess * excess > slack * slack * (a->size + b->size);
}

static enum verdict judge(struct walk *walk, struct task *pair)
{
    struct mdt_screen *screen = walk->job->screen;
    const struct mdt_points *points = screen->points;
    const struct mdt_cluster *a = pair->a;
    const struct mdt_cluster *b = pair->b;
    double length = mdt_label_distance(&screen->labels, a->centre, b->centre);
    double radii = a->radius + b->radius;
    double floor = floor_of(walk->job);
    double excess = length + radii - floor * sqrt(squared_gap(&a->box, &b->box));
    walk->steps += PAIR_STEPS;
    if (excess < 0 || (isinf(length) && !isinf(radii)))
        return CLEARED;
    double distance = mdt_distance(points, a->centre, b->centre);
    double slack = floor * distance - length;
    if (is_hub_worth_trying(a, b, distance, slack, excess) && is_cleared_by_hub(walk, a, b, floor))
        return CLEARED;
    bool single = a->size == 1 && b->size == 1;
    enum verdict split = a->radius > b->radius || b->size == 1 ? SPLIT_FIRST : SPLIT_SECOND;
    if (screen->runs && !(slack > 0 && (pair->open || excess < hopeless * slack))) {
        enum mdt_view view = look(walk, a, b, &split);
        if (view == MDT_VIEW_HIDDEN)
            return CLEARED;
        pair->open = view == MDT_VIEW_OPEN;
    }
    /* A pair of centres only serves to raise the floor. */
    if (single || (slack < 0 && (pair->open || !screen->runs) && !isinf(length) &&
                   length > screen->worst * distance)) {
        walk->steps += screen->runs ? SIGHT_STEPS : 0;
        if (mdt_pair_counts(points, a->centre, b->centre))
            note_pair(screen, a->centre, b->centre, length / distance);
    }
    return single ? CLEARED : split;
}

static void report_steps(struct walk *walk)
{
    struct job *job = walk->job;
    double share = mdt_min((double)job->started / (double)(job->tasks.count + 1) + head_start, 1);
    if ((double)(atomic_fetch_add(&job->steps, walk->steps) + walk->steps) >
        share * job->query.steps)
        job->stopped = true;
    walk->steps = 0;
}

static void visit(struct walk *walk, struct task pair)
{
    const struct mdt_cluster *a = pair.a;
    const struct mdt_cluster *b = pair.b;
    if (walk->steps > STEPS_PER_REPORT)
        report_steps(walk);
    if (walk->job->stopped || (a == b && a->size == 1))
        return;
    enum verdict verdict = a == b ? SPLIT_FIRST : judge(walk, &pair);
    if (verdict == CLEARED)
        return;
    if (a->size + b->size <= walk->task_size) {
        MDT_PUSH(&walk->job->tasks) = pair;
    } else if (a == b) {
        visit(walk, (struct task){a + 1, mdt_second_child(a), false});
        visit(walk, (struct task){a + 1, a + 1, false});
        visit(walk, (struct task){mdt_second_child(a), mdt_second_child(a), false});
    } else {
        const struct mdt_cluster *split = verdict == SPLIT_FIRST ? a : b;
        const struct mdt_cluster *other = verdict == SPLIT_FIRST ? b : a;
        visit(walk, (struct task){split + 1, other, pair.open});
        visit(walk, (struct task){mdt_second_child(split), other, pair.open});
    }
}

static void run_task(void *context, unsigned worker, size_t index)
{
    struct walk walk = {.job = context};
    (void)worker;
    walk.job->started++;
    visit(&walk, walk.job->tasks.at[index]);
    report_steps(&walk);
}

/* The first tasks are then a fair sample, both of the worst pairs and of the work. */
static void shuffle_tasks(struct job *job)
{
    for (size_t i = 1; i < job->tasks.count; i++) {
        struct task *other = &job->tasks.at[mdt_mix(i) % (i + 1)];
        struct task task = *other;
        *other = job->tasks.at[i];
        job->tasks.at[i] = task;
    }
}

/* The tests of sight pass over them. */
static void screen_constraints(const struct job *job)
{
    struct mdt_screen *screen = job->screen;
    const mdt_segments *segments = &screen->points->domain->segments;
    for (size_t i = 0; i < segments->count; i++) {
        struct mdt_edge pair = segments->at[i].edge;
        double ratio = mdt_label_distance(&screen->labels, pair.a, pair.b) /
                       mdt_distance(screen->points, pair.a, pair.b);
        if (ratio >= floor_of(job) && !isinf(ratio))
            note_pair(screen, pair.a, pair.b, ratio);
    }
}

bool mdt_screen_pairs(struct mdt_screen *screen, struct mdt_screen_query query)
{
    struct job job = {screen, query, .steps = 0};
    if (screen->runs)
        screen_constraints(&job);
    struct walk walk = {&job, .task_size = screen->points->count / TASK_SHARE};
    visit(&walk, (struct task){screen->clusters, screen->clusters, false});
    report_steps(&walk);
    shuffle_tasks(&job);
    mdt_parallel(screen->threads, job.tasks.count, run_task, &job);
    MDT_RELEASE(&job.tasks);
    return !job.stopped;
}

static int greatest_first(const void *first, const void *second)
{
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a < b) - (a > b);
}

double mdt_ratio_of_rank(const struct mdt_screen *screen, size_t rank)
{
    MDT_ARRAY(double) ratios = {0};
    for (uint32_t i = 0; i < screen->points->count; i++)
        if (screen->findings[i].ratio > 0)
            MDT_PUSH(&ratios) = screen->findings[i].ratio;
    MDT_SORT(&ratios, greatest_first);
    double ratio = rank && rank <= ratios.count ? ratios.at[rank - 1] : 0;
    MDT_RELEASE(&ratios);
    return ratio;
}

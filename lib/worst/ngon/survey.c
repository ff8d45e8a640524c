#include "worst/ngon/survey.h"

#include "core/base/error.h"
#include "core/base/threads.h"
#include "worst/ngon/decide.h"

#include <pthread.h>

struct task {
    int sides[MDT_CAPS]; /* of the caps; the first starts at corner 0 */
    uint64_t position;
    mdt_ratio refuted; /* no triangulation with this centre is below it */
    mdt_splits tree;   /* that proves it, if one is wanted */
};

struct survey {
    const struct mdt_polygon *polygon;
    MDT_ARRAY(struct task) tasks;
    uint64_t centres; /* of all parts */
    struct mdt_decider *deciders;
    unsigned threads;
    uint64_t first_rank; /* of this pass over the tasks */
    uint64_t effort;     /* for one attempt, in this pass */
    mdt_ratio tolerance; /* how far short of the bound a task may stop, in this pass */

    pthread_mutex_t lock; /* for the rest */
    mdt_ratio bound;
    struct mdt_finding finding;
};

/* The optima that are known have caps of about 26, 37 and 37 per cent. Trying such centres first
 * gives a good bound early; it changes nothing else. */
static int oddness(const int *sides)
{
    int corners = sides[0] + sides[1] + sides[2];
    return abs(100 * sides[0] - 26 * corners) + 50 * (sides[2] - sides[1]);
}

static int compare_tasks(const void *first, const void *second)
{
    const int *a = ((const struct task *)first)->sides;
    const int *b = ((const struct task *)second)->sides;
    if (oddness(a) != oddness(b))
        return oddness(a) - oddness(b);
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

/* Some triangle holds the centre of the circle, so none of its caps has over half of the sides. A
 * rotation and a reflection put the caps in order of size. */
static void list_tasks(struct survey *survey)
{
    int corners = survey->polygon->corners;
    for (int a = 1; 3 * a <= corners; a++)
        for (int b = a; a + 2 * b <= corners; b++)
            if (2 * (a + b) >= corners)
                MDT_PUSH(&survey->tasks) =
                    (struct task){{a, b, corners - a - b}, .refuted = MDT_RATIO_ONE};
    MDT_SORT(&survey->tasks, compare_tasks);
    survey->centres = survey->tasks.count;
    for (size_t i = 0; i < survey->tasks.count; i++)
        survey->tasks.at[i].position = i;
}

/* Neighbours in the list are about equally hard, so they go to different parts. */
static void keep_share(struct survey *survey, struct mdt_share share, size_t also)
{
    size_t kept = 0;
    for (size_t i = 0; i < survey->tasks.count; i++)
        if (i % share.parts == share.part - 1 || i == also)
            survey->tasks.at[kept++] = survey->tasks.at[i];
    survey->tasks.count = kept;
}

static void begin(struct survey *survey, const struct mdt_polygon *polygon, unsigned threads,
                  mdt_ratio bound)
{
    *survey = (struct survey){.polygon = polygon, .threads = threads, .bound = bound};
    pthread_mutex_init(&survey->lock, NULL);
    survey->deciders = mdt_alloc(threads, sizeof *survey->deciders);
    for (unsigned i = 0; i < threads; i++)
        survey->deciders[i] = mdt_decider_of(polygon);
    list_tasks(survey);
}

static struct mdt_finding finish(struct survey *survey)
{
    for (unsigned i = 0; i < survey->threads; i++)
        mdt_decider_release(&survey->deciders[i]);
    free(survey->deciders);
    MDT_RELEASE(&survey->tasks);
    pthread_mutex_destroy(&survey->lock);
    return survey->finding;
}

/* Fills in the finding, or else raises what is refuted. */
static enum mdt_convex_verdict attempt(struct mdt_decider *decider, struct task *task,
                                       mdt_ratio bound, uint64_t effort,
                                       struct mdt_finding *finding)
{
    if (bound <= task->refuted)
        return MDT_CONVEX_REFUTED;
    struct mdt_central_triangle centre = {{0, task->sides[0], task->sides[0] + task->sides[1]}};
    enum mdt_convex_verdict verdict = mdt_decide(decider, centre, bound, effort, &finding->ears);
    if (verdict == MDT_CONVEX_REFUTED)
        task->refuted = bound;
    if (verdict != MDT_CONVEX_MET)
        return verdict;
    finding->enclosure = mdt_ears_dilation(&finding->ears, decider->polygon);
    /* Only a pair within one cap could cause this, and only on a polygon of eight or more corners
     * with an optimum below 1.34. None is known. */
    if (finding->enclosure.low >= bound)
        mdt_die(MDT_EXIT_CHILD, "internal fault: a triangulation of the %d-gon misses its bound",
                decider->polygon->corners);
    return MDT_CONVEX_MET;
}

/* Returns the best bound of all threads. */
static mdt_ratio offer_bound(struct survey *survey, mdt_ratio bound)
{
    pthread_mutex_lock(&survey->lock);
    bound = survey->bound = bound < survey->bound ? bound : survey->bound;
    pthread_mutex_unlock(&survey->lock);
    return bound;
}

/* Works towards refuting the best bound for one centre, lowering that bound if need be. A tight
 * bound strikes more chords, so bisection beats asking for "better" again and again. */
static void optimise(void *context, unsigned worker, size_t index)
{
    const mdt_ratio narrow = MDT_RATIO_ONE / 100000;
    struct survey *survey = context;
    struct task *task = &survey->tasks.at[index];
    struct mdt_finding finding = {0};
    mdt_ratio ceiling = offer_bound(survey, MDT_RATIO_MAX);
    bool bisect = false;
    for (int misses = 0; misses < 2 && ceiling - task->refuted > survey->tolerance;) {
        mdt_ratio middle = mdt_step_down((task->refuted + ceiling + MDT_RATIO_STEP) / 2);
        mdt_ratio trial = bisect ? middle : ceiling;
        enum mdt_convex_verdict verdict =
            attempt(&survey->deciders[worker], task, trial, survey->effort, &finding);
        mdt_ratio best =
            offer_bound(survey, verdict == MDT_CONVEX_MET ? mdt_step_down(finding.enclosure.low)
                                                          : MDT_RATIO_MAX);
        if (verdict == MDT_CONVEX_OPEN) {
            misses += bisect;
            ceiling = trial;
        }
        ceiling = best < ceiling ? best : ceiling;
        bisect = !bisect || misses || ceiling - task->refuted > narrow;
    }
    MDT_RELEASE(&finding.ears);
}

static bool is_settled(const struct survey *survey)
{
    for (size_t i = 0; i < survey->tasks.count; i++)
        if (survey->tasks.at[i].refuted < survey->bound)
            return false;
    return true;
}

static bool is_earliest(const struct survey *survey, uint64_t rank)
{
    return !survey->finding.ears.count || rank < survey->finding.rank;
}

static void try_task(void *context, unsigned worker, size_t index)
{
    struct survey *survey = context;
    struct task *task = &survey->tasks.at[index];
    struct mdt_finding finding = {.rank = survey->first_rank + task->position};
    pthread_mutex_lock(&survey->lock);
    bool wanted = is_earliest(survey, finding.rank);
    pthread_mutex_unlock(&survey->lock);
    if (!wanted || attempt(&survey->deciders[worker], task, survey->bound, survey->effort,
                           &finding) != MDT_CONVEX_MET)
        return;
    pthread_mutex_lock(&survey->lock);
    if (is_earliest(survey, finding.rank)) {
        struct mdt_finding later = survey->finding;
        survey->finding = finding;
        finding = later;
    }
    pthread_mutex_unlock(&survey->lock);
    MDT_RELEASE(&finding.ears);
}

/* Even a search that never fails makes about as many cuts as there are corners. */
static uint64_t first_effort(const struct survey *survey)
{
    return 2 * (uint64_t)survey->polygon->corners;
}

/* Passes of growing effort keep a hard centre from holding up an easy one. */
static void find_earliest(struct survey *survey)
{
    survey->effort = first_effort(survey);
    while (!survey->finding.ears.count && !is_settled(survey)) {
        mdt_parallel(survey->threads, survey->tasks.count, try_task, survey);
        survey->effort *= 4;
        survey->first_rank += survey->centres;
    }
}

/* The best of the first few centres, roughly. A part that has it need not find the optimum of its
 * own centres, which can be far harder than that of the whole. */
static size_t scout(struct survey *survey)
{
    size_t best = 0;
    for (size_t i = 0; i < survey->tasks.count && 8 * i < (size_t)survey->polygon->corners; i++) {
        mdt_ratio before = survey->bound;
        optimise(survey, 0, i);
        best = survey->bound < before ? i : best;
    }
    return best;
}

struct mdt_finding mdt_survey_optimum(const struct mdt_polygon *polygon, struct mdt_share share,
                                      unsigned threads)
{
    struct survey survey;
    begin(&survey, polygon, threads, MDT_RATIO_MAX);

    /* A centre is hard only near its own optimum, and easy once another has beaten it. So the
     * early passes are rough, and leave what is hard for later. */
    survey.effort = first_effort(&survey);
    survey.tolerance = MDT_RATIO_ONE / 5000;
    if (share.parts > 1)
        keep_share(&survey, share, scout(&survey));
    for (; !is_settled(&survey); survey.effort *= 3) {
        mdt_parallel(threads, survey.tasks.count, optimise, &survey);
        survey.tolerance = survey.tolerance > MDT_RATIO_ONE / 50000 ? survey.tolerance / 10 : 0;
    }

    /* Which triangulation set the bound was a matter of timing, so it is found afresh. */
    mdt_ratio low = survey.bound;
    survey.bound += MDT_RATIO_STEP;
    find_earliest(&survey);
    survey.finding.enclosure.low = low;
    survey.finding.enclosure = mdt_widen_to_steps(survey.finding.enclosure);
    return finish(&survey);
}

struct mdt_finding mdt_survey_below(const struct mdt_polygon *polygon, struct mdt_share share,
                                    unsigned threads, mdt_ratio bound)
{
    struct survey survey;
    begin(&survey, polygon, threads, bound);
    keep_share(&survey, share, SIZE_MAX);
    find_earliest(&survey);
    return finish(&survey);
}

static void prove_task(void *context, unsigned worker, size_t index)
{
    struct survey *survey = context;
    struct task *task = &survey->tasks.at[index];
    struct mdt_finding finding = {0};
    survey->deciders[worker].caps->search.tree = &task->tree;
    if (attempt(&survey->deciders[worker], task, survey->bound, UINT64_MAX, &finding) !=
        MDT_CONVEX_REFUTED)
        mdt_die(MDT_EXIT_INPUT,
                "no certificate: a triangulation is below %s, which a part had ruled out",
                mdt_ratio_text(survey->bound).at);
}

void mdt_survey_prove(const struct mdt_polygon *polygon, struct mdt_share share, unsigned threads,
                      mdt_ratio bound, struct mdt_certificate *proof)
{
    struct survey survey;
    begin(&survey, polygon, threads, bound);
    keep_share(&survey, share, SIZE_MAX);
    mdt_parallel(threads, survey.tasks.count, prove_task, &survey);
    for (size_t i = 0; i < survey.tasks.count; i++) {
        struct task *task = &survey.tasks.at[i];
        if (task->tree.count > 1) {
            MDT_PUSH(&proof->centres) =
                (struct mdt_centre_tree){{task->sides[0], task->sides[1]}, proof->tree.count};
            MDT_APPEND(&proof->tree, task->tree.at, task->tree.count);
        }
        MDT_RELEASE(&task->tree);
    }
    (void)finish(&survey);
}

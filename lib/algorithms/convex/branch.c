/* The floating point here only chooses among cuts, and every cut is sound. */
#include "algorithms/convex/branch.h"

#include <assert.h>
#include <math.h>

void *mdt_branching_alloc(struct mdt_branching *search, size_t count, size_t size)
{
    MDT_PUSH(&search->node) = (struct mdt_node_block){mdt_alloc(count, size), count * size};
    return search->node.at[search->allocated++].at;
}

void mdt_branching_begin(struct mdt_branching *search)
{
    search->cuts.count = search->saved.count = search->decisions = search->conflicts = 0;
    search->restart_interval = search->problem.first_restart;
    if (search->tree)
        search->tree->count = 0;
    search->node.count = search->allocated;
    MDT_PUSH(&search->node) = (struct mdt_node_block){&search->open_pairs, sizeof(size_t)};
    for (int i = 0; i < search->problem.polygons; i++)
        MDT_PUSH(&search->node) = (struct mdt_node_block){
            search->chords[i].rows.at, search->chords[i].rows.count * sizeof(uint64_t)};
}

void mdt_branching_release(struct mdt_branching *search)
{
    for (size_t i = 0; i < search->allocated; i++)
        free(search->node.at[i].at);
    MDT_RELEASE(&search->node);
    MDT_RELEASE(&search->saved);
    MDT_RELEASE(&search->cuts);
    for (int i = 0; i < MDT_MOST_POLYGONS; i++) {
        mdt_chords_release(&search->chords[i]);
        MDT_RELEASE(&search->used[i]);
    }
}

/* Goes back to the node in which this cut was made, and drops the cuts from there on. */
static void return_to(struct mdt_branching *search, size_t depth)
{
    search->saved.count = search->saved.count / search->cuts.count * depth;
    search->cuts.count = depth;
    const char *copy = search->saved.at + search->saved.count;
    for (size_t i = 0; i < search->node.count; copy += search->node.at[i++].size)
        memcpy(search->node.at[i].at, copy, search->node.at[i].size);
}

/* The need of a chord from this run to the opposite one, times its least detour over a corner next
 * to those runs. */
static double cost_of_strike(const struct mdt_branching *search, const struct mdt_convex_cut *cut,
                             const struct mdt_used_chord *chord, int run)
{
    int corners = search->chords[cut->polygon].sides + 1;
    double least = INFINITY;
    for (int other = !run; other < 4; other += 2) {
        const int vias[] = {cut->starts[other], cut->starts[(other + 1) % 4] + corners - 1};
        for (int i = 0; i < 2; i++)
            least = fmin(least, search->problem.detour(search->self, cut->polygon,
                                                       (struct mdt_chord){chord->u, chord->v},
                                                       vias[i] % corners));
    }
    return chord->need * least;
}

/* The cut midway between the ends of two chords, with a->u < b->u < a->v < b->v, and its score. */
static double cut_between(const struct mdt_branching *search, struct mdt_convex_cut *cut,
                          const struct mdt_used_chord *a, const struct mdt_used_chord *b)
{
    int corners = search->chords[cut->polygon].sides + 1;
    int *starts = cut->starts;
    starts[0] = (a->u + b->u + 1) / 2;
    starts[1] = (b->u + a->v + 1) / 2;
    starts[2] = (a->v + b->v) / 2 + 1;
    starts[3] = search->problem.has_base ? corners : (b->v + a->u + corners + 1) / 2;
    double of_a = cost_of_strike(search, cut, a, 1);
    double of_b = cost_of_strike(search, cut, b, 0);
    cut->first = of_a <= of_b;
    return of_a * of_b;
}

static int compare_priorities(const void *first, const void *second)
{
    const struct mdt_used_chord *a = first;
    const struct mdt_used_chord *b = second;
    if (a->priority != b->priority)
        return a->priority > b->priority ? -1 : 1;
    return a->u != b->u ? a->u - b->u : a->v - b->v;
}

/* Tries the first crossings among a polygon's used chords, and returns the best score so far. */
static double try_crossings(struct mdt_branching *search, int polygon, double best,
                            struct mdt_convex_cut *cut)
{
    MDT_SORT(&search->used[polygon], compare_priorities);
    const struct mdt_used_chord *used = search->used[polygon].at;
    size_t tried = 0;
    for (size_t i = 1; i < search->used[polygon].count && tried < search->problem.crossings_tried;
         i++) {
        for (size_t j = 0; j < i; j++) {
            const struct mdt_used_chord *a = &used[used[i].u < used[j].u ? i : j];
            const struct mdt_used_chord *b = &used[used[i].u < used[j].u ? j : i];
            if (a->u == b->u || b->u >= a->v || a->v >= b->v)
                continue;
            struct mdt_convex_cut trial = {.polygon = polygon};
            double score = cut_between(search, &trial, a, b);
            if (score > best || cut->polygon < 0) {
                best = score;
                *cut = trial;
            }
            tried++;
        }
    }
    return best;
}

static void strike_branch(struct mdt_branching *search, const struct mdt_convex_cut *cut,
                          int branch)
{
    struct mdt_chords *chords = &search->chords[cut->polygon];
    int corners = chords->sides + 1;
    const int *starts = cut->starts;
    assert(starts[0] < starts[1] && starts[1] < starts[2] && starts[2] < starts[3] &&
           starts[3] < starts[0] + corners);
    uint64_t runs[2][MDT_CHORD_WORDS];
    for (int i = 0, run = branch; i < 2; i++, run += 2) {
        int end = run < 3 ? starts[run + 1] : starts[0] + corners;
        for (int word = 0; word < chords->words; word++)
            runs[i][word] = mdt_bits_between(word, starts[run], end < corners ? end : corners) |
                            mdt_bits_between(word, starts[run] - corners, end - corners);
    }
    (void)mdt_chords_strike(chords, runs[0], runs[1]);
}

/* A second branch takes the place of its parent, so the root keeps what was proved before a
 * restart. */
static void backtrack(struct mdt_branching *search)
{
    const struct mdt_convex_cut *cut = &search->cuts.at[search->cuts.count - 1];
    search->conflicts++;
    return_to(search, search->cuts.count - 1);
    strike_branch(search, cut, !cut->first);
}

static void restart(struct mdt_branching *search)
{
    search->restart_interval += search->restart_interval / 2;
    search->conflicts = 0;
    if (search->tree && search->cuts.count)
        search->tree->count = search->cuts.at[0].recorded;
    if (search->cuts.count)
        return_to(search, 0);
}

static void record(struct mdt_branching *search, struct mdt_convex_cut *cut)
{
    struct mdt_split split = {.polygon = (int16_t)cut->polygon};
    for (int i = 0; i < 4; i++)
        split.starts[i] =
            (int16_t)(cut->starts[(i + cut->first) % 4] % (search->chords[cut->polygon].sides + 1));
    cut->recorded = search->tree->count;
    MDT_PUSH(search->tree) = split;
}

/* False if no two used chords cross. */
static bool decide(struct mdt_branching *search)
{
    const struct mdt_convex_problem *problem = &search->problem;
    for (int i = 0; i < problem->polygons; i++) {
        mdt_chords_list_certain(&search->chords[i]);
        search->used[i].count = 0;
    }
    problem->list_used(search->self, search->used);
    struct mdt_convex_cut cut = {.polygon = -1};
    double best = 0;
    for (int i = 0; i < problem->polygons; i++)
        best = try_crossings(search, i, best, &cut);
    if (cut.polygon < 0)
        return false;
    search->decisions++;
    if (search->tree)
        record(search, &cut);
    for (size_t i = 0; i < search->node.count; i++)
        MDT_APPEND(&search->saved, search->node.at[i].at, search->node.at[i].size);
    MDT_PUSH(&search->cuts) = cut;
    strike_branch(search, &cut, cut.first);
    return true;
}

enum mdt_convex_verdict mdt_branch(struct mdt_branching *search)
{
    if (!search->problem.propagate(search->self)) {
        if (search->tree)
            MDT_PUSH(search->tree) = MDT_LEAF;
        if (!search->cuts.count)
            return MDT_CONVEX_REFUTED;
        backtrack(search);
    } else if (search->conflicts > search->restart_interval) {
        restart(search);
    } else if (!decide(search)) {
        return MDT_CONVEX_MET;
    }
    return MDT_CONVEX_OPEN;
}

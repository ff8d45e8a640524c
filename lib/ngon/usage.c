/* The floating point here only chooses among cuts, and every cut is sound. */
#include "ngon/usage.h"

#include <math.h>

enum { CROSSINGS_TRIED = 100 };

void mdt_chord_use_release(struct mdt_chord_use *usage)
{
    for (int i = 0; i < MDT_CAPS; i++)
        MDT_RELEASE(&usage->chords[i]);
    MDT_RELEASE(&usage->needs);
}

/* Pairs with little slack, and pairs that gave trouble before, count most. */
static double urgency(const struct mdt_pair *pair, mdt_length slack)
{
    double room = (double)slack / (double)((mdt_length)1 << MDT_LENGTH_BITS) + 0.003;
    return (pair->blame + 0.1) / (room * room);
}

/* Sends each corner's need along its way to the exit. `flow` has room for every corner. */
static void list_ways(struct mdt_chord_use *usage, int index, const struct mdt_cap *cap, int exit,
                      const double *needs, double *flow)
{
    const int64_t *step = cap->step[exit];
    memset(flow, 0, ((size_t)cap->sides + 1) * sizeof *flow);
    for (int corner = 0; corner <= cap->sides; corner++)
        if (needs[corner] > 0)
            for (int64_t at = corner; step[at] != at; at = step[at])
                flow[at] += needs[corner];
    for (int corner = 0; corner <= cap->sides; corner++) {
        int next = (int)step[corner];
        if (flow[corner] > 0 && abs(next - corner) > 1)
            MDT_PUSH(&usage->chords[index]) = (struct mdt_used_chord){
                next < corner ? next : corner, next < corner ? corner : next, flow[corner]};
    }
}

static void list_used_chords(struct mdt_chord_use *usage, const struct mdt_pairs *pairs,
                             const struct mdt_cap *caps)
{
    size_t size = pairs->demand_lists;
    MDT_RESIZE(&usage->needs, (MDT_EXITS + 1) * size);
    memset(usage->needs.at, 0, MDT_EXITS * size * sizeof *usage->needs.at);
    double *needs[MDT_CAPS][MDT_EXITS];
    for (int i = 0; i < MDT_CAPS; i++) {
        needs[i][MDT_LEFT] = i ? needs[i - 1][MDT_LEFT] + caps[i - 1].sides + 1 : usage->needs.at;
        needs[i][MDT_RIGHT] = needs[i][MDT_LEFT] + size;
    }
    for (size_t i = 0; i < pairs->open; i++) {
        const struct mdt_pair *pair = &pairs->list.at[i];
        mdt_length left = mdt_pair_slack(pair, caps, MDT_LEFT);
        mdt_length right = mdt_pair_slack(pair, caps, MDT_RIGHT);
        int exit = left > right ? MDT_LEFT : MDT_RIGHT;
        double need = urgency(pair, left > right ? left : right);
        needs[pair->cap][exit][pair->s] += need;
        needs[pair->next][!exit][pair->t] += need;
    }
    for (int i = 0; i < MDT_CAPS; i++) {
        usage->chords[i].count = 0;
        for (int exit = 0; exit < MDT_EXITS; exit++)
            list_ways(usage, i, &caps[i], exit, needs[i][exit], usage->needs.at + MDT_EXITS * size);
    }
}

/* The need of a struck chord, times the least detour over one of the corners that remain next to
 * its two runs. */
static double harm(const struct mdt_cap *cap, const struct mdt_used_chord *chord, const int vias[4])
{
    mdt_length best = INT64_MAX;
    for (int i = 0; i < 4; i++) {
        mdt_length way = cap->length[vias[i] - chord->u] + cap->length[vias[i] - chord->v];
        best = way < best ? way : best;
    }
    return chord->need * (double)(best - cap->length[chord->v - chord->u]);
}

/* The cut midway between the ends of two chords, with a->u < b->u < a->v < b->v, and its worth. */
static double cut_between(struct mdt_cut *cut, const struct mdt_cap *cap,
                          const struct mdt_used_chord *a, const struct mdt_used_chord *b)
{
    int *starts = cut->starts;
    starts[0] = (a->u + b->u + 1) / 2;
    starts[1] = (b->u + a->v + 1) / 2;
    starts[2] = (a->v + b->v) / 2 + 1;
    double first = harm(cap, a, (int[]){starts[0], starts[1] - 1, starts[2], cap->sides});
    double second = harm(cap, b, (int[]){0, starts[0] - 1, starts[1], starts[2] - 1});
    cut->first = second < first;
    return first * second;
}

/* A detour grows with about the cube of a chord's span. */
static double promise(const struct mdt_used_chord *chord)
{
    double span = chord->v - chord->u;
    return chord->need * span * span * span;
}

static int compare_promise(const void *first, const void *second)
{
    const struct mdt_used_chord *a = first;
    const struct mdt_used_chord *b = second;
    if (promise(a) != promise(b))
        return promise(a) > promise(b) ? -1 : 1;
    return a->u != b->u ? a->u - b->u : a->v - b->v;
}

/* Tries the crossings among the most promising chords of a cap, and returns the best worth. */
static double try_crossings(struct mdt_cut *cut, double best, const struct mdt_chord_use *usage,
                            const struct mdt_cap *caps, int index)
{
    const struct mdt_used_chord *chords = usage->chords[index].at;
    size_t tried = 0;
    for (size_t i = 1; i < usage->chords[index].count && tried < CROSSINGS_TRIED; i++) {
        for (size_t j = 0; j < i; j++) {
            const struct mdt_used_chord *a = &chords[chords[i].u < chords[j].u ? i : j];
            const struct mdt_used_chord *b = &chords[chords[i].u < chords[j].u ? j : i];
            if (a->u == b->u || b->u >= a->v || a->v >= b->v)
                continue;
            struct mdt_cut trial = {.cap = index};
            double worth = cut_between(&trial, &caps[index], a, b);
            if (worth > best) {
                best = worth;
                *cut = trial;
            }
            tried++;
        }
    }
    return best;
}

bool mdt_cut_choose(struct mdt_cut *cut, struct mdt_chord_use *usage, const struct mdt_pairs *pairs,
                    const struct mdt_cap *caps)
{
    list_used_chords(usage, pairs, caps);
    double best = -INFINITY;
    for (int i = 0; i < MDT_CAPS; i++) {
        MDT_SORT(&usage->chords[i], compare_promise);
        best = try_crossings(cut, best, usage, caps, i);
    }
    return best > -INFINITY;
}

void mdt_cut_apply(const struct mdt_cut *cut, int branch, struct mdt_cap *caps)
{
    struct mdt_cap *cap = &caps[cut->cap];
    const int starts[] = {0, cut->starts[0], cut->starts[1], cut->starts[2], cap->sides + 1};
    uint64_t first[MDT_CAP_WORDS];
    uint64_t second[MDT_CAP_WORDS];
    for (int word = 0; word < cap->words; word++) {
        first[word] = mdt_bits_between(word, starts[branch], starts[branch + 1]);
        second[word] = mdt_bits_between(word, starts[branch + 2], starts[branch + 3]);
    }
    mdt_cap_strike(cap, first, second);
}

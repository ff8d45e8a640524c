#include "worst/ngon/usage.h"

/* Pairs with little slack, and pairs that gave trouble before, count most. */
static double urgency(const struct mdt_pair *pair, mdt_length slack)
{
    double room = (double)slack / (double)((mdt_length)1 << MDT_LENGTH_BITS) + 0.003;
    return (pair->activity + 0.1) / (room * room);
}

/* Sends each corner's need along its path to the exit. `flow` has room for every corner. */
static void list_steps(mdt_used_chords *used, const struct mdt_cap *cap, int exit,
                       const double *needs, double *flow)
{
    const int *step = cap->step[exit];
    memset(flow, 0, ((size_t)cap->chords.sides + 1) * sizeof *flow);
    for (int corner = 0; corner <= cap->chords.sides; corner++)
        if (needs[corner] > 0)
            for (int at = corner; step[at] != at; at = step[at])
                flow[at] += needs[corner];
    for (int corner = 0; corner <= cap->chords.sides; corner++) {
        int next = step[corner];
        /* A detour grows with about the cube of a chord's span. */
        double span = abs(next - corner);
        if (flow[corner] > 0 && span > 1)
            MDT_PUSH(used) = (struct mdt_used_chord){next < corner ? next : corner,
                                                     next < corner ? corner : next, flow[corner],
                                                     flow[corner] * span * span * span};
    }
}

void mdt_list_used_in_caps(const struct mdt_pairs *pairs, const struct mdt_cap *caps,
                           mdt_used_chords *used)
{
    size_t size = pairs->demand_lists;
    double *block = mdt_zalloc((MDT_EXITS + 1) * size, sizeof *block);
    double *needs[MDT_CAPS][MDT_EXITS];
    for (int i = 0; i < MDT_CAPS; i++) {
        needs[i][MDT_LEFT] = i ? needs[i - 1][MDT_LEFT] + caps[i - 1].chords.sides + 1 : block;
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
    for (int i = 0; i < MDT_CAPS; i++)
        for (int exit = 0; exit < MDT_EXITS; exit++)
            list_steps(&used[i], &caps[i], exit, needs[i][exit], block + MDT_EXITS * size);
    free(block);
}

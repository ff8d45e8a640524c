/* Which crossing to resolve, by which cut, and which way: mdt_choose_branch of state.h. All of it
 * is rounded, since any cut between the two edges would be sound. */
#include "stages/separate/cuts/state.h"

/* Two crossing edges in a hub. */
struct choice {
    const struct mdt_points *points;
    const struct mdt_hub *hub;
    struct mdt_edge edges[2];
    uint32_t positions[4];
};

/* How much the pairs that use an edge depend on it. */
static double need_of(struct mdt_cut_search *search, uint32_t index)
{
    struct mdt_witnesses *witnesses = &search->witnesses;
    struct mdt_witness_edge *edge = &witnesses->edges.at[index];
    if (edge->stamp == witnesses->clock)
        return edge->need;
    edge->stamp = witnesses->clock;
    edge->need = 0;
    for (size_t i = 0; i < edge->users.count; i++) {
        const struct mdt_active_pair *pair = &witnesses->pairs.at[edge->users.at[i]];
        double slack =
            mdt_cut_bound(search)->range.high - pair->ratio + search->allowed.tuning->least_slack;
        edge->need +=
            (pair->activity / search->learning.bump + search->allowed.tuning->least_activity) /
            (slack * slack * pair->distance);
    }
    return edge->need;
}

static struct mdt_witness_crossing worst_crossing(struct mdt_cut_search *search)
{
    const struct mdt_witnesses *witnesses = &search->witnesses;
    search->witnesses.clock++;
    struct mdt_witness_crossing worst = witnesses->crossings.at[0];
    double most = 0;
    for (size_t i = 0; i < witnesses->crossings.count; i++) {
        struct mdt_witness_crossing crossing = witnesses->crossings.at[i];
        double weight = need_of(search, crossing.edges[0]) * crossing.detour *
                        need_of(search, crossing.edges[1]);
        if (weight > most) {
            most = weight;
            worst = crossing;
        }
    }
    return worst;
}

/* The first position after `from`, and at most `to`, that is past this share of the way. */
static uint32_t position_past(const double *arcs, uint32_t from, uint32_t to, double share)
{
    double arc = arcs[from] + share * (arcs[to] - arcs[from]);
    for (from++; from < to;) {
        uint32_t middle = (from + to) / 2;
        if (arcs[middle] > arc)
            to = middle;
        else
            from = middle + 1;
    }
    return from;
}

static void sort_four(uint32_t values[4])
{
    for (int i = 1; i < 4; i++)
        for (int k = i; k > 0 && values[k] < values[k - 1]; k--) {
            uint32_t held = values[k];
            values[k] = values[k - 1];
            values[k - 1] = held;
        }
}

/* Of the positions about midway, it takes the one with the most factors 2. Cuts then share their
 * starts, so that they nest. */
static struct mdt_cut cut_midway(const struct choice *choice, uint32_t hub, const double *arcs,
                                 double least_share)
{
    uint32_t size = (uint32_t)choice->hub->points.count;
    uint32_t ends[5];
    memcpy(ends, choice->positions, sizeof choice->positions);
    sort_four(ends);
    ends[4] = ends[0] + size;
    struct mdt_cut cut = {.hub = hub};
    for (int i = 0; i < 4; i++) {
        uint32_t last = position_past(arcs, ends[i], ends[i + 1], 1 - least_share);
        int most = -1;
        for (uint32_t at = position_past(arcs, ends[i], ends[i + 1], least_share); at <= last;
             at++) {
            uint32_t position = at < size ? at : at - size;
            int twos = __builtin_ctz(position | MDT_HUB_LIMIT);
            if (twos > most) {
                most = twos;
                cut.starts[i] = position;
            }
        }
    }
    sort_four(cut.starts);
    return cut;
}

/* What it costs one of the two edges to go by the nearest point outside its runs. */
static double detour_for(const struct choice *choice, const struct mdt_cut *cut, size_t edge)
{
    const mdt_indices *points = &choice->hub->points;
    double least = INFINITY;
    for (uint32_t run = mdt_run_of(cut, choice->positions[2 * edge]) % 2; run < 4; run += 2) {
        uint32_t before = points->at[(cut->starts[run] ?: points->count) - 1];
        uint32_t after = points->at[cut->starts[(run + 1) % 4]];
        least = mdt_min(least, mdt_detour_cost(choice->points, choice->edges[edge], before));
        least = mdt_min(least, mdt_detour_cost(choice->points, choice->edges[edge], after));
    }
    return least;
}

static bool separates(const struct choice *choice, const struct mdt_cut *cut)
{
    uint32_t first = mdt_run_of(cut, choice->positions[0]);
    if (mdt_run_of(cut, choice->positions[1]) != (first ^ 2))
        return false;
    uint32_t second = mdt_run_of(cut, choice->positions[2]);
    return (first ^ second) & 1 && mdt_run_of(cut, choice->positions[3]) == (second ^ 2);
}

/* A cut that separates two unstruck edges is not assigned. */
static uint32_t choose_cut(struct mdt_cut_search *search, const struct choice *choice, uint32_t hub)
{
    struct mdt_cut fresh = cut_midway(choice, hub, search->allowed.hub_bits.at[hub].arcs,
                                      search->allowed.tuning->least_share);
    double enough = search->allowed.tuning->enough_detour * detour_for(choice, &fresh, 0) *
                    detour_for(choice, &fresh, 1);
    const mdt_indices *cuts = mdt_cuts_of_hub(&search->nesting, hub);
    uint32_t best = 0;
    double most = -1;
    for (size_t i = 0; i < cuts->count; i++) {
        uint32_t index = cuts->at[i];
        const struct mdt_cut *cut = &search->allowed.table.cuts.at[index];
        if (search->learning.activity.at[index] > most && separates(choice, cut) &&
            (detour_for(choice, cut, 0) * detour_for(choice, cut, 1) >= enough ||
             memcmp(cut, &fresh, sizeof fresh) == 0)) {
            most = search->learning.activity.at[index];
            best = index;
        }
    }
    search->learning.cdcl.work += cuts->count / 4;
    return most >= 0 ? best : mdt_add_search_cut(search, fresh);
}

mdt_bundle mdt_choose_branch(struct mdt_cut_search *search)
{
    struct mdt_witness_crossing crossing = worst_crossing(search);
    struct choice choice = {search->allowed.points,
                            .edges = {search->witnesses.edges.at[crossing.edges[0]].ends,
                                      search->witnesses.edges.at[crossing.edges[1]].ends}};
    uint32_t hub = mdt_hub_for(
        &search->hubs, (struct mdt_crossing){choice.edges[0], choice.edges[1]}, choice.positions);
    choice.hub = &search->allowed.table.hubs.at[hub];
    uint32_t index = choose_cut(search, &choice, hub);
    const struct mdt_cut *cut = &search->allowed.table.cuts.at[index];
    size_t spared = need_of(search, crossing.edges[0]) * detour_for(&choice, cut, 0) <
                    need_of(search, crossing.edges[1]) * detour_for(&choice, cut, 1);
    return 2 * index + mdt_run_of(cut, choice.positions[2 * spared]) % 2;
}

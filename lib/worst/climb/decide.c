#include "worst/climb/decide.h"

#include "core/base/threads.h"

#include <assert.h>

enum { CAPS = MDT_CENTRE_CORNERS, CONFLICTS_TO_RESTART = 100, MOST_DECISIONS = 5000 };

bool mdt_is_interrupted(const struct mdt_interruption *interruption)
{
    return *interruption->signal || mdt_now() >= interruption->deadline;
}

static struct mdt_rough_cap *caps_at(struct mdt_rough_decider *decider, size_t depth)
{
    if (depth == decider->nodes.count)
        memset(&MDT_PUSH(&decider->nodes), 0, sizeof *decider->nodes.at);
    return decider->nodes.at[depth].caps;
}

static struct mdt_chords *chords_of(void *self, size_t depth, int cap)
{
    return &caps_at(self, depth)[cap].chords;
}

static bool propagate(void *self, size_t depth)
{
    struct mdt_rough_decider *decider = self;
    return mdt_caps_propagate(&decider->demands, caps_at(decider, depth));
}

static void add_need(double *needs, const struct mdt_exit_paths *paths, int from, double need)
{
    for (int v = from; paths->step[v] != v; v = paths->step[v])
        needs[v] += need;
}

static void list_steps(mdt_used_chords *used, const struct mdt_rough_cap *cap, int exit,
                       const double *needs)
{
    for (int v = 0; v <= cap->chords.sides; v++) {
        int u = cap->to[exit].step[v];
        double span = abs(u - v);
        if (needs[v] > 0 && span > 1)
            MDT_PUSH(used) = (struct mdt_used_chord){u < v ? u : v, u < v ? v : u, needs[v],
                                                     needs[v] * span * span * span};
    }
}

/* Each pair takes its better exit, and the less slack it has there, the more it needs that path. */
static void list_used(void *self, size_t depth, mdt_used_chords *used)
{
    struct mdt_rough_decider *decider = self;
    const struct mdt_rough_cap *caps = caps_at(decider, depth);
    double needs[CAPS][2][MDT_MOST_CORNERS];
    for (int i = 0; i < 2 * CAPS; i++)
        memset(needs[i / 2][i % 2], 0, ((size_t)caps[i / 2].chords.sides + 1) * sizeof(double));
    for (int i = 0; i < CAPS; i++) {
        int next = (i + 1) % CAPS;
        for (size_t k = 0; k < decider->demands.pairs[i].count; k++) {
            const struct mdt_cap_pair *pair = &decider->demands.pairs[i].at[k];
            double first = mdt_cap_pair_slack(pair, &caps[i], &caps[next], 0);
            double last = mdt_cap_pair_slack(pair, &caps[i], &caps[next], 1);
            int exit = last > first;
            double room = (exit ? last : first) + 0.003;
            double need = (pair->activity + 0.1) / (room * room);
            add_need(needs[i][exit], &caps[i].to[exit], pair->s, need);
            add_need(needs[next][!exit], &caps[next].to[!exit], pair->t, need);
        }
    }
    for (int i = 0; i < 2 * CAPS; i++)
        list_steps(&used[i / 2], &caps[i / 2], i % 2, needs[i / 2][i % 2]);
}

static void descend(void *self, size_t depth)
{
    struct mdt_rough_cap *child = caps_at(self, depth + 1);
    const struct mdt_rough_cap *parent = caps_at(self, depth);
    for (int i = 0; i < CAPS; i++) {
        size_t corners = (size_t)parent[i].chords.sides + 1;
        child[i].first = parent[i].first;
        mdt_chords_copy(&child[i].chords, &parent[i].chords);
        for (int exit = 0; exit < 2; exit++) {
            memcpy(child[i].to[exit].length, parent[i].to[exit].length, corners * sizeof(double));
            memcpy(child[i].to[exit].step, parent[i].to[exit].step, corners * sizeof(int));
        }
    }
}

static void return_to(void *self, size_t depth)
{
    (void)self;
    (void)depth;
}

/* About the length of a chord over so many sides of a regular polygon, in sides. */
static double rough_length(const struct mdt_rough_decider *decider, int sides)
{
    double angle = M_PI * sides / decider->demands.metric->corners;
    return abs(sides) * (1 - angle * angle / 6);
}

static double detour(const void *self, struct mdt_chord chord, int via)
{
    return rough_length(self, via - chord.u) + rough_length(self, via - chord.v) -
           rough_length(self, chord.v - chord.u);
}

static const struct mdt_convex_problem problem = {
    .polygons = CAPS,
    .has_base = true,
    .crossings_tried = 30,
    .chords = chords_of,
    .propagate = propagate,
    .list_used = list_used,
    .descend = descend,
    .return_to = return_to,
    .detour = detour,
};

/* Of the corners that make a triangle on the base and cross no used chord, the most central. */
static int choose_apex(const mdt_used_chords *used, struct mdt_chord base)
{
    int best = base.u;
    for (int apex = base.u + 1; apex < base.v; apex++) {
        bool fits = abs(2 * apex - base.u - base.v) < abs(2 * best - base.u - base.v);
        for (size_t i = 0; i < used->count && fits; i++) {
            const struct mdt_used_chord *chord = &used->at[i];
            fits = apex <= chord->u || apex >= chord->v || chord->v - chord->u >= base.v - base.u;
        }
        best = fits ? apex : best;
    }
    assert(best != base.u);
    return best;
}

/* The used chords do not cross, and any triangulation that has them is a solution. */
static void complete(struct mdt_rough_decider *decider, struct mdt_cap_triangle *triangles)
{
    int corners = decider->demands.metric->corners;
    for (int i = 0; i < CAPS; i++) {
        const struct mdt_rough_cap *cap = &caps_at(decider, 0)[i];
        struct mdt_chord bases[MDT_MOST_CORNERS] = {{0, cap->chords.sides}};
        for (int count = 1; count;) {
            struct mdt_chord base = bases[--count];
            if (base.v - base.u < 2)
                continue;
            int apex = choose_apex(&decider->search.used[i], base);
            *triangles++ = (struct mdt_cap_triangle){(int16_t)((cap->first + apex) % corners),
                                                     {(int16_t)((cap->first + base.u) % corners),
                                                      (int16_t)((cap->first + base.v) % corners)}};
            bases[count++] = (struct mdt_chord){base.u, apex};
            bases[count++] = (struct mdt_chord){apex, base.v};
        }
    }
}

enum mdt_convex_verdict mdt_decide_roughly(struct mdt_rough_decider *decider, double bound,
                                           struct mdt_rooted_triangulation *found)
{
    if (!mdt_caps_begin(&decider->demands, caps_at(decider, 0), found->centre, bound))
        return MDT_CONVEX_REFUTED;
    struct mdt_branching *search = &decider->search;
    search->problem = &problem;
    search->self = decider;
    mdt_branching_begin(search, CONFLICTS_TO_RESTART);
    while (search->decisions <= MOST_DECISIONS && !mdt_is_interrupted(&decider->interruption)) {
        enum mdt_convex_verdict verdict = mdt_branch(search);
        if (verdict == MDT_CONVEX_MET)
            complete(decider, found->triangles);
        if (verdict != MDT_CONVEX_OPEN)
            return verdict;
    }
    return MDT_CONVEX_OPEN;
}

void mdt_rough_decider_release(struct mdt_rough_decider *decider)
{
    for (int i = 0; i < CAPS; i++) {
        for (size_t depth = 0; depth < decider->nodes.count; depth++)
            mdt_chords_release(chords_of(decider, depth, i));
        MDT_RELEASE(&decider->demands.pairs[i]);
    }
    MDT_RELEASE(&decider->nodes);
    mdt_branching_release(&decider->search);
}

#include "worst/climb/caps.h"

enum { CAPS = MDT_CENTRE_CORNERS };

/* False if the pair fails with straight paths to the exits. Otherwise it is added, if `listing`. */
static inline bool admit(struct mdt_cap_demands *demands, const int *corner,
                         struct mdt_far_pair pair, double bound, bool listing)
{
    const struct mdt_metric *metric = demands->metric;
    int s = pair.s < corner[0] ? pair.s + metric->corners : pair.s;
    int t = pair.t < corner[0] ? pair.t + metric->corners : pair.t;
    int of_s = (s >= corner[1]) + (s >= corner[2]);
    int of_t = (t >= corner[1]) + (t >= corner[2]);
    if (of_s == of_t)
        return true;
    bool in_order = (of_s + 1) % CAPS == of_t;
    int cap = in_order ? of_s : of_t;
    int own = in_order ? s : t;
    int other = in_order ? t : s;
    int shared = corner[(cap + 1) % CAPS];
    int opposite = corner[(cap + 2) % CAPS];
    const double *from_own = mdt_lengths_at(metric, own);
    const double *from_other = mdt_lengths_at(metric, other);
    double limit = bound * from_own[other];
    double beyond = limit - mdt_lengths_at(metric, opposite)[corner[cap]];
    if (from_own[shared] + from_other[shared] >= limit &&
        from_own[corner[cap]] + from_other[opposite] >= beyond)
        return false;
    if (listing)
        MDT_PUSH(&demands->pairs[cap]) =
            (struct mdt_cap_pair){own - corner[cap], other - shared, {beyond, limit}, 0};
    return true;
}

static void reset(struct mdt_rough_cap *cap, const struct mdt_metric *metric, int first, int sides)
{
    cap->first = first;
    mdt_chords_fill(&cap->chords, sides);
    for (int exit = 0; exit < 2; exit++) {
        const double *length = mdt_lengths_at(metric, first + exit * sides) + first;
        for (int v = 0; v <= sides; v++) {
            cap->to[exit].length[v] = length[v];
            cap->to[exit].step[v] = exit * sides;
        }
    }
}

bool mdt_caps_begin(struct mdt_cap_demands *demands, struct mdt_rough_cap *caps,
                    struct mdt_centre_triangle centre, double bound)
{
    const struct mdt_metric *metric = demands->metric;
    const struct mdt_far_pair *pairs = metric->pairs.at;
    if (!admit(demands, centre.corner, pairs[demands->last_failed], bound, false))
        return false;
    for (int i = 0; i < CAPS; i++)
        demands->pairs[i].count = 0;
    for (size_t i = 0; i < metric->pairs.count && pairs[i].rim_ratio >= bound; i++) {
        if (!admit(demands, centre.corner, pairs[i], bound, true)) {
            demands->last_failed = i;
            return false;
        }
    }
    for (int i = 0; i < CAPS; i++) {
        int last = i + 1 < CAPS ? centre.corner[i + 1] : centre.corner[0] + metric->corners;
        reset(&caps[i], metric, centre.corner[i], last - centre.corner[i]);
    }
    return true;
}

static bool reconnect(struct mdt_rough_cap *cap, const struct mdt_metric *metric, int exit, int v)
{
    const double *length = mdt_lengths_at(metric, cap->first + v) + cap->first;
    struct mdt_exit_paths *paths = &cap->to[exit];
    double best = paths->length[v];
    int step = -1;
    for (int word = 0; word < cap->chords.words; word++) {
        for (uint64_t bits = mdt_chords_at(&cap->chords, v)[word]; bits;) {
            int u = mdt_bits_take(&bits, word);
            double way = length[u] + paths->length[u];
            step = way < best ? u : step;
            best = way < best ? way : best;
        }
    }
    if (step >= 0) {
        paths->length[v] = best;
        paths->step[v] = step;
    }
    return step >= 0;
}

static void repair(struct mdt_rough_cap *cap, const struct mdt_metric *metric, int exit)
{
    int sides = cap->chords.sides;
    uint64_t detached[MDT_CHORD_WORDS];
    bool again = mdt_find_detached(&cap->chords, exit * sides, cap->to[exit].step, detached) > 0;
    for (int v = 0; v <= sides && again; v++)
        if (mdt_bit(detached, v))
            cap->to[exit].length[v] = INFINITY;
    while (again) {
        again = false;
        for (int i = 1; i <= sides; i++) {
            int v = exit ? sides - i : i;
            again |= mdt_bit(detached, v) && reconnect(cap, metric, exit, v);
        }
    }
}

static bool has_lost_chords(const struct mdt_rough_cap *cap)
{
    for (int word = 0; word < cap->chords.words; word++)
        if (cap->chords.touched[word])
            return true;
    return false;
}

static bool follow_losses(struct mdt_rough_cap *cap, const struct mdt_metric *metric)
{
    if (!has_lost_chords(cap))
        return true;
    if (!mdt_bit(cap->chords.rows, cap->chords.sides) || !mdt_chords_close(&cap->chords))
        return false;
    repair(cap, metric, 0);
    repair(cap, metric, 1);
    return true;
}

/* Corner v needs a path to exit 0 that is shorter than `first`, or one to exit 1 that is shorter
 * than `last`. A chord over v sends it through an end, so the chords between bad ends go. */
static bool demand(struct mdt_rough_cap *cap, const struct mdt_metric *metric, int v, double first,
                   double last)
{
    int sides = cap->chords.sides;
    const double *rim = metric->rim + cap->first;
    if (rim[v] - rim[0] < first || rim[sides] - rim[v] < last)
        return false;
    const double *length = mdt_lengths_at(metric, cap->first + v) + cap->first;
    uint64_t before[MDT_CHORD_WORDS];
    uint64_t after[MDT_CHORD_WORDS];
    for (int word = 0; word < cap->chords.words; word++) {
        uint64_t bad = 0;
        for (int u = sides < 64 * word + 63 ? sides : 64 * word + 63; u >= 64 * word; u--)
            bad = 2 * bad + (uint64_t)((length[u] + cap->to[0].length[u] >= first) &
                                       (length[u] + cap->to[1].length[u] >= last));
        before[word] = bad & mdt_bits_below(word, v);
        after[word] = bad & ~mdt_bits_below(word, v + 1);
    }
    return mdt_chords_strike(&cap->chords, before, after);
}

/* Most pairs have one exit left. Of their demands, only the tightest for each corner matters. */
static void enforce(struct mdt_cap_demands *demands, struct mdt_rough_cap *caps, int i)
{
    struct mdt_rough_cap *cap = &caps[i];
    struct {
        double limit;
        struct mdt_cap_pair *pair;
    } tightest[MDT_MOST_CORNERS][2];
    for (int v = 0; v <= cap->chords.sides; v++)
        tightest[v][0].limit = tightest[v][1].limit = INFINITY;
    for (int as_t = 0; as_t < 2; as_t++) {
        int partner = (i + 1 + as_t) % CAPS;
        const mdt_cap_pairs *pairs = &demands->pairs[as_t ? partner : i];
        for (size_t k = 0; k < pairs->count; k++) {
            struct mdt_cap_pair *pair = &pairs->at[k];
            int v = as_t ? pair->t : pair->s;
            int w = as_t ? pair->s : pair->t;
            double first = pair->limit[as_t] - caps[partner].to[1].length[w];
            double last = pair->limit[!as_t] - caps[partner].to[0].length[w];
            int exit = cap->to[0].length[v] >= first;
            double limit = exit ? last : first;
            if (!exit && cap->to[1].length[v] < last) {
                pair->activity += demand(cap, demands->metric, v, first, last);
            } else if (limit < tightest[v][exit].limit) {
                tightest[v][exit].limit = limit;
                tightest[v][exit].pair = pair;
            }
        }
    }
    for (int v = 1; v < cap->chords.sides; v++) {
        if (demand(cap, demands->metric, v, tightest[v][0].limit, 0))
            tightest[v][0].pair->activity++;
        if (demand(cap, demands->metric, v, 0, tightest[v][1].limit))
            tightest[v][1].pair->activity++;
    }
}

static bool all_served(struct mdt_cap_demands *demands, const struct mdt_rough_cap *caps)
{
    for (int i = 0; i < CAPS; i++) {
        const struct mdt_rough_cap *next = &caps[(i + 1) % CAPS];
        for (size_t k = 0; k < demands->pairs[i].count; k++) {
            struct mdt_cap_pair *pair = &demands->pairs[i].at[k];
            if (mdt_cap_pair_slack(pair, &caps[i], next, 0) <= 0 &&
                mdt_cap_pair_slack(pair, &caps[i], next, 1) <= 0) {
                pair->activity += 10;
                return false;
            }
        }
    }
    return true;
}

bool mdt_caps_propagate(struct mdt_cap_demands *demands, struct mdt_rough_cap *caps)
{
    for (int i = 0; i < CAPS; i++)
        if (has_lost_chords(&caps[i]) &&
            !(follow_losses(&caps[i], demands->metric) && all_served(demands, caps)))
            return false;
    for (int i = 0, quiet = 0; quiet < CAPS; i = (i + 1) % CAPS) {
        enforce(demands, caps, i);
        quiet = has_lost_chords(&caps[i]) ? 0 : quiet + 1;
        if (!quiet && !(follow_losses(&caps[i], demands->metric) && all_served(demands, caps)))
            return false;
    }
    return true;
}

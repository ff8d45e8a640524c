/* The polygon lies on the unit circle. Lengths are whole units of 2^-58, rounded down, and limits
 * are rounded up. A distance in a cap is at most pi, so no sum overflows. */
#include "proof/verify/regular.h"

#include "core/base/threads.h"
#include "core/geometry/locate.h"
#include "proof/verify/cases.h"
#include "proof/verify/refuse.h"

#include <mpfr.h>

enum { CAPS = 3, LENGTH_BITS = 58, PRECISION = 256, SAMPLED_CORNERS = 64 };

/* Far more than all roundings to nearest at that precision, on values below 100. */
static const double slack = 0x1p-220;

struct centre {
    int sides[CAPS];
    const struct mdt_split *tree;
    bool open;
};

struct regular {
    int corners;
    int64_t *lengths; /* by the sides that a chord spans, from -corners to corners */
    int64_t *limits;  /* the same from 0: no path that is this long is short */
    int least_span;   /* the polygon's sides serve all closer pairs */
    MDT_ARRAY(struct centre) centres;
};

/* A corner needs a path below the first to its cap's first corner, or one below the second to its
 * last. */
struct demand {
    int64_t below[2];
};

struct worker {
    const struct regular *regular;
    int stride; /* only each such corner and span is looked at */
    MDT_ARRAY(struct demand) demands;
};

/* Keeps only those that no other implies, which saves time. */
static void add_demand(struct worker *worker, struct demand demand)
{
    struct demand *list = worker->demands.at;
    size_t kept = 0;
    for (size_t i = worker->demands.count; i-- > 0;)
        if (list[i].below[0] <= demand.below[0] && list[i].below[1] <= demand.below[1])
            return;
    for (size_t i = 0; i < worker->demands.count; i++)
        if (list[i].below[0] < demand.below[0] || list[i].below[1] < demand.below[1])
            list[kept++] = list[i];
    worker->demands.count = kept;
    MDT_PUSH(&worker->demands) = demand;
}

/* The demands of the pairs between corner s of a cap and the corners of the other two. False if one
 * cannot be met. A path to another cap passes the corner that they share, or the third cap's base.
 */
static bool list_demands(struct worker *worker, const struct mdt_case_polygon *caps, int own, int s)
{
    const struct regular *regular = worker->regular;
    const struct mdt_case_polygon *others[] = {&caps[(own + 1) % CAPS], &caps[(own + 2) % CAPS]};
    worker->demands.count = 0;
    for (int span = regular->least_span; span <= regular->corners - regular->least_span;
         span += worker->stride) {
        int t = s + span - (caps[own].corners - 1);
        bool second = t >= others[0]->corners - 1;
        t -= second ? others[0]->corners - 1 : 0;
        if (t < 0 || t >= others[second]->corners - 1)
            continue;
        struct demand demand;
        for (int end = 0; end < 2; end++) {
            int64_t base = end == second ? regular->lengths[others[!second]->corners - 1] : 0;
            int64_t below =
                regular->limits[span] - base - mdt_case_distances(others[second], !end)[t];
            demand.below[end] = mdt_case_distances(&caps[own], end)[s] < below ? below : 0;
        }
        if (!demand.below[0] && !demand.below[1])
            return false;
        add_demand(worker, demand);
    }
    return true;
}

/* A chord over the corner sends its paths through one of the chord's ends. */
static void enforce(struct mdt_case_polygon *cap, int s, struct demand demand)
{
    const int64_t *length = cap->lengths - s;
    const int64_t *first = mdt_case_distances(cap, 0);
    const int64_t *last = mdt_case_distances(cap, 1);
    uint64_t detours[MDT_CASE_WORDS];
    for (int word = 0, via = 0; word < cap->words; word++) {
        uint64_t bits = 0;
        for (; via < cap->corners && via < 64 * word + 64; via++)
            bits |= (uint64_t)((length[via] + first[via] >= demand.below[0]) &
                               (length[via] + last[via] >= demand.below[1]))
                    << (via & 63);
        detours[word] = bits;
    }
    mdt_case_strike_across(cap, detours, -1, s);
}

static bool refutes(void *self, struct mdt_case_polygon *caps, bool leaf)
{
    (void)leaf;
    struct worker *worker = self;
    for (int own = 0; own < CAPS; own++)
        if (!mdt_case_settle(&caps[own]))
            return true;
    for (int own = 0, unchanged = 0; unchanged < CAPS; own = (own + 1) % CAPS) {
        for (int s = 0; s < caps[own].corners - 1; s += worker->stride) {
            if (!list_demands(worker, caps, own, s))
                return true;
            for (size_t i = 0; i < worker->demands.count; i++)
                enforce(&caps[own], s, worker->demands.at[i]);
        }
        unchanged = caps[own].stale ? 0 : unchanged + 1;
        if (!mdt_case_settle(&caps[own]))
            return true;
    }
    return false;
}

/* A sample of the pairs refutes most centres, for a fraction of the work. */
static void check_centre(void *context, unsigned thread, size_t index)
{
    (void)thread;
    const struct regular *regular = context;
    struct centre *centre = &regular->centres.at[index];
    struct mdt_case_polygon caps[CAPS];
    for (int i = 0; i < CAPS; i++)
        mdt_case_init(&caps[i], centre->sides[i] + 1, false, regular->lengths, -1);
    struct worker worker = {regular, .stride = regular->corners / SAMPLED_CORNERS + 1};
    while (worker.stride > 1 && !refutes(&worker, caps, true))
        worker.stride = (worker.stride + 3) / 4;
    const struct mdt_case_walk walk = {CAPS, refutes, &worker, centre->tree,
                                       mdt_after_tree(centre->tree)};
    centre->open = worker.stride == 1 && mdt_walk_cases(&walk, centre->tree, caps);
    for (int i = 0; i < CAPS; i++)
        mdt_case_release(&caps[i]);
    MDT_RELEASE(&worker.demands);
}

static void set_chord(mpfr_t length, int span, int corners)
{
    mpfr_const_pi(length, MPFR_RNDN);
    mpfr_mul_si(length, length, span, MPFR_RNDN);
    mpfr_div_si(length, length, corners, MPFR_RNDN);
    mpfr_sin(length, length, MPFR_RNDN);
    mpfr_mul_2ui(length, length, 1, MPFR_RNDN);
}

static void set_value(mpfr_t value, const struct mdt_certificate *certificate, mpfr_rnd_t direction)
{
    mpq_t exact;
    mpq_init(exact);
    mdt_parse_rational(mdt_span_of(certificate->bound.decimal), exact);
    mpfr_set_q(value, exact, direction);
    mpq_clear(exact);
}

static int64_t in_units(mpfr_srcptr value, double shift, mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(units, PRECISION);
    mpfr_add_d(units, value, shift, direction);
    mpfr_mul_2ui(units, units, LENGTH_BITS, direction);
    return mpfr_get_sj(units, direction);
}

/* Diameters, and the radii of a polygon with a multiple of six corners, are exact. */
static void measure(struct regular *regular, const struct mdt_certificate *certificate)
{
    MPFR_DECL_INIT(length, PRECISION);
    MPFR_DECL_INIT(ratio, PRECISION);
    int n = regular->corners;
    set_value(ratio, certificate, MPFR_RNDU);
    for (int span = 1; 2 * span <= n; span++) {
        int whole = 2 * span == n ? 2 : 6 * span == n;
        set_chord(length, span, n);
        if (whole)
            mpfr_set_si(length, whole, MPFR_RNDN);
        regular->lengths[span] = regular->lengths[-span] = regular->lengths[n - span] =
            regular->lengths[span - n] = in_units(length, whole ? 0 : -slack, MPFR_RNDD);
        mpfr_mul(length, length, ratio, MPFR_RNDU);
        regular->limits[span] = regular->limits[n - span] =
            in_units(length, whole ? 0 : slack, MPFR_RNDU);
    }
    regular->least_span = 1;
    while (2 * regular->least_span <= n &&
           regular->least_span * regular->lengths[1] < regular->limits[regular->least_span])
        regular->least_span++;
}

bool mdt_check_regular(const struct mdt_certificate *certificate, unsigned threads,
                       struct mdt_error *error)
{
    static const struct mdt_split leaf = {.polygon = -1};
    int n = certificate->corners;
    if (certificate->bound.range.high > 2)
        return MDT_REFUSE(error, "the sides of a regular polygon alone have a dilation below 2");
    int64_t *table = mdt_zalloc(3 * (size_t)n + 2, sizeof *table);
    struct regular regular = {n, table + n, .limits = table + 2 * (size_t)n + 1};
    measure(&regular, certificate);
    size_t listed = 0;
    for (int a = 1; 3 * a <= n; a++)
        for (int b = a; a + 2 * b <= n; b++) {
            const struct mdt_centre_tree *given =
                listed < certificate->centres.count ? &certificate->centres.at[listed] : NULL;
            bool has_tree = given && given->sides[0] == a && given->sides[1] == b;
            listed += has_tree;
            if (2 * (a + b) >= n)
                MDT_PUSH(&regular.centres) =
                    (struct centre){{a, b, n - a - b},
                                    has_tree ? certificate->tree.at + given->first : &leaf,
                                    true};
        }
    mdt_parallel(threads, regular.centres.count, check_centre, &regular);
    bool valid = true;
    for (size_t i = 0; valid && i < regular.centres.count; i++)
        valid = !regular.centres.at[i].open ||
                MDT_REFUSE(error, "a case of the centre %d %d ends in no contradiction",
                           regular.centres.at[i].sides[0], regular.centres.at[i].sides[1]);
    MDT_RELEASE(&regular.centres);
    free(table);
    return valid;
}

/* Raises `farthest` to at least the distance between the point and its corner. */
static void note_displacement(mpfr_t farthest, const struct mdt_points *points,
                              struct mdt_written_point point)
{
    MPFR_DECL_INIT(x, PRECISION);
    MPFR_DECL_INIT(y, PRECISION);
    mpq_t written;
    mpq_init(written);
    mpfr_const_pi(x, MPFR_RNDN);
    mpfr_mul_ui(x, x, 2 * (unsigned long)(point.id - 1), MPFR_RNDN);
    mpfr_div_ui(x, x, points->count, MPFR_RNDN);
    mpfr_sin(y, x, MPFR_RNDN);
    mpfr_cos(x, x, MPFR_RNDN);
    mdt_set_meaning(written, points->numbers, point.x);
    mpfr_sub_q(x, x, written, MPFR_RNDA);
    mdt_set_meaning(written, points->numbers, point.y);
    mpfr_sub_q(y, y, written, MPFR_RNDA);
    mpq_clear(written);
    mpfr_hypot(x, x, y, MPFR_RNDU);
    mpfr_add_d(x, x, slack, MPFR_RNDU);
    mpfr_max(farthest, farthest, x, MPFR_RNDU);
}

/* No triangle of corners is thinner than side^2 / 2, so points that are off by at most a quarter of
 * that are in convex position, in the same order. Each distance is then off by a share of at most
 * 2 farthest / side, and a ratio by the factor (side - 2 farthest) / (side + 2 farthest). */
bool mdt_carry_to_points(const struct mdt_points *points, const struct mdt_certificate *certificate,
                         struct mdt_bound *lower, struct mdt_error *error)
{
    if (!certificate->bound.decimal)
        return MDT_REFUSE(error, "the value for a true polygon must be a decimal");
    MPFR_DECL_INIT(farthest, PRECISION);
    MPFR_DECL_INIT(side, PRECISION);
    MPFR_DECL_INIT(value, PRECISION);
    bool near = !points->domain && !points->lists &&
                points->count == (uint32_t)certificate->corners &&
                mdt_point_id(points, points->by_id[points->count - 1]) == points->count;
    mpfr_set_zero(farthest, 1);
    for (uint32_t i = 0; near && i < points->count; i++)
        note_displacement(farthest, points, points->written[i]);
    set_chord(side, 1, certificate->corners);
    mpfr_sub_d(side, side, slack, MPFR_RNDD);
    mpfr_sqr(value, side, MPFR_RNDD);
    mpfr_div_2ui(value, value, 3, MPFR_RNDD);
    if (!near || mpfr_greater_p(farthest, value))
        return MDT_REFUSE(
            error, "the certificate is for the regular %d-gon, and the points are not its corners",
            certificate->corners);
    mpfr_mul_2ui(farthest, farthest, 1, MPFR_RNDU);
    mpfr_sub(value, side, farthest, MPFR_RNDD);
    mpfr_add(side, side, farthest, MPFR_RNDU);
    mpfr_div(side, value, side, MPFR_RNDD);
    set_value(value, certificate, MPFR_RNDD);
    mpfr_mul(value, value, side, MPFR_RNDD);
    char digits[64];
    (void)mpfr_snprintf(digits, sizeof digits, "%.30RDg", value);
    return mdt_bound_set_decimal(lower, mdt_span_of(digits), false) ||
           mdt_bound_set_decimal(lower, mdt_span_of("1"), false);
}

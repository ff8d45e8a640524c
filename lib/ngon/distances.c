/* The ways from a cap's corners to its exits. */
#include "ngon/cap.h"

#include "core/base/memory.h"

enum { CORNERS = 64 * MDT_CAP_WORDS };

/* Finds the corners whose way has lost a chord, and returns their number. */
static int find_cut_off(const struct mdt_cap *cap, int exit, uint64_t *set)
{
    const int64_t *step = cap->step[exit];
    int count = 0;
    memset(set, 0, (size_t)cap->words * sizeof *set);
    for (int before = -1; before != count;) {
        before = count;
        for (int i = 1; i <= cap->sides; i++) {
            int corner = exit == MDT_LEFT ? i : cap->sides - i;
            int next = (int)step[corner];
            if (!mdt_bit(set, corner) &&
                (mdt_bit(set, next) || !mdt_bit(mdt_cap_row(cap, corner), next))) {
                mdt_bit_add(set, corner);
                count++;
            }
        }
    }
    return count;
}

/* Keeps `bends` the set of the corners at which `least` is not concave. */
static void note_bend(const struct mdt_cap *cap, const mdt_length *least, int corner,
                      uint64_t *bends)
{
    if (corner <= 0 || corner >= cap->sides)
        return;
    mdt_bit_remove(bends, corner);
    if (least[corner - 1] + least[corner + 1] > 2 * least[corner])
        mdt_bit_add(bends, corner);
}

/* Gives the corner its best step, and says whether that is better. The length of a chord is concave
 * in the position of its other end, by far more than the rounding. So in a run of possible steps,
 * the best is at one of the run's ends or at a bend. */
static bool reconnect(struct mdt_cap *cap, int exit, int corner, const uint64_t *bends)
{
    const uint64_t *row = mdt_cap_row(cap, corner);
    mdt_length *least = cap->least[exit];
    mdt_length best = least[corner];
    int step = -1;
    for (int word = 0; word < cap->words; word++) {
        uint64_t inner = mdt_bits_raised(row, word) & mdt_bits_lowered(row, word, cap->words);
        for (uint64_t bits = row[word] & (~inner | bends[word]); bits;) {
            int next = mdt_bits_take(&bits, word);
            mdt_length way = least[next] + cap->length[next - corner];
            step = way < best ? next : step;
            best = way < best ? way : best;
        }
    }
    if (step < 0)
        return false;
    least[corner] = best;
    cap->step[exit][corner] = step;
    return true;
}

/* Sweeps to and fro over the corners that were cut off; the others keep their ways. */
static void repair(struct mdt_cap *cap, int exit)
{
    uint64_t open[MDT_CAP_WORDS];
    if (!find_cut_off(cap, exit, open))
        return;
    mdt_length *least = cap->least[exit];
    uint64_t bends[MDT_CAP_WORDS] = {0};
    for (int corner = 0; corner <= cap->sides; corner++)
        if (mdt_bit(open, corner))
            least[corner] = (mdt_length)8 << MDT_LENGTH_BITS;
    for (int corner = 0; corner <= cap->sides; corner++)
        note_bend(cap, least, corner, bends);
    for (int word = 0; word < cap->words; word++)
        cap->moved[word] |= open[word];

    for (bool again = true, forward = exit == MDT_LEFT; again; forward = !forward) {
        again = false;
        for (int i = 0; i <= cap->sides; i++) {
            int corner = forward ? i : cap->sides - i;
            if (!mdt_bit(open, corner) || !reconnect(cap, exit, corner, bends))
                continue;
            for (int near = corner - 1; near <= corner + 1; near++)
                note_bend(cap, least, near, bends);
            again = true;
        }
    }
}

void mdt_cap_update_least(struct mdt_cap *cap)
{
    repair(cap, MDT_LEFT);
    repair(cap, MDT_RIGHT);
}

struct chord {
    int u, v;
};

/* The least and the greatest corner that this one may be joined to. */
static struct chord reach_of(const struct mdt_cap *cap, int corner)
{
    const uint64_t *row = mdt_cap_row(cap, corner);
    int first = 0;
    int last = cap->words - 1;
    while (!row[first])
        first++;
    while (!row[last])
        last--;
    return (struct chord){64 * first + __builtin_ctzll(row[first]),
                          64 * last + 63 - __builtin_clzll(row[last])};
}

/* Lists the chords that nothing crosses. They form a plane graph, so they are fewer than twice
 * the corners. */
static int list_certain(const struct mdt_cap *cap, struct chord *certain)
{
    struct chord reach[CORNERS];
    for (int corner = 0; corner <= cap->sides; corner++)
        reach[corner] = reach_of(cap, corner);
    int count = 0;
    for (int u = 0; u < cap->sides; u++) {
        for (int v = u + 1, farthest = v; v <= cap->sides; v++) {
            if (farthest <= v && mdt_bit(mdt_cap_row(cap, u), v))
                certain[count++] = (struct chord){u, v};
            if (reach[v].u < u)
                break;
            farthest = reach[v].v > farthest ? reach[v].v : farthest;
        }
    }
    return count;
}

static bool shorten(mdt_length *way, mdt_length other)
{
    if (other >= *way)
        return false;
    *way = other;
    return true;
}

void mdt_cap_update_most(struct mdt_cap *cap)
{
    struct chord certain[2 * CORNERS];
    int count = list_certain(cap, certain);
    for (int exit = 0; exit < MDT_EXITS; exit++) {
        mdt_length *most = cap->most[exit];
        for (bool again = true, forward = exit == MDT_LEFT; again; forward = !forward) {
            again = false;
            for (int i = 0; i < count; i++) {
                struct chord chord = certain[forward ? i : count - 1 - i];
                mdt_length length = cap->length[chord.v - chord.u];
                again |= shorten(&most[chord.u], most[chord.v] + length);
                again |= shorten(&most[chord.v], most[chord.u] + length);
            }
        }
    }
}

void mdt_cap_keep_certain(struct mdt_cap *cap)
{
    struct chord certain[2 * CORNERS];
    int count = list_certain(cap, certain);
    memset(cap->chords, 0, ((size_t)cap->sides + 1) * (size_t)cap->words * sizeof *cap->chords);
    for (int i = 0; i < count; i++)
        mdt_bit_add(mdt_cap_row(cap, certain[i].u), certain[i].v);
}

#include "worst/ngon/cap.h"

#include "core/base/memory.h"

/* Returns the size of the block, in words. */
static size_t lay_out(struct mdt_cap *cap, const mdt_length *length)
{
    size_t corners = (size_t)cap->chords.sides + 1;
    size_t per_exit = 2 * corners + (corners + 1) / 2;
    size_t size = (size_t)cap->chords.words + MDT_EXITS * per_exit;
    cap->length = length;
    cap->moved = mdt_reserve(cap->moved, &cap->capacity, size, sizeof *cap->moved);
    mdt_length *rest = (mdt_length *)(cap->moved + cap->chords.words);
    for (int exit = 0; exit < MDT_EXITS; exit++, rest += per_exit) {
        cap->least[exit] = rest;
        cap->most[exit] = rest + corners;
        cap->step[exit] = (int *)(rest + 2 * corners);
    }
    return size;
}

void mdt_cap_reset(struct mdt_cap *cap, const struct mdt_polygon *polygon, int sides)
{
    mdt_chords_fill(&cap->chords, sides);
    (void)lay_out(cap, polygon->low);
    for (int word = 0; word < cap->chords.words; word++)
        cap->moved[word] = mdt_bits_below(word, sides + 1);
    for (int corner = 0; corner <= sides; corner++) {
        for (int exit = 0; exit < MDT_EXITS; exit++) {
            int end = exit == MDT_LEFT ? 0 : sides;
            cap->least[exit][corner] = cap->length[corner - end];
            cap->step[exit][corner] = end;
            cap->most[exit][corner] = cap->length[1] * abs(corner - end);
        }
    }
}

void mdt_cap_copy(struct mdt_cap *to, const struct mdt_cap *from)
{
    mdt_chords_copy(&to->chords, &from->chords);
    size_t size = lay_out(to, from->length);
    memcpy(to->moved, from->moved, size * sizeof *from->moved);
}

void mdt_cap_release(struct mdt_cap *cap)
{
    mdt_chords_release(&cap->chords);
    free(cap->moved);
    *cap = (struct mdt_cap){0};
}

/* Keeps `bends` the set of the corners at which `least` is not concave. */
static void note_bend(const struct mdt_cap *cap, const mdt_length *least, int corner,
                      uint64_t *bends)
{
    if (corner <= 0 || corner >= cap->chords.sides)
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
    const uint64_t *row = mdt_chords_at(&cap->chords, corner);
    mdt_length *least = cap->least[exit];
    mdt_length best = least[corner];
    int step = -1;
    for (int word = 0; word < cap->chords.words; word++) {
        uint64_t inner =
            mdt_bits_raised(row, word) & mdt_bits_lowered(row, word, cap->chords.words);
        for (uint64_t bits = row[word] & (~inner | bends[word]); bits;) {
            int next = mdt_bits_take(&bits, word);
            mdt_length path = least[next] + cap->length[next - corner];
            step = path < best ? next : step;
            best = path < best ? path : best;
        }
    }
    if (step < 0)
        return false;
    least[corner] = best;
    cap->step[exit][corner] = step;
    return true;
}

/* Sweeps to and fro over the corners that were detached; the others keep their paths. */
static void repair(struct mdt_cap *cap, int exit)
{
    uint64_t open[MDT_CHORD_WORDS];
    if (!mdt_find_detached(&cap->chords, exit == MDT_LEFT ? 0 : cap->chords.sides, cap->step[exit],
                           open))
        return;
    mdt_length *least = cap->least[exit];
    uint64_t bends[MDT_CHORD_WORDS] = {0};
    for (int corner = 0; corner <= cap->chords.sides; corner++)
        if (mdt_bit(open, corner))
            least[corner] = (mdt_length)8 << MDT_LENGTH_BITS;
    for (int corner = 0; corner <= cap->chords.sides; corner++)
        note_bend(cap, least, corner, bends);
    for (int word = 0; word < cap->chords.words; word++)
        cap->moved[word] |= open[word];

    for (bool again = true, forward = exit == MDT_LEFT; again; forward = !forward) {
        again = false;
        for (int i = 0; i <= cap->chords.sides; i++) {
            int corner = forward ? i : cap->chords.sides - i;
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

static bool shorten(mdt_length *path, mdt_length other)
{
    if (other >= *path)
        return false;
    *path = other;
    return true;
}

void mdt_cap_update_most(struct mdt_cap *cap)
{
    struct mdt_chord certain[2 * 64 * MDT_CHORD_WORDS];
    int count = mdt_list_certain_chords(&cap->chords, certain);
    for (int exit = 0; exit < MDT_EXITS; exit++) {
        mdt_length *most = cap->most[exit];
        for (bool again = true, forward = exit == MDT_LEFT; again; forward = !forward) {
            again = false;
            for (int i = 0; i < count; i++) {
                struct mdt_chord chord = certain[forward ? i : count - 1 - i];
                mdt_length length = cap->length[chord.v - chord.u];
                again |= shorten(&most[chord.u], most[chord.v] + length);
                again |= shorten(&most[chord.v], most[chord.u] + length);
            }
        }
    }
}

#include "worst/ngon/merge.h"

#include "io/stream/reader.h"

#include <inttypes.h>

struct merge {
    struct mdt_ngon_answer *answer;
    const char *first_file;
    const char **files; /* for each part, where it was found; NULL before the first */
    bool *certified;    /* for each part, whether it has its share of the proof */
    struct mdt_error *error;
};

/* One round. */
struct reading {
    const struct mdt_input *in;
    struct mdt_part part;
    uint64_t line; /* of the `part` record, or 0 */
    struct mdt_error error;
    bool failed;
};

static void see_line(void *context, enum mdt_record kind, struct mdt_span line)
{
    struct reading *reading = context;
    if (kind != MDT_RECORD_PART || reading->failed)
        return;
    mdt_take_record(&line);
    struct mdt_fields fields = {line, NULL, reading->in, &reading->error};
    reading->failed = reading->line
                          ? !MDT_BAD_LINE(reading->in, &reading->error, "a second \"part\" record")
                          : !mdt_take_part(&fields, &reading->part);
    reading->line = reading->in->line;
}

static bool same_range(struct mdt_enclosure a, struct mdt_enclosure b)
{
    return a.low == b.low && a.high == b.high;
}

/* What keeps two parts from being of one search, or NULL. */
static const char *mismatch(const struct mdt_question *a, const struct mdt_question *b)
{
    if (a->corners != b->corners)
        return "another polygon";
    if (a->share.parts != b->share.parts)
        return "another number of parts";
    if (a->decision != b->decision || !same_range(a->bound, b->bound))
        return "another bound";
    return NULL;
}

#define BAD_PART(merge, reading, format, ...)                                                      \
    MDT_FAIL((merge)->error, MDT_EXIT_INPUT, "%s:%" PRIu64 ": part %" PRIu64 "/%" PRIu64 format,   \
             (reading)->in->name, (reading)->line, (reading)->part.question.share.part,            \
             (reading)->part.question.share.parts, __VA_ARGS__)

static bool enrol(struct merge *merge, const struct reading *reading)
{
    const struct mdt_question *question = &reading->part.question;
    if (!merge->files) {
        merge->answer->question = *question;
        merge->first_file = reading->in->name;
        merge->files = mdt_zalloc(question->share.parts, sizeof *merge->files);
        merge->certified = mdt_zalloc(question->share.parts, sizeof *merge->certified);
        mdt_polygon_init(&merge->answer->polygon, question->corners);
    }
    const char *other = mismatch(question, &merge->answer->question);
    if (other)
        return BAD_PART(merge, reading, " is for %s than the part in %s", other, merge->first_file);
    const char **file = &merge->files[question->share.part - 1];
    if (*file)
        return BAD_PART(merge, reading, " is repeated: it was in %s", *file);
    *file = reading->in->name;
    return true;
}

/* What is wrong with a part's triangulation, or NULL. Its ears go to the finding. */
static const char *flaw(const struct merge *merge, const struct mdt_state *state,
                        struct mdt_finding *finding)
{
    const struct mdt_question *question = &merge->answer->question;
    if (state->points.count != (uint32_t)question->corners ||
        !mdt_find_ears(&finding->ears, &state->points, &state->graph))
        return "its edges do not triangulate the polygon";
    struct mdt_enclosure measured = mdt_ears_dilation(&finding->ears, &merge->answer->polygon);
    if (!same_range(finding->enclosure,
                    question->decision ? measured : mdt_widen_to_steps(measured)))
        return "its edges do not have the dilation that it states";
    if (question->decision && measured.high > question->bound.low)
        return "its edges are not below the bound";
    return NULL;
}

/* The order in which the whole search prefers triangulations. */
static bool beats(const struct merge *merge, const struct mdt_finding *finding)
{
    const struct mdt_finding *best = &merge->answer->finding;
    if (!best->ears.count)
        return true;
    if (!merge->answer->question.decision && finding->enclosure.low != best->enclosure.low)
        return finding->enclosure.low < best->enclosure.low;
    return finding->rank < best->rank;
}

static bool add_share(struct merge *merge, const struct reading *reading,
                      const struct mdt_state *state)
{
    struct mdt_certificate share;
    struct mdt_error cause;
    bool valid =
        mdt_certificate_read(&share, &state->points, mdt_span_of_bytes(&state->certificate),
                             "its certificate", NULL, &cause) &&
        (share.corners == merge->answer->question.corners ||
         MDT_FAIL(&cause, MDT_EXIT_INPUT, "its certificate is not for this polygon"));
    struct mdt_certificate *proof = &merge->answer->proof;
    for (size_t i = 0; i < share.centres.count; i++)
        share.centres.at[i].first += proof->tree.count;
    MDT_APPEND(&proof->centres, share.centres.at, share.centres.count);
    MDT_APPEND(&proof->tree, share.tree.at, share.tree.count);
    merge->certified[reading->part.question.share.part - 1] = true;
    mdt_certificate_release(&share);
    return valid || BAD_PART(merge, reading, " is damaged: %s", cause.message);
}

static bool add_part(struct merge *merge, const struct reading *reading,
                     const struct mdt_state *state)
{
    if (reading->failed) {
        *merge->error = reading->error;
        return false;
    }
    if (!reading->line)
        return MDT_BAD_LINE(reading->in, merge->error,
                            "no \"part\" record: this is not the output of mdt-ngon --part");
    if (!enrol(merge, reading) ||
        (mdt_has_kind(state->seen, MDT_RECORD_CERTIFICATE) && !add_share(merge, reading, state)))
        return false;
    if (!reading->part.found)
        return true;
    struct mdt_finding finding = reading->part.finding;
    const char *damage = flaw(merge, state, &finding);
    if (!damage && beats(merge, &finding)) {
        struct mdt_finding beaten = merge->answer->finding;
        merge->answer->finding = finding;
        finding = beaten;
    }
    MDT_RELEASE(&finding.ears);
    return !damage || BAD_PART(merge, reading, " is damaged: %s", damage);
}

static bool add_file(struct merge *merge, const char *path)
{
    struct mdt_reader reader = {.options.quiet = true, .hook = see_line};
    if (!mdt_input_open(&reader.in, path, merge->error))
        return false;
    struct mdt_state state;
    mdt_state_init(&state);
    enum mdt_read got = MDT_READ_OK;
    while (got == MDT_READ_OK) {
        struct reading reading = {.in = &reader.in};
        reader.context = &reading;
        got = mdt_read_round(&reader, &state, merge->error);
        reader.context = NULL;
        if (got == MDT_READ_OK && !add_part(merge, &reading, &state))
            got = MDT_READ_FAILED;
    }
    mdt_state_release(&state);
    mdt_input_close(&reader.in);
    return got == MDT_READ_END;
}

static bool is_complete(const struct merge *merge)
{
    uint64_t parts = merge->answer->question.share.parts;
    uint64_t missing = 0;
    uint64_t first = 0;
    for (uint64_t part = parts; part > 0; part--) {
        if (!merge->files[part - 1]) {
            missing++;
            first = part;
        }
    }
    return !missing || MDT_FAIL(merge->error, MDT_EXIT_INPUT,
                                "part %" PRIu64 "/%" PRIu64 " is missing (%" PRIu64 " in all)",
                                first, parts, missing);
}

static void complete_proof(const struct merge *merge)
{
    struct mdt_ngon_answer *answer = merge->answer;
    uint64_t parts = answer->question.share.parts;
    for (uint64_t part = 1; answer->certify && part <= parts; part++)
        if (!merge->certified[part - 1])
            mdt_ngon_prove(answer, (struct mdt_share){part, parts});
    answer->certify |= !memchr(merge->certified, false, parts);
}

bool mdt_merge_parts(char *const *paths, struct mdt_ngon_answer *answer, struct mdt_error *error)
{
    struct merge merge = {answer, .error = error};
    bool merged = add_file(&merge, paths[0]);
    for (size_t i = 1; merged && paths[0] && paths[i]; i++)
        merged = add_file(&merge, paths[i]);
    merged = merged && merge.files && is_complete(&merge);
    if (merged)
        complete_proof(&merge);
    answer->question.share = (struct mdt_share){0};
    free(merge.certified);
    free(merge.files);
    return merged;
}

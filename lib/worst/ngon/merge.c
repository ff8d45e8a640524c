#include "worst/ngon/merge.h"

#include "io/stream/reader.h"

#include <inttypes.h>

struct merge {
    struct mdt_ngon_answer *answer;
    const char *first_file;
    const char **files; /* for each part, where it was found; NULL before the first */
    bool *certified;    /* for each part, whether it has its share of the proof */
    struct mdt_error *error;

    /* The round that is being read. */
    struct mdt_reader reader;
    struct mdt_state state;
    struct mdt_part part;
    uint64_t line; /* of its `part` record, or 0 */
    bool failed;   /* that record is faulty, and the error says how */
};

static void see_line(void *context, enum mdt_record kind, struct mdt_span line)
{
    struct merge *merge = context;
    if (kind != MDT_RECORD_PART || merge->failed)
        return;
    mdt_take_record(&line);
    struct mdt_fields fields = {line, NULL, &merge->reader.in, merge->error};
    merge->failed = merge->line ? !MDT_BAD_LINE(fields.in, merge->error, "a second \"part\" record")
                                : !mdt_take_part(&fields, &merge->part);
    merge->line = fields.in->line;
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

#define BAD_PART(merge, format, ...)                                                               \
    MDT_FAIL((merge)->error, MDT_EXIT_INPUT, "%s:%" PRIu64 ": part %" PRIu64 "/%" PRIu64 format,   \
             (merge)->reader.in.name, (merge)->line, (merge)->part.question.share.part,            \
             (merge)->part.question.share.parts, __VA_ARGS__)

static bool enrol(struct merge *merge)
{
    const struct mdt_question *question = &merge->part.question;
    if (!merge->files) {
        merge->answer->question = *question;
        merge->first_file = merge->reader.in.name;
        merge->files = mdt_zalloc(question->share.parts, sizeof *merge->files);
        merge->certified = mdt_zalloc(question->share.parts, sizeof *merge->certified);
        mdt_polygon_init(&merge->answer->polygon, question->corners);
    }
    const char *other = mismatch(question, &merge->answer->question);
    if (other)
        return BAD_PART(merge, " is for %s than the part in %s", other, merge->first_file);
    const char **file = &merge->files[question->share.part - 1];
    if (*file)
        return BAD_PART(merge, " is repeated: it was in %s", *file);
    *file = merge->reader.in.name;
    return true;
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

static bool add_share(struct merge *merge)
{
    struct mdt_certificate share;
    struct mdt_error cause;
    bool valid = mdt_certificate_read(&share, &merge->state.points,
                                      mdt_span_of_bytes(&merge->state.certificate),
                                      "its certificate", NULL, &cause) &&
                 (share.corners == merge->answer->question.corners ||
                  MDT_FAIL(&cause, MDT_EXIT_INPUT, "its certificate is not for this polygon"));
    struct mdt_certificate *proof = &merge->answer->proof;
    for (size_t i = 0; i < share.centres.count; i++)
        share.centres.at[i].first += proof->tree.count;
    MDT_APPEND(&proof->centres, share.centres.at, share.centres.count);
    MDT_APPEND(&proof->tree, share.tree.at, share.tree.count);
    merge->certified[merge->part.question.share.part - 1] = true;
    mdt_certificate_release(&share);
    return valid || BAD_PART(merge, " is damaged: %s", cause.message);
}

static bool add_triangulation(struct merge *merge)
{
    struct mdt_ngon_answer *answer = merge->answer;
    struct mdt_finding finding = merge->part.finding;
    bool decision = answer->question.decision;
    const char *damage = NULL;
    if (!mdt_measure_edges(&finding, &answer->polygon, &merge->state.points, &merge->state.graph))
        damage = "do not triangulate the polygon";
    else if (!same_range(merge->part.finding.enclosure,
                         decision ? finding.enclosure : mdt_widen_to_steps(finding.enclosure)))
        damage = "do not have the dilation that it states";
    else if (decision && finding.enclosure.high > answer->question.bound.low)
        damage = "are not below the bound";
    finding.enclosure = merge->part.finding.enclosure;
    if (!damage && beats(merge, &finding)) {
        struct mdt_finding beaten = answer->finding;
        answer->finding = finding;
        finding = beaten;
    }
    MDT_RELEASE(&finding.ears);
    return !damage || BAD_PART(merge, " is damaged: its edges %s", damage);
}

static bool add_part(struct merge *merge)
{
    if (!merge->line)
        return MDT_BAD_LINE(&merge->reader.in, merge->error,
                            "no \"part\" record: this is not the output of mdt-ngon --part");
    return !merge->failed && enrol(merge) &&
           (!mdt_has_kind(merge->state.seen, MDT_RECORD_CERTIFICATE) || add_share(merge)) &&
           (!merge->part.found || add_triangulation(merge));
}

static bool add_file(struct merge *merge, const char *path)
{
    merge->reader = (struct mdt_reader){.options.quiet = true, .hook = see_line, .context = merge};
    if (!mdt_input_open(&merge->reader.in, path, merge->error))
        return false;
    mdt_state_init(&merge->state);
    enum mdt_read got = MDT_READ_OK;
    do {
        merge->line = 0;
        got = mdt_read_round(&merge->reader, &merge->state, merge->error);
    } while (got == MDT_READ_OK && add_part(merge));
    mdt_state_release(&merge->state);
    mdt_input_close(&merge->reader.in);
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

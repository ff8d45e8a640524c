#include "worst/ngon/part.h"

#include <inttypes.h>

void mdt_put_part(struct mdt_output *out, const struct mdt_question *question,
                  const struct mdt_finding *finding)
{
    mdt_put_format(out, "part %d %d %" PRIu64 " %" PRIu64 " %s", MDT_SPLIT_VERSION,
                   question->corners, question->share.part, question->share.parts,
                   question->decision ? "below" : "optimum");
    if (question->decision)
        mdt_put_format(out, " %s", mdt_enclosure_text(question->bound).at);
    if (finding->ears.count)
        mdt_put_format(out, " found %" PRIu64 " %s\n", finding->rank,
                       mdt_enclosure_text(finding->enclosure).at);
    else
        mdt_put(out, " none\n");
}

static bool take_number(struct mdt_fields *fields, uint64_t least, uint64_t most, const char *what,
                        uint64_t *number)
{
    struct mdt_span rest = fields->rest;
    if (!mdt_take_unsigned(&rest, number) || *number < least || *number > most)
        return mdt_field_expected(fields, what);
    fields->rest = rest;
    return true;
}

static bool take_ratio(struct mdt_fields *fields, mdt_ratio *ratio)
{
    struct mdt_span rest = fields->rest;
    struct mdt_enclosure range;
    if (!mdt_ratio_parse(mdt_take_field(&rest), &range) || range.low != range.high)
        return mdt_field_expected(fields, "a dilation with at most 18 decimals");
    fields->rest = rest;
    *ratio = range.low;
    return true;
}

static bool take_range(struct mdt_fields *fields, struct mdt_enclosure *range)
{
    return take_ratio(fields, &range->low) && take_ratio(fields, &range->high);
}

static bool take_question(struct mdt_fields *fields, struct mdt_question *question)
{
    static const char *const kinds[] = {"optimum", "below", NULL};
    struct mdt_share *share = &question->share;
    uint64_t number = 0;
    int kind = 0;
    if (!take_number(fields, MDT_SPLIT_VERSION, MDT_SPLIT_VERSION,
                     "a part that was split as this version splits", &number) ||
        !take_number(fields, 3, MDT_CORNER_LIMIT, "the number of corners", &number) ||
        !take_number(fields, 1, MDT_PART_LIMIT, "the number of the part", &share->part) ||
        !take_number(fields, share->part, MDT_PART_LIMIT, "the number of parts", &share->parts) ||
        !mdt_take_word(fields, kinds, "optimum or below", &kind))
        return false;
    question->corners = (int)number;
    question->decision = kind == 1;
    if (!question->decision)
        return true;
    struct mdt_enclosure *bound = &question->bound;
    return take_range(fields, bound) &&
           (bound->high == bound->low || bound->high == bound->low + 1 ||
            MDT_BAD_LINE(fields->in, fields->error, "the two roundings of the bound do not match"));
}

bool mdt_take_part(struct mdt_fields *fields, struct mdt_part *part)
{
    *part = (struct mdt_part){0};
    if (!take_question(fields, &part->question))
        return false;
    bool decision = part->question.decision;
    const char *const answers[] = {"found", decision ? "none" : NULL, NULL};
    int answer = 0;
    if (!mdt_take_word(fields, answers, decision ? "found or none" : "found", &answer))
        return false;
    part->found = answer == 0;
    return (!part->found || (take_number(fields, 0, UINT64_MAX, "a rank", &part->finding.rank) &&
                             take_range(fields, &part->finding.enclosure))) &&
           mdt_take_nothing(fields);
}

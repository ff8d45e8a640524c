#include "io/stream/record.h"

enum {
    DELAUNAY = 1 << MDT_DELAUNAY,
    DILATION = 1 << MDT_DILATION,
    ENUM = 1 << MDT_ENUM,
    THRESHOLDS = 1 << MDT_THRESHOLDS,
    SEPARATE = 1 << MDT_SEPARATE,
    CNF = 1 << MDT_CNF,
    CERTIFY = 1 << MDT_CERTIFY,
};

const struct mdt_record_type mdt_record_types[MDT_RECORD_KINDS] = {
#define RECORD(kind, form, member, ...) {.tag = __VA_ARGS__},
#include "io/stream/record_table.h"
#undef RECORD
    [MDT_RECORD_COMMENT] = {.tag = "#"},
};

const char *const mdt_stage_names[] = {"delaunay", "dilation", "enum", "thresholds",
                                       "separate", "cnf",      NULL};

enum mdt_record mdt_take_record(struct mdt_span *line)
{
    if (mdt_span_length(*line) > 4 && memcmp(line->at, "edge ", 5) == 0) {
        line->at += 4;
        return MDT_RECORD_EDGE;
    }
    struct mdt_span tag = mdt_take_field(line);
    if (!mdt_span_length(tag) || *tag.at == '#')
        return MDT_RECORD_COMMENT;
    for (enum mdt_record kind = 0; kind < MDT_RECORD_COMMENT; kind++)
        if (*mdt_record_tag(kind) == *tag.at && mdt_span_is(tag, mdt_record_tag(kind)))
            return kind;
    return MDT_RECORD_OTHER;
}

enum mdt_record mdt_record_subject(struct mdt_span line)
{
    enum mdt_record kind = mdt_take_record(&line);
    return kind == MDT_RECORD_CLEAR ? mdt_take_record(&line) : kind;
}

mdt_kinds mdt_kinds_dropped_by(enum mdt_stage_id stage)
{
    mdt_kinds kinds = 0;
    for (enum mdt_record kind = 0; kind < MDT_RECORD_KINDS; kind++)
        if (mdt_has_stage(mdt_record_types[kind].dropped_by, stage))
            kinds |= (mdt_kinds)1 << kind | mdt_record_types[kind].voids;
    return kinds;
}

#include "io/stream/record.h"

#define TAG(kind, text) [MDT_RECORD_##kind] = {text, sizeof(text) - 1}

static const struct {
    const char *text;
    size_t length;
} tags[MDT_RECORD_KINDS] = {
    TAG(EDGE, "edge"),
    TAG(POINT, "point"),
    TAG(CANDIDATE, "candidate"),
    TAG(CROSSING, "crossing"),
    TAG(THRESHOLD, "threshold"),
    TAG(REMOVE, "remove"),
    TAG(REQUIRE, "require"),
    TAG(RELEASE, "release"),
    TAG(CERTAIN, "certain"),
    TAG(IMPOSSIBLE, "impossible"),
    TAG(VIOLATION, "violation"),
    TAG(REGION, "region"),
    TAG(CLAUSE, "clause"),
    TAG(PATH_CLAUSE, "path-clause"),
    TAG(CUT, "cut"),
    TAG(STRIKE, "strike"),
    TAG(ACTIVE, "active"),
    TAG(EXCLUDE, "exclude"),
    TAG(HUB, "hub"),
    TAG(LABEL, "label"),
    TAG(END, "end"),
    TAG(MDT, "mdt"),
    TAG(NUMBERS, "numbers"),
    TAG(NAME, "name"),
    TAG(SET, "set"),
    TAG(CLEAR, "clear"),
    TAG(BOUND, "bound"),
    TAG(DILATION, "dilation"),
    TAG(PATH, "path"),
    TAG(ENUMERATED, "enumerated"),
    TAG(SUPERGRAPH, "supergraph"),
    TAG(CONFLICT, "conflict"),
    TAG(OPTIMUM, "optimum"),
    TAG(LOWER, "lower"),
    TAG(STATUS, "status"),
    TAG(ENCLOSURE, "enclosure"),
    TAG(PART, "part"),
    TAG(CERTIFICATE, "certificate"),
    TAG(OTHER, ""),
    TAG(COMMENT, "#"),
};

enum mdt_record mdt_take_record(struct mdt_span *line)
{
    if (mdt_span_length(*line) > 4 && memcmp(line->at, "edge ", 5) == 0) {
        line->at += 4;
        return MDT_RECORD_EDGE;
    }
    struct mdt_span tag = mdt_take_field(line);
    size_t length = mdt_span_length(tag);
    if (!length || *tag.at == '#')
        return MDT_RECORD_COMMENT;
    enum mdt_record kind = 0;
    while (kind < MDT_RECORD_OTHER && (tags[kind].length != length || *tags[kind].text != *tag.at ||
                                       memcmp(tags[kind].text, tag.at, length) != 0))
        kind++;
    return kind;
}

enum mdt_record mdt_record_subject(struct mdt_span line)
{
    enum mdt_record kind = mdt_take_record(&line);
    return kind == MDT_RECORD_CLEAR ? mdt_take_record(&line) : kind;
}

const char *mdt_record_tag(enum mdt_record kind)
{
    return tags[kind].text;
}

const char *const mdt_setting_names[] = {
    "echo",       "threads", "improve",  "violations", "sample", "expect", "scope",
    "separation", "model",   "presolve", "thin",       "cuts",   "effort", NULL,
};

const char *const *mdt_setting_words(enum mdt_setting setting)
{
    static const char *const words[MDT_SETTINGS][3] = {
        [MDT_SET_ECHO] = {"on", "off"},          [MDT_SET_IMPROVE] = {"off", "on"},
        [MDT_SET_SCOPE] = {"all", "violations"}, [MDT_SET_SEPARATION] = {"cut", "hitting-set"},
        [MDT_SET_MODEL] = {"lazy", "full"},      [MDT_SET_PRESOLVE] = {"off", "on"},
        [MDT_SET_THIN] = {"off", "on"},          [MDT_SET_CUTS] = {"off", "on"},
    };
    return words[setting][0] ? words[setting] : NULL;
}

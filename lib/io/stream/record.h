/* The kinds of record in a stream, and the settings. formats/stream.md specifies them. */
#ifndef MDT_IO_STREAM_RECORD_H
#define MDT_IO_STREAM_RECORD_H

#include "core/base/span.h"

enum { MDT_STREAM_VERSION = 1 };

/* The most frequent come first, since tags are looked up in this order. */
enum mdt_record {
    MDT_RECORD_EDGE,
    MDT_RECORD_POINT,
    MDT_RECORD_CANDIDATE,
    MDT_RECORD_CROSSING,
    MDT_RECORD_THRESHOLD,
    MDT_RECORD_REMOVE,
    MDT_RECORD_REQUIRE,
    MDT_RECORD_RELEASE,
    MDT_RECORD_CERTAIN,
    MDT_RECORD_IMPOSSIBLE,
    MDT_RECORD_VIOLATION,
    MDT_RECORD_REGION,
    MDT_RECORD_CLAUSE,
    MDT_RECORD_PATH_CLAUSE,
    MDT_RECORD_CUT,
    MDT_RECORD_STRIKE,
    MDT_RECORD_ACTIVE,
    MDT_RECORD_EXCLUDE,
    MDT_RECORD_HUB,
    MDT_RECORD_LABEL,
    MDT_RECORD_END,
    MDT_RECORD_MDT,
    MDT_RECORD_NUMBERS,
    MDT_RECORD_NAME,
    MDT_RECORD_SET,
    MDT_RECORD_CLEAR,
    MDT_RECORD_BOUND,
    MDT_RECORD_DILATION,
    MDT_RECORD_PATH,
    MDT_RECORD_ENUMERATED,
    MDT_RECORD_SUPERGRAPH,
    MDT_RECORD_CONFLICT,
    MDT_RECORD_OPTIMUM,
    MDT_RECORD_LOWER,
    MDT_RECORD_STATUS,
    MDT_RECORD_ENCLOSURE,
    MDT_RECORD_PART,
    MDT_RECORD_CERTIFICATE,
    MDT_RECORD_OTHER,   /* a tag that this version does not know */
    MDT_RECORD_COMMENT, /* or an empty line */
    MDT_RECORD_KINDS
};

/* A set of kinds. */
typedef uint64_t mdt_kinds;

#define MDT_KIND(name) ((mdt_kinds)1 << MDT_RECORD_##name)
#define MDT_ALL_KINDS (((mdt_kinds)1 << MDT_RECORD_KINDS) - 1)

#define MDT_GRAPH_KINDS (MDT_KIND(EDGE) | MDT_KIND(REMOVE))
#define MDT_REQUIRED_KINDS (MDT_KIND(REQUIRE) | MDT_KIND(RELEASE))
#define MDT_DILATION_KINDS (MDT_KIND(DILATION) | MDT_KIND(PATH) | MDT_KIND(VIOLATION))
#define MDT_CANDIDATE_KINDS (MDT_KIND(ENUMERATED) | MDT_KIND(REGION) | MDT_KIND(CANDIDATE))
#define MDT_MARK_KINDS                                                                             \
    (MDT_KIND(SUPERGRAPH) | MDT_KIND(CERTAIN) | MDT_KIND(IMPOSSIBLE) | MDT_KIND(CONFLICT))
#define MDT_PATH_CLAUSE_KINDS (MDT_KIND(HUB) | MDT_KIND(CUT) | MDT_KIND(PATH_CLAUSE))
#define MDT_CUT_KINDS                                                                              \
    (MDT_PATH_CLAUSE_KINDS | MDT_KIND(STRIKE) | MDT_KIND(ACTIVE) | MDT_KIND(EXCLUDE))
#define MDT_LOWER_KINDS (MDT_KIND(OPTIMUM) | MDT_KIND(LOWER))

/* What a change of the edges makes untrue. */
#define MDT_CLAIM_KINDS                                                                            \
    (MDT_DILATION_KINDS | MDT_KIND(STATUS) | MDT_KIND(ENCLOSURE) | MDT_KIND(PART) |                \
     MDT_KIND(CERTIFICATE))

static inline bool mdt_has_kind(mdt_kinds kinds, enum mdt_record kind)
{
    return kinds >> kind & 1;
}

/* Takes the tag off a line. */
enum mdt_record mdt_take_record(struct mdt_span *line);

/* The kind that a line is about: its own, or for `clear KIND`, that kind. */
enum mdt_record mdt_record_subject(struct mdt_span line);

const char *mdt_record_tag(enum mdt_record kind);

enum mdt_setting {
    MDT_SET_ECHO,
    MDT_SET_THREADS,
    MDT_SET_IMPROVE,
    MDT_SET_VIOLATIONS,
    MDT_SET_SAMPLE,
    MDT_SET_EXPECT,
    MDT_SET_SCOPE,
    MDT_SET_SEPARATION,
    MDT_SET_MODEL,
    MDT_SET_PRESOLVE,
    MDT_SET_THIN,
    MDT_SET_CUTS,
    MDT_SET_EFFORT,
    MDT_SETTINGS
};

/* The values of the settings that are words. Each default is 0. */
enum mdt_echo { MDT_ECHO_ON, MDT_ECHO_OFF };
enum mdt_switch { MDT_OFF, MDT_ON };
enum mdt_scope { MDT_SCOPE_ALL, MDT_SCOPE_VIOLATIONS };
enum mdt_separation { MDT_SEPARATION_CUT, MDT_SEPARATION_HITTING_SET };
enum mdt_model { MDT_MODEL_LAZY, MDT_MODEL_FULL };

/* NULL-terminated, in the order of enum mdt_setting. */
extern const char *const mdt_setting_names[];

/* The NULL-terminated words of a setting, or NULL if it is a whole number. */
const char *const *mdt_setting_words(enum mdt_setting setting);

/* `set expect` counts in these parts of 1. */
enum { MDT_EXPECT_SCALE = 1000 };

#endif

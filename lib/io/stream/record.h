/* The kinds of record in a stream, and what record_table.h says of each. formats/stream.md
 * specifies them. */
#ifndef MDT_IO_STREAM_RECORD_H
#define MDT_IO_STREAM_RECORD_H

#include "core/base/span.h"

/* A stream has the least version that its constraints and its lists of kept and forbidden edges
 * need, so that older tools refuse just what they would get wrong. */
enum { MDT_PLAIN_VERSION = 1, MDT_DOMAIN_VERSION = 2, MDT_LISTS_VERSION = 3 };

enum mdt_record {
#define RECORD(kind, ...) MDT_RECORD_##kind,
#include "io/stream/record_table.h"
#undef RECORD
    MDT_RECORD_COMMENT, /* or an empty line */
    MDT_RECORD_KINDS
};

/* A set of kinds. */
typedef uint64_t mdt_kinds;

#define MDT_KIND(name) ((mdt_kinds)1 << MDT_RECORD_##name)
#define MDT_ALL_KINDS (((mdt_kinds)1 << MDT_RECORD_KINDS) - 1)

#define MDT_ANNOTATION_KINDS                                                                       \
    (MDT_KIND(NAME) | MDT_KIND(CRS) | MDT_KIND(ORIGINAL_CRS) | MDT_KIND(LABEL) |                   \
     MDT_KIND(HEIGHT) | MDT_KIND(ORIGINAL))
#define MDT_HEADER_KINDS                                                                           \
    (MDT_KIND(MDT) | MDT_KIND(NUMBERS) | MDT_KIND(POINT) | MDT_ANNOTATION_KINDS)
#define MDT_GRAPH_KINDS (MDT_KIND(EDGE) | MDT_KIND(REMOVE))
#define MDT_REQUIRED_KINDS (MDT_KIND(REQUIRE) | MDT_KIND(RELEASE))
#define MDT_DILATION_KINDS                                                                         \
    (MDT_KIND(DILATION) | MDT_KIND(PATH) | MDT_KIND(VIOLATION) | MDT_KIND(UNJOINED))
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

/* The programs that work round by round. Those of the ring come first, in its order. */
enum mdt_stage_id {
    MDT_DELAUNAY,
    MDT_DILATION,
    MDT_ENUM,
    MDT_THRESHOLDS,
    MDT_SEPARATE,
    MDT_CNF,
    MDT_RING_STAGES,
    MDT_CERTIFY = MDT_RING_STAGES,
};

/* Those of the ring, without their "mdt-", and NULL-terminated. */
extern const char *const mdt_stage_names[];

/* A set of stages. */
typedef uint8_t mdt_stages;

static inline bool mdt_has_stage(mdt_stages stages, enum mdt_stage_id stage)
{
    return stages >> stage & 1;
}

struct mdt_record_type {
    const char *tag;

    /* The first such record of a round voids these, as far as they are from earlier rounds. */
    mdt_kinds voids;
    mdt_kinds clears; /* what `clear TAG` forgets; 0 if there is no such record */

    mdt_stages owners;     /* mdt-loop takes it from these... */
    mdt_stages readers;    /* ...and sends it to these */
    mdt_stages dropped_by; /* these do not pass it through, nor what it voids */

    /* Records of a cumulative kind add up, so each must be passed on. Of another kind, the latest
     * state is enough. */
    bool cumulative;
};

extern const struct mdt_record_type mdt_record_types[MDT_RECORD_KINDS];

static inline const char *mdt_record_tag(enum mdt_record kind)
{
    return mdt_record_types[kind].tag;
}

/* Takes the tag off a line. */
enum mdt_record mdt_take_record(struct mdt_span *line);

/* The kind that a line is about: its own, or for `clear KIND`, that kind. */
enum mdt_record mdt_record_subject(struct mdt_span line);

/* What a stage does not pass through. */
mdt_kinds mdt_kinds_dropped_by(enum mdt_stage_id stage);

#endif

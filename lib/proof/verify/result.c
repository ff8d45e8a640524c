#include "proof/verify/result.h"

#include "core/geometry/lists.h"
#include "io/stream/fields.h"
#include "proof/verify/refuse.h"

#include <inttypes.h>

enum { DOMAIN_VERSION = 2, LISTS_VERSION = 3, LISTED_BYTES = 200 };

/* Those of the claims come first, in their order. */
enum tag {
    EDGE = MDT_CLAIMS,
    POINT,
    REMOVE,
    CLEAR,
    BOUNDARY,
    CONSTRAINT,
    KEEP,
    FORBID,
    CERTIFICATE,
    PART,
    END,
    VERSION,
    NUMBERS,
    LABEL,
    NAME,
    SET,
    TAGS
};

static const char *const tags[] = {
    "dilation", "path",  "lower",    "optimum",    "status", "enclosure", "edge",        "point",
    "remove",   "clear", "boundary", "constraint", "keep",   "forbid",    "certificate", "part",
    "end",      "mdt",   "numbers",  "label",      "name",   "set",       NULL};

static const char *const search_tags[] = {
    "require",    "release",     "bound",     "violation", "unjoined",   "enumerated",
    "region",     "candidate",   "threshold", "crossing",  "supergraph", "certain",
    "impossible", "conflict",    "clause",    "active",    "exclude",    "hub",
    "cut",        "path-clause", "strike",    NULL};

struct reading {
    struct mdt_result *result;
    struct mdt_fields fields;
    uint64_t version;
    enum mdt_numbers numbers;
    mdt_segments segments;
    mdt_edges listed[MDT_LISTS];
    mdt_edges edges;           /* not yet in the graph... */
    MDT_ARRAY(uint64_t) lines; /* ...and where they stand */
    bool seen[TAGS];           /* in this round */
};

static bool refuse_twice(const struct reading *reading, size_t position)
{
    struct mdt_edge edge = reading->edges.at[position];
    return MDT_REFUSE(reading->fields.error, "%s:%" PRIu64 ": edge %u %u is listed twice",
                      reading->result->name, reading->lines.at[position],
                      MDT_IDS(reading->fields.points, edge.a, edge.b));
}

static bool add_edges(struct reading *reading)
{
    struct mdt_result *result = reading->result;
    const mdt_edges *edges = &reading->edges;
    bool built = !result->graph.edge_count && edges->count;
    if (built)
        mdt_graph_build_on(result->threads, &result->graph, result->points.count, edges->at,
                           edges->count);
    struct mdt_map listed = {0};
    bool valid = true;
    for (size_t i = 0;
         valid && !(built && result->graph.edge_count == edges->count) && i < edges->count; i++) {
        (void)mdt_graph_add(&result->graph, edges->at[i]);
        valid =
            !(*mdt_map_entry(&listed, mdt_edge_key(edges->at[i])))++ || refuse_twice(reading, i);
    }
    mdt_map_release(&listed);
    reading->edges.count = reading->lines.count = 0;
    return valid;
}

/* Forgets what earlier rounds have said with this tag. */
static void void_claim(struct reading *reading, int tag)
{
    struct mdt_result *result = reading->result;
    if (reading->seen[tag])
        return;
    if (tag < MDT_CLAIMS) {
        free(result->claims[tag]);
        result->claims[tag] = NULL;
    }
    if (tag == MDT_CLAIM_PATH)
        result->path.count = 0;
    if (tag == CERTIFICATE)
        result->certificate.count = result->certificate_lines.count = 0;
    result->part &= tag != PART;
}

static void change_graph(struct reading *reading, bool clear)
{
    static const int voided[] = {MDT_CLAIM_DILATION,  MDT_CLAIM_PATH, MDT_CLAIM_STATUS,
                                 MDT_CLAIM_ENCLOSURE, PART,           CERTIFICATE};
    for (size_t i = 0; !reading->seen[EDGE] && i < MDT_COUNT(voided); i++)
        void_claim(reading, voided[i]);
    if (clear) {
        reading->edges.count = reading->lines.count = 0;
        mdt_graph_build(&reading->result->graph, reading->result->points.count, NULL, 0);
    }
}

static bool take_number(struct mdt_fields *fields, struct mdt_decimal *number, bool *rounded)
{
    struct mdt_span rest = fields->rest;
    struct mdt_span field = mdt_take_field(&rest);
    enum mdt_number_status status = mdt_parse_decimal(field, number);
    if (status == MDT_NUMBER_TOO_LONG || status == MDT_NUMBER_OUT_OF_RANGE)
        return MDT_BAD_LINE(fields->in, fields->error, "\"%.*s\" is %s", MDT_SHOW(field),
                            mdt_number_fault(status));
    if (mdt_number_fault(status))
        return mdt_field_expected(fields, "a number");
    *rounded |= status == MDT_NUMBER_ROUNDED;
    fields->rest = rest;
    return true;
}

static bool means_same(const struct mdt_points *points, struct mdt_decimal a, struct mdt_decimal b)
{
    return points->numbers == MDT_NUMBERS_DOUBLE
               ? mdt_decimal_to_double(a) == mdt_decimal_to_double(b)
               : a.digits == b.digits && a.exponent == b.exponent;
}

static bool take_point(struct reading *reading)
{
    struct mdt_fields *fields = &reading->fields;
    struct mdt_point_list *list = &reading->result->list;
    const struct mdt_points *points = fields->points;
    struct mdt_written_point point;
    if (!mdt_take_id(fields, &point.id) || !take_number(fields, &point.x, &list->rounded) ||
        !take_number(fields, &point.y, &list->rounded))
        return false;
    if (!points->count)
        MDT_PUSH(&list->points) = point;
    uint32_t index = mdt_point_index(points, point.id);
    return !points->count ||
           (index != MDT_NO_POINT && means_same(points, point.x, points->written[index].x) &&
            means_same(points, point.y, points->written[index].y)) ||
           MDT_BAD_LINE(fields->in, fields->error, "point %" PRIu32 " is new or has moved",
                        point.id);
}

/* A later round may only repeat the domain. */
static bool take_segment(struct reading *reading, bool boundary)
{
    struct mdt_fields *fields = &reading->fields;
    struct mdt_fields start = *fields;
    uint32_t from = 0;
    struct mdt_edge edge;
    if (reading->version < DOMAIN_VERSION)
        return MDT_BAD_LINE(fields->in, fields->error,
                            "a stream with constraints must start with \"mdt 2\"");
    if (!mdt_take_edge(fields, &edge) || !mdt_take_point(&start, &from))
        return false;
    mdt_segments *pieces = &reading->segments;
    mdt_add_segment(pieces, fields->points, from, edge.a + edge.b - from, boundary);
    while (reading->result->rounds && pieces->count) {
        struct mdt_segment piece = pieces->at[--pieces->count];
        if (!mdt_is_constraint(fields->points, piece.edge.a, piece.edge.b) ||
            (boundary &&
             mdt_dart_before(fields->points, piece.edge.a, piece.edge.b)->weight != piece.weight))
            return MDT_BAD_LINE(fields->in, fields->error, "this constraint is new");
    }
    return true;
}

static bool take_listed(struct reading *reading, enum mdt_list list)
{
    struct mdt_fields *fields = &reading->fields;
    struct mdt_edge edge;
    if (reading->version < LISTS_VERSION)
        return MDT_BAD_LINE(fields->in, fields->error,
                            "a stream with %s edges must start with \"mdt 3\"",
                            mdt_list_names[list]);
    if (!mdt_take_edge(fields, &edge))
        return false;
    if (!reading->result->rounds)
        MDT_PUSH(&reading->listed[list]) = edge;
    return !reading->result->rounds || mdt_is_listed(fields->points, list, edge.a, edge.b) ||
           MDT_BAD_LINE(fields->in, fields->error, "this %s edge is new", mdt_list_names[list]);
}

static bool take_claim(struct reading *reading, enum mdt_claim claim)
{
    struct mdt_result *result = reading->result;
    struct mdt_fields *fields = &reading->fields;
    if (reading->seen[claim])
        return MDT_REFUSE(fields->error, "%s:%" PRIu64 ": a second \"%s\" record", result->name,
                          fields->in->line, tags[claim]);
    void_claim(reading, (int)claim);
    if (claim == MDT_CLAIM_DILATION)
        void_claim(reading, MDT_CLAIM_PATH);
    struct mdt_span text = mdt_trim(fields->rest);
    result->claims[claim] = mdt_copy_text(text.at, mdt_span_length(text));
    int status = 0;
    if (claim == MDT_CLAIM_PATH)
        return mdt_take_path(fields, &result->path);
    if (claim == MDT_CLAIM_OPTIMUM)
        return mdt_take_bound(fields, MDT_LOWER, &result->optimum);
    if (claim == MDT_CLAIM_STATUS)
        return mdt_take_word(fields, (const char *[]){"optimal", "stopped", NULL},
                             "optimal or stopped", &status);
    return mdt_take_digits(fields, claim == MDT_CLAIM_DILATION) &&
           (claim != MDT_CLAIM_ENCLOSURE || mdt_take_digits(fields, false));
}

bool mdt_is_unchecked(const struct mdt_result *result, struct mdt_span tag)
{
    for (struct mdt_span rest = mdt_span_of_bytes(&result->unchecked); mdt_skip_blanks(&rest);) {
        struct mdt_span word = mdt_take_field(&rest);
        if (mdt_span_length(word) == mdt_span_length(tag) &&
            memcmp(word.at, tag.at, mdt_span_length(tag)) == 0)
            return true;
    }
    return false;
}

static bool take_other(struct reading *reading, struct mdt_span tag, struct mdt_span line)
{
    mdt_bytes *list = &reading->result->unchecked;
    reading->fields.rest = line;
    for (const char *c = tag.at; c < tag.end; c++)
        if (!(*c >= 'a' && *c <= 'z') &&
            (c == tag.at || !(mdt_is_digit(*c) || *c == '-' || *c == '_')))
            return mdt_field_expected(&reading->fields, "a record");
    bool searched = mdt_find_word(search_tags, tag) >= 0;
    reading->result->searched |= searched;
    if (!searched && !mdt_is_unchecked(reading->result, tag) && list->count < LISTED_BYTES) {
        MDT_PUSH(list) = ' ';
        MDT_APPEND(list, tag.at, mdt_span_length(tag));
    }
    return true;
}

/* For a cause that names no file. */
static bool fail(const struct reading *reading, const struct mdt_error *cause)
{
    return MDT_FAIL(reading->fields.error, cause->code, "%s: %s", reading->result->name,
                    cause->message);
}

static bool take_header(struct reading *reading, enum tag tag)
{
    struct mdt_fields *fields = &reading->fields;
    uint64_t version = 0;
    uint32_t id = 0;
    int numbers = 0;
    if (tag == VERSION) {
        if (!mdt_take_unsigned(&fields->rest, &version) || version < 1 || version > LISTS_VERSION)
            return MDT_BAD_LINE(fields->in, fields->error,
                                "this mdt reads the format versions 1 to 3: use a newer mdt");
        reading->version = version > reading->version ? version : reading->version;
    } else if (tag == NUMBERS) {
        if (!mdt_take_word(fields, (const char *[]){"decimal", "double", NULL}, "decimal or double",
                           &numbers))
            return false;
        if (reading->numbers != MDT_NUMBERS_UNDECIDED && reading->numbers != numbers)
            return MDT_BAD_LINE(fields->in, fields->error,
                                "the numbers are already read in the other way");
        reading->numbers = numbers;
    } else if (tag == LABEL) {
        if (!mdt_take_id(fields, &id))
            return false;
        mdt_set_label(&reading->result->list.labels, (struct mdt_label){id, mdt_take_text(fields)});
    } else {
        fields->rest.at = fields->rest.end;
    }
    return true;
}

static bool take_record(struct reading *reading, int tag, struct mdt_span line)
{
    struct mdt_result *result = reading->result;
    struct mdt_fields *fields = &reading->fields;
    struct mdt_edge edge;
    struct mdt_error cause;
    if (tag == POINT)
        return take_point(reading);
    if (tag > END)
        return take_header(reading, (enum tag)tag);
    if (!result->points.count) {
        if (!mdt_points_build(&result->points, &result->list, reading->numbers, result->threads,
                              &cause))
            return fail(reading, &cause);
        reading->numbers = result->points.numbers;
        change_graph(reading, true);
    }
    switch (tag) {
    case EDGE:
        /* A round that gives the points again is a whole file. */
        change_graph(reading, !reading->seen[EDGE] && reading->seen[POINT] && result->rounds);
        MDT_PUSH(&reading->lines) = fields->in->line;
        return mdt_take_edge(fields, &MDT_PUSH(&reading->edges));
    case REMOVE:
        change_graph(reading, false);
        if (!mdt_take_edge(fields, &edge) || !add_edges(reading))
            return false;
        (void)mdt_graph_remove(&result->graph, edge);
        return true;
    case CLEAR:
        if (mdt_span_is(mdt_take_field(&fields->rest), "edge")) {
            change_graph(reading, true);
            reading->seen[EDGE] = true;
        }
        return true;
    case BOUNDARY:
    case CONSTRAINT:
        return take_segment(reading, tag == BOUNDARY);
    case KEEP:
    case FORBID:
        return take_listed(reading, tag == KEEP ? MDT_KEPT : MDT_FORBIDDEN);
    case CERTIFICATE:
        void_claim(reading, CERTIFICATE);
        MDT_APPEND(&result->certificate, line.at, mdt_span_length(line));
        MDT_PUSH(&result->certificate) = '\n';
        MDT_PUSH(&result->certificate_lines) = fields->in->line;
        fields->rest.at = fields->rest.end;
        return true;
    case PART:
        fields->rest.at = fields->rest.end;
        return result->part = true;
    case END:
        result->rounds++;
        return add_edges(reading) &&
               ((mdt_set_domain(&result->points, &reading->segments, &cause) &&
                 mdt_extend_lists(&result->points, reading->listed, &result->list.labels,
                                  &cause)) ||
                fail(reading, &cause));
    default:
        return take_claim(reading, (enum mdt_claim)tag);
    }
}

bool mdt_result_read(struct mdt_result *result, struct mdt_input *in, unsigned threads,
                     struct mdt_error *error)
{
    *result = (struct mdt_result){in->name, .threads = threads};
    struct reading reading = {
        result, {.points = &result->points, in, error}, 1, .numbers = MDT_NUMBERS_UNDECIDED};
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    int tag = -1;
    bool valid = true;
    while (valid && (got = mdt_input_line(in, &line, error)) == MDT_READ_OK) {
        reading.fields.rest = line;
        struct mdt_span word = mdt_take_field(&reading.fields.rest);
        if (word.at == word.end || *word.at == '#')
            continue;
        tag = tag >= 0 && mdt_span_is(word, tags[tag]) ? tag : mdt_find_word(tags, word);
        valid = tag < 0 ? take_other(&reading, word, line)
                        : take_record(&reading, tag, line) && mdt_take_nothing(&reading.fields);
        if (tag == END)
            memset(reading.seen, 0, sizeof reading.seen);
        else if (tag >= 0)
            reading.seen[tag] = true;
    }
    MDT_RELEASE(&reading.segments);
    MDT_RELEASE(&reading.listed[MDT_KEPT]);
    MDT_RELEASE(&reading.listed[MDT_FORBIDDEN]);
    MDT_RELEASE(&reading.edges);
    MDT_RELEASE(&reading.lines);
    return valid && got == MDT_READ_END &&
           (tag == END ||
            MDT_BAD_LINE(in, error, "the stream stops without \"end\": it was cut short"));
}

void mdt_result_release(struct mdt_result *result)
{
    for (int claim = 0; claim < MDT_CLAIMS; claim++)
        free(result->claims[claim]);
    mdt_point_list_release(&result->list);
    mdt_graph_release(&result->graph);
    mdt_lists_free(result->points.lists);
    mdt_domain_free(result->points.domain);
    mdt_points_release(&result->points);
    mdt_bound_release(&result->optimum);
    MDT_RELEASE(&result->path);
    MDT_RELEASE(&result->certificate);
    MDT_RELEASE(&result->certificate_lines);
    MDT_RELEASE(&result->unchecked);
}

#include "proof/verify/result.h"

#include "io/stream/fields.h"
#include "proof/verify/refuse.h"

#include <inttypes.h>

#define SINGLE_KINDS                                                                               \
    (MDT_KIND(DILATION) | MDT_KIND(PATH) | MDT_LOWER_KINDS | MDT_KIND(STATUS) | MDT_KIND(ENCLOSURE))

struct edge_record {
    struct mdt_edge edge;
    uint64_t line;
};

/* One round. */
struct reading {
    struct mdt_result *result;
    const struct mdt_input *in;
    MDT_ARRAY(struct edge_record) edges; /* since the last removal */
    mdt_kinds seen;
    struct mdt_error *error;
    bool repeated;
};

/* The reader may give a run of lines at once. Their edges are then the last of the new graph. */
static void see_edges(struct reading *reading, struct mdt_span lines)
{
    const struct mdt_state *state = &reading->result->state;
    uint64_t last = reading->in->line;
    size_t count = 1;
    for (const char *c = lines.at; c < lines.end; c++)
        count += *c == '\n';
    for (size_t left = count; count > 1 && left; left--)
        MDT_PUSH(&reading->edges) = (struct edge_record){
            state->new_graph.at[state->new_graph.count - left], last + 1 - left};
    struct mdt_error unused;
    struct mdt_fields fields = {lines, &state->points, reading->in, &unused};
    struct mdt_edge edge;
    if (count == 1 && mdt_take_record(&fields.rest) == MDT_RECORD_EDGE &&
        mdt_take_edge(&fields, &edge))
        MDT_PUSH(&reading->edges) = (struct edge_record){edge, last};
}

static void see_line(void *context, enum mdt_record kind, struct mdt_span line)
{
    struct reading *reading = context;
    struct mdt_result *result = reading->result;
    uint64_t number = reading->in->line;
    if (kind == MDT_RECORD_EDGE)
        see_edges(reading, line);
    if (kind == MDT_RECORD_REMOVE || kind == MDT_RECORD_CLEAR)
        reading->edges.count = 0;
    if (kind == MDT_RECORD_CERTIFICATE) {
        if (!mdt_has_kind(reading->seen, kind))
            result->certificate_lines.count = 0;
        MDT_PUSH(&result->certificate_lines) = number;
    }
    if (mdt_has_kind(reading->seen & SINGLE_KINDS, kind) && !reading->repeated)
        reading->repeated = !MDT_REFUSE(reading->error, "%s:%" PRIu64 ": a second \"%s\" record",
                                        result->name, number, mdt_record_tag(kind));
    reading->seen |= (mdt_kinds)1 << kind;
}

static bool edges_differ(const struct reading *reading)
{
    const struct mdt_state *state = &reading->result->state;
    if (state->rounds == 1 && reading->edges.count == state->graph.edge_count)
        return true;
    struct mdt_map listed = {0};
    bool differ = true;
    for (size_t i = 0; differ && i < reading->edges.count; i++) {
        struct edge_record record = reading->edges.at[i];
        differ = !(*mdt_map_entry(&listed, mdt_edge_key(record.edge)))++ ||
                 MDT_REFUSE(reading->error, "%s:%" PRIu64 ": edge %u %u is listed twice",
                            reading->result->name, record.line,
                            MDT_IDS(&state->points, record.edge.a, record.edge.b));
    }
    mdt_map_release(&listed);
    return differ;
}

bool mdt_result_read(struct mdt_result *result, struct mdt_reader *reader, uint64_t threads,
                     struct mdt_error *error)
{
    *result = (struct mdt_result){.name = reader->in.name};
    mdt_state_init(&result->state);
    result->state.threads = threads;
    enum mdt_read got = MDT_READ_OK;
    while (got == MDT_READ_OK) {
        struct reading reading = {.result = result, .in = &reader->in, .error = error};
        reader->hook = see_line;
        reader->context = &reading;
        got = mdt_read_round(reader, &result->state, error);
        reader->context = NULL;
        if (got == MDT_READ_OK && (reading.repeated || !edges_differ(&reading)))
            got = MDT_READ_FAILED;
        result->kinds |= reading.seen;
        MDT_RELEASE(&reading.edges);
    }
    return got == MDT_READ_END;
}

void mdt_result_release(struct mdt_result *result)
{
    mdt_state_release(&result->state);
    MDT_RELEASE(&result->certificate_lines);
}

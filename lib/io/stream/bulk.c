#include "io/stream/bulk.h"

#include "core/base/threads.h"
#include "core/exact/plain_decimal.h"

enum { PARTS = 16, PART_BYTES = 1 << 17, BYTES_PER_LINE = 256, ID_DIGITS = 9 };

struct part {
    struct mdt_span text; /* whole lines; afterwards, those that were not taken */
    mdt_edges edges;
    struct mdt_point_list list;
};

struct job {
    const struct mdt_points *points;
    enum mdt_record kind;
    struct part parts[PARTS];
};

/* The text ends with a line feed, which stops every scan. These return NULL on a mismatch. */
static inline const char *scan_id(struct mdt_span text, char after, uint32_t *id)
{
    const char *start = text.at;
    uint64_t value = 0;
    mdt_scan_digits(&text, &value);
    *id = (uint32_t)value;
    return value && text.at - start <= ID_DIGITS && *text.at == after ? text.at + 1 : NULL;
}

static const char *scan_number(struct mdt_span text, char after, struct mdt_decimal *number)
{
    const char *c = mdt_scan_plain_decimal(text, number);
    if (c && *c == after)
        return c + 1;
    for (c = text.at; *c > ' ';)
        c++;
    return *c == after &&
                   mdt_parse_decimal((struct mdt_span){text.at, c}, number) == MDT_NUMBER_EXACT
               ? c + 1
               : NULL;
}

static const char *scan_tag(struct mdt_span text, const char *tag)
{
    size_t length = strlen(tag);
    return mdt_span_length(text) > length && memcmp(text.at, tag, length) == 0 ? text.at + length
                                                                               : NULL;
}

static void scan_points(struct part *part)
{
    for (struct mdt_written_point point;;) {
        const char *c = scan_tag(part->text, "point ");
        c = c ? scan_id((struct mdt_span){c, part->text.end}, ' ', &point.id) : NULL;
        c = c ? scan_number((struct mdt_span){c, part->text.end}, ' ', &point.x) : NULL;
        c = c ? scan_number((struct mdt_span){c, part->text.end}, '\n', &point.y) : NULL;
        if (!c)
            return;
        MDT_PUSH(&part->list.points) = point;
        part->text.at = c;
    }
}

static void scan_edges(const struct mdt_points *points, struct part *part)
{
    struct mdt_span whole = part->text;
    for (struct mdt_edge ids;;) {
        const char *c = scan_tag(part->text, "edge ");
        c = c ? scan_id((struct mdt_span){c, part->text.end}, ' ', &ids.a) : NULL;
        c = c ? scan_id((struct mdt_span){c, part->text.end}, '\n', &ids.b) : NULL;
        if (!c)
            break;
        MDT_PUSH(&part->edges) = ids;
        part->text.at = c;
    }
    /* In a loop of their own, the cache misses of the look-ups overlap. */
    for (size_t i = 0; i < part->edges.count; i++) {
        struct mdt_edge *edge = &part->edges.at[i];
        *edge = mdt_edge_of(mdt_point_index(points, edge->a), mdt_point_index(points, edge->b));
        if (edge->a == edge->b || edge->b == MDT_NO_POINT) {
            part->edges.count = 0;
            part->text = whole;
        }
    }
}

static void scan_part(void *context, unsigned worker, size_t index)
{
    (void)worker;
    struct job *job = context;
    struct part part = job->parts[index];
    if (job->kind == MDT_RECORD_POINT)
        scan_points(&part);
    else
        scan_edges(job->points, &part);
    job->parts[index] = part;
}

/* Cuts whole lines off the text into parts, and returns how many. */
static size_t split(struct job *job, struct mdt_span text)
{
    size_t size = mdt_span_length(text) / PARTS + PART_BYTES;
    for (size_t count = 0;; count++) {
        size_t length = mdt_span_length(text) < size ? mdt_span_length(text) : size;
        const char *feed = count < PARTS ? mdt_find_last(text.at, '\n', length) : NULL;
        if (!feed)
            return count;
        job->parts[count].text = (struct mdt_span){text.at, feed + 1};
        text.at = feed + 1;
    }
}

size_t mdt_take_bulk(struct mdt_state *state, struct mdt_streak *streak, struct mdt_span *text)
{
    bool wanted = streak->kind == MDT_RECORD_EDGE
                      ? state->new_graph.count > 0
                      : streak->kind == MDT_RECORD_POINT && !state->points.count &&
                            state->list.points.count + MDT_BULK_BYTES < MDT_POINT_LIMIT;
    if (!wanted || streak->lines < MDT_BULK_STREAK)
        return 0;
    /* What is scanned in vain stays in proportion to the streak. */
    size_t most = streak->lines < MDT_BULK_BYTES / BYTES_PER_LINE ? streak->lines * BYTES_PER_LINE
                                                                  : MDT_BULK_BYTES;
    struct job job = {.points = &state->points, .kind = streak->kind};
    size_t count =
        split(&job, (struct mdt_span){text->at,
                                      mdt_span_length(*text) < most ? text->end : text->at + most});
    mdt_parallel(mdt_state_threads(state), count, scan_part, &job);
    /* Room for a triangulation, so that the list need not move as it grows. */
    if (streak->kind == MDT_RECORD_EDGE)
        MDT_RESERVE(&state->new_graph, 3 * (size_t)state->points.count);
    size_t lines = 0;
    bool unbroken = true;
    for (struct part *part = job.parts; part < job.parts + count; part++) {
        if (unbroken && streak->kind == MDT_RECORD_EDGE)
            MDT_APPEND(&state->new_graph, part->edges.at, part->edges.count);
        else if (unbroken)
            MDT_APPEND(&state->list.points, part->list.points.at, part->list.points.count);
        if (unbroken) {
            lines += part->edges.count + part->list.points.count;
            text->at = part->text.at;
            unbroken = part->text.at == part->text.end;
        }
        MDT_RELEASE(&part->edges);
        mdt_point_list_release(&part->list);
    }
    streak->lines = unbroken ? streak->lines + lines : 0;
    return lines;
}

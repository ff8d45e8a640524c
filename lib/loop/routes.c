#include "loop/routes.h"

#include "io/stream/parse.h"

/* These add up from round to round, so they are passed on line by line. The others replace each
 * other, so only their latest state is sent, when a round closes. */
#define CUMULATIVE_KINDS                                                                           \
    (MDT_GRAPH_KINDS | MDT_REQUIRED_KINDS | MDT_KIND(THRESHOLD) | MDT_KIND(CLAUSE) | MDT_CUT_KINDS)

#define TASK_KINDS (MDT_KIND(BOUND) | MDT_KIND(PATH) | MDT_KIND(VIOLATION))
#define FULL_MODEL_KINDS (MDT_CANDIDATE_KINDS | MDT_KIND(CROSSING) | MDT_MARK_KINDS)

static const struct {
    mdt_kinds reads, writes;
} routes[MDT_RING_STAGES] = {
    [MDT_DELAUNAY] = {MDT_REQUIRED_KINDS, MDT_GRAPH_KINDS | MDT_REQUIRED_KINDS},
    [MDT_DILATION] = {MDT_GRAPH_KINDS | MDT_KIND(BOUND), MDT_DILATION_KINDS},
    [MDT_ENUM] = {TASK_KINDS, MDT_CANDIDATE_KINDS},
    [MDT_THRESHOLDS] = {MDT_KIND(BOUND) | MDT_CANDIDATE_KINDS,
                        MDT_KIND(THRESHOLD) | MDT_KIND(CROSSING) | MDT_MARK_KINDS |
                            MDT_LOWER_KINDS},
    [MDT_SEPARATE] = {MDT_GRAPH_KINDS | TASK_KINDS | MDT_CANDIDATE_KINDS | MDT_MARK_KINDS |
                          MDT_REQUIRED_KINDS | MDT_KIND(STRIKE),
                      MDT_KIND(CLAUSE) | MDT_CUT_KINDS | MDT_REQUIRED_KINDS},
    [MDT_CNF] = {(CUMULATIVE_KINDS & ~MDT_KIND(EXCLUDE)) | MDT_KIND(BOUND) | FULL_MODEL_KINDS, 0},
};

void mdt_post(struct mdt_ring *ring, enum mdt_ring_stage stage, struct mdt_span text)
{
    struct mdt_ring_child *child = &ring->children[stage];
    if (!child->pid)
        return;
    mdt_put_bytes(&child->outbox, text.at, mdt_span_length(text));
    child->usage.bytes_in += mdt_span_length(text);
    if (ring->options->trace)
        MDT_APPEND(&child->untraced, text.at, mdt_span_length(text));
}

void mdt_post_round_end(struct mdt_ring *ring, enum mdt_ring_stage stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    mdt_kinds kinds = child->stale & routes[stage].reads;
    child->stale = 0;
    struct mdt_output text = {0};
    if (mdt_has_kind(kinds, MDT_RECORD_CROSSING))
        mdt_put(&text, "clear crossing\n");
    if (stage == MDT_CNF && ring->state.scope != MDT_SCOPE_ALL)
        kinds &= ~FULL_MODEL_KINDS;
    mdt_put_state(&text, &ring->state, kinds | MDT_KIND(END));
    mdt_post(ring, stage, mdt_span_of_bytes(&text.text));
    mdt_output_close(&text);
}

static bool route(struct mdt_ring *ring, enum mdt_record kind, struct mdt_span line,
                  struct mdt_span rest, const struct mdt_input *in)
{
    if (!mdt_parse_record(&ring->state, kind, line, rest, in, &ring->error))
        return false;
    mdt_extend_streak(&ring->streak, kind);
    enum mdt_record subject = kind == MDT_RECORD_CLEAR ? mdt_record_subject(line) : kind;
    for (enum mdt_ring_stage stage = 0; stage < MDT_RING_STAGES; stage++) {
        if (!mdt_has_kind(CUMULATIVE_KINDS, subject)) {
            ring->children[stage].stale |= (mdt_kinds)1 << subject;
        } else if (mdt_has_kind(routes[stage].reads, subject)) {
            mdt_post(ring, stage, line);
            mdt_post(ring, stage, mdt_span_of("\n"));
        }
    }
    return true;
}

bool mdt_route_record(struct mdt_ring *ring, struct mdt_span line, const struct mdt_input *in)
{
    struct mdt_span rest = line;
    enum mdt_record kind = mdt_take_record(&rest);
    return route(ring, kind, line, rest, in);
}

size_t mdt_route_bulk(struct mdt_ring *ring, struct mdt_span *text)
{
    const char *start = text->at;
    size_t lines = mdt_take_bulk(&ring->state, &ring->streak, text);
    ring->children[MDT_DELAUNAY].usage.records += lines;
    for (enum mdt_ring_stage stage = 0; lines && stage < MDT_RING_STAGES; stage++)
        if (mdt_has_kind(routes[stage].reads, MDT_RECORD_EDGE))
            mdt_post(ring, stage, (struct mdt_span){start, text->at});
    return lines;
}

bool mdt_route_answer_line(struct mdt_ring *ring, enum mdt_ring_stage stage, struct mdt_span line,
                           const struct mdt_input *in, bool *whole)
{
    if (stage == MDT_CNF) {
        bool parsed = mdt_parse_formula_line(&ring->formula, line, in, &ring->error);
        *whole = mdt_formula_is_whole(&ring->formula);
        return parsed;
    }
    struct mdt_span rest = line;
    enum mdt_record kind = mdt_take_record(&rest);
    *whole = kind == MDT_RECORD_END;
    mdt_kinds taken = routes[stage].writes | MDT_KIND(MDT) | MDT_KIND(END) | MDT_KIND(OTHER);
    /* A user's stage may treat the whole set unasked. Clauses that rested on its marks could not
     * be certified. */
    if (ring->state.settings[MDT_SET_SCOPE] != MDT_SCOPE_ALL)
        taken &= ~(MDT_MARK_KINDS | MDT_LOWER_KINDS);
    if (stage == MDT_SEPARATE && ring->state.settings[MDT_SET_CUTS] == MDT_OFF)
        taken &= ~(MDT_CUT_KINDS | MDT_REQUIRED_KINDS);
    if (!mdt_has_kind(taken, kind))
        return true;
    ring->children[stage].usage.records += mdt_has_kind(routes[stage].writes, kind);
    bool routed = route(ring, kind, line, rest, in);
    ring->state.other.count = 0;
    return routed;
}

static bool is_old_clause(struct mdt_ring *ring, struct mdt_span line)
{
    uint64_t hash = 0;
    for (const char *c = line.at; c < line.end; c++)
        hash = mdt_mix(hash ^ (unsigned char)*c);
    return (*mdt_map_entry(&ring->clause_lines, hash >> 1))++ > 0;
}

/* A user's triangulator writes all edges; the other stages want to hear what changed. */
static bool route_edges(struct mdt_ring *ring, struct mdt_map *edges)
{
    mdt_edges removed = {0};
    mdt_edges added = {0};
    mdt_graph_list(&ring->state.graph, &added);
    for (size_t i = 0; i < added.count; i++)
        if (!mdt_map_remove(edges, mdt_edge_key(added.at[i])))
            MDT_PUSH(&removed) = added.at[i];
    added.count = 0;
    mdt_list_edge_set(edges, &added);
    ring->children[MDT_DELAUNAY].usage.records += added.count + removed.count;
    struct mdt_output text = {0};
    mdt_put_edge_records(&text, &ring->state.points, MDT_RECORD_REMOVE, &removed);
    mdt_put_edge_records(&text, &ring->state.points, MDT_RECORD_EDGE, &added);
    bool told = mdt_ring_tell(ring, mdt_span_of_bytes(&text.text));
    mdt_state_settle_graph(&ring->state);
    mdt_output_close(&text);
    MDT_RELEASE(&added);
    MDT_RELEASE(&removed);
    return told;
}

static bool take_user_line(struct mdt_ring *ring, enum mdt_ring_stage stage, struct mdt_span line,
                           const struct mdt_input *in, struct mdt_map *edges, bool *whole)
{
    struct mdt_fields fields = {line, &ring->state.points, in, &ring->error};
    enum mdt_record kind = mdt_take_record(&fields.rest);
    if (*whole && stage != MDT_CNF)
        return kind == MDT_RECORD_COMMENT ||
               MDT_BAD_LINE(in, &ring->error, "there is more after \"end\"");
    if (stage == MDT_SEPARATE && mdt_has_kind(MDT_KIND(CLAUSE) | MDT_PATH_CLAUSE_KINDS, kind) &&
        is_old_clause(ring, line))
        return true;
    if (stage != MDT_DELAUNAY || !mdt_has_kind(MDT_GRAPH_KINDS, kind))
        return mdt_route_answer_line(ring, stage, line, in, whole);
    struct mdt_edge edge;
    if (!mdt_take_edge(&fields, &edge) || !mdt_take_nothing(&fields))
        return false;
    if (mdt_has_edge(edges, edge) != (kind == MDT_RECORD_EDGE))
        mdt_toggle_edge(edges, edge);
    return true;
}

bool mdt_route_user_answer(struct mdt_ring *ring, enum mdt_ring_stage stage, struct mdt_input *in)
{
    if (stage == MDT_THRESHOLDS)
        mdt_state_clear(&ring->state, MDT_KIND(CROSSING) | MDT_MARK_KINDS);
    struct mdt_map edges = {0};
    bool whole = false;
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    while ((got = mdt_input_line(in, &line, &ring->error)) == MDT_READ_OK &&
           take_user_line(ring, stage, line, in, &edges, &whole))
        ;
    bool taken = got == MDT_READ_END &&
                 (whole || MDT_BAD_LINE(in, &ring->error, "the answer is missing or cut short")) &&
                 (stage != MDT_DELAUNAY || route_edges(ring, &edges));
    mdt_map_release(&edges);
    return taken;
}

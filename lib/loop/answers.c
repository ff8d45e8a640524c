#include "loop/answers.h"

/* A user's stage may pass old records through, or treat the whole set unasked. Clauses that rested
 * on its marks could then not be certified. */
static bool is_expected(const struct mdt_ring *ring, enum mdt_stage_id stage, enum mdt_record kind)
{
    if (stage == MDT_THRESHOLDS)
        return ring->state.settings[MDT_SET_SCOPE] == MDT_SCOPE_ALL ||
               !mdt_has_kind(MDT_MARK_KINDS | MDT_LOWER_KINDS, kind);
    return stage != MDT_SEPARATE || mdt_has_kind(ring->from_separate, kind);
}

bool mdt_take_answer_line(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_span line,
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
    bool owned =
        mdt_has_stage(mdt_record_types[kind].owners, stage) && is_expected(ring, stage, kind);
    if (!owned && !mdt_has_kind(MDT_KIND(MDT) | MDT_KIND(END) | MDT_KIND(OTHER), kind))
        return true;
    ring->children[stage].usage.records += owned;
    bool routed = mdt_route_record(ring, kind, line, rest, in);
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

static bool take_user_line(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_span line,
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
        return mdt_take_answer_line(ring, stage, line, in, whole);
    struct mdt_edge edge;
    if (!mdt_take_edge(&fields, &edge) || !mdt_take_nothing(&fields))
        return false;
    if (mdt_has_edge(edges, edge) != (kind == MDT_RECORD_EDGE))
        mdt_toggle_edge(edges, edge);
    return true;
}

bool mdt_take_user_answer(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_input *in)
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

#include "loop/ring.h"

#include <unistd.h>

#define FULL_MODEL_KINDS (MDT_CANDIDATE_KINDS | MDT_KIND(CROSSING) | MDT_MARK_KINDS)

void mdt_queue(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_span text)
{
    struct mdt_ring_child *child = &ring->children[stage];
    mdt_put_bytes(&child->outbox, text.at, mdt_span_length(text));
    child->usage.bytes_in += mdt_span_length(text);
    if (ring->options->trace)
        MDT_APPEND(&child->untraced, text.at, mdt_span_length(text));
}

void mdt_post(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_span text)
{
    if (ring->children[stage].briefed)
        mdt_queue(ring, stage, text);
}

mdt_kinds mdt_kinds_wanted_by(const struct mdt_ring *ring, enum mdt_stage_id stage)
{
    mdt_kinds kinds = 0;
    for (enum mdt_record kind = 0; kind < MDT_RECORD_KINDS; kind++)
        kinds |= (mdt_kinds)mdt_has_stage(mdt_record_types[kind].readers, stage) << kind;
    return stage == MDT_CNF && ring->state.scope != MDT_SCOPE_ALL ? kinds & ~FULL_MODEL_KINDS
                                                                  : kinds;
}

void mdt_post_state(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    mdt_kinds kinds = mdt_kinds_wanted_by(ring, stage) & ~MDT_GRAPH_KINDS;
    mdt_kinds cumulative = 0;
    for (enum mdt_record kind = 0; kind < MDT_RECORD_KINDS; kind++)
        cumulative |= (mdt_kinds)mdt_record_types[kind].cumulative << kind;
    ring->children[stage].stale = kinds & ~cumulative;
    struct mdt_output text = {0};
    mdt_put_state(&text, &ring->state, kinds & cumulative);
    mdt_post(ring, stage, mdt_span_of_bytes(&text.text));
    mdt_output_close(&text);
}

void mdt_post_round_end(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    mdt_kinds kinds = child->stale;
    child->stale = 0;
    struct mdt_output text = {0};
    if (mdt_has_kind(kinds, MDT_RECORD_CROSSING))
        mdt_put(&text, "clear crossing\n");
    mdt_put_state(&text, &ring->state, (kinds & mdt_kinds_wanted_by(ring, stage)) | MDT_KIND(END));
    mdt_post(ring, stage, mdt_span_of_bytes(&text.text));
    mdt_output_close(&text);
}

bool mdt_route_record(struct mdt_ring *ring, enum mdt_record kind, struct mdt_span line,
                      struct mdt_span rest, const struct mdt_input *in)
{
    if (!mdt_parse_record(&ring->state, kind, line, rest, in, &ring->error))
        return false;
    mdt_extend_streak(&ring->streak, kind);
    enum mdt_record subject = kind == MDT_RECORD_CLEAR ? mdt_record_subject(line) : kind;
    const struct mdt_record_type *type = &mdt_record_types[subject];
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++) {
        if (!mdt_has_stage(type->readers, stage))
            continue;
        if (type->cumulative) {
            mdt_post(ring, stage, line);
            mdt_post(ring, stage, mdt_span_of("\n"));
        } else {
            ring->children[stage].stale |= (mdt_kinds)1 << subject;
        }
    }
    return true;
}

size_t mdt_route_bulk(struct mdt_ring *ring, struct mdt_span *text)
{
    const char *start = text->at;
    size_t lines = mdt_take_bulk(&ring->state, &ring->streak, text);
    ring->children[MDT_DELAUNAY].usage.records += lines;
    for (enum mdt_stage_id stage = 0; lines && stage < MDT_RING_STAGES; stage++)
        if (mdt_has_stage(mdt_record_types[MDT_RECORD_EDGE].readers, stage))
            mdt_post(ring, stage, (struct mdt_span){start, text->at});
    return lines;
}

void mdt_ring_release(struct mdt_ring *ring)
{
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++) {
        struct mdt_ring_child *child = &ring->children[stage];
        if (child->to)
            (void)close(child->to);
        mdt_input_close(&child->from);
        mdt_command_line_release(&child->command);
        mdt_output_close(&child->outbox);
        MDT_RELEASE(&child->untraced);
    }
    mdt_formula_release(&ring->formula);
    mdt_map_release(&ring->clause_lines);
}

void mdt_ring_set(struct mdt_ring *ring, enum mdt_setting setting, uint64_t value)
{
    if (ring->state.settings[setting] == value)
        return;
    ring->state.settings[setting] = value;
    struct mdt_output line = {0};
    mdt_put_setting(&line, setting, value);
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++)
        mdt_post(ring, stage, mdt_span_of_bytes(&line.text));
    mdt_output_close(&line);
}

void mdt_ring_set_bound(struct mdt_ring *ring, const struct mdt_bound *bound)
{
    mdt_bound_copy(&ring->state.bound, bound);
    mdt_state_clear(&ring->state, MDT_KIND(VIOLATION));
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++)
        if (mdt_has_stage(mdt_record_types[MDT_RECORD_BOUND].readers, stage))
            ring->children[stage].stale |= MDT_KIND(BOUND);
}

bool mdt_ring_tell(struct mdt_ring *ring, struct mdt_span records)
{
    const struct mdt_input in = {.name = ring->children[MDT_CNF].title};
    while (records.at < records.end) {
        struct mdt_span line = mdt_take_line(&records);
        struct mdt_span rest = line;
        enum mdt_record kind = mdt_take_record(&rest);
        if (!mdt_route_record(ring, kind, line, rest, &in)) {
            /* Only a formula's variable map can put a wrong point into the loop's own records. */
            ring->error.code = MDT_EXIT_CHILD;
            return false;
        }
    }
    return true;
}

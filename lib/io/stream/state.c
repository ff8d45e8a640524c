#include "io/stream/state.h"

#include "core/geometry/locate.h"
#include "io/read/shapes.h"
#include "io/stream/form.h"
#include "io/stream/repeats.h"

static bool take_clear(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_span rest = text->fields.rest;
    enum mdt_record subject = mdt_take_record(&rest);
    if (!mdt_record_types[subject].clears)
        return mdt_field_expected(&text->fields,
                                  "edge, require, bound, threshold, crossing or clause");
    text->fields.rest = rest;
    mdt_state_see(state, subject);
    mdt_state_clear(state, mdt_record_types[subject].clears);
    return true;
}

static const struct mdt_form mdt_clear_form = {"KIND", take_clear, NULL, NULL};

const struct mdt_form *const mdt_record_forms[MDT_RECORD_KINDS] = {
#define RECORD(kind, form, ...) &mdt_##form##_form,
#include "io/stream/record_table.h"
#undef RECORD
};

void mdt_state_init(struct mdt_state *state)
{
    *state = (struct mdt_state){.version = MDT_PLAIN_VERSION,
                                .numbers = MDT_NUMBERS_UNDECIDED,
                                .status = MDT_STATUS_NONE,
                                .tuning = mdt_default_tuning};
}

void mdt_state_release(struct mdt_state *state)
{
    mdt_state_clear(state, MDT_ALL_KINDS & ~MDT_GRAPH_KINDS);
    mdt_graph_release(&state->graph);
    MDT_RELEASE(&state->new_graph);
    MDT_RELEASE(&state->graph_changes);
    MDT_RELEASE(&state->required_changes);
    mdt_point_list_release(&state->list);
    MDT_RELEASE(&state->segments);
    MDT_RELEASE(&state->listed[MDT_KEPT]);
    MDT_RELEASE(&state->listed[MDT_FORBIDDEN]);
    mdt_lists_free(state->points.lists);
    mdt_domain_free(state->points.domain);
    mdt_points_release(&state->points);
}

bool mdt_state_build_points(struct mdt_state *state, const struct mdt_input *in, bool quiet,
                            uint32_t **located, struct mdt_error *error)
{
    struct mdt_shapes *shapes = &state->list.shapes;
    bool repeats_matter =
        state->list.heights.count ||
        (state->list.labels.count && state->list.labels.count < state->list.points.count);
    MDT_ARRAY(struct mdt_written_point) listed = {0};
    if (located || repeats_matter)
        MDT_APPEND(&listed, state->list.points.at, state->list.points.count);
    MDT_ARRAY(struct mdt_written_point) corners = {0};
    for (size_t i = 0; i < shapes->corners.count; i++)
        MDT_PUSH(&corners) = state->list.points.at[shapes->corners.at[i]];
    struct mdt_error cause;
    bool built = (state->adopt && state->adopt(&state->points, &state->list, state->numbers)) ||
                 mdt_points_build(&state->points, &state->list, state->numbers,
                                  mdt_state_threads(state), &cause) ||
                 MDT_FAIL(error, cause.code, "%s: %s", in->name, cause.message);
    if (built) {
        state->numbers = state->points.numbers;
        mdt_graph_build(&state->graph, state->points.count, NULL, 0);
    }
    bool inherits = repeats_matter && state->points.repeats;
    uint32_t *all = built && (located || inherits)
                        ? mdt_locate_points(&state->points, listed.at, listed.count)
                        : NULL;
    if (built && inherits)
        mdt_inherit_from_repeats(state, listed.at, all, listed.count, quiet ? NULL : in);
    if (located)
        *located = all;
    else
        free(all);
    MDT_RELEASE(&listed);
    if (built && shapes->chains.count) {
        uint32_t *indices = mdt_locate_points(&state->points, corners.at, corners.count);
        built = mdt_take_shapes(&state->points, &state->list, indices, in, quiet, error);
        free(indices);
        state->version = mdt_version_for(&state->points);
    }
    mdt_shapes_release(shapes);
    MDT_RELEASE(&corners);
    return built;
}

void mdt_state_begin_round(struct mdt_state *state)
{
    state->seen = 0;
    state->restated = state->graph_replaced = false;
    state->graph_changes.count = state->required_changes.count = 0;
}

void mdt_state_see(struct mdt_state *state, enum mdt_record kind)
{
    if (mdt_has_kind(state->seen, kind))
        return;
    mdt_state_clear(state, mdt_record_types[kind].voids & ~state->seen);
    state->seen |= (mdt_kinds)1 << kind;
    state->ever_seen |= state->seen;
}

void mdt_state_clear(struct mdt_state *state, mdt_kinds kinds)
{
    for (; kinds; kinds &= kinds - 1) {
        enum mdt_record kind = (enum mdt_record)__builtin_ctzll(kinds);
        const struct mdt_form *form = mdt_record_forms[kind];
        if (form && form->clear)
            form->clear(state, kind);
    }
}

bool mdt_parse_record(struct mdt_state *state, enum mdt_record kind, struct mdt_span line,
                      struct mdt_span rest, const struct mdt_input *in, struct mdt_error *error)
{
    if (kind == MDT_RECORD_COMMENT)
        return true;
    struct mdt_record_text text = {kind, line, {rest, &state->points, in, error}};
    mdt_state_see(state, kind);
    return mdt_record_forms[kind]->take(state, &text) && mdt_take_nothing(&text.fields);
}

void mdt_put_state(struct mdt_output *out, const struct mdt_state *state, mdt_kinds kinds)
{
    for (enum mdt_record kind = 0; kind < MDT_RECORD_COMMENT; kind++)
        if (mdt_has_kind(kinds, kind) && mdt_record_forms[kind]->put)
            mdt_record_forms[kind]->put(out, state, kind);
}

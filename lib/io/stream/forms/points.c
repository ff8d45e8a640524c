/* The records that give the points, their domain and their lists. Those of `point` are written with
 * all the others. */
#include "io/read/number.h"
#include "io/stream/form.h"

#include <inttypes.h>

static bool take_numbers(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    static const char *const words[] = {"decimal", "double", NULL};
    int numbers = 0;
    if (!mdt_take_word(fields, words, "decimal or double", &numbers))
        return false;
    if (state->numbers != MDT_NUMBERS_UNDECIDED && state->numbers != numbers)
        return MDT_BAD_LINE(fields->in, fields->error, "the numbers are already read as %s",
                            words[state->numbers]);
    state->numbers = numbers;
    return true;
}

const struct mdt_form mdt_numbers_form = {"decimal|double", take_numbers, NULL, NULL};

static bool take_text(struct mdt_state *state, struct mdt_record_text *text)
{
    char **member = (char **)((char *)state + mdt_record_members[text->kind]);
    free(*member);
    *member = mdt_take_text(&text->fields);
    return true;
}

const struct mdt_form mdt_text_form = {"TEXT", take_text, NULL, NULL};

static bool take_coordinate(struct mdt_state *state, struct mdt_fields *fields, const char *axis,
                            struct mdt_decimal *number)
{
    struct mdt_span field = mdt_take_field(&fields->rest);
    enum mdt_number_status status = mdt_parse_decimal(field, number);
    state->list.rounded |= status == MDT_NUMBER_ROUNDED;
    return !mdt_number_fault(status) ||
           MDT_BAD_LINE(fields->in, fields->error, "%s is %s: \"%.*s\"", axis,
                        mdt_number_fault(status), MDT_SHOW(field));
}

static bool same_number(const struct mdt_state *state, struct mdt_decimal a, struct mdt_decimal b)
{
    return (a.digits == b.digits && a.exponent == b.exponent) ||
           (state->numbers == MDT_NUMBERS_DOUBLE &&
            mdt_decimal_to_double(a) == mdt_decimal_to_double(b));
}

static bool take_point(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    struct mdt_written_point point;
    if (!mdt_take_id(fields, &point.id) || !take_coordinate(state, fields, "x", &point.x) ||
        !take_coordinate(state, fields, "y", &point.y))
        return false;
    if (!state->points.count) {
        MDT_PUSH(&state->list.points) = point;
        return state->list.points.count <= MDT_POINT_LIMIT ||
               MDT_BAD_LINE(fields->in, fields->error, "more than %d points", MDT_POINT_LIMIT);
    }
    uint32_t index = mdt_point_index(&state->points, point.id);
    if (index == MDT_NO_POINT || !same_number(state, point.x, state->points.written[index].x) ||
        !same_number(state, point.y, state->points.written[index].y))
        return MDT_BAD_LINE(fields->in, fields->error,
                            "point %" PRIu32 " is new or has moved: the points come first in the "
                            "first round, and do not change",
                            point.id);
    state->restated = state->rounds > 0;
    return true;
}

static void put_points(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    mdt_put_points(out, state);
}

const struct mdt_form mdt_point_form = {"I X Y", take_point, put_points, NULL};

static bool take_label(struct mdt_state *state, struct mdt_record_text *text)
{
    uint32_t id = 0;
    if (!mdt_take_id(&text->fields, &id))
        return false;
    mdt_set_label(&state->list.labels, (struct mdt_label){id, mdt_take_text(&text->fields)});
    return true;
}

const struct mdt_form mdt_label_form = {"I TEXT", take_label, NULL, NULL};

static bool take_height(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    uint32_t id = 0;
    if (!mdt_take_id(fields, &id))
        return false;
    struct mdt_span field = mdt_take_field(&fields->rest);
    struct mdt_decimal number;
    const char *fault = mdt_number_fault(mdt_parse_decimal(field, &number));
    if (fault)
        return MDT_BAD_LINE(fields->in, fields->error, "the height is %s: \"%.*s\"", fault,
                            MDT_SHOW(field));
    mdt_set_label(&state->list.heights, (struct mdt_label){id, mdt_spell_number(field, number)});
    return true;
}

const struct mdt_form mdt_height_form = {"I Z", take_height, NULL, NULL};

static bool take_original(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    uint32_t id = 0;
    if (!mdt_take_id(fields, &id))
        return false;
    struct mdt_span both = mdt_trim(fields->rest);
    for (int axis = 0; axis < 2; axis++) {
        struct mdt_span rest = fields->rest;
        struct mdt_span field = mdt_take_field(&rest);
        struct mdt_decimal number;
        if (!mdt_is_json_number(field) || mdt_number_fault(mdt_parse_decimal(field, &number)))
            return mdt_field_expected(fields, "a number as JSON writes it");
        fields->rest = rest;
    }
    mdt_set_label(&state->list.originals,
                  (struct mdt_label){id, mdt_copy_text(both.at, mdt_span_length(both))});
    return true;
}

const struct mdt_form mdt_original_form = {"I X Y", take_original, NULL, NULL};

/* A later round may repeat what the domain has. */
static bool check_restated(const struct mdt_points *points, const mdt_segments *pieces,
                           struct mdt_fields *fields)
{
    for (size_t i = 0; i < pieces->count; i++) {
        struct mdt_segment piece = pieces->at[i];
        if (!mdt_is_constraint(points, piece.edge.a, piece.edge.b) ||
            mdt_dart_before(points, piece.edge.a, piece.edge.b)->weight * piece.weight < 0 ||
            (piece.weight && !points->domain->bounded))
            return MDT_BAD_LINE(
                fields->in, fields->error,
                "this is new: constraints come in the first round, and do not change");
    }
    return true;
}

static bool take_constraint(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    if (state->version < MDT_DOMAIN_VERSION)
        return MDT_BAD_LINE(fields->in, fields->error,
                            "a stream with constraints must start with \"mdt %d\"",
                            MDT_DOMAIN_VERSION);
    uint32_t from = 0;
    struct mdt_edge edge;
    struct mdt_fields again = *fields;
    if (!mdt_take_edge(fields, &edge) || !mdt_take_point(&again, &from))
        return false;
    mdt_add_segment(&state->segments, &state->points, from, edge.a + edge.b - from,
                    text->kind == MDT_RECORD_BOUNDARY);
    if (!state->rounds)
        return true;
    bool known = check_restated(&state->points, &state->segments, fields);
    state->segments.count = 0;
    return known;
}

const struct mdt_form mdt_constraint_form = {"I J", take_constraint, NULL, NULL};

static bool take_listed(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    enum mdt_list list = text->kind == MDT_RECORD_KEEP ? MDT_KEPT : MDT_FORBIDDEN;
    if (state->version < MDT_LISTS_VERSION)
        return MDT_BAD_LINE(fields->in, fields->error,
                            "a stream with %s edges must start with \"mdt %d\"",
                            mdt_list_names[list], MDT_LISTS_VERSION);
    struct mdt_edge edge;
    if (!mdt_take_edge(fields, &edge))
        return false;
    if (!state->rounds)
        MDT_PUSH(&state->listed[list]) = edge;
    return !state->rounds || mdt_is_listed(&state->points, list, edge.a, edge.b) ||
           MDT_BAD_LINE(fields->in, fields->error,
                        "this is new: %s edges come in the first round, and do not change",
                        mdt_list_names[list]);
}

const struct mdt_form mdt_listed_form = {"I J", take_listed, NULL, NULL};

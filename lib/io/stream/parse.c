#include "io/stream/parse.h"

#include "io/stream/cuts.h"

#include <inttypes.h>

static bool parse_version(struct mdt_fields *fields)
{
    uint64_t version = 0;
    if (!mdt_take_unsigned(&fields->rest, &version))
        return mdt_field_expected(fields, "the format's version");
    return version == MDT_STREAM_VERSION ||
           MDT_BAD_LINE(fields->in, fields->error,
                        "the stream has format version %" PRIu64
                        ", and this mdt reads version %d%s",
                        version, MDT_STREAM_VERSION, version ? ": use a newer mdt" : "");
}

static bool parse_numbers(struct mdt_state *state, struct mdt_fields *fields)
{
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

static bool parse_point(struct mdt_state *state, struct mdt_fields *fields)
{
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

static bool parse_label(struct mdt_state *state, struct mdt_fields *fields)
{
    uint32_t id = 0;
    if (!mdt_take_id(fields, &id))
        return false;
    mdt_state_set_label(state, (struct mdt_label){id, mdt_take_text(fields)});
    return true;
}

static bool parse_setting(struct mdt_state *state, struct mdt_fields *fields)
{
    int setting = 0;
    if (!mdt_take_word(fields, mdt_setting_names, "the name of a setting", &setting))
        return false;
    const char *const *words = mdt_setting_words((enum mdt_setting)setting);
    if (!words)
        return mdt_take_unsigned(&fields->rest, &state->settings[setting]) ||
               mdt_field_expected(fields, "a whole number");
    int value = 0;
    if (!mdt_take_word(fields, words, "a value of this setting", &value))
        return false;
    state->settings[setting] = (uint64_t)value;
    return true;
}

static bool parse_clear(struct mdt_state *state, struct mdt_fields *fields)
{
    const mdt_kinds clearable = MDT_KIND(EDGE) | MDT_KIND(REQUIRE) | MDT_KIND(BOUND) |
                                MDT_KIND(THRESHOLD) | MDT_KIND(CROSSING) | MDT_KIND(CLAUSE);
    struct mdt_span rest = fields->rest;
    enum mdt_record kind = mdt_take_record(&rest);
    if (!mdt_has_kind(clearable, kind))
        return mdt_field_expected(fields, "edge, require, bound, threshold, crossing or clause");
    fields->rest = rest;
    mdt_state_see(state, kind);
    mdt_state_clear(state, (mdt_kinds)1 << kind);
    if (kind == MDT_RECORD_CROSSING)
        mdt_state_clear(state, MDT_MARK_KINDS);
    return true;
}

/* Numbers that are only for people, kept as they are written. */
static bool parse_digits(struct mdt_fields *fields, int count, bool may_be_infinite, char **text)
{
    struct mdt_span whole = mdt_trim(fields->rest);
    for (int i = 0; i < count; i++) {
        struct mdt_span rest = fields->rest;
        struct mdt_span field = mdt_take_field(&rest);
        struct mdt_decimal number;
        enum mdt_number_status status = mdt_parse_decimal(field, &number);
        if (status == MDT_NUMBER_MALFORMED ||
            (status == MDT_NUMBER_NOT_FINITE && !(may_be_infinite && mdt_span_is(field, "inf"))))
            return mdt_field_expected(fields, "a number");
        fields->rest = rest;
    }
    free(*text);
    *text = mdt_copy_text(whole.at, mdt_span_length(whole));
    return true;
}

static bool parse_violation(struct mdt_state *state, struct mdt_fields *fields)
{
    mdt_indices path = {0};
    bool taken = mdt_take_path(fields, &path);
    if (taken)
        mdt_path_list_add(&state->violations, mdt_path_of(&path));
    MDT_RELEASE(&path);
    return taken;
}

static bool parse_enumerated(struct mdt_state *state, struct mdt_fields *fields)
{
    int scope = 0;
    if (!mdt_take_word(fields, mdt_setting_words(MDT_SET_SCOPE), "all or violations", &scope))
        return false;
    state->scope = (enum mdt_scope)scope;
    return mdt_take_bound(fields, MDT_UPPER, &state->enumerated);
}

/* Takes the bound that ends a clause, and adds the clause to the list. */
static bool end_clause(struct mdt_clause_list *list, struct mdt_clause clause,
                       struct mdt_fields *fields)
{
    struct mdt_bound bound = {0};
    bool taken = mdt_take_bound(fields, MDT_UPPER, &bound);
    size_t known = list->bounds.count;
    if (taken && (!known || !mdt_same_bound(&bound, &list->bounds.at[known - 1])))
        MDT_PUSH(&list->bounds) = bound;
    else
        mdt_bound_release(&bound);
    if (taken) {
        clause.bound = list->bounds.count - 1;
        MDT_PUSH(list) = clause;
    }
    return taken;
}

static bool parse_clause(struct mdt_state *state, struct mdt_fields *fields)
{
    struct mdt_clause clause = {.first = state->clause_edges.count};
    if (!mdt_take_edge(fields, &clause.pair))
        return false;
    for (; mdt_skip_blanks(&fields->rest) && mdt_is_digit(*fields->rest.at); clause.count++) {
        struct mdt_edge edge;
        if (!mdt_take_edge(fields, &edge))
            return false;
        MDT_PUSH(&state->clause_edges) = edge;
    }
    return end_clause(&state->clauses, clause, fields);
}

static bool parse_path_clause(struct mdt_cut_records *cuts, struct mdt_fields *fields)
{
    struct mdt_clause clause = {.first = cuts->bundles.count};
    if (!mdt_take_edge(fields, &clause.pair) ||
        !mdt_take_bundles(fields, &cuts->table, &cuts->bundles))
        return false;
    clause.count = cuts->bundles.count - clause.first;
    return end_clause(&cuts->clauses, clause, fields);
}

static bool parse_strike(struct mdt_cut_records *cuts, struct mdt_fields *fields)
{
    mdt_bundle bundle = 0;
    if (!mdt_take_bundle(fields, &cuts->table, &bundle))
        return false;
    mdt_set_struck(cuts, bundle);
    return true;
}

static bool parse_status(struct mdt_state *state, struct mdt_fields *fields)
{
    static const char *const words[] = {"optimal", "stopped", NULL};
    int status = 0;
    if (!mdt_take_word(fields, words, "optimal or stopped", &status))
        return false;
    state->status = status;
    return true;
}

/* The records that start with an edge. */
static bool parse_edge_record(struct mdt_state *state, enum mdt_record kind,
                              struct mdt_fields *fields)
{
    struct mdt_edge edge;
    struct mdt_edge other = {0, 0};
    bool has_other = kind == MDT_RECORD_THRESHOLD || kind == MDT_RECORD_CROSSING;
    if (!mdt_take_edge(fields, &edge) || (has_other && !mdt_take_edge(fields, &other)))
        return false;
    switch (kind) {
    case MDT_RECORD_EDGE:
    case MDT_RECORD_REMOVE:
        mdt_state_set_edge(state, edge, kind == MDT_RECORD_EDGE);
        break;
    case MDT_RECORD_REQUIRE:
    case MDT_RECORD_RELEASE:
        mdt_state_set_required(state, edge, kind == MDT_RECORD_REQUIRE);
        break;
    case MDT_RECORD_CANDIDATE:
        MDT_PUSH(&state->candidates) = edge;
        fields->rest.at = fields->rest.end;
        break;
    case MDT_RECORD_THRESHOLD:
        *mdt_map_entry(&state->thresholds, mdt_edge_key(edge)) = mdt_edge_key(other);
        fields->rest.at = fields->rest.end;
        break;
    case MDT_RECORD_CROSSING:
        MDT_PUSH(&state->crossings) = (struct mdt_crossing){edge, other};
        break;
    case MDT_RECORD_ACTIVE:
        mdt_map_entry(&state->cuts.active, mdt_edge_key(edge));
        break;
    case MDT_RECORD_EXCLUDE:
        mdt_map_entry(&state->cuts.excluded, mdt_edge_key(edge));
        break;
    default:
        mdt_map_entry(kind == MDT_RECORD_REGION    ? &state->regions
                      : kind == MDT_RECORD_CERTAIN ? &state->certain
                                                   : &state->impossible,
                      mdt_edge_key(edge));
    }
    return true;
}

static bool keep_line(mdt_bytes *lines, struct mdt_span line, struct mdt_fields *fields)
{
    MDT_APPEND(lines, line.at, mdt_span_length(line));
    MDT_PUSH(lines) = '\n';
    fields->rest.at = fields->rest.end;
    return true;
}

static bool parse_other(struct mdt_state *state, struct mdt_span line, struct mdt_fields *fields)
{
    fields->rest = line;
    struct mdt_span rest = line;
    struct mdt_span tag = mdt_take_field(&rest);
    for (const char *c = tag.at; c < tag.end; c++)
        if (!(*c >= 'a' && *c <= 'z') &&
            (c == tag.at || !(mdt_is_digit(*c) || *c == '-' || *c == '_')))
            return mdt_field_expected(fields, "a record");
    return keep_line(&state->other, line, fields);
}

static bool parse_fields(struct mdt_state *state, enum mdt_record kind, struct mdt_span line,
                         struct mdt_fields *fields)
{
    switch (kind) {
    case MDT_RECORD_MDT:
        return parse_version(fields);
    case MDT_RECORD_NUMBERS:
        return parse_numbers(state, fields);
    case MDT_RECORD_POINT:
        return parse_point(state, fields);
    case MDT_RECORD_NAME:
        free(state->list.name);
        state->list.name = mdt_take_text(fields);
        return true;
    case MDT_RECORD_LABEL:
        return parse_label(state, fields);
    case MDT_RECORD_SET:
        return parse_setting(state, fields);
    case MDT_RECORD_CLEAR:
        return parse_clear(state, fields);
    case MDT_RECORD_BOUND:
        return mdt_take_bound(fields, MDT_UPPER, &state->bound);
    case MDT_RECORD_DILATION:
        return parse_digits(fields, 1, true, &state->dilation);
    case MDT_RECORD_PATH:
        return mdt_take_path(fields, &state->path);
    case MDT_RECORD_VIOLATION:
        return parse_violation(state, fields);
    case MDT_RECORD_ENUMERATED:
        return parse_enumerated(state, fields);
    case MDT_RECORD_SUPERGRAPH:
        return mdt_take_bound(fields, MDT_UPPER, &state->supergraph);
    case MDT_RECORD_CONFLICT:
        state->conflict = true;
        return true;
    case MDT_RECORD_CLAUSE:
        return parse_clause(state, fields);
    case MDT_RECORD_HUB:
        return mdt_take_hub(fields, &state->cuts.table);
    case MDT_RECORD_CUT:
        return mdt_take_cut(fields, &state->cuts.table);
    case MDT_RECORD_PATH_CLAUSE:
        return parse_path_clause(&state->cuts, fields);
    case MDT_RECORD_STRIKE:
        return parse_strike(&state->cuts, fields);
    case MDT_RECORD_OPTIMUM:
        return mdt_take_bound(fields, MDT_LOWER, &state->optimum);
    case MDT_RECORD_LOWER:
        return parse_digits(fields, 1, false, &state->lower);
    case MDT_RECORD_STATUS:
        return parse_status(state, fields);
    case MDT_RECORD_ENCLOSURE:
        return parse_digits(fields, 2, false, &state->enclosure);
    case MDT_RECORD_PART:
        state->part.count = 0;
        return keep_line(&state->part, line, fields);
    case MDT_RECORD_CERTIFICATE:
        return keep_line(&state->certificate, line, fields);
    case MDT_RECORD_OTHER:
        return parse_other(state, line, fields);
    case MDT_RECORD_END:
        mdt_state_settle_graph(state);
        state->rounds++;
        return true;
    default:
        return parse_edge_record(state, kind, fields);
    }
}

bool mdt_parse_record(struct mdt_state *state, enum mdt_record kind, struct mdt_span line,
                      struct mdt_span rest, const struct mdt_input *in, struct mdt_error *error)
{
    if (kind == MDT_RECORD_COMMENT)
        return true;
    struct mdt_fields fields = {rest, &state->points, in, error};
    mdt_state_see(state, kind);
    return parse_fields(state, kind, line, &fields) && mdt_take_nothing(&fields);
}

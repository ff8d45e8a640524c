/* Forms that several records can share. */
#include "io/stream/form.h"

static void *member_of(struct mdt_state *state, enum mdt_record kind)
{
    return (char *)state + mdt_record_members[kind];
}

static const void *value_of(const struct mdt_state *state, enum mdt_record kind)
{
    return (const char *)state + mdt_record_members[kind];
}

static bool take_flag(struct mdt_state *state, struct mdt_record_text *text)
{
    *(bool *)member_of(state, text->kind) = true;
    return true;
}

static void put_flag(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    if (*(const bool *)value_of(state, kind))
        mdt_put_format(out, "%s\n", mdt_record_tag(kind));
}

static void clear_flag(struct mdt_state *state, enum mdt_record kind)
{
    *(bool *)member_of(state, kind) = false;
}

const struct mdt_form mdt_flag_form = {"", take_flag, put_flag, clear_flag};

/* Numbers that are only for people, kept as they are written. */
static bool take_numbers(struct mdt_fields *fields, int count, bool may_be_infinite, char **kept)
{
    struct mdt_span whole = mdt_trim(fields->rest);
    for (int i = 0; i < count; i++)
        if (!mdt_take_digits(fields, may_be_infinite))
            return false;
    free(*kept);
    *kept = mdt_copy_text(whole.at, mdt_span_length(whole));
    return true;
}

static bool take_digits(struct mdt_state *state, struct mdt_record_text *text)
{
    return take_numbers(&text->fields, 1, false, member_of(state, text->kind));
}

static bool take_dilation(struct mdt_state *state, struct mdt_record_text *text)
{
    return take_numbers(&text->fields, 1, true, member_of(state, text->kind));
}

static bool take_interval(struct mdt_state *state, struct mdt_record_text *text)
{
    return take_numbers(&text->fields, 2, false, member_of(state, text->kind));
}

static void put_digits(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    char *const *digits = value_of(state, kind);
    if (*digits)
        mdt_put_format(out, "%s %s\n", mdt_record_tag(kind), *digits);
}

static void clear_digits(struct mdt_state *state, enum mdt_record kind)
{
    char **digits = member_of(state, kind);
    free(*digits);
    *digits = NULL;
}

const struct mdt_form mdt_digits_form = {"D", take_digits, put_digits, clear_digits};
const struct mdt_form mdt_dilation_form = {"D", take_dilation, put_digits, clear_digits};
const struct mdt_form mdt_interval_form = {"LO HI", take_interval, put_digits, clear_digits};

static bool take_set_member(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_edge edge;
    if (!mdt_take_edge(&text->fields, &edge))
        return false;
    mdt_map_entry(member_of(state, text->kind), mdt_edge_key(edge));
    return true;
}

static void put_edge_set(struct mdt_output *out, const struct mdt_state *state,
                         enum mdt_record kind)
{
    mdt_put_edge_set(out, &state->points, kind, value_of(state, kind));
}

static void clear_edge_set(struct mdt_state *state, enum mdt_record kind)
{
    mdt_map_release(member_of(state, kind));
}

const struct mdt_form mdt_edge_set_form = {"I J", take_set_member, put_edge_set, clear_edge_set};

static bool take_path(struct mdt_state *state, struct mdt_record_text *text)
{
    return mdt_take_path(&text->fields, member_of(state, text->kind));
}

static void put_path(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    const mdt_indices *path = value_of(state, kind);
    if (path->count)
        mdt_put_path_record(out, &state->points, kind, mdt_path_of(path));
}

static void clear_path(struct mdt_state *state, enum mdt_record kind)
{
    mdt_indices *path = member_of(state, kind);
    MDT_RELEASE(path);
}

const struct mdt_form mdt_path_form = {"PATH", take_path, put_path, clear_path};

static bool take_listed_path(struct mdt_state *state, struct mdt_record_text *text)
{
    mdt_indices path = {0};
    bool taken = mdt_take_path(&text->fields, &path);
    if (taken)
        mdt_path_list_add(member_of(state, text->kind), mdt_path_of(&path));
    MDT_RELEASE(&path);
    return taken;
}

static void put_path_list(struct mdt_output *out, const struct mdt_state *state,
                          enum mdt_record kind)
{
    const struct mdt_path_list *list = value_of(state, kind);
    for (size_t i = 0; i < list->ends.count; i++)
        mdt_put_path_record(out, &state->points, kind, mdt_path_list_get(list, i));
}

static void clear_path_list(struct mdt_state *state, enum mdt_record kind)
{
    mdt_path_list_release(member_of(state, kind));
}

const struct mdt_form mdt_path_list_form = {"PATH", take_listed_path, put_path_list,
                                            clear_path_list};

static bool take_upper_bound(struct mdt_state *state, struct mdt_record_text *text)
{
    return mdt_take_bound(&text->fields, MDT_UPPER, member_of(state, text->kind));
}

static bool take_lower_bound(struct mdt_state *state, struct mdt_record_text *text)
{
    return mdt_take_bound(&text->fields, MDT_LOWER, member_of(state, text->kind));
}

static void put_bound(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    if (mdt_bound_is_set(value_of(state, kind)))
        mdt_put_bound_record(out, &state->points, kind, value_of(state, kind));
}

static void clear_bound(struct mdt_state *state, enum mdt_record kind)
{
    mdt_bound_release(member_of(state, kind));
}

const struct mdt_form mdt_upper_bound_form = {"BOUND", take_upper_bound, put_bound, clear_bound};
const struct mdt_form mdt_lower_bound_form = {"at-least VALUE|above VALUE", take_lower_bound,
                                              put_bound, clear_bound};

/* For a record that has a reader of its own, or none. */
static bool take_line(struct mdt_state *state, struct mdt_record_text *text)
{
    mdt_bytes *lines = member_of(state, text->kind);
    MDT_APPEND(lines, text->line.at, mdt_span_length(text->line));
    MDT_PUSH(lines) = '\n';
    text->fields.rest.at = text->fields.rest.end;
    return true;
}

static void put_lines(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    const mdt_bytes *lines = value_of(state, kind);
    mdt_put_bytes(out, lines->at, lines->count);
}

static void clear_lines(struct mdt_state *state, enum mdt_record kind)
{
    mdt_bytes *lines = member_of(state, kind);
    MDT_RELEASE(lines);
}

static bool take_last_line(struct mdt_state *state, struct mdt_record_text *text)
{
    clear_lines(state, text->kind);
    return take_line(state, text);
}

static bool take_other(struct mdt_state *state, struct mdt_record_text *text)
{
    text->fields.rest = text->line;
    struct mdt_span rest = text->line;
    struct mdt_span tag = mdt_take_field(&rest);
    for (const char *c = tag.at; c < tag.end; c++)
        if (!(*c >= 'a' && *c <= 'z') &&
            (c == tag.at || !(mdt_is_digit(*c) || *c == '-' || *c == '_')))
            return mdt_field_expected(&text->fields, "a record");
    return take_line(state, text);
}

const struct mdt_form mdt_lines_form = {"…", take_line, put_lines, clear_lines};
const struct mdt_form mdt_last_line_form = {"…", take_last_line, put_lines, clear_lines};
const struct mdt_form mdt_other_form = {"…", take_other, put_lines, clear_lines};

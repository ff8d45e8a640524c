/* The records that speak of the stream and its run, and not of geometry. */
#include "io/stream/form.h"

#include <inttypes.h>

static bool take_version(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    uint64_t version = 0;
    if (!mdt_take_unsigned(&fields->rest, &version))
        return mdt_field_expected(fields, "the format's version");
    if (version < MDT_PLAIN_VERSION || version > MDT_LISTS_VERSION)
        return MDT_BAD_LINE(
            fields->in, fields->error,
            "the stream has format version %" PRIu64 ", and this mdt reads versions %d to %d%s",
            version, MDT_PLAIN_VERSION, MDT_LISTS_VERSION, version ? ": use a newer mdt" : "");
    state->version = state->version > (int)version ? state->version : (int)version;
    return true;
}

static void put_version(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    mdt_put_version(out, mdt_version_for(&state->points));
}

const struct mdt_form mdt_version_form = {"1|2|3", take_version, put_version, NULL};

static bool take_tuning(struct mdt_state *state, struct mdt_fields *fields)
{
    struct mdt_error cause;
    (void)mdt_take_field(&fields->rest);
    return mdt_tune(&state->tuning, mdt_take_field(&fields->rest), &cause) ||
           MDT_BAD_LINE(fields->in, fields->error, "%s", cause.message);
}

static bool take_setting(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_fields *fields = &text->fields;
    struct mdt_span rest = fields->rest;
    struct mdt_span name = mdt_take_field(&rest);
    if (mdt_span_is(name, "tune"))
        return take_tuning(state, fields);
    enum mdt_setting setting = mdt_find_setting(name);
    if (setting == MDT_SETTINGS)
        return mdt_field_expected(fields, "the name of a setting");
    fields->rest = rest;
    const char *const *words = mdt_setting_words(setting);
    if (!words)
        return mdt_take_unsigned(&fields->rest, &state->settings[setting]) ||
               mdt_field_expected(fields, "a whole number");
    int value = 0;
    if (!mdt_take_word(fields, words, "a value of this setting", &value))
        return false;
    state->settings[setting] = (uint64_t)value;
    return true;
}

static void put_settings(struct mdt_output *out, const struct mdt_state *state,
                         enum mdt_record kind)
{
    (void)kind;
    for (enum mdt_setting setting = 0; setting < MDT_SETTINGS; setting++)
        if (setting != MDT_SET_ECHO && state->settings[setting])
            mdt_put_setting(out, setting, state->settings[setting]);
    mdt_put_tuning(out, &state->tuning, "set tune ");
}

const struct mdt_form mdt_setting_form = {"NAME VALUE", take_setting, put_settings, NULL};

static const char *const statuses[] = {"optimal", "stopped", NULL};

static bool take_status(struct mdt_state *state, struct mdt_record_text *text)
{
    int status = 0;
    if (!mdt_take_word(&text->fields, statuses, "optimal or stopped", &status))
        return false;
    state->status = status;
    return true;
}

static void put_status(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    if (state->status != MDT_STATUS_NONE)
        mdt_put_format(out, "%s %s\n", mdt_record_tag(kind), statuses[state->status]);
}

static void clear_status(struct mdt_state *state, enum mdt_record kind)
{
    (void)kind;
    state->status = MDT_STATUS_NONE;
}

const struct mdt_form mdt_status_form = {"optimal|stopped", take_status, put_status, clear_status};

static bool take_end(struct mdt_state *state, struct mdt_record_text *text)
{
    struct mdt_error cause;
    if (!mdt_set_domain(&state->points, &state->segments, &cause) ||
        (!state->rounds &&
         !mdt_extend_lists(&state->points, state->listed, &state->list.labels, &cause)))
        return MDT_FAIL(text->fields.error, cause.code, "%s: %s", text->fields.in->name,
                        cause.message);
    mdt_state_settle_graph(state);
    state->rounds++;
    return true;
}

static void put_end(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind)
{
    (void)state;
    (void)kind;
    mdt_put(out, "end\n");
}

const struct mdt_form mdt_end_form = {"", take_end, put_end, NULL};

/* Whether an object is a feature shows only at its close, so events are logged until then. What
 * holds coordinates leaves the log at once. */
#include "io/read/json_features.h"

#include "io/read/features.h"
#include "io/read/heights.h"
#include "io/read/names.h"

/* Unless attributes are kept, the log stays within these. */
enum { MOST_ENTRIES = 1 << 16, MOST_TEXT_BYTES = 2 * MDT_DIGIT_LIMIT };

struct entry {
    enum mdt_json_event event;
    size_t at, length; /* its text */
    size_t end;        /* of a value: the entry after it */
};

enum key { OTHER_KEY, GEOMETRY_KEY, POSITIONS_KEY, PROPERTIES_KEY, DEFINED_KEY };

struct frame {
    size_t first_entry;
    size_t member_entry; /* where its current member or item starts */
    size_t first_point;
    uint64_t items;
    enum key key; /* of its current member */
    bool object;
    bool geometric;   /* it holds a coordinate */
    bool in_geometry; /* it is a feature's geometry, or a part of that */
    bool shaped;      /* it has a geometry, or is one */
    bool collection;  /* it holds a list of features */
    bool wraps;       /* one of its members is the last feature */
};

struct watcher {
    struct mdt_reading *reading;
    mdt_json_handler *handler;
    void *context;
    MDT_ARRAY(struct entry) log;
    mdt_bytes texts;
    mdt_indices members; /* of a feature: the entries of their keys */
    struct frame frames[MDT_JSON_DEPTH_LIMIT + 1];
    struct frame *top;
};

static struct mdt_span text_of(const struct watcher *watcher, size_t entry)
{
    const char *at = watcher->texts.at + watcher->log.at[entry].at;
    return (struct mdt_span){at, at + watcher->log.at[entry].length};
}

static inline void log_event(struct watcher *watcher, enum mdt_json_event event,
                             struct mdt_span text)
{
    size_t length = mdt_span_length(text);
    if (!watcher->reading->attributes && length > MOST_TEXT_BYTES)
        length = MOST_TEXT_BYTES;
    size_t end = watcher->log.count + 1;
    MDT_PUSH(&watcher->log) = (struct entry){event, watcher->texts.count, length, end};
    MDT_APPEND(&watcher->texts, text.at, length);
}

static void cut_log(struct watcher *watcher, size_t entry)
{
    if (entry < watcher->log.count) {
        watcher->texts.count = watcher->log.at[entry].at;
        watcher->log.count = entry;
    }
}

/* Python writes NaN and Infinity, which JSON does not have. */
static struct mdt_value scalar_of(const struct watcher *watcher, size_t entry)
{
    struct mdt_span text = text_of(watcher, entry);
    enum mdt_json_event event = watcher->log.at[entry].event;
    if (event == MDT_JSON_LITERAL && !mdt_span_is(text, "true") && !mdt_span_is(text, "false"))
        return (struct mdt_value){0, MDT_VALUE_NULL, mdt_span_of("")};
    return (struct mdt_value){0,
                              event == MDT_JSON_NUMBER    ? mdt_number_type(text)
                              : event == MDT_JSON_LITERAL ? MDT_VALUE_BOOLEAN
                                                          : MDT_VALUE_TEXT,
                              text};
}

static void put_string(struct mdt_output *out, struct mdt_span text)
{
    mdt_put_char(out, '"');
    while (text.at < text.end) {
        char bytes[4];
        uint32_t character = mdt_take_character(&text);
        if (character < ' ')
            mdt_put_format(out, "\\u%04x", character);
        else if (character == '"' || character == '\\')
            mdt_put_format(out, "\\%c", (char)character);
        else
            mdt_put_bytes(out, bytes, mdt_format_character(bytes, character));
    }
    mdt_put_char(out, '"');
}

static void put_json(const struct watcher *watcher, size_t entry, struct mdt_output *out)
{
    const struct entry *log = watcher->log.at;
    enum mdt_json_event event = log[entry].event;
    struct mdt_span text = scalar_of(watcher, entry).text;
    if (event == MDT_JSON_STRING || event == MDT_JSON_KEY)
        put_string(out, text);
    else if (text.at < text.end)
        mdt_put_bytes(out, text.at, mdt_span_length(text));
    else
        mdt_put(out, "null");
    if (event != MDT_JSON_OBJECT && event != MDT_JSON_ARRAY)
        return;
    for (size_t i = entry + 1; i < log[entry].end; i = log[i].end) {
        put_json(watcher, i, out);
        if (log[i].end < log[entry].end)
            mdt_put_char(out, log[i].event == MDT_JSON_KEY ? ':' : ',');
    }
    mdt_put_char(out, event == MDT_JSON_OBJECT ? '}' : ']');
}

static enum key kind_of(struct mdt_span key)
{
#define KEY(name, kind)                                                                            \
    {                                                                                              \
        name, sizeof(name) - 1, kind                                                               \
    }
    static const struct {
        const char *name;
        size_t length;
        enum key kind;
    } keys[] = {
        KEY("geometry", GEOMETRY_KEY),
        KEY("coordinates", POSITIONS_KEY),
        KEY("rings", POSITIONS_KEY),
        KEY("properties", PROPERTIES_KEY),
        KEY("attributes", PROPERTIES_KEY),
        KEY("type", DEFINED_KEY),
        KEY("bbox", DEFINED_KEY),
        KEY("crs", DEFINED_KEY),
        KEY("spatialReference", DEFINED_KEY),
        KEY("geometry_name", DEFINED_KEY),
    };
#undef KEY
    for (size_t i = 0; i < MDT_COUNT(keys); i++)
        if (mdt_same_word(key, (struct mdt_span){keys[i].name, keys[i].name + keys[i].length}))
            return keys[i].kind;
    return OTHER_KEY;
}

/* The member with one of these keys, the earlier the better, or SIZE_MAX. */
static size_t find_member(const struct watcher *watcher, const char *keys)
{
    size_t best = SIZE_MAX;
    int best_position = INT32_MAX;
    for (size_t i = 0; i < watcher->members.count; i++) {
        int position = mdt_word_position(text_of(watcher, watcher->members.at[i]), keys);
        if (position >= 0 && position < best_position) {
            best = watcher->members.at[i];
            best_position = position;
        }
    }
    return best;
}

/* The properties come first. The members that the formats define for a feature are no attributes,
 * but for an id that the properties lack. */
static void list_members(struct watcher *watcher, const struct frame *frame)
{
    const struct entry *log = watcher->log.at;
    watcher->members.count = 0;
    for (size_t key = frame->first_entry + 1; key < watcher->log.count; key = log[key + 1].end)
        if (log[key + 1].event == MDT_JSON_OBJECT &&
            kind_of(text_of(watcher, key)) == PROPERTIES_KEY)
            for (size_t inner = key + 2; inner < log[key + 1].end; inner = log[inner + 1].end)
                MDT_PUSH(&watcher->members) = (uint32_t)inner;
    for (size_t key = frame->first_entry + 1; key < watcher->log.count; key = log[key + 1].end) {
        struct mdt_span name = text_of(watcher, key);
        enum key kind = kind_of(name);
        bool defined = kind == PROPERTIES_KEY
                           ? frame->shaped || log[key + 1].event == MDT_JSON_OBJECT
                           : frame->shaped && kind == DEFINED_KEY;
        if (!defined && !(mdt_span_is(name, "id") && find_member(watcher, "id") != SIZE_MAX))
            MDT_PUSH(&watcher->members) = (uint32_t)key;
    }
}

/* Returns the member that gives them, or SIZE_MAX. */
static size_t take_heights(struct watcher *watcher, const struct frame *frame)
{
    struct mdt_reading *reading = watcher->reading;
    size_t best = SIZE_MAX;
    int best_rank = 0;
    for (size_t i = 0; i < watcher->members.count; i++) {
        struct mdt_span key = text_of(watcher, watcher->members.at[i]);
        int rank = reading->height_column ? mdt_same_word(key, mdt_span_of(reading->height_column))
                                          : mdt_height_rank(key);
        if (rank > best_rank) {
            best = watcher->members.at[i];
            best_rank = rank;
        }
    }
    if (best == SIZE_MAX)
        return best;
    reading->heights.named = true;
    /* A property that the geometry's own heights go before is left out. */
    size_t before = reading->list->heights.count;
    mdt_add_heights(reading, frame->first_point, scalar_of(watcher, best + 1).text);
    return reading->list->heights.count > before ? best : SIZE_MAX;
}

static void keep_members(struct watcher *watcher)
{
    struct mdt_attributes *attributes = watcher->reading->attributes;
    for (size_t i = 0; i < watcher->members.count; i++) {
        size_t entry = watcher->members.at[i] + 1;
        struct mdt_span key = text_of(watcher, entry - 1);
        struct mdt_value value = scalar_of(watcher, entry);
        struct mdt_output nested = {0};
        if (watcher->log.at[entry].event <= MDT_JSON_ARRAY) {
            put_json(watcher, entry, &nested);
            value = (struct mdt_value){0, MDT_VALUE_NESTED, mdt_span_of_bytes(&nested.text)};
        }
        /* Most features have their properties in the order of the first. */
        value.column =
            i < attributes->columns.count && mdt_span_is(key, attributes->columns.at[i].name)
                ? (uint32_t)i
                : mdt_column_named(attributes, key);
        mdt_add_value(attributes, value, NULL);
        mdt_output_close(&nested);
    }
}

/* An index that only counts the points makes no label, and is not missed. */
static bool is_label(const struct watcher *watcher, const struct frame *frame, size_t key)
{
    const struct mdt_point_list *list = watcher->reading->list;
    const struct mdt_labels *labels = &list->labels;
    if (list->points.count != frame->first_point + 1)
        return false;
    return labels->count && labels->at[labels->count - 1].id == list->points.count
               ? mdt_span_is(mdt_trim(text_of(watcher, key + 1)),
                             labels->at[labels->count - 1].text)
               : mdt_word_in(text_of(watcher, key), "i id");
}

static void take_feature(struct watcher *watcher, const struct frame *frame)
{
    struct mdt_reading *reading = watcher->reading;
    list_members(watcher, frame);
    size_t height = reading->skips_heights ? SIZE_MAX : take_heights(watcher, frame);
    if (frame->in_geometry)
        return;
    size_t name =
        frame->shaped && reading->keeps_shapes ? find_member(watcher, "label name id") : SIZE_MAX;
    if (!frame->wraps)
        mdt_add_feature(reading, frame->first_point, frame[-1].items,
                        name == SIZE_MAX ? mdt_span_of("") : scalar_of(watcher, name + 1).text);
    if (reading->attributes) {
        keep_members(watcher);
    } else if (!reading->left_out.count) {
        for (size_t i = 0; i < watcher->members.count; i++) {
            size_t key = watcher->members.at[i];
            if (key != height && scalar_of(watcher, key + 1).type != MDT_VALUE_NULL &&
                !is_label(watcher, frame, key) && !mdt_names_degrees(text_of(watcher, key)))
                mdt_leave_out(reading, text_of(watcher, key));
        }
    }
}

static void end_value(struct watcher *watcher, bool geometric)
{
    struct frame *frame = watcher->top;
    frame->geometric |= geometric;
    frame->shaped |= geometric && (frame->key == GEOMETRY_KEY || frame->key == POSITIONS_KEY);
    if (geometric || frame == watcher->frames ||
        (!watcher->reading->attributes && (!frame->object || watcher->log.count > MOST_ENTRIES)))
        cut_log(watcher, frame->member_entry);
}

static void close_container(struct watcher *watcher)
{
    const struct frame *frame = watcher->top--;
    struct frame *outer = watcher->top;
    size_t count = watcher->reading->list->points.count - frame->first_point;
    bool feature = frame->object && !frame->collection && (count == 1 || (count && frame->shaped));
    if (feature && !(frame->in_geometry && frame->shaped))
        take_feature(watcher, frame);
    feature &= !frame->in_geometry;
    outer->collection |= frame->collection || (feature && (!outer->object || outer->wraps));
    outer->wraps |= feature;
    watcher->log.at[frame->first_entry].end = watcher->log.count;
    end_value(watcher, frame->geometric);
}

static bool take_event(void *context, enum mdt_json_event event, struct mdt_span text)
{
    struct watcher *watcher = context;
    struct mdt_reading *reading = watcher->reading;
    uint64_t coordinates = reading->coordinates;
    if (!watcher->handler(watcher->context, event, text))
        return false;
    if (event == MDT_JSON_CLOSE) {
        close_container(watcher);
        return true;
    }
    struct frame *frame = watcher->top;
    if (event == MDT_JSON_KEY || !frame->object) {
        frame->member_entry = watcher->log.count;
        frame->key = event == MDT_JSON_KEY ? kind_of(text) : OTHER_KEY;
        frame->items++;
    }
    if (event == MDT_JSON_OBJECT || event == MDT_JSON_ARRAY)
        *++watcher->top = (struct frame){
            .first_entry = watcher->log.count,
            .first_point = reading->list->points.count,
            .object = event == MDT_JSON_OBJECT,
            .in_geometry = frame->in_geometry || frame->key == GEOMETRY_KEY,
        };
    if (reading->coordinates == coordinates)
        log_event(watcher, event, text);
    if (event > MDT_JSON_KEY)
        end_value(watcher, reading->coordinates > coordinates);
    return true;
}

bool mdt_parse_json_features(struct mdt_reading *reading, mdt_json_handler *handler, void *context)
{
    struct watcher *watcher = mdt_alloc(1, sizeof *watcher);
    *watcher = (struct watcher){reading, handler, context, .top = watcher->frames};
    bool done = mdt_parse_json(reading->in, take_event, watcher, reading->error);
    MDT_RELEASE(&watcher->log);
    MDT_RELEASE(&watcher->texts);
    MDT_RELEASE(&watcher->members);
    free(watcher);
    return done;
}

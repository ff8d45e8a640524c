#include "io/read/json_keys.h"

#include "io/read/heights.h"
#include "io/read/json_features.h"
#include "io/read/names.h"

#include <stdio.h>

struct selector {
    struct mdt_span member, key; /* the member may be empty */
    uint64_t position;           /* 0 if the key is a name */
};

/* An open container. Those of an array collect into the object around it. */
struct frame {
    struct frame *owner;
    bool inside[MDT_ROLES]; /* the value that comes next is within the selector's member... */
    bool named[MDT_ROLES];  /* ...and has its key */
    uint64_t items;         /* in an array, so far */
    mdt_coordinates axes[2];
    mdt_bytes label;
    mdt_bytes heights; /* a line for each of its points, up to the last with a third number */
    size_t height_count;
};

struct document {
    struct mdt_reading *reading;
    struct selector selectors[MDT_ROLES];
    struct frame frames[MDT_JSON_DEPTH_LIMIT + 1];
    struct frame *top;
};

static struct selector selector_of(struct mdt_span text)
{
    const char *key = text.end;
    while (key > text.at && key[-1] != ':')
        key--;
    struct selector selector = {{text.at, key > text.at ? key - 1 : key}, {key, text.end}, 0};
    if (!mdt_is_whole(selector.key, &selector.position))
        selector.position = 0;
    return selector;
}

static void take_key(struct document *document, struct mdt_span key)
{
    struct frame *frame = document->top;
    for (int role = 0; role < MDT_ROLES; role++) {
        const struct selector *selector = &document->selectors[role];
        frame->inside[role] = frame[-1].inside[role] || mdt_same_word(key, selector->member);
        frame->named[role] = frame[-1].inside[role] && mdt_same_word(key, selector->key);
    }
}

static void open_container(struct document *document, bool object)
{
    struct frame *outer = document->top++;
    struct frame *frame = document->top;
    frame->owner = object || outer == document->frames ? frame : outer->owner;
    memcpy(frame->inside, outer->inside, sizeof frame->inside);
    memcpy(frame->named, outer->named, sizeof frame->named);
    frame->items = frame->axes[0].count = frame->axes[1].count = frame->label.count = 0;
    frame->heights.count = frame->height_count = 0;
}

/* Where x and y are the first two numbers of an array, the third is the height. */
static void take_height(const struct document *document, struct mdt_span text)
{
    struct frame *owner = document->top->owner;
    if (document->selectors[MDT_ROLE_X].position * document->selectors[MDT_ROLE_Y].position != 2 ||
        mdt_wants_column(document->reading))
        return;
    for (; owner->height_count < owner->axes[0].count; owner->height_count++) {
        if (owner->height_count + 1 == owner->axes[0].count)
            MDT_APPEND(&owner->heights, text.at, mdt_span_length(text));
        MDT_PUSH(&owner->heights) = '\n';
    }
}

static bool add_points(struct mdt_reading *reading, const struct frame *frame)
{
    size_t first = reading->list->points.count;
    if (!mdt_add_axes(reading, frame->axes))
        return false;
    for (struct mdt_span rest = mdt_span_of_bytes(&frame->heights); rest.at < rest.end; first++)
        mdt_add_heights_up_to(reading, first, first + 1, mdt_take_line(&rest));
    return frame->axes[0].count != 1 ||
           mdt_add_label(reading, mdt_trim(mdt_span_of_bytes(&frame->label)));
}

static bool take_scalar(struct document *document, enum mdt_json_event event, struct mdt_span text)
{
    struct frame *frame = document->top;
    struct mdt_reading *reading = document->reading;
    bool listed = frame->owner != frame;
    if (++frame->items == 3 && frame->owner && listed && frame->inside[MDT_ROLE_X] &&
        event == MDT_JSON_NUMBER)
        take_height(document, text);
    for (int role = 0; frame->owner && role < MDT_ROLES; role++) {
        bool placed =
            listed && frame->inside[role] && frame->items == document->selectors[role].position;
        if (!placed && !frame->named[role])
            continue;
        if (role == MDT_ROLE_LABEL) {
            MDT_ASSIGN(&frame->owner->label, text.at,
                       event == MDT_JSON_LITERAL ? 0 : mdt_span_length(text));
            continue;
        }
        mdt_coordinates *axis = &frame->owner->axes[role];
        if (!mdt_check_promise(reading, axis->count + 1) ||
            !mdt_read_coordinate(reading, "xy"[role], text, &MDT_PUSH(axis)))
            return false;
    }
    return true;
}

static bool take_event(void *context, enum mdt_json_event event, struct mdt_span text)
{
    struct document *document = context;
    if (event == MDT_JSON_CLOSE)
        return add_points(document->reading, document->top--);
    if (event == MDT_JSON_KEY)
        take_key(document, text);
    else if (event == MDT_JSON_OBJECT || event == MDT_JSON_ARRAY)
        open_container(document, event == MDT_JSON_OBJECT);
    else
        return take_scalar(document, event, text);
    return true;
}

bool mdt_read_json_by_keys(struct mdt_reading *reading)
{
    struct document *document = mdt_zalloc(1, sizeof *document);
    document->reading = reading;
    document->top = document->frames;
    bool done = true;
    for (int role = 0; role < MDT_ROLES; role++) {
        struct selector selector =
            selector_of(reading->wanted[role].at ? reading->wanted[role] : mdt_span_of("name"));
        document->selectors[role] = selector;
        document->top->inside[role] = selector.member.at == selector.member.end;
        /* Any array would match, be it a bounding box or a colour. */
        done &= !selector.position || !document->top->inside[role];
    }
    done = (done || MDT_REFUSE(reading, "--columns: in JSON, a position needs the key of its "
                                        "array, as in coordinates:2,coordinates:1")) &&
           mdt_parse_json_features(reading, take_event, document) &&
           (reading->list->points.count ||
            MDT_REFUSE(reading, "--columns: no object has numbers under these keys"));
    for (size_t i = 0; i < MDT_COUNT(document->frames); i++) {
        MDT_RELEASE(&document->frames[i].axes[0]);
        MDT_RELEASE(&document->frames[i].axes[1]);
        MDT_RELEASE(&document->frames[i].label);
        MDT_RELEASE(&document->frames[i].heights);
    }
    free(document);
    return done;
}

void mdt_look_for_keys(struct mdt_key_advice *advice, enum mdt_json_event event,
                       struct mdt_span text)
{
    if (*advice->columns)
        return;
    __typeof__(advice->frames[0]) *frame = &advice->frames[advice->depth];
    if (event == MDT_JSON_OBJECT || event == MDT_JSON_ARRAY) {
        frame[1] = *frame;
        frame[1].numbers = 0;
        frame[1].object = event == MDT_JSON_OBJECT;
        advice->depth++;
    } else if (event == MDT_JSON_KEY) {
        (void)snprintf(frame->key, sizeof frame->key, "%.*s", MDT_SHOW(text));
    } else if (event == MDT_JSON_CLOSE) {
        advice->depth--;
        if (!frame->object && *frame->key && (frame->numbers == 2 || frame->numbers == 3))
            (void)snprintf(advice->columns, sizeof advice->columns, "%s:1,%s:2", frame->key,
                           frame->key);
    } else if (event == MDT_JSON_NUMBER &&
               !(frame->object && mdt_label_rank(mdt_span_of(frame->key)))) {
        if (!frame->numbers++)
            memcpy(frame->first, frame->key, sizeof frame->first);
        else if (frame->object && advice->depth > 1)
            (void)snprintf(advice->columns, sizeof advice->columns, "%s%s%s,%s%s%s", frame[-1].key,
                           *frame[-1].key ? ":" : "", frame->first, frame[-1].key,
                           *frame[-1].key ? ":" : "", frame->key);
    }
}

bool mdt_refuse_keys(struct mdt_reading *reading, const struct mdt_key_advice *advice, bool geojson)
{
    bool advised = *advice->columns && !strchr(advice->columns, '\'');
    if (geojson && advised)
        return MDT_REFUSE(reading,
                          "no points: no feature has a geometry; if x and y are properties, name "
                          "them, such as with --columns '%s'",
                          advice->columns);
    if (geojson)
        return MDT_REFUSE(reading, "no points: no feature has a geometry");
    if (advised)
        return MDT_REFUSE(reading,
                          "this is JSON with other keys than those of GeoJSON or CG:SHOP: name "
                          "those of x and y, such as with --columns '%s'",
                          advice->columns);
    return MDT_REFUSE(reading, "no points: expected GeoJSON, a CG:SHOP instance, or a list of [x, "
                               "y] or {\"x\", \"y\"}; --columns X,Y names other keys");
}

/* GeoJSON, CG:SHOP's instances and solutions, and plain lists of points. A value's meaning follows
 * from its container's and from its key, so members may come in any order. */
#include "io/read/formats.h"
#include "io/read/geography.h"
#include "io/read/heights.h"
#include "io/read/json_esri.h"
#include "io/read/json_features.h"
#include "io/read/json_keys.h"

/* Of a coordinate, the best last: a point with both kinds has been projected. */
enum source { NO_SOURCE, DEGREES, PLANAR };

/* An open object or array. Its buffers serve all later ones at the same depth. */
struct frame {
    enum mdt_json_meaning meaning, member; /* its own, and that of the value that comes next */
    bool object;
    bool nested;      /* it has held a container */
    bool geojson;     /* its type says so, or that of an object around it */
    bool filled;      /* a member has given points */
    bool chain;       /* it has held a position or a corner of a ring */
    bool positions;   /* it has held coordinates */
    bool in_geometry; /* its current member is called "geometry" */
    bool lists;       /* it has held a list of points */
    enum mdt_geometry type;
    size_t first_point; /* how many points, links and chains there were when it opened */
    size_t first_link, first_chain;
    size_t numbers; /* in an array, so far */
    mdt_coordinates axes[2];
    enum source sources[2];
    mdt_bytes label;
    enum mdt_json_meaning label_source;
};

struct document {
    struct mdt_reading *reading;
    struct frame frames[MDT_JSON_DEPTH_LIMIT + 1];
    struct frame *top;
    mdt_indices corners;
    mdt_bytes height;   /* the third number of the last array that had one */
    size_t skipped;     /* items of a list */
    size_t widest;      /* the most numbers in a point of a plain list... */
    uint64_t wide_line; /* ...and where it first had more than two */
    struct mdt_key_advice advice;
    struct mdt_esri esri;
    size_t keys; /* so far */
    bool holes;
};

bool mdt_looks_like_json(struct mdt_span start)
{
    char first[2] = {0};
    for (size_t count = 0; start.at < start.end && count < 2; start.at++)
        if (!mdt_is_blank(*start.at) && *start.at != '\n' && *start.at != '\x1e')
            first[count++] = *start.at;
    return (first[0] == '{' && !mdt_is_digit(first[1])) ||
           (first[0] == '[' && !mdt_is_letter(first[1]));
}

static bool begin_axis(struct mdt_reading *reading, struct frame *frame, enum source source)
{
    size_t axis = frame->member == MDT_JSON_AXIS_Y;
    if (source == frame->sources[axis])
        return MDT_REFUSE(reading, "an object has a second %c", "xy"[axis]);
    if (source < frame->sources[axis]) {
        frame->member = MDT_JSON_IGNORED;
    } else {
        frame->sources[axis] = source;
        frame->axes[axis].count = 0;
    }
    return true;
}

static bool take_esri_key(struct document *document, struct mdt_span key)
{
    struct frame *frame = document->top;
    enum mdt_geometry type =
        mdt_esri_geometry(&document->esri, key, frame[-1].object && frame[-1].in_geometry,
                          document->keys == 1 && frame == document->frames + 1);
    if (type == MDT_CURVES)
        return MDT_REFUSE(
            document->reading,
            "Esri's curves are not read: ask the server for the layer with returnTrueCurves=false");
    if (type != MDT_UNTYPED) {
        frame->member = MDT_JSON_POSITIONS;
        frame->type = type;
    }
    return true;
}

static bool take_key(struct document *document, struct mdt_span key)
{
    struct frame *frame = document->top;
    frame->member = mdt_json_member(frame->meaning, frame->geojson, key);
    document->reading->degrees |= frame->member == MDT_JSON_POSITIONS;
    document->keys++;
    frame->in_geometry = frame->member == MDT_JSON_ITEM && mdt_span_is(key, "geometry");
    if (frame->meaning == MDT_JSON_ITEM && frame->member == MDT_JSON_IGNORED && !frame->geojson &&
        !frame->filled && !frame->axes[0].count)
        return take_esri_key(document, key);
    if (frame->meaning == MDT_JSON_ITEM && mdt_is_cgshop_shape(frame->member)) {
        /* Other lists of points have members called "holes" too. */
        document->reading->has_shapes |= frame->member != MDT_JSON_HOLES;
        if (!document->reading->constrained)
            frame->member = MDT_JSON_IGNORED;
    }
    if (frame->member != MDT_JSON_AXIS_X && frame->member != MDT_JSON_AXIS_Y)
        return true;
    return begin_axis(document->reading, frame,
                      *key.at == 'l' || *key.at == 'L' ? DEGREES : PLANAR);
}

static void open_container(struct document *document, bool object)
{
    struct frame *outer = document->top++;
    struct frame *frame = document->top;
    const struct mdt_reading *reading = document->reading;
    outer->nested = true;
    outer->lists |=
        !object && outer->member != MDT_JSON_POSITIONS && outer->member != MDT_JSON_IGNORED;
    frame->meaning = outer->member < MDT_JSON_TYPE ? outer->member : MDT_JSON_IGNORED;
    frame->member = object ? MDT_JSON_IGNORED : frame->meaning;
    frame->object = object;
    frame->geojson = outer->geojson;
    frame->nested = frame->filled = frame->chain = frame->positions = frame->lists = false;
    frame->type = MDT_UNTYPED;
    frame->first_point = reading->list->points.count;
    frame->first_chain = reading->list->shapes.chains.count;
    frame->first_link = reading->links ? reading->links->count : 0;
    frame->numbers = frame->axes[0].count = frame->axes[1].count = 0;
    frame->sources[0] = frame->sources[1] = NO_SOURCE;
    frame->label_source = MDT_JSON_IGNORED;
    document->corners.count = 0;
}

static bool take_coordinate(struct mdt_reading *reading, struct frame *frame, size_t axis,
                            struct mdt_span text)
{
    return mdt_check_promise(reading, frame->axes[axis].count + 1) &&
           mdt_read_coordinate(reading, "xy"[axis], text, &MDT_PUSH(&frame->axes[axis]));
}

static bool take_index(struct document *document, struct mdt_span text)
{
    uint64_t corner = 0;
    if (!document->reading->links && !mdt_is_cgshop_shape(document->top->meaning))
        return true;
    if (!mdt_is_whole(text, &corner) || corner >= MDT_POINT_LIMIT)
        return MDT_REFUSE(document->reading, "expected a point's index, found \"%.*s\"",
                          MDT_SHOW(text));
    MDT_PUSH(&document->corners) = (uint32_t)corner;
    return true;
}

/* Plain lists use the names of the simple geometries too, so those prove nothing. */
static void take_type(struct frame *frame, struct mdt_span type)
{
    bool proof = mdt_span_is(type, "Feature") || mdt_span_is(type, "FeatureCollection") ||
                 mdt_span_is(type, "GeometryCollection");
    frame->geojson |= proof;
    frame->type = proof                                             ? MDT_UNTYPED
                  : mdt_word_in(type, "Point MultiPoint")           ? MDT_POINTS
                  : mdt_word_in(type, "Polygon MultiPolygon")       ? MDT_POLYGONS
                  : mdt_word_in(type, "LineString MultiLineString") ? MDT_LINES
                                                                    : MDT_UNTYPED;
}

static bool lists_corners(enum mdt_json_meaning meaning)
{
    return meaning == MDT_JSON_EDGES || meaning == MDT_JSON_TRIANGLES;
}

static bool lists_indices(enum mdt_json_meaning meaning)
{
    return meaning == MDT_JSON_BOUNDARY || meaning == MDT_JSON_CONSTRAINTS;
}

static bool take_scalar(struct document *document, enum mdt_json_event event, struct mdt_span text)
{
    struct frame *frame = document->top;
    enum mdt_json_meaning meaning = frame->member;
    if (meaning == MDT_JSON_AXIS_X || meaning == MDT_JSON_AXIS_Y)
        return take_coordinate(document->reading, frame->object ? frame : frame - 1,
                               meaning == MDT_JSON_AXIS_Y, text);
    if (!frame->object && (meaning == MDT_JSON_ITEM || meaning == MDT_JSON_POSITIONS)) {
        if (frame == document->frames)
            return MDT_REFUSE(document->reading, "expected an object or an array, found \"%.*s\"",
                              MDT_SHOW(text));
        size_t axis = frame->numbers++;
        if (axis == 2)
            MDT_ASSIGN(&document->height, text.at,
                       mdt_span_is(text, "null") ? 0 : mdt_span_length(text));
        if (axis > 1 && meaning == MDT_JSON_ITEM && axis >= document->widest) {
            document->wide_line = document->wide_line ?: document->reading->in->line;
            document->widest = axis + 1;
        }
        return axis > 1 || take_coordinate(document->reading, frame, axis, text);
    }
    if (meaning == MDT_JSON_CORNER ||
        ((lists_corners(meaning) || lists_indices(meaning)) && !frame->object))
        return take_index(document, text);
    if (mdt_is_cgshop_shape(meaning) && !mdt_span_is(text, "null"))
        return MDT_REFUSE(document->reading, "expected a list of %s, found \"%.*s\"",
                          lists_indices(meaning) ? "indices" : "points as {\"x\", \"y\"}",
                          MDT_SHOW(text));
    if (meaning == MDT_JSON_TYPE && frame == document->frames + 1 && mdt_span_is(text, "Topology"))
        return MDT_REFUSE(document->reading, "this is TopoJSON: " MDT_THROUGH_GDAL);
    if (meaning == MDT_JSON_CRS_NAME)
        return event == MDT_JSON_LITERAL || mdt_set_crs(document->reading, text);
    if (meaning == MDT_JSON_TYPE && frame->type != MDT_RINGS)
        take_type(frame, text);
    mdt_take_esri_value(&document->esri, meaning, text);
    struct frame *owner = frame->meaning == MDT_JSON_PROPERTIES ? frame - 1 : frame;
    text = mdt_trim(text);
    if (meaning >= MDT_JSON_INDEX && meaning > owner->label_source && event != MDT_JSON_LITERAL &&
        text.at < text.end) {
        owner->label_source = meaning;
        MDT_ASSIGN(&owner->label, text.at, mdt_span_length(text));
    }
    return true;
}

static bool add_points(struct mdt_reading *reading, const struct frame *frame)
{
    /* Beside a geometry or a list of points, x and y are attributes. */
    if (frame->object && (frame->geojson || frame->filled))
        return true;
    reading->degrees |= frame->sources[0] == DEGREES;
    return mdt_add_axes(reading, frame->axes) &&
           (!frame->numbers || !frame->nested ||
            MDT_REFUSE(reading, "an array mixes numbers and points"));
}

/* The type of a geometry may come last, so its positions are joined as they come, and parted again
 * if it is no line. */
static void join_position(struct mdt_reading *reading, const struct frame *frame)
{
    const struct frame *outer = frame - 1;
    if (frame->numbers && !outer->object && frame->first_point > outer->first_point &&
        !reading->constrained) {
        uint32_t ends[] = {(uint32_t)frame->first_point - 1, (uint32_t)frame->first_point};
        mdt_add_chain(reading, ends, 2, false);
    }
}

/* An item's name labels its point if it is a single one. That of a document with a list of points
 * is the instance's. */
static bool close_item(struct document *document, const struct frame *frame)
{
    struct mdt_reading *reading = document->reading;
    const struct mdt_point_list *list = reading->list;
    size_t count = list->points.count;
    bool lines = frame->type >= MDT_LINES;
    reading->has_edges |= lines;
    reading->has_shapes |= lines;
    if (!lines && frame->positions && reading->links)
        reading->links->count = frame->first_link;
    if (frame->positions && !mdt_settle_geometry(reading, frame->first_chain, frame->type))
        return false;
    if (count == frame->first_point && frame->label_source == MDT_JSON_INDEX)
        return MDT_REFUSE(reading, "a point has no x and y");
    document->skipped +=
        count == frame->first_point && !frame[-1].object && frame - 1 != document->frames;
    if (frame->label_source == MDT_JSON_IGNORED)
        return true;
    struct mdt_span label = mdt_span_of_bytes(&frame->label);
    if (count != frame->first_point + 1 || frame->lists)
        return frame != document->frames + 1 || frame->label_source != MDT_JSON_NAME ||
               mdt_set_text(reading, &reading->list->name, label);
    if (list->labels.count && list->labels.at[list->labels.count - 1].id == count)
        return true;
    return frame->label_source >= MDT_JSON_NAME
               ? mdt_add_label(reading, label)
               : mdt_add_index(reading, label, frame->label_source == MDT_JSON_ID);
}

/* An innermost container is one edge or triangle, unless it is an empty list of them. */
static bool close_corners(struct document *document, const struct frame *frame)
{
    size_t count = document->corners.count;
    bool edge = frame->meaning == MDT_JSON_EDGES;
    if (frame->nested || !document->reading->links || (!count && frame[-1].object))
        return true;
    if (count != (edge ? 2 : 3))
        return MDT_REFUSE(document->reading, "expected %s",
                          edge ? "an edge as [i, j] or {\"i\", \"j\"}" : "a triangle as [i, j, k]");
    mdt_add_chain(document->reading, document->corners.at, count, true);
    return true;
}

/* An array of positions or of CG:SHOP's corners is a chain. The first ring of a polygon is its
 * shell. */
static bool close_shape(struct document *document, const struct frame *frame)
{
    struct mdt_reading *reading = document->reading;
    struct frame *outer = document->top;
    if (lists_indices(frame->meaning))
        return frame->nested || mdt_add_indexed_shape(reading, frame->meaning, &document->corners);
    bool corner = frame->meaning == MDT_JSON_POSITIONS
                      ? frame->numbers > 0
                      : mdt_is_cgshop_shape(frame->meaning) && frame->object;
    outer->chain |= corner && !outer->object && reading->list->points.count > frame->first_point;
    if (!frame->chain)
        return true;
    bool hole = frame->meaning == MDT_JSON_POSITIONS
                    ? !outer->object && frame->first_chain > outer->first_chain
                    : frame->meaning == MDT_JSON_HOLES;
    document->holes |= frame->meaning == MDT_JSON_HOLES;
    mdt_add_last_points(reading, frame->first_point, hole ? MDT_CHAIN_HOLE : MDT_CHAIN_SHELL);
    return true;
}

static bool close_container(struct document *document)
{
    struct mdt_reading *reading = document->reading;
    const struct frame *frame = document->top--;
    if ((lists_corners(frame->meaning) && !close_corners(document, frame)) ||
        !add_points(reading, frame) || (reading->keeps_shapes && !close_shape(document, frame)))
        return false;
    if (frame->meaning == MDT_JSON_REFERENCE)
        mdt_take_esri_system(reading, &document->esri);
    /* In a plain list, a point of more than three numbers may have anything after x and y. */
    if ((frame->meaning == MDT_JSON_POSITIONS ? frame->numbers > 2 : frame->numbers == 3) &&
        !mdt_wants_column(reading) && (document->esri.has_z || !document->esri.has_m))
        mdt_add_height(reading, mdt_span_of_bytes(&document->height));
    /* One of the two may be a foreign member that came before the type, or a repeated key. */
    if (document->top->object && reading->list->points.count > frame->first_point &&
        !mdt_is_cgshop_shape(frame->meaning)) {
        if (document->top->filled)
            return MDT_REFUSE(reading, "an object has points in a second member");
        document->top->filled = true;
    }
    if (frame->meaning == MDT_JSON_POSITIONS) {
        document->top->positions = true;
        join_position(reading, frame);
    }
    return frame->meaning != MDT_JSON_ITEM || !frame->object || close_item(document, frame);
}

static bool take_event(void *context, enum mdt_json_event event, struct mdt_span text)
{
    struct document *document = context;
    if (!document->reading->list->points.count)
        mdt_look_for_keys(&document->advice, event, text);
    if (event == MDT_JSON_CLOSE)
        return close_container(document);
    if (event == MDT_JSON_KEY)
        return take_key(document, text);
    if (event != MDT_JSON_OBJECT && event != MDT_JSON_ARRAY)
        return take_scalar(document, event, text);
    open_container(document, event == MDT_JSON_OBJECT);
    return true;
}

/* A few long rows are the lists of all x and all y, or one list of all coordinates. */
static bool check_width(const struct document *document)
{
    struct mdt_reading *reading = document->reading;
    bool across = reading->list->points.count <= 3 && document->widest > 3;
    if (!document->widest || document->esri.known || (reading->wanted[MDT_ROLE_X].at && !across))
        return true;
    reading->in->line = document->wide_line;
    return across ? MDT_REFUSE(reading,
                               "a list of %zu numbers is no point: write [[x, y], ...], or {\"x\": "
                               "[...], \"y\": [...]}",
                               document->widest)
                  : MDT_REFUSE(reading, "a point has more than two coordinates (to drop the "
                                        "others, say --columns x,y)");
}

bool mdt_read_json(struct mdt_reading *reading)
{
    const struct mdt_span *wanted = reading->wanted;
    if (wanted[MDT_ROLE_X].at &&
        !(mdt_word_in(wanted[MDT_ROLE_X], "x 1") && mdt_word_in(wanted[MDT_ROLE_Y], "y 2")))
        return mdt_read_json_by_keys(reading);
    struct document *document = mdt_zalloc(1, sizeof *document);
    document->reading = reading;
    document->top = document->frames;
    document->top->member = MDT_JSON_ITEM;
    bool done = mdt_parse_json_features(reading, take_event, document) && check_width(document);
    if (done && !reading->list->points.count && reading->has_shapes && !reading->constrained &&
        !reading->has_edges)
        done = MDT_REFUSE(reading, "no points but those of a polygon: read it with --constrained");
    if (done && !reading->list->points.count && !(reading->links && reading->links->count))
        done = mdt_refuse_keys(reading, &document->advice, document->frames[1].geojson);
    if (done && document->skipped)
        mdt_remark(reading, "left out the entries without coordinates: %zu", document->skipped);
    done = done && mdt_settle_instance(reading, document->holes);
    for (size_t i = 0; i < MDT_COUNT(document->frames); i++) {
        MDT_RELEASE(&document->frames[i].axes[0]);
        MDT_RELEASE(&document->frames[i].axes[1]);
        MDT_RELEASE(&document->frames[i].label);
    }
    MDT_RELEASE(&document->corners);
    MDT_RELEASE(&document->height);
    MDT_RELEASE(&document->esri.system);
    free(document);
    return done;
}

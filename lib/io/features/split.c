#include "io/features/split.h"

#include "io/features/compact.h"
#include "io/read/detect.h"
#include "io/read/formats.h"

struct splitter {
    mdt_feature_handler *handler;
    void *context;
    struct mdt_output piece;
    size_t count;
};

static bool pass_on(struct splitter *splitter, struct mdt_split_feature feature)
{
    feature.text = mdt_span_of_bytes(&splitter->piece.text);
    splitter->count++;
    bool done = splitter->handler(splitter->context, &feature);
    splitter->piece.text.count = 0;
    return done;
}

static struct mdt_span first_of(struct mdt_span a, struct mdt_span b)
{
    return mdt_span_length(a) ? a : b;
}

/* `header` has members of the collection, each with a comma behind it. */
static bool pass_feature(struct splitter *splitter, struct mdt_span header, struct mdt_span feature)
{
    struct mdt_output *piece = &splitter->piece;
    mdt_put_char(piece, '{');
    mdt_put_piece(piece, header);
    mdt_put(piece, "\"features\":[");
    mdt_put_piece(piece, feature);
    mdt_put(piece, "]}");
    struct mdt_span properties = mdt_properties_of(feature);
    return pass_on(splitter, (struct mdt_split_feature){
                                 ".geojson",
                                 .id = first_of(mdt_find_json_member(feature, "id"),
                                                mdt_find_json_member(properties, "id")),
                                 .name = first_of(mdt_find_json_member(properties, "label"),
                                                  mdt_find_json_member(properties, "name"))});
}

/* Each feature gets the members that say how to read it, wherever they stand in the collection. */
static bool split_collection(struct splitter *splitter, struct mdt_span collection,
                             struct mdt_span features)
{
    static const char *const keys[] = {"type",         "crs",  "spatialReference",
                                       "geometryType", "hasZ", "hasM"};
    struct mdt_output header = {0};
    for (size_t i = 0; i < MDT_COUNT(keys); i++) {
        struct mdt_span value = mdt_find_json_member(collection, keys[i]);
        if (mdt_span_length(value)) {
            mdt_put_format(&header, "\"%s\":", keys[i]);
            mdt_put_piece(&header, value);
            mdt_put_char(&header, ',');
        }
    }
    bool done = true;
    while (done && features.at < features.end)
        done =
            pass_feature(splitter, mdt_span_of_bytes(&header.text), mdt_take_json_value(&features));
    mdt_output_close(&header);
    return done;
}

static bool is_feature_or_geometry(struct mdt_span value)
{
    return mdt_word_in(mdt_json_inside(mdt_find_json_member(value, "type"), '"'),
                       "Feature Point MultiPoint LineString MultiLineString Polygon MultiPolygon "
                       "GeometryCollection");
}

/* Takes an array of collections, features, geometries or such arrays. */
static bool split_values(struct splitter *splitter, struct mdt_span array,
                         const struct mdt_input *in, struct mdt_error *error)
{
    bool done = true;
    for (struct mdt_span rest = mdt_json_inside(array, '['); done && rest.at < rest.end;) {
        struct mdt_span value = mdt_take_json_value(&rest);
        struct mdt_span features = mdt_find_json_member(value, "features");
        if (mdt_starts_with(value, '['))
            done = split_values(splitter, value, in, error);
        else if (mdt_starts_with(features, '['))
            done = split_collection(splitter, value, mdt_json_inside(features, '['));
        else if (is_feature_or_geometry(value))
            done = pass_feature(splitter, mdt_span_of("\"type\":\"FeatureCollection\","), value);
        else
            done = MDT_FAIL(error, MDT_EXIT_INPUT,
                            "%s: expected features of GeoJSON, found %.*s; if this is a "
                            "layer, " MDT_THROUGH_GDAL,
                            in->name, MDT_SHOW(value));
    }
    return done;
}

static bool split_json(struct splitter *splitter, struct mdt_input *in, bool quiet,
                       struct mdt_error *error)
{
    struct mdt_output text = {0};
    bool mended = false;
    bool done = mdt_read_compact_json(in, &text, &mended, error) &&
                split_values(splitter, mdt_span_of_bytes(&text.text), in, error);
    if (done && mended && !quiet)
        mdt_note("%s: text that is not UTF-8 is taken as Windows-1252; --encoding names another",
                 in->name);
    mdt_output_close(&text);
    return done;
}

static bool pass_geometry(struct splitter *splitter)
{
    return !splitter->piece.text.count ||
           pass_on(splitter, (struct mdt_split_feature){".wkt", .id = mdt_span_of(""),
                                                        .name = mdt_span_of("")});
}

static bool ends_in_word(struct mdt_span text, const char *word)
{
    return mdt_span_length(text) >= strlen(word) &&
           mdt_same_word((struct mdt_span){text.end - strlen(word), text.end}, mdt_span_of(word));
}

/* Whether a line begins the next geometry, though this one is not complete. So a lost bracket
 * spoils only its own geometry. */
static bool breaks_off(struct mdt_span geometry, struct mdt_span line)
{
    geometry = mdt_trim(geometry);
    struct mdt_span word = {line.at, line.at};
    while (word.end < line.end && mdt_is_letter(*word.end))
        word.end++;
    return word.at < word.end && !mdt_word_in(word, "empty z m zm nan") &&
           geometry.at < geometry.end && !strchr("(,;", geometry.end[-1]);
}

/* A geometry ends with its last bracket or with EMPTY. It may take several lines, or share one. */
static bool split_wkt(struct splitter *splitter, struct mdt_input *in, struct mdt_error *error)
{
    const mdt_bytes *text = &splitter->piece.text;
    ptrdiff_t open = 0;
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    bool done = true;
    while (done && (got = mdt_input_line(in, &line, error)) == MDT_READ_OK) {
        line = mdt_before_comment(line);
        if (breaks_off(mdt_span_of_bytes(text), line))
            done = pass_geometry(splitter);
        for (const char *c = line.at; done && c < line.end; c++) {
            if (!text->count && (mdt_is_blank(*c) || *c == ';'))
                continue;
            open = (text->count ? open : 0) + (*c == '(') - (*c == ')');
            mdt_put_char(&splitter->piece, *c);
            /* What follows on the line belongs to it, unless it can be another geometry. */
            struct mdt_span rest = {c + 1, line.end};
            if (open <= 0 && (*c == ')' || ends_in_word(mdt_span_of_bytes(text), "empty")) &&
                (!mdt_skip_blanks(&rest) || *rest.at == ';' || mdt_is_letter(*rest.at)))
                done = pass_geometry(splitter);
        }
        if (text->count && line.at < line.end)
            mdt_put_char(&splitter->piece, ' ');
    }
    return done && got == MDT_READ_END && pass_geometry(splitter);
}

bool mdt_split_features(struct mdt_input *in, const struct mdt_read_options *options,
                        mdt_feature_handler *handler, void *context, struct mdt_error *error)
{
    struct mdt_guess guess = {.format = (enum mdt_format)options->format};
    if ((options->encoding && !mdt_input_recode(in, options->encoding, error)) ||
        (guess.format == MDT_FORMAT_AUTO && !mdt_detect_format(in, &guess, error)))
        return false;
    if (in->ended && !mdt_span_length(mdt_input_unread(in)))
        return MDT_FAIL(error, MDT_EXIT_INPUT, "%s: no features", in->name);
    if (guess.format != MDT_FORMAT_JSON && guess.format != MDT_FORMAT_WKT)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "%s: only GeoJSON and WKT have features, and this starts like neither "
                        "(--format says otherwise); if this is a layer, such as a "
                        "table with a column of WKT, " MDT_THROUGH_GDAL,
                        in->name);
    struct splitter splitter = {handler, context, .count = 0};
    bool done = guess.format == MDT_FORMAT_JSON ? split_json(&splitter, in, options->quiet, error)
                                                : split_wkt(&splitter, in, error);
    mdt_output_close(&splitter.piece);
    return done && (splitter.count || MDT_FAIL(error, MDT_EXIT_INPUT, "%s: no features", in->name));
}

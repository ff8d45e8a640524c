#include "io/features/gather.h"

#include "core/exact/decimal.h"
#include "io/convert/export.h"
#include "io/features/compact.h"
#include "io/features/folder.h"
#include "io/stream/reader.h"

#include <unistd.h>

struct gatherer {
    const struct mdt_gather_options *options;
    struct mdt_output *out;
    struct mdt_error *error;
    struct mdt_map keys; /* the hashes of those that any feature's properties have */
    struct mdt_output path, text, layer; /* in memory: the present feature, and its export */
    char *crs;                           /* of the first result, as JSON; NULL until then */
    size_t written, unsolved, empty;
};

/* Databases ignore the letter case of a column's name. */
static uint64_t hash_key(uint64_t hash, struct mdt_span key)
{
    for (const char *c = key.at; c < key.end; c++)
        hash = mdt_mix(hash ^ (uint8_t)(*c >= 'A' && *c <= 'Z' ? *c | ' ' : *c)) >> 1;
    return hash;
}

/* One of our own members. Its key gets the prefix "mdt_" until no feature of the layer has it. */
static void put_member(const struct gatherer *gatherer, struct mdt_output *out, struct mdt_span key,
                       struct mdt_span value)
{
    if (!mdt_span_length(value))
        return;
    mdt_put(out, out->text.count ? ",\"" : "\"");
    for (uint64_t prefixes = 0; mdt_map_find(&gatherer->keys, hash_key(prefixes, key));
         prefixes = hash_key(prefixes, mdt_span_of("mdt_")))
        mdt_put(out, "mdt_");
    mdt_put_piece(out, key);
    mdt_put(out, "\":");
    mdt_put_piece(out, value);
}

/* The suffix of this feature's file, or NULL past the last one. */
static const char *find_feature(struct gatherer *gatherer, size_t number)
{
    static const char *const suffixes[] = {".geojson", ".wkt"};
    for (size_t i = 0; i < MDT_COUNT(suffixes); i++)
        if (access(
                mdt_feature_path(&gatherer->path, gatherer->options->features, number, suffixes[i]),
                F_OK) == 0)
            return suffixes[i];
    return NULL;
}

static struct mdt_span first_element(struct mdt_span array)
{
    struct mdt_span rest = mdt_json_inside(array, '[');
    return mdt_take_json_value(&rest);
}

/* Of the file that was last found. One of WKT has no members. */
static bool load_feature(struct gatherer *gatherer, const char *suffix, struct mdt_span *feature)
{
    *feature = mdt_span_of("");
    if (strcmp(suffix, ".wkt") == 0)
        return true;
    struct mdt_input in;
    bool done = mdt_input_open(&in, gatherer->path.text.at, gatherer->error) &&
                mdt_read_compact_json(&in, &gatherer->text, NULL, gatherer->error);
    mdt_input_close(&in);
    if (done)
        *feature = first_element(mdt_find_json_member(
            first_element(mdt_span_of_bytes(&gatherer->text.text)), "features"));
    return done;
}

static bool collect_keys(struct gatherer *gatherer)
{
    size_t number = 1;
    for (const char *suffix; (suffix = find_feature(gatherer, number)); number++) {
        struct mdt_span feature;
        if (!load_feature(gatherer, suffix, &feature))
            return false;
        for (struct mdt_span rest = mdt_json_inside(mdt_properties_of(feature), '{');
             rest.at < rest.end; mdt_take_json_value(&rest))
            mdt_map_entry(&gatherer->keys,
                          hash_key(0, mdt_json_inside(mdt_take_json_value(&rest), '"')));
    }
    return number > 1 || MDT_FAIL(gatherer->error, MDT_EXIT_INPUT,
                                  "%s: expected a folder from mdt-split, with 1.geojson or 1.wkt",
                                  gatherer->options->features);
}

/* Sets `layer` to what mdt-convert writes for the result at `path`. */
static bool export_result(struct gatherer *gatherer)
{
    const char *path = gatherer->path.text.at;
    struct mdt_state state;
    mdt_state_init(&state);
    state.threads = 1;
    struct mdt_output export = {0};
    struct mdt_error cause;
    int format = mdt_find_word(mdt_export_names, mdt_span_of(gatherer->options->format));
    bool done =
        mdt_load(&state, path, &(struct mdt_read_options){.quiet = true}, gatherer->error) &&
        (mdt_export(&export, &state, format, gatherer->options->quiet, &cause) ||
         MDT_FAIL(gatherer->error, cause.code, "%s: %s", path, cause.message));
    mdt_state_release(&state);
    struct mdt_input in;
    mdt_input_from_text(&in, path, mdt_span_of_bytes(&export.text));
    mdt_output_close(&export);
    done = done && mdt_read_compact_json(&in, &gatherer->layer, NULL, gatherer->error);
    mdt_input_close(&in);
    return done;
}

static bool begin_layer(struct gatherer *gatherer, struct mdt_span crs)
{
    if (gatherer->crs)
        return mdt_span_is(crs, gatherer->crs) ||
               MDT_FAIL(gatherer->error, MDT_EXIT_INPUT,
                        "%s: its coordinate system is not that of the results before it, and a "
                        "layer has only one",
                        gatherer->path.text.at);
    gatherer->crs = mdt_copy_text(crs.at, mdt_span_length(crs));
    mdt_put_format(gatherer->out, "{\"type\":\"FeatureCollection\"%s%s,\"features\":[",
                   *gatherer->crs ? ",\"crs\":" : "", gatherer->crs);
    return true;
}

/* A part is a triangle or an edge. Each has an id of its own, or GDAL would take a property of that
 * name for one, and find it repeated. */
static void put_part(struct gatherer *gatherer, struct mdt_span shared, struct mdt_span part)
{
    struct mdt_output *out = gatherer->out;
    mdt_put(out, gatherer->written++ ? ",\n" : "\n");
    mdt_put_format(out, "{\"type\":\"Feature\",\"id\":%zu,\"properties\":{", gatherer->written);
    mdt_put_piece(out, shared);
    for (struct mdt_span rest = mdt_json_inside(mdt_properties_of(part), '{');
         rest.at < rest.end;) {
        struct mdt_span key = mdt_json_inside(mdt_take_json_value(&rest), '"');
        put_member(gatherer, out, key, mdt_take_json_value(&rest));
    }
    mdt_put(out, "},\"geometry\":");
    mdt_put_piece(out, mdt_find_json_member(part, "geometry"));
    mdt_put_char(out, '}');
}

/* The members that all parts of a feature have, of which there is at least one. */
static void put_shared(const struct gatherer *gatherer, struct mdt_output *out, size_t number,
                       struct mdt_span feature, struct mdt_span layer)
{
    char digits[24];
    struct mdt_span dilation = mdt_json_inside(mdt_find_json_member(layer, "dilation"), '"');
    mdt_put_piece(out, mdt_json_inside(mdt_properties_of(feature), '{'));
    put_member(gatherer, out, mdt_span_of("feature"),
               (struct mdt_span){digits, digits + mdt_format_unsigned(digits, number)});
    put_member(gatherer, out, mdt_span_of("id"), mdt_find_json_member(feature, "id"));
    if (mdt_is_json_number(dilation))
        put_member(gatherer, out, mdt_span_of("dilation"), dilation);
    put_member(gatherer, out, mdt_span_of("status"), mdt_find_json_member(layer, "status"));
}

static bool put_feature(struct gatherer *gatherer, size_t number, const char *suffix)
{
    struct mdt_span feature;
    if (!load_feature(gatherer, suffix, &feature))
        return false;
    mdt_feature_path(&gatherer->path, gatherer->options->results, number, suffix);
    gatherer->path.text.count--;
    mdt_put_bytes(&gatherer->path, ".mdt", sizeof ".mdt");
    if (access(gatherer->path.text.at, F_OK) != 0) {
        gatherer->unsolved++;
        return true;
    }
    if (!export_result(gatherer))
        return false;
    struct mdt_span layer = first_element(mdt_span_of_bytes(&gatherer->layer.text));
    if (!begin_layer(gatherer, mdt_find_json_member(layer, "crs")))
        return false;
    struct mdt_output shared = {0};
    put_shared(gatherer, &shared, number, feature, layer);
    struct mdt_span parts = mdt_json_inside(mdt_find_json_member(layer, "features"), '[');
    gatherer->empty += parts.at == parts.end;
    while (parts.at < parts.end)
        put_part(gatherer, mdt_span_of_bytes(&shared.text), mdt_take_json_value(&parts));
    mdt_output_close(&shared);
    return true;
}

bool mdt_gather(struct mdt_output *out, const struct mdt_gather_options *options,
                struct mdt_error *error)
{
    struct gatherer gatherer = {options, out, error, .crs = NULL};
    bool done = collect_keys(&gatherer);
    size_t number = 1;
    for (const char *suffix; done && (suffix = find_feature(&gatherer, number)); number++)
        done = put_feature(&gatherer, number, suffix);
    done = done && (gatherer.crs || MDT_FAIL(error, MDT_EXIT_INPUT,
                                             "%s: no feature has a result here", options->results));
    if (done)
        mdt_put(out, "\n]}\n");
    if (done && !options->quiet && gatherer.unsolved)
        mdt_note("left out the features that have no result: %zu", gatherer.unsolved);
    if (done && !options->quiet && gatherer.empty)
        mdt_note("features with nothing to write as %s: %zu", options->format, gatherer.empty);
    mdt_map_release(&gatherer.keys);
    mdt_output_close(&gatherer.path);
    mdt_output_close(&gatherer.text);
    mdt_output_close(&gatherer.layer);
    free(gatherer.crs);
    return done;
}

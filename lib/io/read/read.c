#include "io/read/read.h"

#include "io/read/detect.h"
#include "io/read/features.h"
#include "io/read/formats.h"
#include "io/read/geography.h"
#include "io/read/heights.h"
#include "io/read/position.h"

static const char *const format_names[] = {"auto", "mdt", "table",   "tsplib", "json", "qhull",
                                           "node", "off", "obj",     "wkt",    "ply",  "vtk",
                                           "csv",  "tsv", "geojson", NULL};

/* In the order of their names. */
static bool (*const readers[])(struct mdt_reading *) = {
    NULL,           NULL,          mdt_read_table, mdt_read_tsplib, mdt_read_json,
    mdt_read_qhull, mdt_read_node, mdt_read_off,   mdt_read_obj,    mdt_read_wkt,
    mdt_read_ply,   mdt_read_vtk,  mdt_read_table, mdt_read_table,  mdt_read_json};

static const char *const mark_names[] = {"auto", "point", "comma", NULL};

void mdt_read_option_table(struct mdt_read_options *options,
                           struct mdt_option table[MDT_READ_OPTION_ROWS])
{
    table[0] = (struct mdt_option){
        "format", "FORMAT", "read table, tsplib, json, qhull, node, off, obj, wkt, ply, vtk or mdt",
        format_names, .choice = &options->format};
    table[1] = (struct mdt_option){"columns", "X,Y[,LABEL]",
                                   "the columns to read, by name or by number from 1",
                                   .text = &options->columns};
    table[2] = (struct mdt_option){"height", "COLUMN",
                                   "the column of heights, if not z, elevation or height",
                                   .text = &options->height};
    table[3] = (struct mdt_option){"decimal", "point|comma", "the decimal mark of the input",
                                   mark_names, .choice = &options->decimal};
    table[4] =
        (struct mdt_option){"encoding", "NAME", "the input's encoding, such as cp1251 or shift_jis",
                            .text = &options->encoding};
    table[5] = (struct mdt_option){
        "constrained", NULL, "take the file's lines as constraints, and its polygons as the domain",
        .flag = &options->constrained};
    table[6] = (struct mdt_option){0};
}

static bool split_columns(const char *text, struct mdt_reading *reading)
{
    const char *rest = text;
    size_t count = 0;
    bool empty = false;
    while (rest && count < MDT_ROLES) {
        const char *end = mdt_span_until(rest, ',').end;
        reading->wanted[count] = mdt_trim((struct mdt_span){rest, end});
        empty |= !mdt_span_length(reading->wanted[count++]);
        rest = *end ? end + 1 : NULL;
    }
    if (rest || empty || count < 2 || mdt_same_word(reading->wanted[0], reading->wanted[1]))
        return MDT_FAIL(reading->error, MDT_EXIT_USAGE,
                        "--columns needs two different columns and perhaps one for labels, such as "
                        "2,3 or east,north,site; not \"%s\"",
                        text);
    return true;
}

static bool are_whole(const struct mdt_point_list *list)
{
    for (size_t i = 0; i < list->points.count; i++)
        if (list->points.at[i].x.exponent < 0 || list->points.at[i].y.exponent < 0)
            return false;
    return true;
}

/* A table is refused if it would also make sense with its first row as another format's sizes. If
 * it is faulty, that may be why. Among whole numbers, though, such a row comes about by chance, and
 * plain points must always be readable. */
static bool read_doubtful_table(struct mdt_reading *reading, struct mdt_doubt doubt)
{
    struct mdt_error *error = reading->error;
    bool done = mdt_read_table(reading);
    if (reading->named_axes)
        return done;
    if (!done) {
        struct mdt_error cause = *error;
        return MDT_FAIL(error, cause.code, "%s; if line %" PRIu64 " has %s, say --format %s",
                        cause.message, doubt.line, doubt.sizes, doubt.format);
    }
    if (!doubt.points || reading->list->points.count != doubt.points + 1)
        return true;
    if (doubt.plain && are_whole(reading->list)) {
        mdt_remark(reading, "line %" PRIu64 " is read as a point; if it has %s, say --format %s",
                   doubt.line, doubt.sizes, doubt.format);
        return true;
    }
    reading->in->line = doubt.line;
    return MDT_REFUSE(reading, "this line may be a point or %s: say --format table or --format %s",
                      doubt.sizes, doubt.format);
}

/* Nothing that joins points is passed over in silence. */
static bool report_lines(const struct mdt_reading *reading)
{
    const struct mdt_shapes *shapes = &reading->list->shapes;
    if (reading->attributes)
        return true;
    if (reading->constrained && reading->has_edges && !reading->has_shapes)
        return MDT_FAIL(reading->error, MDT_EXIT_INPUT,
                        "%s: --constrained does not read meshes; to make all its edges "
                        "constraints, use mdt-convert --constraints FILE FILE",
                        reading->in->name);
    if (reading->constrained && !shapes->chains.count)
        mdt_remark(reading, "there are no lines or polygons, so --constrained changes nothing");
    else if (!reading->constrained && reading->has_shapes &&
             !(reading->links && reading->has_edges))
        mdt_remark(reading,
                   "only the points are read; --constrained reads the lines and polygons too");
    else if (!reading->constrained && reading->has_shapes)
        mdt_remark(reading, "its lines are read as edges; with --constrained they are constraints");
    else if (!reading->constrained && reading->has_edges && !reading->links)
        mdt_remark(reading, "only the points are read; mdt-convert reads the edges too");
    return true;
}

/* A stream is UTF-8 whatever the options say, and its first line is the same in every code page. */
static bool find_format(struct mdt_input *in, const struct mdt_read_options *options,
                        struct mdt_guess *guess, struct mdt_error *error)
{
    bool by_content = guess->format == MDT_FORMAT_AUTO;
    bool known = !by_content || mdt_detect_format(in, guess, error);
    if (!options->encoding || (known && guess->format == MDT_FORMAT_STREAM))
        return known;
    return mdt_input_recode(in, options->encoding, error) &&
           (!by_content || mdt_detect_format(in, guess, error));
}

enum mdt_content mdt_read_mesh(struct mdt_input *in, const struct mdt_read_options *options,
                               struct mdt_point_list *list, mdt_links *links,
                               struct mdt_error *error)
{
    struct mdt_reading reading = {
        .in = in,
        .error = error,
        .list = list,
        .links = links,
        .height_column = options->height,
        .notation = {(enum mdt_decimal_mark)options->decimal, .grouped = options->decimal != 0},
        .attributes = options->attributes,
        .constrained = options->constrained,
        .keeps_shapes = options->constrained || options->attributes,
        .joining = options->joining,
        .skips_heights = options->skips_heights,
        .projecting = options->projecting,
        .wants_degrees = options->wants_degrees,
        .quiet = options->quiet,
    };
    struct mdt_guess guess = {.format = (enum mdt_format)options->format};
    if ((options->columns && !split_columns(options->columns, &reading)) ||
        !find_format(in, options, &guess, error))
        return MDT_CONTENT_FAILED;
    if (!readers[guess.format])
        return MDT_CONTENT_STREAM;
    bool done = guess.doubt.format ? read_doubtful_table(&reading, guess.doubt)
                                   : readers[guess.format](&reading);
    mdt_output_close(&reading.spellings);
    if (done) {
        mdt_settle_positions(&reading);
        mdt_remark_on_degrees(&reading);
        mdt_remark_on_heights(&reading);
        mdt_remark_on_attributes(&reading);
    }
    mdt_map_release(&reading.space.levels);
    return done && report_lines(&reading) ? MDT_CONTENT_POINTS : MDT_CONTENT_FAILED;
}

enum mdt_content mdt_read_points(struct mdt_input *in, const struct mdt_read_options *options,
                                 struct mdt_point_list *list, struct mdt_error *error)
{
    return mdt_read_mesh(in, options, list, NULL, error);
}

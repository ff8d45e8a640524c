#include "io/convert/export.h"
#include "io/convert/import.h"
#include "io/read/detect.h"

struct options {
    const char *path, *name, *join;
    mdt_words files[MDT_EDGE_FILES];
    int to, numbering;
    bool projected;
    struct mdt_read_options read;
};

static const char summary[] =
    "Write a result in another program's format, or read another program's mesh.\n\n"
    "  edges      csv geojson geojson-edges dot cgshop cgshop2025\n"
    "  triangles  triangles geojson-triangles off obj ele\n"
    "  either     vtk ply\n"
    "  points     xy csv-points node qhull tsplib\n"
    "  domain     poly\n"
    "  all        mdt (the default)";

static struct options parse_options(int argc, char **argv)
{
    static const char *const numberings[] = {"auto", "0", "1", "labels", NULL};
    struct options options = {0};
    mdt_words *files = options.files;
    struct mdt_option reading[MDT_READ_OPTION_ROWS];
    mdt_read_option_table(&options.read, reading);
    const struct mdt_option own[] = {
        {"to", "FORMAT", "write this format", mdt_export_names, .choice = &options.to},
        {"edges", "FILE", "take the edges from this file", .texts = &files[MDT_FILE_OF_EDGES]},
        {"triangles", "FILE", "take the sides of these triangles",
         .texts = &files[MDT_FILE_OF_TRIANGLES]},
        {"constraints", "FILE", "make the edges in this file constraints",
         .texts = &files[MDT_FILE_OF_CONSTRAINTS]},
        {"keep", "FILE", "every solution must have the edges in this file",
         .texts = &files[MDT_FILE_OF_KEPT]},
        {"forbid", "FILE", "no solution may have the edges in this file",
         .texts = &files[MDT_FILE_OF_FORBIDDEN]},
        {"numbering", "0|1|labels", "how those files refer to the points", numberings,
         .choice = &options.numbering},
        {"join", "FILE", "add the columns or properties of the file that was solved",
         .text = &options.join},
        {"projected", NULL, "write the points as mdt-project made them, not the originals",
         .flag = &options.projected},
        {"name", "TEXT", "name the instance", .text = &options.name},
        MDT_QUIET_OPTION(&options.read.quiet),
        {0},
    };
    const struct mdt_command command = {
        "[FILE]", summary, {own, reading}, .most_operands = 1, .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);
    options.path = argv[0];
    int given = 0;
    int piped = mdt_is_stdin(options.path) + (options.join && mdt_is_stdin(options.join));
    for (int i = 0; i < MDT_EDGE_FILES; i++) {
        if (files[i].count > 1 && i != MDT_FILE_OF_KEPT && i != MDT_FILE_OF_FORBIDDEN) {
            files[i].at[0] = files[i].at[files[i].count - 1];
            files[i].count = 1;
            if (!options.read.quiet)
                mdt_note("an option is repeated, and only its last file is read: %s",
                         files[i].at[0]);
        }
        given += files[i].count > 0;
        for (size_t k = 0; k < files[i].count; k++)
            piped += mdt_is_stdin(files[i].at[k]);
    }
    if (files[MDT_FILE_OF_EDGES].count && files[MDT_FILE_OF_TRIANGLES].count)
        mdt_usage_error("give --edges or --triangles, not both");
    if (options.numbering && !given)
        mdt_usage_error(
            "--numbering needs --edges, --triangles, --constraints, --keep or --forbid");
    if (piped > 1)
        mdt_usage_error("only one of the files can come from standard input");
    if (options.join && !mdt_export_takes_join(options.to))
        mdt_usage_error("%s has no place for what --join adds: say --to geojson, geojson-edges, "
                        "geojson-triangles, csv, csv-points, vtk or ply",
                        mdt_export_names[options.to]);
    options.read.joining = options.join != NULL;
    return options;
}

static bool load(const struct options *options, struct mdt_state *state, struct mdt_join *join,
                 struct mdt_error *error)
{
    struct mdt_roster roster = {0};
    struct mdt_input in;
    struct mdt_read_options read = options->read;
    struct mdt_guess guess = {0};
    bool done = mdt_input_open(&in, options->path, error);
    /* Beside a stream, the options for point files are about the joined one. */
    if (done && options->join && mdt_detect_format(&in, &guess, error) &&
        guess.format == MDT_FORMAT_STREAM)
        read = (struct mdt_read_options){.quiet = read.quiet};
    done = done && mdt_import_points(&in, &read, state, &roster, error);
    mdt_input_close(&in);
    const struct mdt_edge_options how = {(enum mdt_numbering)options->numbering, read.quiet};
    for (enum mdt_edge_file file = 0; file < MDT_EDGE_FILES; file++)
        for (size_t i = 0; done && i < options->files[file].count; i++) {
            done = mdt_input_open(&in, options->files[file].at[i], error) &&
                   mdt_import_edges(&in, file, how, state, &roster, error);
            mdt_input_close(&in);
        }
    free(roster.indices);
    if (done && options->files[MDT_FILE_OF_CONSTRAINTS].count && !options->read.quiet &&
        state->points.domain && !mdt_is_bounded(&state->points))
        mdt_note("pairs of points across a constraint do not count for the dilation; to fix edges "
                 "and count all pairs, use --keep instead");
    if (done && options->join) {
        done = mdt_input_open(&in, options->join, error) &&
               mdt_read_join(&in, options->read, state, join, error);
        mdt_input_close(&in);
    }
    if (options->projected) {
        mdt_labels_release(&state->list.originals);
        free(state->list.original_crs);
        state->list.original_crs = NULL;
    }
    if (options->name) {
        free(state->list.name);
        state->list.name = *options->name ? mdt_copy_as_utf8(mdt_span_of(options->name)) : NULL;
    }
    return done;
}

int main(int argc, char **argv)
{
    struct options options = parse_options(argc, argv);
    struct mdt_state state;
    mdt_state_init(&state);
    struct mdt_join join = {0};
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    bool done = load(&options, &state, &join, &error) &&
                mdt_export_joined(&out, &state, options.join ? &join : NULL, options.to,
                                  options.read.quiet, &error);
    mdt_output_close(&out);
    mdt_join_release(&join);
    mdt_state_release(&state);
    for (int i = 0; i < MDT_EDGE_FILES; i++)
        MDT_RELEASE(&options.files[i]);
    int code = done ? MDT_EXIT_DONE : mdt_report(&error);
    if (code == MDT_EXIT_INPUT && options.read.format && !options.to)
        mdt_note("--format names the format of the input, and --to that of the output");
    return code;
}

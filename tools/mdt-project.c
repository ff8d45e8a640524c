#include "io/project/project.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>

/* The text is whole before its file is made, so an input that fails leaves none. */
static bool save(const struct mdt_output *text, const char *folder, const char *source,
                 struct mdt_error *error)
{
    struct mdt_output path = {0};
    mdt_put_format(&path, "%s/%s.mdt%c", folder, mdt_without_folder(source), '\0');
    struct mdt_output file = {
        .name = path.text.at,
        .fd = open(path.text.at, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)};
    bool done = file.fd >= 0 ||
                MDT_FAIL(error, MDT_EXIT_SYSTEM, "cannot make %s: %s", file.name, strerror(errno));
    if (done) {
        mdt_put_long(&file, text->text.at, text->text.count);
        mdt_output_close(&file);
    }
    mdt_output_close(&path);
    return done;
}

static int project(const char *path, const char *folder, const struct mdt_project_options *options)
{
    struct mdt_input in;
    struct mdt_output out = folder ? (struct mdt_output){0} : mdt_output_stdout();
    struct mdt_error error;
    bool done = mdt_input_open(&in, path, &error) &&
                mdt_project_input(&in, &out, options, &error) &&
                (!folder || save(&out, folder, path, &error));
    mdt_input_close(&in);
    mdt_output_close(&out);
    return done ? MDT_EXIT_DONE : mdt_report(&error);
}

int main(int argc, char **argv)
{
    struct mdt_project_options options = {0};
    const char *folder = NULL;
    struct mdt_option reading[MDT_READ_OPTION_ROWS];
    mdt_read_option_table(&options.read, reading);
    const struct mdt_option own[] = {
        {"to", "SYSTEM",
         "project to this system, such as EPSG:25832 (default: centred on the points)",
         .text = &options.to},
        {"from", "SYSTEM", "the system of the input (default: what the file says, or WGS 84)",
         .text = &options.from},
        {"swap-axes", NULL, "the input has the latitude or the northing first",
         .flag = &options.swap_axes},
        {"into", "DIR", "project several files, each by itself, to DIR/FILE.mdt", .text = &folder},
        MDT_QUIET_OPTION(&options.read.quiet),
        {0},
    };
    const struct mdt_command command = {
        "[FILE]",
        "Project longitude and latitude to a plane in metres, and keep the originals for export.",
        {own, reading},
        .most_operands = INT_MAX,
        .reads_stdin = true};
    int count = mdt_parse_command(&command, argc, argv);
    if (!folder && count > 1)
        mdt_usage_error("unexpected argument \"%s\": several files need --into", argv[1]);
    if (folder && !count)
        mdt_usage_error("--into needs at least one FILE");
    int code = project(argv[0], folder, &options);
    for (int i = 1; i < count && (code == MDT_EXIT_DONE || code == MDT_EXIT_INPUT); i++)
        code = project(argv[i], folder, &options) ?: code;
    return code;
}

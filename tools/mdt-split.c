#include "io/features/folder.h"
#include "io/read/detect.h"

int main(int argc, char **argv)
{
    static const char *const names[] = {"auto", "json", "geojson", "wkt", NULL};
    static const enum mdt_format formats[] = {MDT_FORMAT_AUTO, MDT_FORMAT_JSON, MDT_FORMAT_JSON,
                                              MDT_FORMAT_WKT};
    struct mdt_read_options options = {0};
    int format = 0;
    const struct mdt_option own[] = {
        {"format", "FORMAT", "read json or wkt", names, .choice = &format},
        {"encoding", "NAME", "the input's encoding, such as cp1251 or shift_jis",
         .text = &options.encoding},
        MDT_QUIET_OPTION(&options.quiet),
        {0},
    };
    const struct mdt_command command = {
        "FILE DIR",
        "Write each feature of a GeoJSON or WKT file into the new folder DIR, and list them.",
        {own},
        .least_operands = 2,
        .most_operands = 2};
    mdt_parse_command(&command, argc, argv);
    options.format = (int)formats[format];
    struct mdt_input in;
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    bool done = mdt_input_open(&in, argv[0], &error) &&
                mdt_split_into_folder(&in, &options, argv[1], &out, &error);
    mdt_input_close(&in);
    mdt_output_close(&out);
    return done ? MDT_EXIT_DONE : mdt_report(&error);
}

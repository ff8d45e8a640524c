#include "core/base/options.h"
#include "io/features/gather.h"

int main(int argc, char **argv)
{
    static const char *const formats[] = {"geojson-triangles", "geojson-edges", NULL};
    struct mdt_gather_options options = {0};
    int format = 0;
    const struct mdt_option own[] = {
        {"to", "geojson-triangles|geojson-edges", "what to write (default: the triangles)", formats,
         .choice = &format},
        MDT_QUIET_OPTION(&options.quiet),
        {0},
    };
    const struct mdt_command command = {"FEATURES RESULTS",
                                        "Write the results for a folder from mdt-split as one "
                                        "layer, with the features' properties.",
                                        {own},
                                        .least_operands = 2,
                                        .most_operands = 2};
    mdt_parse_command(&command, argc, argv);
    options.features = argv[0];
    options.results = argv[1];
    options.format = formats[format];
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    bool done = mdt_gather(&out, &options, &error);
    mdt_output_close(&out);
    return done ? MDT_EXIT_DONE : mdt_report(&error);
}

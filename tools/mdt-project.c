#include "io/project/project.h"

int main(int argc, char **argv)
{
    struct mdt_project_options options = {0};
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
        MDT_QUIET_OPTION(&options.read.quiet),
        {0},
    };
    const struct mdt_command command = {
        "[FILE]",
        "Project longitude and latitude to a plane in metres, and keep the originals for export.",
        {own, reading},
        .most_operands = 1,
        .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);
    struct mdt_input in;
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    bool done =
        mdt_input_open(&in, argv[0], &error) && mdt_project_input(&in, &out, &options, &error);
    mdt_input_close(&in);
    mdt_output_close(&out);
    return done ? MDT_EXIT_DONE : mdt_report(&error);
}

#include "stages/dilation/stage.h"

int main(int argc, char **argv)
{
    struct mdt_dilation_options dilation = {0};
    const char *bound = NULL;
    const struct mdt_option own[] = {
        MDT_BOUND_OPTION(&bound),
        {"violations", "N", "list at most N violations", .count = &dilation.violations, .least = 1},
        {"sample", "N", "first look for violations among the N nearest of each point",
         .count = &dilation.sample, .least = 1},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Add the exact dilation of the graph, a worst path, and the violations of the bound.", own,
        argc, argv);
    options.bound = bound;
    return mdt_run_dilation(&options, dilation);
}

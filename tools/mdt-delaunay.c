#include "graph/shortcuts.h"
#include "stages/delaunay/stage.h"

int main(int argc, char **argv)
{
    struct mdt_delaunay_options delaunay = {MDT_FROM_STREAM, .improver = mdt_add_shortcuts};
    const struct mdt_option own[] = {
        {"improve", NULL, "add shortcut edges while they lower the dilation",
         .toggle = &delaunay.improve},
        {"effort", "N", "stop adding shortcuts after about N steps", .count = &delaunay.effort,
         .least = 1},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Write the Delaunay triangulation, constrained by the required edges.", own, argc, argv);
    return mdt_run_delaunay(&options, delaunay);
}

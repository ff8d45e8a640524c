#include "stages/thresholds/stage.h"

int main(int argc, char **argv)
{
    bool local = false;
    const struct mdt_option own[] = {
        {"local", NULL, "add only a lower bound, from two crossing pairs and without candidates",
         .flag = &local},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Add the candidates' thresholds, crossings and marks, and a lower bound on the optimum.",
        own, argc, argv);
    return mdt_run_thresholds(&options, local);
}

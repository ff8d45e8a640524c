#include "stages/thresholds/stage.h"

int main(int argc, char **argv)
{
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Add the candidates' thresholds, crossings and marks, and a lower bound on the optimum.",
        NULL, argc, argv);
    return mdt_run_thresholds(&options);
}

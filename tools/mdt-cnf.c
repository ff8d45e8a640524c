#include "stages/cnf/stage.h"

int main(int argc, char **argv)
{
    struct mdt_cnf_options cnf = {MDT_FROM_STREAM, MDT_FROM_STREAM};
    const struct mdt_option own[] = {
        {"model", NULL, "only the edges of clauses (default), or the paper's formula",
         mdt_setting_words(MDT_SET_MODEL), .choice = &cnf.model},
        {"presolve", NULL, "in the lazy model, replace easy parts by a solution",
         .toggle = &cnf.presolve},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Write a DIMACS formula that every triangulation that meets the bound satisfies.", own,
        argc, argv);
    return mdt_run_cnf(&options, cnf);
}

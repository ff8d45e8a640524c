#include "core/base/options.h"
#include "stages/solve/stage.h"

int main(int argc, char **argv)
{
    struct mdt_solve_options options = {0};
    const struct mdt_option own[] = {
        {"solver", "CMD", "the DIMACS solver (default: $MDT_SOLVER, else cadical)",
         .text = &options.solver},
        {"answer", "FILE", "take a solver's saved answer instead", .text = &options.answer},
        {"quiet", NULL, "do not say that the formula is unsatisfiable", .flag = &options.quiet},
        {0},
    };
    const struct mdt_command command = {
        "[FILE]",
        "Solve a formula of mdt-cnf and write the edges to require; exit 1 if it is unsatisfiable.",
        {own},
        .most_operands = 1,
        .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);
    options.path = argv[0];
    return mdt_run_solve(&options);
}

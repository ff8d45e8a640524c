#include "loop/loop.h"

int main(int argc, char **argv)
{
    struct mdt_loop_options options = mdt_parse_loop_command(argc, argv);
    return mdt_run_loop(&options);
}

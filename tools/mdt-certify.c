#include "loop/certify.h"

int main(int argc, char **argv)
{
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Add a certificate to a result: for its optimum, or else for its lower bound.", NULL, argc,
        argv);
    const struct mdt_stage stage = {MDT_CERTIFY, .round = mdt_certify_round};
    return mdt_run_stage(&stage, &options);
}

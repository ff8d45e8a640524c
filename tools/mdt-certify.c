#include "proof/certify/certify.h"

int main(int argc, char **argv)
{
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Turn the clauses that rule out a lower dilation into a certificate.", NULL, argc, argv);
    const struct mdt_stage stage = {MDT_CERTIFY, .round = mdt_certify_round};
    return mdt_run_stage(&stage, &options);
}

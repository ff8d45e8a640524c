#include "stages/separate/stage.h"

int main(int argc, char **argv)
{
    struct mdt_separate_options separate = {MDT_FROM_STREAM, MDT_FROM_STREAM, MDT_FROM_STREAM,
                                            MDT_FROM_STREAM};
    const struct mdt_option own[] = {
        {"separation", NULL, "one search from each end (default), or the paper's method",
         mdt_setting_words(MDT_SET_SEPARATION), .choice = &separate.separation},
        {"cuts", NULL, "search over cuts, and write path clauses or edges to require",
         .toggle = &separate.cuts},
        {"convex", NULL, "search convex position, and write edges to require or a lower bound",
         .toggle = &separate.convex},
        {"presolve", NULL, "with cuts, learn from the clauses and write only a refutation",
         .toggle = &separate.presolve},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Add clauses that each violation breaks and every good triangulation satisfies.", own, argc,
        argv);
    return mdt_run_separate(&options, separate);
}

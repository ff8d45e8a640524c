#include "stages/enum/stage.h"

int main(int argc, char **argv)
{
    const char *bound = NULL;
    int scope = MDT_FROM_STREAM;
    bool brute_force = false;
    const struct mdt_option own[] = {
        MDT_BOUND_OPTION(&bound),
        {"scope", NULL, "treat the whole set (default), or only around violations",
         mdt_setting_words(MDT_SET_SCOPE), .choice = &scope},
        {"brute-force", NULL, "try every edge of the whole set against every pair",
         .flag = &brute_force},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Add the edges that a triangulation may have if it meets the bound.", own, argc, argv);
    options.bound = bound;
    return mdt_run_enum(&options, scope, brute_force);
}

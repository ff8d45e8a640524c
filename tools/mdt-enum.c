#include "stages/enum/stage.h"

int main(int argc, char **argv)
{
    const char *bound = NULL;
    struct mdt_enum_options enumeration = {.scope = MDT_FROM_STREAM};
    const struct mdt_option own[] = {
        MDT_BOUND_OPTION(&bound),
        {"scope", NULL, "treat the whole set (default), or only around violations",
         mdt_setting_words(MDT_SET_SCOPE), .choice = &enumeration.scope},
        {"brute-force", NULL, "try every edge of the whole set against every pair",
         .flag = &enumeration.brute_force},
        {"effort", "N", "list nothing if the whole set takes more than about N steps",
         .count = &enumeration.effort, .least = 1},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Add the edges that a triangulation may have if it meets the bound.", own, argc, argv);
    if (enumeration.effort && enumeration.brute_force)
        mdt_usage_error("--effort does not go with --brute-force");
    options.bound = bound;
    return mdt_run_enum(&options, enumeration);
}

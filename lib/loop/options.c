#include "loop/options.h"

enum { UNSET = -1 };

static void assign_stages(struct mdt_loop_options *options, const mdt_words *assignments)
{
    for (size_t i = 0; i < assignments->count; i++) {
        const char *text = assignments->at[i];
        struct mdt_span name = mdt_span_until(text, '=');
        int stage = mdt_find_word(mdt_stage_names, name);
        if (stage < 0 || !*name.end || !name.end[1])
            mdt_usage_error("--stage needs NAME=CMD, where NAME is delaunay, dilation, enum, "
                            "thresholds, separate or cnf, not \"%s\"",
                            text);
        options->commands[stage] = name.end + 1;
    }
}

struct mdt_loop_options mdt_default_loop_options(void)
{
    return (struct mdt_loop_options){.presolve = true,
                                     .prune = true,
                                     .cuts = UNSET,
                                     .convex = UNSET,
                                     .excerpts = UNSET,
                                     .sigma = 0.005,
                                     .time_limit = INFINITY,
                                     .tuning = mdt_default_tuning};
}

struct mdt_loop_options mdt_parse_loop_command(int argc, char **argv)
{
    static const char *const searches[] = {"auto", "incremental", "binary", NULL};
    struct mdt_loop_options options = mdt_default_loop_options();
    int search = MDT_SEARCH_AUTO;
    int model = UNSET;
    int separation = UNSET;
    int improve = UNSET;
    int presolve = UNSET;
    int prune = MDT_ON;
    uint64_t sample = UINT64_MAX;
    mdt_words stages = {0};
    mdt_words tunings = {0};
    const struct mdt_option own[] = {
        {"certify", NULL, "add a certificate for mdt-verify", .flag = &options.certify},
        {"time-limit", "S", "stop after S seconds with the best so far",
         .real = &options.time_limit},
        {"gap", "G", "stop when the dilation is at most 1 + G times the lower bound",
         .real = &options.gap},
        {"start", "RESULT", "go on from a saved triangulation", .text = &options.start},
        {"solver", "CMD", "the DIMACS solver (default: $MDT_SOLVER, else cadical)",
         .text = &options.solver},
        {"search", NULL, "the fastest (default), or the paper's IncMDT or BinMDT", searches,
         .choice = &search},
        {"model", NULL, "the formula (default: lazy for auto, else full)",
         mdt_setting_words(MDT_SET_MODEL), .choice = &model},
        {"separation", NULL, "how to find clauses (default: cut for auto, else hitting-set)",
         mdt_setting_words(MDT_SET_SEPARATION), .choice = &separation},
        {"cuts", NULL, "always or never branch on cuts (default: across wide gaps)",
         .toggle = &options.cuts},
        {"convex", NULL, "always or never use the search for convex position, where it applies",
         .toggle = &options.convex},
        {"improve", NULL, "start with shortcut edges (default: off for auto, else on)",
         .toggle = &improve},
        {"presolve", NULL, "keep easy formulas from the solver (default: on for auto, else off)",
         .toggle = &presolve},
        {"prune", NULL, "keep only the broken parts of the full formula (default: on)",
         .toggle = &prune},
        {"excerpts", NULL, "send stages only the points near violations (default: large sets)",
         .toggle = &options.excerpts},
        {"sigma", "R", "the binary search stops bisecting at this gap (default: 0.005)",
         .real = &options.sigma},
        {"violations", "N", "separate at most N violations in a round",
         .count = &options.violations, .least = 1},
        {"sample", "N", "first check each point's N nearest (default: 16 for binary, else 0)",
         .count = &sample},
        {"stage", "NAME=CMD", "run your own filter in place of a stage", .texts = &stages},
        {"trace", "DIR", "save what each stage and the solver read and wrote",
         .text = &options.trace},
        {"stats", NULL, "print each stage's time and counts on stderr", .flag = &options.stats},
        {"tune", "NAME=VALUE", "set a tuning value, or \"list\" them (no stable interface)",
         .texts = &tunings},
        {0},
    };
    options.input = mdt_parse_stage_command(
        "Find a minimum dilation triangulation of the points, and prove it optimal.", own, argc,
        argv);
    assign_stages(&options, &stages);
    options.tuning = mdt_parse_tuning(tunings.at, tunings.count);
    MDT_RELEASE(&stages);
    MDT_RELEASE(&tunings);

    if (options.gap >= 1 && !options.input.read.quiet)
        mdt_note("--gap %g allows %g %% above the lower bound; for 1 %%, say --gap 0.01",
                 options.gap, 100 * options.gap);

    bool paper = search != MDT_SEARCH_AUTO;
    options.search = (enum mdt_search_kind)search;
    options.model = (model == UNSET ? paper : model) ? MDT_MODEL_FULL : MDT_MODEL_LAZY;
    options.separation = (separation == UNSET ? paper : separation) ? MDT_SEPARATION_HITTING_SET
                                                                    : MDT_SEPARATION_CUT;
    options.improve = improve == UNSET ? paper : improve;
    options.presolve = presolve == UNSET ? !paper : presolve;
    options.prune = prune;
    options.sample = sample != UINT64_MAX ? sample : search == MDT_SEARCH_BINARY ? 16 : 0;
    if (paper && !options.violations)
        options.violations = search == MDT_SEARCH_BINARY ? 100 : 1;
    bool plain =
        !paper && options.model == MDT_MODEL_LAZY && options.separation == MDT_SEPARATION_CUT;
    if (!plain && options.cuts == MDT_ON)
        mdt_usage_error("--cuts needs the default --search, --model and --separation");
    /* The convex search has no formula, so it cannot leave the work to a solver. */
    bool needs_formula =
        paper || options.model != MDT_MODEL_LAZY || !options.presolve || options.cuts == MDT_ON;
    if (needs_formula && options.convex == MDT_ON)
        mdt_usage_error("--convex needs the default --search and --model, and does not go with "
                        "--cuts or --no-presolve");
    if (needs_formula)
        options.convex = MDT_OFF;
    if (!plain)
        options.cuts = MDT_OFF;
    return options;
}

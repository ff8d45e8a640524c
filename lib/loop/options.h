/* What a user can ask of mdt-loop. */
#ifndef MDT_LOOP_OPTIONS_H
#define MDT_LOOP_OPTIONS_H

#include "io/stream/stage.h"

enum mdt_search_kind { MDT_SEARCH_AUTO, MDT_SEARCH_INCREMENTAL, MDT_SEARCH_BINARY };

struct mdt_loop_options {
    struct mdt_stage_options input;
    enum mdt_search_kind search;
    enum mdt_model model;
    enum mdt_separation separation;
    bool improve, presolve, prune;
    int cuts, convex, excerpts; /* MDT_ON, MDT_OFF, or else only where it pays */
    double sigma;
    uint64_t violations; /* for each round; 0 lets the number grow within a trial */
    uint64_t sample;
    double time_limit, gap;                /* infinite and 0 if not given */
    const char *solver, *trace, *start;    /* NULL if not given... */
    const char *commands[MDT_RING_STAGES]; /* ...like a user's own stages */
    bool certify, stats;
    struct mdt_tuning tuning;
};

static inline bool mdt_has_user_stage(const struct mdt_loop_options *options)
{
    for (size_t i = 0; i < MDT_RING_STAGES; i++)
        if (options->commands[i])
            return true;
    return false;
}

struct mdt_loop_options mdt_default_loop_options(void);
struct mdt_loop_options mdt_parse_loop_command(int argc, char **argv);

#endif

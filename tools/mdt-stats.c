#include "graph/load.h"
#include "graph/stats.h"

int main(int argc, char **argv)
{
    uint64_t worst = 0;
    const struct mdt_option own[] = {
        {"worst", "N", "print a table of the N worst pairs instead", .count = &worst, .least = 1},
        {0},
    };
    struct mdt_stage_options options = mdt_parse_stage_command(
        "Print the size, length, degrees, angles and dilation of a graph.", own, argc, argv);
    struct mdt_state state;
    struct mdt_error error;
    bool valid = mdt_load_to_measure(&state, &options, &error);
    if (valid) {
        struct mdt_output out = mdt_output_stdout();
        if (!state.graph.edge_count && state.points.count > 1 && !options.read.quiet)
            mdt_note("there are no edges to measure: pipe the points through mdt-loop first");
        if (worst && state.points.domain && !options.read.quiet)
            mdt_note("there are constraints, so only the pairs in sight of each other count");
        if (worst)
            mdt_put_worst_pairs(&out, &state, worst);
        else
            mdt_put_stats(&out, &state);
        mdt_output_close(&out);
    }
    mdt_state_release(&state);
    return valid ? MDT_EXIT_DONE : mdt_report(&error);
}

#include "io/draw/draw.h"
#include "io/draw/load.h"

enum { LEAST_SIZE = 100, MOST_SIZE = 100000 };

struct options {
    const char *path, *compare;
    struct mdt_draw_options draw;
    struct mdt_read_options read;
};

static void hide_layers(struct mdt_draw_options *options, const char *list)
{
    for (const char *rest = list; rest;) {
        struct mdt_span name = mdt_span_until(rest, ',');
        int layer = mdt_find_word(mdt_layer_names, name);
        if (layer < 0)
            mdt_usage_error("--hide: there is no layer \"%.*s\"", MDT_SHOW(name));
        options->hidden[layer] = true;
        rest = *name.end ? name.end + 1 : NULL;
    }
}

static struct options parse_options(int argc, char **argv)
{
    struct options options = {.draw.size = 800};
    mdt_words hidden = {0};
    bool zoom = false;
    bool core = false;
    struct mdt_option reading[MDT_READ_OPTION_ROWS];
    mdt_read_option_table(&options.read, reading);
    const struct mdt_option own[] = {
        {"zoom", NULL, "show only the surroundings of the worst pair", .flag = &zoom},
        {"core", NULL, "show only those of the certificate's core", .flag = &core},
        {"compare", "FILE", "mark the edges that differ from this result",
         .text = &options.compare},
        {"hide", "LAYER,...", "leave out these layers", .texts = &hidden},
        {"labels", NULL, "label all points, however many", .flag = &options.draw.all_labels},
        {"size", "PIXELS", "the longer side of the drawing (default: 800)",
         .count = &options.draw.size, .least = LEAST_SIZE},
        MDT_QUIET_OPTION(&options.read.quiet),
        {0},
    };
    const struct mdt_command command = {
        "[FILE]",
        "Draw points, or the output of any stage, as SVG. The layers are domain, candidates,\n"
        "crossings, certain, clauses, edges, required, cuts, violations, path, core, points,\n"
        "labels, inset and caption.",
        {own, reading},
        .most_operands = 1,
        .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);
    for (size_t i = 0; i < hidden.count; i++)
        hide_layers(&options.draw, hidden.at[i]);
    MDT_RELEASE(&hidden);
    if (zoom && core)
        mdt_usage_error("give --zoom or --core, not both");
    if (options.compare && mdt_is_stdin(options.compare) && mdt_is_stdin(argv[0]))
        mdt_usage_error("the two results cannot both come from standard input");
    if (options.draw.size > MOST_SIZE)
        mdt_usage_error("--size is at most %d", MOST_SIZE);
    options.draw.focus = zoom ? MDT_FOCUS_PATH : core ? MDT_FOCUS_CORE : MDT_FOCUS_ALL;
    options.path = argv[0];
    options.draw.name = argv[0] ? argv[0] : "stdin";
    options.draw.other_name = options.compare;
    return options;
}

int main(int argc, char **argv)
{
    struct options options = parse_options(argc, argv);
    struct mdt_state state;
    struct mdt_state other;
    mdt_state_init(&state);
    mdt_state_init(&other);
    options.draw.other = options.compare ? &other : NULL;
    struct mdt_output out = mdt_output_stdout();
    struct mdt_error error;
    bool done =
        mdt_load_to_draw(&state, options.path, &options.read, &error) &&
        (!options.compare || mdt_load_to_draw(&other, options.compare, &options.read, &error)) &&
        mdt_draw(&out, &state, &options.draw, &error);
    mdt_output_close(&out);
    mdt_state_release(&state);
    mdt_state_release(&other);
    return done ? MDT_EXIT_DONE : mdt_report(&error);
}

#include "core/base/options.h"
#include "core/geometry/point_list.h"
#include "io/generate/generate.h"

static const struct kind {
    const char *name;
    mdt_generator *generate;
    bool lattice;
} kinds[] = {
    {"uniform", mdt_generate_uniform, false},    {"clustered", mdt_generate_clustered, false},
    {"lines", mdt_generate_lines, false},        {"strip", mdt_generate_strip, false},
    {"ring", mdt_generate_ring, false},          {"clouds", mdt_generate_clouds, false},
    {"ngon", mdt_generate_ngon, false},          {"grid", mdt_generate_grid, true},
    {"holes", mdt_generate_holes, true},         {"staggered", mdt_generate_staggered, true},
    {"rotated", mdt_generate_rotated, true},     {"oblong", mdt_generate_oblong, true},
    {"hexagonal", mdt_generate_hexagonal, true},
};

static const char summary[] = "Print a point set, the same on every machine.\n\n"
                              "  uniform N       random points in a square\n"
                              "  clustered N     in clusters of very different sizes\n"
                              "  lines N         on five lines\n"
                              "  strip N         in a thin strip\n"
                              "  ring N          on a circle, and in a disc at its middle\n"
                              "  clouds N        in two clouds far apart\n"
                              "  ngon N          a regular polygon\n"
                              "  grid W [H]      a square grid\n"
                              "  holes W [H]     a grid with random holes\n"
                              "  staggered W [H] every other row shifted by half a step\n"
                              "  rotated W [H]   a grid rotated in floating point\n"
                              "  oblong W [H]    the same, with cells twice as high as wide\n"
                              "  hexagonal W [H] equilateral triangles in floating point";

static const struct kind *find_kind(const char *name)
{
    for (size_t i = 0; i < MDT_COUNT(kinds); i++)
        if (strcmp(name, kinds[i].name) == 0)
            return &kinds[i];
    mdt_usage_error("unknown kind of point set \"%s\"", name);
}

static uint64_t parse_size(const char *text)
{
    struct mdt_span rest = mdt_span_of(text);
    uint64_t size = 0;
    if (!mdt_take_unsigned(&rest, &size) || mdt_skip_blanks(&rest) || !size ||
        size > MDT_POINT_LIMIT)
        mdt_usage_error("expected a size from 1 to %d, not \"%s\"", MDT_POINT_LIMIT, text);
    return size;
}

int main(int argc, char **argv)
{
    struct mdt_recipe recipe = {.seed = 1, .missing = 0.1};
    const struct mdt_option options[] = {
        {"seed", "S", "draw another random set (default: 1)", .count = &recipe.seed},
        {"missing", "SHARE", "the share of holes (default: 0.1)", .real = &recipe.missing},
        {0},
    };
    const struct mdt_command command = {
        "KIND SIZE [HEIGHT]", summary, {options}, .least_operands = 2, .most_operands = 3};
    int operands = mdt_parse_command(&command, argc, argv);
    const struct kind *kind = find_kind(argv[0]);
    if (operands == 3 && !kind->lattice)
        mdt_usage_error("%s takes one size, the number of points", kind->name);
    recipe.width = parse_size(argv[1]);
    recipe.height = kind->lattice ? parse_size(argv[operands - 1]) : 1;
    if (recipe.width * recipe.height > MDT_POINT_LIMIT)
        mdt_usage_error("that is more than %d points", MDT_POINT_LIMIT);
    if (recipe.missing >= 1)
        mdt_usage_error("--missing needs a share below 1");

    struct mdt_output out = mdt_output_stdout();
    kind->generate(&out, &recipe);
    mdt_output_close(&out);
    return MDT_EXIT_DONE;
}

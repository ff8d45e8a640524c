#include "io/draw/caption.h"

#include "io/draw/paint.h"
#include "io/draw/text.h"

#include <stdio.h>

enum { TOP = 7, LINE = 18, BOTTOM = 9 }; /* pixels */

/* Without its folder. The caller frees it. */
static char *other_name(const struct mdt_scene *scene)
{
    const char *path = scene->options->other_name;
    return mdt_shorten(mdt_without_folder(path));
}

/* Digits are cut, which keeps them rounded down. */
static void put_digits(struct mdt_output *line, const char *before, const char *digits)
{
    size_t length = strcspn(digits, ".") + 7;
    mdt_put_format(line, "%s%.*s", before, strpbrk(digits, "eE") ? MDT_LONGEST_TEXT : (int)length,
                   digits);
}

static void put_claims(struct mdt_output *line, const struct mdt_state *state)
{
    if (state->dilation)
        put_digits(line, ", dilation ", state->dilation);
    if (state->status == MDT_STATUS_OPTIMAL)
        mdt_put(line, ", optimal");
    else if (state->lower)
        put_digits(line, ", optimum at least ", state->lower);
}

static void put_name(struct mdt_output *line, const struct mdt_scene *scene, const char *before,
                     uint32_t point)
{
    mdt_put(line, before);
    if (!scene->labels[point]) {
        mdt_put_format(line, "point %u", mdt_point_id(&scene->state->points, point));
        return;
    }
    char *name = mdt_shorten(scene->labels[point]);
    mdt_put(line, name);
    free(name);
}

struct mdt_caption mdt_paint_caption(struct mdt_output *out, const struct mdt_scene *scene)
{
    const struct mdt_state *state = scene->state;
    const struct mdt_state *other = scene->options->other;
    struct mdt_output lines[4] = {0};
    if (state->list.name) {
        char *name = mdt_shorten(state->list.name);
        mdt_put_format(&lines[0], "%s: ", name);
        free(name);
    }
    mdt_put_format(&lines[0], "%u point%s", state->points.count,
                   state->points.count > 1 ? "s" : "");
    put_claims(&lines[0], state);
    if (other) {
        char *name = other_name(scene);
        mdt_put_format(&lines[1], "%s: %zu of %zu edges differ", name,
                       scene->strokes[MDT_STROKE_ONLY_THERE].count, other->graph.edge_count);
        put_claims(&lines[1], other);
        free(name);
    } else if (state->graph.edge_count) {
        mdt_put_format(&lines[1], "%zu edge%s", state->graph.edge_count,
                       state->graph.edge_count > 1 ? "s" : "");
    }
    if (scene->strokes[MDT_STROKE_CANDIDATE].count)
        mdt_put_format(&lines[1], "%s%zu candidates", lines[1].text.count ? ", " : "",
                       scene->strokes[MDT_STROKE_CANDIDATE].count);
    if (state->path.count) {
        put_name(&lines[2], scene, "worst pair: ", state->path.at[0]);
        put_name(&lines[2], scene, " and ", mdt_path_end(mdt_path_of(&state->path)));
    }
    if (state->points.domain && state->dilation)
        mdt_put(&lines[3], "only the pairs in sight of each other count");
    struct mdt_caption caption = {0, TOP};
    for (size_t i = 0; i < MDT_COUNT(lines); i++) {
        mdt_put_char(&lines[i], '\0');
        if (i < 2 || *lines[i].text.at)
            mdt_paint_text(out, MDT_PAGE_MARGIN, caption.height += LINE,
                           i ? " fill=\"#555\"" : " font-size=\"15\" font-weight=\"bold\"",
                           lines[i].text.at);
        caption.width = fmax(caption.width, (i ? 1.05 : 1.45) * mdt_text_width(lines[i].text.at));
        mdt_output_close(&lines[i]);
    }
    return (struct mdt_caption){caption.width + 2 * MDT_PAGE_MARGIN, caption.height + BOTTOM};
}

double mdt_paint_legend(struct mdt_output *out, const struct mdt_scene *scene, double top,
                        double width)
{
    const double sample = 26;
    const double gap = 6;
    const double row = 20;
    double x = width;
    int rows = 0;
    for (enum mdt_stroke stroke = 0; stroke < MDT_STROKES; stroke++) {
        if (!mdt_scene_shows(scene, stroke) || !mdt_stroke_styles[stroke].legend)
            continue;
        char legend[8 * MDT_LONGEST_TEXT];
        const char *words = mdt_stroke_styles[stroke].legend;
        char *name = words[strlen(words) - 1] == ' ' ? other_name(scene) : NULL;
        (void)snprintf(legend, sizeof legend, "%s%s", words, name ? name : "");
        free(name);
        double needed = sample + gap + mdt_text_width(legend) + 2 * gap;
        if (x + needed > width) {
            x = MDT_PAGE_MARGIN;
            rows++;
        }
        double y = top + row * rows - gap / 2;
        mdt_open_stroke(out, stroke, 1.2);
        mdt_put_format(out, "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>\n</g>\n", x, y,
                       x + sample - 3, y);
        mdt_paint_text(out, x + sample + gap, y + 4, "", legend);
        x += needed;
    }
    return rows ? row * rows + 2 * gap : 0;
}

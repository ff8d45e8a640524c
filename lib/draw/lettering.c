#include "draw/lettering.h"

#include "base/encoding.h"
#include "convert/escape.h"
#include "draw/paint.h"

enum { FONT = 12, ROW = 20, LONGEST = 40, FEW_POINTS = 40, SOME_POINTS = 200 };

/* A guess that suits common sans-serif fonts, in pixels. */
static double text_width(const char *text)
{
    double width = 0;
    for (struct mdt_span rest = mdt_span_of(text); rest.at < rest.end;)
        width += mdt_take_character(&rest) >= 0x2e80 ? FONT : 0.6 * FONT;
    return width;
}

/* At most LONGEST characters. The caller frees the copy. */
static char *shorten(const char *text)
{
    struct mdt_span rest = mdt_span_of(text);
    for (int i = 0; i < LONGEST && rest.at < rest.end; i++)
        mdt_take_character(&rest);
    struct mdt_output copy = {0};
    mdt_put_format(&copy, "%.*s%s%c", (int)(rest.at - text), text, *rest.at ? "\u2026" : "", 0);
    return copy.text.at;
}

static void put_text(struct mdt_output *out, double x, double y, const char *attributes,
                     const char *text)
{
    mdt_put_format(out, "<text x=\"%.1f\" y=\"%.1f\"%s>", x, y, attributes);
    mdt_put_xml_text(out, text);
    mdt_put(out, "</text>\n");
}

struct box {
    double left, top, width;
};

typedef MDT_ARRAY(struct box) boxes;

static bool is_free(const boxes *taken, const struct mdt_panel *panel, struct box box)
{
    for (size_t i = 0; i < taken->count; i++)
        if (fabs(taken->at[i].top - box.top) < FONT && taken->at[i].left < box.left + box.width &&
            box.left < taken->at[i].left + taken->at[i].width)
            return false;
    return mdt_panel_holds(panel, (struct mdt_pixel){box.left, box.top}) &&
           mdt_panel_holds(panel, (struct mdt_pixel){box.left + box.width, box.top + FONT});
}

struct labelling {
    struct mdt_output *out;
    const struct mdt_scene *scene;
    const struct mdt_panel *panel;
    struct mdt_pixel centre; /* labels lean away from it */
    boxes taken;
    struct mdt_map done; /* a set of points */
};

/* At the first corner of the point where it covers no other label. With none free, it is left out,
 * unless all labels are asked for. */
static void paint_label(struct labelling *labelling, uint32_t index)
{
    enum { LEFT = 1, BELOW = 2, CORNERS = 4 };
    const struct mdt_scene *scene = labelling->scene;
    struct mdt_pixel pixel = mdt_project(labelling->panel, scene->state->points.exact[index]);
    if (!mdt_panel_holds(labelling->panel, pixel) || (*mdt_map_entry(&labelling->done, index))++)
        return;
    char number[20 + 1];
    number[mdt_format_unsigned(number, mdt_point_id(&scene->state->points, index))] = '\0';
    char *text = shorten(scene->labels[index] ? scene->labels[index] : number);
    struct box box = {.width = text_width(text)};
    int best = LEFT * (pixel.x < labelling->centre.x) + BELOW * (pixel.y > labelling->centre.y);
    int corner = best;
    bool placed = false;
    for (int i = 0; i <= CORNERS && !placed; i++) {
        corner = best ^ i % CORNERS;
        box.left = (double)pixel.x + (corner & LEFT ? -5 - box.width : 5);
        box.top = (double)pixel.y + (corner & BELOW ? 4 : -4 - FONT);
        placed = is_free(&labelling->taken, labelling->panel, box);
    }
    if (placed && labelling->taken.count < SOME_POINTS)
        MDT_PUSH(&labelling->taken) = box;
    if (placed || scene->options->all_labels)
        put_text(labelling->out, box.left + (corner & LEFT ? box.width : 0), box.top + FONT - 2,
                 corner & LEFT ? " text-anchor=\"end\"" : "", text);
    free(text);
}

/* The worst path has the first choice of places. The other points get the user's labels if there is
 * room, and their numbers only in a small set. */
void mdt_paint_labels(struct mdt_output *out, const struct mdt_scene *scene,
                      const struct mdt_panel *panel, const mdt_indices *visible)
{
    const struct mdt_state *state = scene->state;
    if (visible->count > SOME_POINTS && !scene->options->all_labels)
        return;
    mdt_put(out, "<g class=\"labels\" fill=\"" MDT_INK "\" stroke=\"#fff\" stroke-width=\"3\" "
                 "paint-order=\"stroke\">\n");
    struct labelling labelling = {out, scene, panel, .centre = {0, 0}};
    bool all =
        scene->options->all_labels || state->list.labels.count || state->points.count <= FEW_POINTS;
    size_t steps =
        mdt_scene_shows(scene, MDT_STROKE_PATH) && (all || visible->count < state->points.count)
            ? state->path.count
            : 0;
    for (size_t i = 0; i < steps; i++) {
        struct mdt_pixel pixel = mdt_project(panel, state->points.exact[state->path.at[i]]);
        labelling.centre.x += pixel.x / (long double)steps;
        labelling.centre.y += pixel.y / (long double)steps;
    }
    for (size_t i = 0; i < steps; i++)
        paint_label(&labelling, state->path.at[i]);
    if (!steps)
        labelling.centre.y = INFINITY;
    for (size_t i = 0; all && i < visible->count; i++)
        paint_label(&labelling, visible->at[i]);
    MDT_RELEASE(&labelling.taken);
    mdt_map_release(&labelling.done);
    mdt_put(out, "</g>\n");
}

/* Digits are cut, which keeps them rounded down. */
static void put_digits(struct mdt_output *line, const char *before, const char *digits)
{
    size_t length = strcspn(digits, ".") + 7;
    mdt_put_format(line, "%s%.*s", before, strpbrk(digits, "eE") ? LONGEST : (int)length, digits);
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

double mdt_paint_caption(struct mdt_output *out, const struct mdt_scene *scene)
{
    const struct mdt_state *state = scene->state;
    const struct mdt_state *other = scene->options->other;
    struct mdt_output lines[2] = {0};
    if (state->list.name) {
        char *name = shorten(state->list.name);
        mdt_put_format(&lines[0], "%s: ", name);
        free(name);
    }
    mdt_put_format(&lines[0], "%u point%s", state->points.count,
                   state->points.count > 1 ? "s" : "");
    put_claims(&lines[0], state);
    if (other) {
        mdt_put_format(&lines[1], "The other: %zu of %zu edges differ",
                       scene->strokes[MDT_STROKE_ONLY_THERE].count, other->graph.edge_count);
        put_claims(&lines[1], other);
    } else if (state->graph.edge_count) {
        mdt_put_format(&lines[1], "%zu edge%s", state->graph.edge_count,
                       state->graph.edge_count > 1 ? "s" : "");
    }
    if (scene->strokes[MDT_STROKE_CANDIDATE].count)
        mdt_put_format(&lines[1], "%s%zu candidates", lines[1].text.count ? ", " : "",
                       scene->strokes[MDT_STROKE_CANDIDATE].count);
    double width = 0;
    for (int i = 0; i < 2; i++) {
        mdt_put_char(&lines[i], '\0');
        put_text(out, MDT_PAGE_MARGIN, 25 + 18 * i,
                 i ? " fill=\"#555\"" : " font-size=\"15\" font-weight=\"bold\"", lines[i].text.at);
        width = fmax(width, (i ? 1 : 1.35) * text_width(lines[i].text.at));
        mdt_output_close(&lines[i]);
    }
    return width + 2 * MDT_PAGE_MARGIN;
}

double mdt_paint_legend(struct mdt_output *out, const struct mdt_scene *scene, double top,
                        double width)
{
    enum { SAMPLE = 26, GAP = 6 };
    double x = width;
    int rows = 0;
    for (enum mdt_stroke stroke = 0; stroke < MDT_STROKES; stroke++) {
        if (!mdt_scene_shows(scene, stroke))
            continue;
        const char *legend = mdt_stroke_styles[stroke].legend;
        double needed = SAMPLE + GAP + text_width(legend) + 2 * GAP;
        if (x + needed > width) {
            x = MDT_PAGE_MARGIN;
            rows++;
        }
        double y = top + ROW * rows - GAP;
        mdt_open_stroke(out, stroke, 1.2);
        mdt_put_format(out, "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>\n</g>\n", x, y,
                       x + SAMPLE, y);
        put_text(out, x + SAMPLE + GAP, y + 4, "", legend);
        x += needed;
    }
    return rows ? ROW * rows + 2 * GAP : 0;
}

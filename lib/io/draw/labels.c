#include "io/draw/labels.h"

#include "io/draw/text.h"

enum { FEW_POINTS = 30, SOME_POINTS = 200, OBSTACLES = 2 * SOME_POINTS };

struct box {
    double left, top, width, height;
};

typedef MDT_ARRAY(struct box) boxes;

static bool is_free(const boxes *taken, const struct mdt_panel *panel, struct box box)
{
    for (size_t i = 0; i < taken->count; i++)
        if (taken->at[i].top < box.top + box.height &&
            box.top < taken->at[i].top + taken->at[i].height &&
            taken->at[i].left < box.left + box.width &&
            box.left < taken->at[i].left + taken->at[i].width)
            return false;
    return mdt_panel_holds(panel, (struct mdt_pixel){box.left, box.top}) &&
           mdt_panel_holds(panel, (struct mdt_pixel){box.left + box.width, box.top + MDT_FONT});
}

struct labelling {
    struct mdt_output *out;
    const struct mdt_scene *scene;
    const struct mdt_panel *panel;
    struct mdt_pixel centre; /* labels lean away from it */
    boxes taken;
    struct mdt_map done; /* a set of points */
};

/* At the first corner of the point where it covers no label or point. With none free, it is left
 * out, unless all labels are asked for. */
static void paint_label(struct labelling *labelling, uint32_t index)
{
    enum { LEFT = 1, BELOW = 2, CORNERS = 4 };
    const struct mdt_scene *scene = labelling->scene;
    struct mdt_pixel pixel = mdt_project(labelling->panel, scene->state->points.exact[index]);
    if (!mdt_panel_holds(labelling->panel, pixel) || (*mdt_map_entry(&labelling->done, index))++)
        return;
    char number[20 + 1];
    number[mdt_format_unsigned(number, mdt_point_id(&scene->state->points, index))] = '\0';
    char *text = mdt_shorten(scene->labels[index] ? scene->labels[index] : number);
    struct box box = {.width = mdt_text_width(text), .height = MDT_FONT};
    int best = LEFT * (pixel.x < labelling->centre.x) + BELOW * (pixel.y > labelling->centre.y);
    int corner = best;
    bool placed = false;
    for (int i = 0; i <= CORNERS && !placed; i++) {
        corner = best ^ i % CORNERS;
        box.left = (double)pixel.x + (corner & LEFT ? -5 - box.width : 5);
        box.top = (double)pixel.y + (corner & BELOW ? 4 : -4 - MDT_FONT);
        placed = is_free(&labelling->taken, labelling->panel, box);
    }
    if (placed && labelling->taken.count < OBSTACLES)
        MDT_PUSH(&labelling->taken) = box;
    if (placed || scene->options->all_labels)
        mdt_paint_text(labelling->out, box.left + (corner & LEFT ? box.width : 0),
                       box.top + MDT_FONT - 2, corner & LEFT ? " text-anchor=\"end\"" : "", text);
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
    size_t steps = mdt_scene_shows(scene, MDT_STROKE_PATH) ? state->path.count : 0;
    for (size_t i = 0; i < steps; i++) {
        struct mdt_pixel pixel = mdt_project(panel, state->points.exact[state->path.at[i]]);
        labelling.centre.x += pixel.x / (long double)steps;
        labelling.centre.y += pixel.y / (long double)steps;
    }
    for (size_t i = 0; i < visible->count && i < SOME_POINTS; i++) {
        struct mdt_pixel pixel = mdt_project(panel, state->points.exact[visible->at[i]]);
        MDT_PUSH(&labelling.taken) = (struct box){(double)pixel.x - 2, (double)pixel.y - 2, 4, 4};
    }
    for (size_t i = 0; i < steps; i++)
        paint_label(&labelling, state->path.at[i]);
    const mdt_edges *core = &scene->strokes[MDT_STROKE_CORE_PAIR];
    for (size_t i = 0; scene->options->focus == MDT_FOCUS_CORE && i < core->count; i++) {
        paint_label(&labelling, core->at[i].a);
        paint_label(&labelling, core->at[i].b);
    }
    if (!steps)
        labelling.centre.y = INFINITY;
    for (size_t i = 0; all && i < visible->count; i++)
        paint_label(&labelling, visible->at[i]);
    MDT_RELEASE(&labelling.taken);
    mdt_map_release(&labelling.done);
    mdt_put(out, "</g>\n");
}

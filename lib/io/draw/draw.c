/* The page: a caption, the drawing, perhaps a close-up beside it, and a legend. */
#include "io/draw/draw.h"

#include "io/common/escape.h"
#include "io/draw/caption.h"
#include "io/draw/paint.h"
#include "io/draw/text.h"

/* A worst path of fewer pixels than this is hard to see, and gets a close-up. */
static const double small_path = 36;

enum { NARROWEST = 360 };

static void extend_by(struct mdt_extent *extent, const struct mdt_scene *scene,
                      enum mdt_stroke stroke)
{
    for (size_t i = 0; i < scene->strokes[stroke].count; i++) {
        mdt_extend(extent, scene->state->points.exact[scene->strokes[stroke].at[i].a]);
        mdt_extend(extent, scene->state->points.exact[scene->strokes[stroke].at[i].b]);
    }
}

static struct mdt_extent focus_extent(const struct mdt_scene *scene, enum mdt_focus focus)
{
    struct mdt_extent extent = MDT_EMPTY_EXTENT;
    extend_by(&extent, scene, focus == MDT_FOCUS_PATH ? MDT_STROKE_PATH : MDT_STROKE_CORE_PAIR);
    if (focus == MDT_FOCUS_CORE) {
        extend_by(&extent, scene, MDT_STROKE_CORE_EDGE);
        extend_by(&extent, scene, MDT_STROKE_CORE_BUNDLE);
    }
    return extent;
}

/* A square panel with the extent in its middle, and some of what lies around. */
static struct mdt_panel close_up(struct mdt_extent extent, double size, double share)
{
    struct mdt_panel panel = mdt_fit_panel(extent, size);
    panel.width = panel.height = size;
    panel.scale *= share;
    return panel;
}

static void put_frame(struct mdt_output *out, const struct mdt_panel *panel)
{
    mdt_put_format(out,
                   "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"none\" "
                   "stroke=\"#bbb\"/>\n",
                   panel->left, panel->top, panel->width, panel->height);
}

/* Rings the worst path in the main panel, and shows it again at the side. */
static void paint_inset(struct mdt_output *out, const struct mdt_scene *scene,
                        const struct mdt_panel *whole, const struct mdt_panel *inset)
{
    struct mdt_pixel middle =
        mdt_project(whole, (struct mdt_xy){(double)inset->x, (double)inset->y});
    double radius =
        7 + 0.7 * (double)(mdt_extent_size(focus_extent(scene, MDT_FOCUS_PATH)) * whole->scale);
    for (int ring = 0; ring < 2; ring++)
        mdt_put_format(out,
                       "<ellipse cx=\"%.2Lf\" cy=\"%.2Lf\" rx=\"%.2f\" ry=\"%.2f\" fill=\"none\" "
                       "stroke=\"%s\" stroke-width=\"%d\"/>\n",
                       middle.x, middle.y, radius, radius,
                       ring ? mdt_stroke_styles[MDT_STROKE_PATH].colour : "#fff", ring ? 2 : 5);
    mdt_put(out, "<g class=\"inset\">\n");
    mdt_paint(out, scene, inset);
    put_frame(out, inset);
    mdt_put(out, "</g>\n");
}

struct page {
    struct mdt_panel whole, inset; /* the inset's width is 0 if there is none */
    double width, height;
};

static struct page lay_out(const struct mdt_scene *scene, struct mdt_caption caption)
{
    const struct mdt_draw_options *options = scene->options;
    double size = (double)options->size;
    struct page page = {0};
    bool zoomed = options->focus != MDT_FOCUS_ALL;
    page.whole = zoomed ? close_up(focus_extent(scene, options->focus), size,
                                   options->focus == MDT_FOCUS_PATH ? 0.45 : 0.8)
                        : mdt_fit_panel(mdt_extent_of(&scene->state->points), size);
    page.whole.top = caption.height;
    struct mdt_extent path = focus_extent(scene, MDT_FOCUS_PATH);
    double used = page.whole.width;
    if (!zoomed && !options->hidden[MDT_LAYER_INSET] && mdt_scene_shows(scene, MDT_STROKE_PATH) &&
        mdt_extent_size(path) * page.whole.scale < small_path) {
        page.inset = close_up(path, fmax(round(0.4 * size), 100), 0.55);
        page.inset.top = page.whole.top + MDT_PAGE_MARGIN;
        used += page.inset.width + MDT_PAGE_MARGIN;
    }
    page.width = ceil(fmax(used + (zoomed ? 2 * MDT_PAGE_MARGIN : 0),
                           caption.width > 0 ? fmax(caption.width, NARROWEST) : 0));
    page.whole.left = (page.width - used) / 2;
    page.inset.left = page.whole.left + page.whole.width;
    page.height = fmax(page.whole.top + page.whole.height, page.inset.top + page.inset.height + 1);
    return page;
}

static void paint_page(struct mdt_output *out, const struct mdt_scene *scene)
{
    bool captioned = !scene->options->hidden[MDT_LAYER_CAPTION];
    struct mdt_output lettering = {0};
    struct page page =
        lay_out(scene, captioned ? mdt_paint_caption(&lettering, scene) : (struct mdt_caption){0});
    if (captioned)
        page.height += mdt_paint_legend(&lettering, scene, page.height, page.width);
    mdt_put_format(out,
                   "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
                   "viewBox=\"0 0 %.0f %.0f\" font-family=\"sans-serif\" font-size=\"12\" "
                   "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>",
                   page.width, page.height, page.width, page.height);
    mdt_put_xml_text(out, scene->state->list.name ? scene->state->list.name : "mdt");
    mdt_put(
        out,
        "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<g class=\"drawing\">\n");
    mdt_paint(out, scene, &page.whole);
    if (scene->options->focus != MDT_FOCUS_ALL)
        put_frame(out, &page.whole);
    mdt_put(out, "</g>\n");
    if (page.inset.width > 0)
        paint_inset(out, scene, &page.whole, &page.inset);
    mdt_put(out, "<g class=\"caption\" fill=\"" MDT_INK "\">\n");
    mdt_put_bytes(out, lettering.text.at, lettering.text.count);
    mdt_put(out, "</g>\n</svg>\n");
    mdt_output_close(&lettering);
}

static bool check_focus(const struct mdt_scene *scene, struct mdt_error *error)
{
    const struct mdt_draw_options *options = scene->options;
    if (options->focus == MDT_FOCUS_PATH && !scene->strokes[MDT_STROKE_PATH].count)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "%s: no worst path to zoom on: mdt-dilation finds one "
                        "in a connected graph",
                        options->name);
    if (options->focus == MDT_FOCUS_CORE && !scene->strokes[MDT_STROKE_CORE_PAIR].count)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "%s: no core to zoom on: mdt-loop --certify --no-convex writes one "
                        "if the dilation is above 1",
                        options->name);
    return true;
}

bool mdt_draw(struct mdt_output *out, const struct mdt_state *state,
              const struct mdt_draw_options *options, struct mdt_error *error)
{
    struct mdt_scene scene;
    bool done = mdt_scene_build(&scene, state, options, error) && check_focus(&scene, error);
    if (done)
        paint_page(out, &scene);
    mdt_scene_release(&scene);
    return done;
}

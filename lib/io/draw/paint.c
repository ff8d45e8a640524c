#include "io/draw/paint.h"

#include "io/common/escape.h"
#include "io/draw/fill.h"
#include "io/draw/labels.h"
#include "io/draw/text.h"

/* XML parsers limit the length of an attribute, and librsvg takes a million elements. */
enum { SEGMENTS_IN_A_PATH = 500, MOST_CIRCLES = 100000 };

/* To a hundredth. Pixels of a panel are not negative. */
static void put_pixels(struct mdt_output *out, const char *before, long double value)
{
    uint64_t hundredths = (uint64_t)lround(100 * fmin(fmax((double)value, 0), 1e9));
    mdt_put(out, before);
    mdt_put_unsigned(out, hundredths / 100);
    if (hundredths % 100) {
        char decimals[] = {'.', (char)('0' + hundredths / 10 % 10), (char)('0' + hundredths % 10)};
        mdt_put_bytes(out, decimals, hundredths % 10 ? 3 : 2);
    }
}

void mdt_open_stroke(struct mdt_output *out, enum mdt_stroke stroke, double edge_width)
{
    const struct mdt_stroke_style *style = &mdt_stroke_styles[stroke];
    double width = fmax(style->weight * edge_width, style->least);
    mdt_put_format(out, "<g class=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.2f\"",
                   style->name, style->colour, width);
    if (style->gap > 0)
        mdt_put_format(out, " stroke-dasharray=\"%.2f %.2f\"", style->dash * width,
                       style->gap * width);
    mdt_put(out, ">\n");
}

/* Starts the segment that has this many before it. */
static void move_to(struct mdt_output *out, size_t count, struct mdt_pixel pixel)
{
    if (count % SEGMENTS_IN_A_PATH == 0)
        mdt_put(out, count ? "\"/>\n<path d=\"" : "<path d=\"");
    put_pixels(out, "M", pixel.x);
    put_pixels(out, " ", pixel.y);
}

static void paint_lines(struct mdt_output *out, const struct mdt_points *points,
                        const mdt_edges *edges, const struct mdt_panel *panel)
{
    size_t count = 0;
    for (size_t i = 0; i < edges->count; i++) {
        struct mdt_pixel from = mdt_project(panel, points->exact[edges->at[i].a]);
        struct mdt_pixel to = mdt_project(panel, points->exact[edges->at[i].b]);
        if (!mdt_clip(panel, &from, &to))
            continue;
        move_to(out, count++, from);
        put_pixels(out, " ", to.x);
        put_pixels(out, " ", to.y);
    }
    mdt_put(out, count ? "\"/>\n" : "");
}

static void paint_point(struct mdt_output *out, struct mdt_pixel pixel, double radius,
                        const char *label)
{
    put_pixels(out, "<circle cx=\"", pixel.x);
    put_pixels(out, "\" cy=\"", pixel.y);
    put_pixels(out, "\" r=\"", radius);
    mdt_put(out, label ? "\"><title>" : "\"/>\n");
    if (label) {
        mdt_put_xml_text(out, label);
        mdt_put(out, "</title></circle>\n");
    }
}

/* Very many points are lines of no length with round ends, and have no titles. */
static void paint_points(struct mdt_output *out, const struct mdt_scene *scene,
                         const struct mdt_panel *panel, const mdt_indices *visible, double radius)
{
    bool dots = visible->count > MOST_CIRCLES;
    if (dots)
        mdt_put_format(out, "<g class=\"points\" stroke=\"" MDT_INK "\" stroke-width=\"%.2f\">\n",
                       2 * radius);
    else
        mdt_put(out, "<g class=\"points\" fill=\"" MDT_INK "\">\n");
    for (size_t i = 0; i < visible->count; i++) {
        struct mdt_pixel pixel = mdt_project(panel, scene->state->points.exact[visible->at[i]]);
        if (dots) {
            move_to(out, i, pixel);
            mdt_put(out, "h0");
        } else {
            paint_point(out, pixel, radius, scene->labels[visible->at[i]]);
        }
    }
    mdt_put(out, dots ? "\"/>\n</g>\n" : "</g>\n");
}

/* The usual distance between visible points, in pixels. Cells of a few mean distances measure the
 * area that they take up, so empty space does not make a cluster's lines fat. */
static double find_spacing(const struct mdt_points *points, const mdt_indices *visible,
                           const struct mdt_panel *panel)
{
    double count = fmax(1, (double)visible->count);
    double spacing = sqrt(panel->width * panel->height / count);
    for (int pass = 0; pass < 2; pass++) {
        double cell = fmax(2 * spacing, 1);
        struct mdt_map cells = {0};
        for (size_t i = 0; i < visible->count; i++) {
            struct mdt_pixel pixel = mdt_project(panel, points->exact[visible->at[i]]);
            mdt_map_entry(&cells, (uint64_t)((double)pixel.x / cell) << 32 |
                                      (uint64_t)((double)pixel.y / cell));
        }
        spacing = fmin(spacing, cell * sqrt(fmax(1, (double)cells.count) / count));
        mdt_map_release(&cells);
    }
    /* Lines must stay visible even if nearly all points are in one spot. */
    return fmax(spacing, 0.35 * sqrt(panel->width * panel->height / count));
}

static void paint_worst_pair(struct mdt_output *out, const struct mdt_scene *scene,
                             const struct mdt_panel *panel, double radius)
{
    struct mdt_edge pair = scene->strokes[MDT_STROKE_STRAIGHT].at[0];
    mdt_put_format(out, "<g class=\"pair\" fill=\"%s\" stroke=\"#fff\" stroke-width=\"%.2f\">\n",
                   mdt_stroke_styles[MDT_STROKE_PATH].colour, radius / 4);
    for (int end = 0; end < 2; end++) {
        uint32_t index = end ? pair.b : pair.a;
        struct mdt_pixel pixel = mdt_project(panel, scene->state->points.exact[index]);
        if (mdt_panel_holds(panel, pixel))
            paint_point(out, pixel, radius, scene->labels[index]);
    }
    mdt_put(out, "</g>\n");
}

void mdt_paint(struct mdt_output *out, const struct mdt_scene *scene, const struct mdt_panel *panel)
{
    const struct mdt_points *points = &scene->state->points;
    mdt_indices visible = {0};
    for (uint32_t rank = 0; rank < points->count; rank++)
        if (mdt_panel_holds(panel, mdt_project(panel, points->exact[points->by_id[rank]])))
            MDT_PUSH(&visible) = points->by_id[rank];
    double spacing = find_spacing(points, &visible, panel);
    double width = fmin(fmax(0.15 * sqrt(spacing) - 0.05, 0.06), 1.3);
    double radius =
        fmin(fmax(2.4 * width, scene->state->graph.edge_count ? 0 : 0.6), 0.5 * spacing + 0.2);
    if (mdt_scene_shows(scene, MDT_STROKE_BOUNDARY))
        mdt_fill_domain(out, points, panel);
    for (enum mdt_stroke stroke = 0; stroke < MDT_STROKES; stroke++) {
        if (!mdt_scene_shows(scene, stroke))
            continue;
        mdt_open_stroke(out, stroke, width);
        paint_lines(out, points, &scene->strokes[stroke], panel);
        mdt_put(out, "</g>\n");
    }
    if (!scene->options->hidden[MDT_LAYER_LABELS])
        mdt_paint_labels(out, scene, panel, &visible);
    if (!scene->options->hidden[MDT_LAYER_POINTS])
        paint_points(out, scene, panel, &visible, radius);
    if (mdt_scene_shows(scene, MDT_STROKE_STRAIGHT))
        paint_worst_pair(out, scene, panel, fmax(1.9 * radius, 1.8));

    MDT_RELEASE(&visible);
}

#include "io/draw/fill.h"

#include "core/geometry/domain.h"

/* The area is one path, and XML parsers limit the length of an attribute. */
enum { MOST_BYTES = 8000000 };

/* A step shorter than this many pixels is left out. */
static const long double least_step = 0.2L;

struct pen {
    const struct mdt_panel *panel;
    struct mdt_output path;
    struct mdt_pixel last;
};

/* What is outside moves to the panel's rim, which keeps the winding numbers inside. */
static void put_corner(struct pen *pen, struct mdt_pixel pixel, bool first)
{
    const struct mdt_panel *panel = pen->panel;
    pixel.x = fminl(fmaxl(pixel.x, panel->left), panel->left + panel->width);
    pixel.y = fminl(fmaxl(pixel.y, panel->top), panel->top + panel->height);
    if (!first && fabsl(pixel.x - pen->last.x) + fabsl(pixel.y - pen->last.y) < least_step)
        return;
    mdt_put_format(&pen->path, "%c%.1Lf %.1Lf", first ? 'M' : ' ', pixel.x, pixel.y);
    pen->last = pixel;
}

static int compare_shares(const void *first, const void *second)
{
    long double a = *(const long double *)first;
    long double b = *(const long double *)second;
    return (a > b) - (a < b);
}

/* The moved segment bends where it meets the line of a side. */
static void put_segment(struct pen *pen, struct mdt_pixel from, struct mdt_pixel to)
{
    const struct mdt_panel *panel = pen->panel;
    const double sides[] = {panel->left, panel->top, panel->left + panel->width,
                            panel->top + panel->height};
    long double shares[MDT_COUNT(sides)];
    size_t count = 0;
    for (size_t i = 0; i < MDT_COUNT(sides); i++) {
        long double start = (i % 2 ? from.y : from.x) - sides[i];
        long double end = (i % 2 ? to.y : to.x) - sides[i];
        if ((start < 0) != (end < 0))
            shares[count++] = start / (start - end);
    }
    qsort(shares, count, sizeof *shares, compare_shares);
    for (size_t i = 0; i < count; i++)
        put_corner(pen,
                   (struct mdt_pixel){from.x + shares[i] * (to.x - from.x),
                                      from.y + shares[i] * (to.y - from.y)},
                   false);
    put_corner(pen, to, false);
}

/* The end of the next boundary edge from the point, or MDT_NO_POINT. */
static uint32_t take_dart(const struct mdt_domain *domain, uint32_t *taken, uint32_t point)
{
    while (domain->first_dart[point] + taken[point] < domain->first_dart[point + 1]) {
        struct mdt_dart dart = domain->darts.at[domain->first_dart[point] + taken[point]++];
        if (dart.weight > 0)
            return dart.to;
    }
    return MDT_NO_POINT;
}

void mdt_fill_domain(struct mdt_output *out, const struct mdt_points *points,
                     const struct mdt_panel *panel)
{
    struct pen pen = {.panel = panel};
    uint32_t *taken = mdt_zalloc(points->count, sizeof *taken);
    for (uint32_t start = 0; start < points->count; start++) {
        uint32_t next = take_dart(points->domain, taken, start);
        struct mdt_pixel from = mdt_project(panel, points->exact[start]);
        if (next != MDT_NO_POINT)
            put_corner(&pen, from, true);
        /* The curves are closed, so this ends where it began. */
        for (; next != MDT_NO_POINT; next = take_dart(points->domain, taken, next)) {
            struct mdt_pixel to = mdt_project(panel, points->exact[next]);
            put_segment(&pen, from, to);
            from = to;
        }
    }
    if (pen.path.text.count <= MOST_BYTES)
        mdt_put_format(out, "<path class=\"domain\" fill=\"#e3f1fa\" d=\"%.*s\"/>\n",
                       (int)pen.path.text.count, pen.path.text.at);
    mdt_output_close(&pen.path);
    free(taken);
}

/* The choice between searching every source and screening them first: mdt_search_down of
 * answers.h. It goes by the steps that the searches take, and changes no answer. */
#include "algorithms/dilation/answers.h"

enum { THREADED_SOURCES = 200 };

/* The labels may take this many times the patience, and a screening may take what the pass would
 * have. After a failure the patience grows by the second factor. */
static const double label_share = 2;
static const double backoff = 16;

/* The ends of a pair that counts are joined by the edges of the domain's triangulation. */
static bool is_disconnected(const struct mdt_dilation *dilation)
{
    if (!isinf(dilation->screen.clusters->radius))
        return false;
    if (!dilation->mesh.half_count)
        return true;
    mdt_edges edges = {0};
    mdt_mesh_list(&dilation->mesh, &edges);
    bool apart = false;
    for (size_t i = 0; i < edges.count && !apart; i++)
        apart = isinf(mdt_label_distance(&dilation->screen.labels, edges.at[i].a, edges.at[i].b));
    MDT_RELEASE(&edges);
    return apart;
}

/* The first screening of a graph raises its floor with the worst pair that it finds. */
static bool start_screen(struct mdt_dilation *dilation, double steps)
{
    const struct mdt_points *points = dilation->points;
    struct mdt_screen *screen = &dilation->screen;
    if (!mdt_screen_init(screen, points, dilation->graph, dilation->threads,
                         dilation->patience > 0 ? label_share * dilation->patience : INFINITY))
        return false;
    if (is_disconnected(dilation)) {
        dilation->failure = MDT_DISCONNECTED;
        return true;
    }
    double rising = mdt_floor_for(points, mdt_floor_for(points, 1));
    if (!mdt_screen_pairs(screen, (struct mdt_screen_query){
                                      mdt_floor_below(points, dilation->proved), rising, steps}))
        return false;
    dilation->screen_floor =
        mdt_max(mdt_floor_below(points, dilation->proved), rising * screen->worst);
    mdt_raise_proved(dilation, screen->worst);
    return true;
}

/* The ratio that was reached, or 0 if the steps ran out. */
static double search_screened(struct mdt_dilation *dilation, struct mdt_depth depth, double steps)
{
    const struct mdt_points *points = dilation->points;
    struct mdt_screen *screen = &dilation->screen;
    double ratio = mdt_min(depth.ratio, screen->worst * (1 - 2 * screen->labels.error));
    double floor = mdt_floor_for(points, mdt_floor_below(points, ratio));
    if (floor < dilation->screen_floor) {
        if (!mdt_screen_pairs(screen, (struct mdt_screen_query){floor, 0, steps}))
            return 0;
        dilation->screen_floor = floor;
    }
    if (ratio == depth.ratio)
        ratio = mdt_max(ratio,
                        mdt_ratio_of_rank(screen, depth.sources) * (1 - 2 * screen->labels.error));
    floor = mdt_min(mdt_floor_for(points, mdt_floor_below(points, ratio)), dilation->proved);
    mdt_run_pass(dilation, (struct mdt_pass){floor, floor, .screened = ratio}, dilation->threads);
    return ratio;
}

double mdt_search_down(struct mdt_dilation *dilation, struct mdt_pass pass, struct mdt_depth depth)
{
    for (;;) {
        if (!dilation->screen.findings) {
            bool few = isinf(pass.needed) && dilation->stale_count < THREADED_SOURCES;
            mdt_run_pass(dilation, pass, few ? 1 : dilation->threads);
            if (dilation->failure != MDT_GAVE_UP)
                return depth.ratio;
            dilation->failure = MDT_NO_FAILURE;
            dilation->screen_steps = mdt_steps_saved(dilation);
        }
        if (dilation->screen.findings || start_screen(dilation, dilation->screen_steps)) {
            double reached = dilation->failure
                                 ? depth.ratio
                                 : search_screened(dilation, depth, dilation->screen_steps);
            if (reached > 0)
                return reached;
        }
        mdt_screen_release(&dilation->screen);
        dilation->patience = backoff * dilation->patience + dilation->points->count;
    }
}

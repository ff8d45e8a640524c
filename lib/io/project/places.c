#include "io/project/places.h"

#include <stdio.h>

static char *spell(struct mdt_written_point point)
{
    struct mdt_output text = {0};
    mdt_put_decimal(&text, point.x);
    mdt_put_char(&text, ' ');
    mdt_put_decimal(&text, point.y);
    char *copy = mdt_copy_text(text.text.at, text.text.count);
    mdt_output_close(&text);
    return copy;
}

/* TSPLIB's DDD.MM, to ten decimals of a degree, which is a hundredth of a millimetre. */
static struct mdt_decimal from_minutes(struct mdt_decimal number)
{
    double value = mdt_decimal_to_double(number);
    if (fabs(value) > 360)
        return number;
    return mdt_decimal_of(llround((trunc(value) + (value - trunc(value)) * 5 / 3) * 1e10), -10);
}

static void convert_tsplib(struct mdt_point_list *list)
{
    for (size_t i = 0; (list->latitude_first || list->in_minutes) && i < list->points.count; i++) {
        struct mdt_written_point *point = &list->points.at[i];
        if (list->latitude_first)
            *point = (struct mdt_written_point){point->y, point->x, point->id};
        if (list->in_minutes)
            *point = (struct mdt_written_point){from_minutes(point->x), from_minutes(point->y),
                                                point->id};
        mdt_set_label(&list->originals, (struct mdt_label){point->id, spell(*point)});
    }
}

void mdt_renumber_edges(mdt_edges *edges, const uint32_t *numbers)
{
    size_t left = 0;
    for (size_t i = 0; i < edges->count; i++) {
        struct mdt_edge edge = mdt_edge_of(numbers[edges->at[i].a], numbers[edges->at[i].b]);
        if (edge.a != edge.b)
            edges->at[left++] = edge;
    }
    edges->count = left;
}

/* Takes over the state's list, whose points are built. Originals that it has stay. */
static void take_state(struct mdt_places *places, struct mdt_state *state)
{
    const struct mdt_points *points = &state->points;
    struct mdt_point_list *list = &places->list;
    *list = state->list;
    state->list = (struct mdt_point_list){0};
    bool spelled = list->originals.count;
    uint32_t *positions = mdt_alloc(points->count, sizeof *positions);
    for (uint32_t rank = 0; rank < points->count; rank++) {
        struct mdt_written_point point = points->written[points->by_id[rank]];
        positions[points->by_id[rank]] = rank;
        MDT_PUSH(&list->points) = point;
        if (!spelled)
            MDT_PUSH(&list->originals) = (struct mdt_label){point.id, spell(point)};
    }
    for (size_t i = 0; points->domain && i < points->domain->segments.count; i++) {
        struct mdt_segment segment = points->domain->segments.at[i];
        MDT_PUSH(&places->segments) = (struct mdt_segment){
            {positions[segment.edge.a], positions[segment.edge.b]}, segment.weight};
    }
    mdt_graph_list(&state->graph, &places->edges);
    mdt_renumber_edges(&places->edges, positions);
    for (enum mdt_list kind = 0; kind < MDT_LISTS; kind++) {
        MDT_APPEND(&places->listed[kind], mdt_listed(points, kind)->at,
                   mdt_listed(points, kind)->count);
        mdt_renumber_edges(&places->listed[kind], positions);
    }
    free(positions);
}

/* The originals of points that have been projected before stay as they are. */
static void swap_axes(struct mdt_point_list *list, bool originals_too)
{
    mdt_swap_axes(list);
    for (size_t i = 0; originals_too && i < list->originals.count; i++) {
        struct mdt_span rest = mdt_span_of(list->originals.at[i].text);
        struct mdt_span x = mdt_take_field(&rest);
        struct mdt_span y = mdt_take_field(&rest);
        size_t size = mdt_span_length(x) + mdt_span_length(y) + 2;
        char *text = mdt_alloc(size, 1);
        (void)snprintf(text, size, "%.*s %.*s", (int)mdt_span_length(y), y.at,
                       (int)mdt_span_length(x), x.at);
        free(list->originals.at[i].text);
        list->originals.at[i].text = text;
    }
}

static void copy_crs(struct mdt_point_list *list)
{
    free(list->original_crs);
    list->original_crs = list->crs ? mdt_copy_text(list->crs, strlen(list->crs)) : NULL;
}

bool mdt_read_places(struct mdt_input *in, struct mdt_read_options options, bool swapped,
                     struct mdt_places *places, struct mdt_error *error)
{
    *places = (struct mdt_places){0};
    options.projecting = true;
    struct mdt_state state;
    mdt_state_init(&state);
    enum mdt_content content = mdt_read_points(in, &options, &state.list, error);
    bool done = content != MDT_CONTENT_FAILED;
    if (content == MDT_CONTENT_STREAM) {
        struct mdt_reader reader = {.in = *in, .options = options, .started = true};
        done = mdt_read_rounds(&reader, &state, error);
        *in = reader.in;
    } else if (done && (state.list.shapes.lines_enclose || !state.list.points.count)) {
        /* The mark of a hole need not stay in it, so that domain is settled first. */
        done = mdt_state_build_points(&state, in, options.quiet, NULL, error);
    }
    bool original = content == MDT_CONTENT_POINTS || !state.list.originals.count;
    if (original)
        copy_crs(&state.list);
    if (done && state.points.count) {
        take_state(places, &state);
    } else if (done) {
        places->list = state.list;
        state.list = (struct mdt_point_list){0};
        convert_tsplib(&places->list);
    }
    if (done && swapped)
        swap_axes(&places->list, original);
    mdt_state_release(&state);
    return done;
}

void mdt_places_release(struct mdt_places *places)
{
    mdt_point_list_release(&places->list);
    MDT_RELEASE(&places->segments);
    MDT_RELEASE(&places->edges);
    MDT_RELEASE(&places->listed[MDT_KEPT]);
    MDT_RELEASE(&places->listed[MDT_FORBIDDEN]);
}

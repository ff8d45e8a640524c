#include "io/read/faults.h"

#include "io/read/polygons.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

#define REPAIR "ogr2ogr -makevalid (formats/domains.md has the command for each format)"

struct phrase {
    char text[320];
};

static const char *text_of(const struct mdt_labels *labels, uint32_t id)
{
    for (size_t i = 0; i < labels->count; i++)
        if (labels->at[i].id == id)
            return labels->at[i].text;
    return NULL;
}

static struct mdt_xy users_xy(const struct mdt_drawing *drawing, uint32_t point)
{
    struct mdt_written_point written = drawing->points->written[point];
    const char *original = text_of(&drawing->list->originals, written.id);
    if (!original)
        return (struct mdt_xy){mdt_decimal_to_double(written.x), mdt_decimal_to_double(written.y)};
    char *rest = NULL;
    double x = strtod(original, &rest);
    return (struct mdt_xy){x, strtod(rest, NULL)};
}

static struct phrase place_of(const struct mdt_drawing *drawing, uint32_t point)
{
    struct phrase place;
    struct mdt_xy xy = users_xy(drawing, point);
    (void)snprintf(place.text, sizeof place.text, "point %" PRIu32 " (%.15g, %.15g)",
                   mdt_point_id(drawing->points, point), xy.x, xy.y);
    return place;
}

/* The share of the first segment is measured in the plane, and laid off in the file's coordinates.
 */
static struct mdt_xy crossing_of(const struct mdt_drawing *drawing, const struct mdt_edge *pair)
{
    const struct mdt_xy *exact = drawing->points->exact;
    struct mdt_xy from = exact[pair[1].a];
    struct mdt_xy to = exact[pair[1].b];
    long double sides[2];
    for (int i = 0; i < 2; i++) {
        struct mdt_xy end = exact[i ? pair[0].b : pair[0].a];
        sides[i] = fabsl(((long double)to.x - from.x) * ((long double)end.y - from.y) -
                         ((long double)to.y - from.y) * ((long double)end.x - from.x));
    }
    long double share = sides[0] > 0 ? sides[0] / (sides[0] + sides[1]) : 0;
    from = users_xy(drawing, pair[0].a);
    to = users_xy(drawing, pair[0].b);
    return (struct mdt_xy){(double)(from.x * (1 - share) + to.x * share),
                           (double)(from.y * (1 - share) + to.y * share)};
}

/* Whether the chain has this piece, or with equal ends this point. */
static bool has_piece(const struct mdt_drawing *drawing, const struct mdt_chain *chain,
                      struct mdt_edge piece)
{
    mdt_segments pieces = {0};
    if (chain->kind == MDT_CHAIN_LINE)
        mdt_add_line(drawing->points, chain, drawing->corners, &pieces);
    else
        mdt_add_ring(drawing->points, chain, drawing->corners, 1, &pieces);
    bool found = false;
    for (size_t i = 0; !found && i < pieces.count; i++) {
        struct mdt_edge own = pieces.at[i].edge;
        found = piece.a == piece.b ? own.a == piece.a || own.b == piece.a
                                   : own.a == piece.a && own.b == piece.b;
    }
    MDT_RELEASE(&pieces);
    return found;
}

/* The last chain in the range that has it, or NULL. */
static const struct mdt_chain *find_chain(const struct mdt_drawing *drawing, size_t first,
                                          size_t end, struct mdt_edge piece)
{
    while (end-- > first)
        if (has_piece(drawing, &drawing->list->shapes.chains.at[end], piece))
            return &drawing->list->shapes.chains.at[end];
    return NULL;
}

/* Such as `feature 3 ("Lake"), ring 2`. The rings count through all parts of a feature. It is empty
 * for NULL, and if the format has no features. */
static struct phrase name_chain(const struct mdt_drawing *drawing, const struct mdt_chain *chain)
{
    const struct mdt_shapes *shapes = &drawing->list->shapes;
    struct phrase name = {""};
    if (!chain || !chain->feature)
        return name;
    size_t ring = 0;
    for (const struct mdt_chain *other = shapes->chains.at; other <= chain; other++)
        ring += other->feature == chain->feature && other->kind != MDT_CHAIN_LINE;
    if (chain->kind == MDT_CHAIN_LINE)
        (void)snprintf(name.text, sizeof name.text, "%s", mdt_name_feature(shapes, chain).text);
    else
        (void)snprintf(name.text, sizeof name.text, "%s, ring %zu",
                       mdt_name_feature(shapes, chain).text, ring);
    return name;
}

/* The message has the line of the first chain, the cause, the chains' names, and the advice. Either
 * chain may be NULL. */
MDT_PRINTF(5)
static bool refuse(const struct mdt_drawing *drawing, const struct mdt_chain *chain,
                   const struct mdt_chain *other, const char *advice, const char *format, ...)
{
    char cause[sizeof drawing->error->message];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    struct mdt_input in = {.name = drawing->name, .line = chain ? chain->line : 0};
    struct phrase first = name_chain(drawing, chain);
    struct phrase second = name_chain(drawing, other);
    if (drawing->list->shapes.advice)
        advice = drawing->list->shapes.advice;
    bool both = *second.text && strcmp(first.text, second.text) != 0;
    return MDT_BAD_LINE(&in, drawing->error, "%s%s%s%s%s: %s", cause, *first.text ? ", in " : "",
                        first.text, both ? " and " : "", both ? second.text : "", advice);
}

bool mdt_refuse_crossing(const struct mdt_drawing *drawing, size_t first, size_t end,
                         const struct mdt_edge crossing[2])
{
    const struct mdt_shapes *shapes = &drawing->list->shapes;
    const struct mdt_chain *chains[] = {find_chain(drawing, first, end, crossing[0]),
                                        find_chain(drawing, first, end, crossing[1])};
    bool swap = chains[1] < chains[0];
    bool one_polygon =
        shapes->chains.at[first].kind != MDT_CHAIN_LINE && mdt_polygon_end(shapes, first) >= end;
    struct mdt_xy xy = crossing_of(drawing, crossing);
    return refuse(drawing, chains[swap], chains[!swap],
                  one_polygon ? "move a point, or repair the polygon with " REPAIR
                              : "add their crossing as a point of both, or move one",
                  "%sthe segment from %s to %s crosses the one from %s to %s, near (%.15g, %.15g)",
                  one_polygon && chains[0] == chains[1] ? "a ring crosses itself: " : "",
                  place_of(drawing, crossing[swap].a).text,
                  place_of(drawing, crossing[swap].b).text,
                  place_of(drawing, crossing[!swap].a).text,
                  place_of(drawing, crossing[!swap].b).text, xy.x, xy.y);
}

bool mdt_refuse_loop(const struct mdt_drawing *drawing, size_t ring, uint32_t point)
{
    return refuse(drawing, &drawing->list->shapes.chains.at[ring], NULL,
                  "split it into simple rings with " REPAIR,
                  "a ring crosses itself at a point, in the loop that has %s",
                  place_of(drawing, point).text);
}

bool mdt_refuse_flat_ring(const struct mdt_drawing *drawing, size_t ring)
{
    const struct mdt_chain *chain = &drawing->list->shapes.chains.at[ring];
    return refuse(drawing, chain, NULL,
                  "remove it, or make it a line, or repair the polygon with " REPAIR,
                  "the ring that starts at %s has no area",
                  place_of(drawing, drawing->corners[chain->first]).text);
}

bool mdt_refuse_hole(const struct mdt_drawing *drawing, size_t first, size_t end, uint32_t point)
{
    const struct mdt_chain *chain =
        find_chain(drawing, first, end, (struct mdt_edge){point, point});
    if (drawing->list->shapes.chains.at[end - 1].kind == MDT_CHAIN_RING)
        return refuse(drawing, chain, NULL, "reverse it, or remove it",
                      "the ring at %s is a hole outside its polygon, or a shell inside another",
                      place_of(drawing, point).text);
    return refuse(drawing, chain, NULL, "give it as a polygon of its own, or remove it",
                  "the hole at %s is outside its polygon or inside another hole",
                  place_of(drawing, point).text);
}

bool mdt_refuse_outside(const struct mdt_drawing *drawing, struct mdt_edge piece)
{
    static const char widen[] = "remove it, or widen the domain";
    const struct mdt_chain *chain =
        find_chain(drawing, 0, drawing->list->shapes.chains.count, mdt_edge_of(piece.a, piece.b));
    if (piece.a != piece.b)
        return refuse(drawing, chain, NULL, widen, "the line from %s to %s is outside the domain",
                      place_of(drawing, piece.a).text, place_of(drawing, piece.b).text);
    if (chain)
        return refuse(drawing, chain, NULL, "remove that point, or repair the polygon with " REPAIR,
                      "a ring has no area beside %s, which is on a spike or on a side that another "
                      "ring runs back along",
                      place_of(drawing, piece.a).text);
    const char *label = text_of(&drawing->list->labels, mdt_point_id(drawing->points, piece.a));
    return refuse(drawing, NULL, NULL, widen, "%s is outside the domain%s%.60s%s",
                  place_of(drawing, piece.a).text, label ? ", and has the label \"" : "",
                  label ? label : "", label ? "\"" : "");
}

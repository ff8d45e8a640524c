/* What a picture shows, sorted by how it is drawn. */
#ifndef MDT_IO_DRAW_SCENE_H
#define MDT_IO_DRAW_SCENE_H

#include "io/stream/state.h"

enum mdt_layer {
    MDT_LAYER_DOMAIN,
    MDT_LAYER_CANDIDATES,
    MDT_LAYER_CROSSINGS,
    MDT_LAYER_CERTAIN,
    MDT_LAYER_CLAUSES,
    MDT_LAYER_EDGES,
    MDT_LAYER_REQUIRED,
    MDT_LAYER_KEPT,
    MDT_LAYER_FORBIDDEN,
    MDT_LAYER_CUTS,
    MDT_LAYER_VIOLATIONS,
    MDT_LAYER_PATH,
    MDT_LAYER_CORE,
    MDT_LAYER_POINTS,
    MDT_LAYER_LABELS,
    MDT_LAYER_INSET,
    MDT_LAYER_CAPTION,
    MDT_LAYERS
};

/* NULL-terminated, in that order. */
extern const char *const mdt_layer_names[];

enum mdt_focus { MDT_FOCUS_ALL, MDT_FOCUS_PATH, MDT_FOCUS_CORE };

struct mdt_draw_options {
    bool hidden[MDT_LAYERS];
    bool all_labels; /* also where they crowd, and numbers for points without one */
    enum mdt_focus focus;
    uint64_t size;                 /* of the longer side of the drawing, in pixels */
    const struct mdt_state *other; /* a result to compare with, or NULL */
    const char *name, *other_name; /* of the files */
};

/* From bottom to top. */
enum mdt_stroke {
    MDT_STROKE_CORE_PAIR,
    MDT_STROKE_CLAUSE_PAIR,
    MDT_STROKE_HUB,
    MDT_STROKE_EDGE_CLAUSE_PAIR,
    MDT_STROKE_DIFFERENCE,
    MDT_STROKE_CERTAIN,
    MDT_STROKE_FORBIDDEN,
    MDT_STROKE_CANDIDATE,
    MDT_STROKE_CROSSING,
    MDT_STROKE_EDGE,
    MDT_STROKE_CLAUSE_EDGE,
    MDT_STROKE_ONLY_THERE,
    MDT_STROKE_ONLY_HERE,
    MDT_STROKE_REQUIRED,
    MDT_STROKE_BOUNDARY,
    MDT_STROKE_CONSTRAINT,
    MDT_STROKE_KEPT,
    MDT_STROKE_STRUCK,
    MDT_STROKE_OPEN,
    MDT_STROKE_CORE_BUNDLE,
    MDT_STROKE_VIOLATION,
    MDT_STROKE_PATH,
    MDT_STROKE_CORE_EDGE,
    MDT_STROKE_STRAIGHT,
    MDT_STROKES
};

struct mdt_stroke_style {
    enum mdt_layer layer;
    const char *name;   /* its class in the SVG */
    const char *legend; /* NULL for none; the other file's name follows one that ends in a blank */
    const char *colour;
    double weight;    /* its width, against that of an edge... */
    double least;     /* ...but at least this many pixels */
    double dash, gap; /* in widths; a gap of 0 is a solid line */
};

extern const struct mdt_stroke_style mdt_stroke_styles[MDT_STROKES];

struct mdt_scene {
    const struct mdt_state *state;
    const struct mdt_draw_options *options;
    const char **labels;            /* by index; NULL for a point without one */
    mdt_edges strokes[MDT_STROKES]; /* hidden ones too */
};

/* The caller releases the scene either way. */
bool mdt_scene_build(struct mdt_scene *scene, const struct mdt_state *state,
                     const struct mdt_draw_options *options, struct mdt_error *error);
void mdt_scene_release(struct mdt_scene *scene);

static inline bool mdt_scene_shows(const struct mdt_scene *scene, enum mdt_stroke stroke)
{
    return scene->strokes[stroke].count && !scene->options->hidden[mdt_stroke_styles[stroke].layer];
}

#endif

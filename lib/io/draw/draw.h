/* A picture of a state, as SVG. */
#ifndef MDT_IO_DRAW_DRAW_H
#define MDT_IO_DRAW_DRAW_H

#include "io/stream/state.h"

enum mdt_layer {
    MDT_LAYER_DOMAIN,
    MDT_LAYER_CANDIDATES,
    MDT_LAYER_CROSSINGS,
    MDT_LAYER_CERTAIN,
    MDT_LAYER_CLAUSES,
    MDT_LAYER_EDGES,
    MDT_LAYER_REQUIRED,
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

bool mdt_draw(struct mdt_output *out, const struct mdt_state *state,
              const struct mdt_draw_options *options, struct mdt_error *error);

#endif

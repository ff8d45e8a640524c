/* A line of text in a picture. */
#ifndef MDT_IO_DRAW_TEXT_H
#define MDT_IO_DRAW_TEXT_H

#include "core/base/output.h"

#define MDT_INK "#1c2126"

#define MDT_FONT 12.0 /* pixels */
enum { MDT_LONGEST_TEXT = 40 };

/* A guess that suits common sans-serif fonts, in pixels. */
double mdt_text_width(const char *text);

/* At most MDT_LONGEST_TEXT characters, and an ellipsis. The caller frees the copy. */
char *mdt_shorten(const char *text);

void mdt_paint_text(struct mdt_output *out, double x, double y, const char *attributes,
                    const char *text);

#endif

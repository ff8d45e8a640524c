#include "io/draw/text.h"

#include "core/base/encoding.h"
#include "io/common/escape.h"

double mdt_text_width(const char *text)
{
    double width = 0;
    for (struct mdt_span rest = mdt_span_of(text); rest.at < rest.end;)
        width += mdt_take_character(&rest) >= 0x2e80 ? MDT_FONT : 0.56 * MDT_FONT;
    return width;
}

char *mdt_shorten(const char *text)
{
    struct mdt_span rest = mdt_span_of(text);
    for (int i = 0; i < MDT_LONGEST_TEXT && rest.at < rest.end; i++)
        mdt_take_character(&rest);
    struct mdt_output copy = {0};
    mdt_put_format(&copy, "%.*s%s%c", (int)(rest.at - text), text, *rest.at ? "\u2026" : "", 0);
    return copy.text.at;
}

void mdt_paint_text(struct mdt_output *out, double x, double y, const char *attributes,
                    const char *text)
{
    mdt_put_format(out, "<text x=\"%.1f\" y=\"%.1f\"%s>", x, y, attributes);
    mdt_put_xml_text(out, text);
    mdt_put(out, "</text>\n");
}

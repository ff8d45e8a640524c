/* Graphviz, with all positions given, so that it computes no layout. They are scaled to a page, in
 * points of 1/72 inch. */
#include "io/common/escape.h"
#include "io/common/extent.h"
#include "io/convert/write.h"

static void put_nodes(const struct mdt_sheet *sheet)
{
    const struct mdt_points *points = sheet->points;
    struct mdt_extent extent = mdt_extent_of(points);
    long double scale = 72 * fmax(6, 0.4 * sqrt(points->count)) / mdt_extent_size(extent);
    for (uint32_t rank = 0; rank < points->count; rank++) {
        uint32_t index = points->by_id[rank];
        mdt_sheet_put_id(sheet, "  ", index);
        mdt_put_format(sheet->out, " [pos=\"%.4Lf,%.4Lf!\"",
                       (points->exact[index].x - extent.left) * scale,
                       (points->exact[index].y - extent.bottom) * scale);
        if (sheet->labels[index]) {
            mdt_put(sheet->out, ", xlabel=");
            mdt_put_dot_text(sheet->out, sheet->labels[index]);
        }
        mdt_put(sheet->out, "];\n");
    }
}

void mdt_write_dot(const struct mdt_sheet *sheet)
{
    mdt_put(sheet->out, "graph ");
    mdt_put_dot_text(sheet->out, sheet->state->list.name ? sheet->state->list.name : "mdt");
    mdt_put(sheet->out, " {\n  layout=nop;\n  node [shape=point, fontname=\"sans-serif\"];\n");
    put_nodes(sheet);
    for (size_t i = 0; i < sheet->edges.count; i++) {
        struct mdt_edge edge = sheet->edges.at[i];
        mdt_sheet_put_id(sheet, "  ", edge.a);
        mdt_sheet_put_id(sheet, " -- ", edge.b);
        mdt_put(sheet->out, mdt_has_edge(&sheet->worst, mdt_edge_of(edge.a, edge.b))
                                ? " [color=\"#d55e00\", penwidth=3];\n"
                                : ";\n");
    }
    mdt_put(sheet->out, "}\n");
}

/* RFC 4180, with line feeds. Columns for labels appear only if there are labels. */
#include "io/common/escape.h"
#include "io/convert/sheet.h"

static void put_label(const struct mdt_sheet *sheet, uint32_t index)
{
    if (!sheet->state->list.labels.count)
        return;
    mdt_put_char(sheet->out, ',');
    if (sheet->labels[index])
        mdt_put_csv_text(sheet->out, sheet->labels[index]);
}

void mdt_write_csv(const struct mdt_sheet *sheet)
{
    mdt_put_format(sheet->out, "from,to,x1,y1,x2,y2,length%s\n",
                   sheet->state->list.labels.count ? ",from_label,to_label" : "");
    for (size_t i = 0; i < sheet->edges.count; i++) {
        struct mdt_edge edge = sheet->edges.at[i];
        mdt_sheet_put_id(sheet, "", edge.a);
        mdt_sheet_put_id(sheet, ",", edge.b);
        for (int end = 0; end < 2; end++)
            mdt_sheet_put_corner(sheet, ",", (const uint32_t[]){edge.a, edge.b}, 2, end);
        mdt_sheet_put_length(sheet, ",", edge);
        put_label(sheet, edge.a);
        put_label(sheet, edge.b);
        mdt_put_char(sheet->out, '\n');
    }
}

void mdt_write_csv_points(const struct mdt_sheet *sheet)
{
    mdt_put_format(sheet->out, "id,x,y%s\n", sheet->state->list.labels.count ? ",label" : "");
    for (uint32_t rank = 0; rank < sheet->points->count; rank++) {
        uint32_t index = sheet->points->by_id[rank];
        mdt_sheet_put_id(sheet, "", index);
        mdt_sheet_put_xy(sheet, ",", index, ',');
        put_label(sheet, index);
        mdt_put_char(sheet->out, '\n');
    }
}

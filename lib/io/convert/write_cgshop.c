/* Solutions for the CG:SHOP challenges of 2020 and 2025. */
#include "io/common/escape.h"
#include "io/convert/write.h"

/* A solution refers to the instance's own list, repeated points included, from 0. */
static void put_solution_edges(const struct mdt_sheet *sheet, const char *open, const char *between,
                               const char *close)
{
    mdt_put(sheet->out, ",\"edges\":[");
    for (size_t i = 0; i < sheet->edges.count; i++) {
        mdt_put(sheet->out, i ? ",\n" : "\n");
        mdt_sheet_put_number(sheet, open, mdt_point_id(sheet->points, sheet->edges.at[i].a) - 1);
        mdt_sheet_put_number(sheet, between, mdt_point_id(sheet->points, sheet->edges.at[i].b) - 1);
        mdt_put(sheet->out, close);
    }
    mdt_put(sheet->out, "\n]}\n");
}

static const char *instance_name(const struct mdt_sheet *sheet)
{
    return sheet->state->list.name ? sheet->state->list.name : "";
}

void mdt_write_cgshop(const struct mdt_sheet *sheet)
{
    mdt_put(sheet->out, "{\"type\":\"Solution\"");
    mdt_put_json_member(sheet->out, "instance_name", instance_name(sheet));
    mdt_put(sheet->out, ",\"meta\":{\"solver\":\"mdt\"");
    mdt_put_json_member(sheet->out, "dilation", sheet->state->dilation);
    mdt_put_char(sheet->out, '}');
    put_solution_edges(sheet, "{\"i\":", ",\"j\":", "}");
}

void mdt_write_cgshop2025(const struct mdt_sheet *sheet)
{
    mdt_put(sheet->out, "{\"content_type\":\"CG_SHOP_2025_Solution\"");
    mdt_put_json_member(sheet->out, "instance_uid", instance_name(sheet));
    mdt_put(sheet->out, ",\"steiner_points_x\":[],\"steiner_points_y\":[]");
    put_solution_edges(sheet, "[", ",", "]");
}

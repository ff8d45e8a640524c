#include "core/geometry/point_list.h"

void mdt_shapes_release(struct mdt_shapes *shapes)
{
    for (size_t i = 0; i < shapes->holes.count; i++) {
        free(shapes->holes.at[i].x);
        free(shapes->holes.at[i].y);
    }
    free(shapes->holes.at);
    free(shapes->chains.at);
    free(shapes->corners.at);
    *shapes = (struct mdt_shapes){0};
}

void mdt_point_list_release(struct mdt_point_list *list)
{
    mdt_shapes_release(&list->shapes);
    for (size_t i = 0; i < list->labels.count; i++)
        free(list->labels.at[i].text);
    free(list->labels.at);
    free(list->points.at);
    free(list->name);
    *list = (struct mdt_point_list){0};
}

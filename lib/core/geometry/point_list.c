#include "core/geometry/point_list.h"

void mdt_point_list_release(struct mdt_point_list *list)
{
    for (size_t i = 0; i < list->labels.count; i++)
        free(list->labels.at[i].text);
    free(list->labels.at);
    free(list->points.at);
    free(list->name);
    *list = (struct mdt_point_list){0};
}

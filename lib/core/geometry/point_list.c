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
    mdt_labels_release(&shapes->names);
    *shapes = (struct mdt_shapes){0};
}

void mdt_set_label(struct mdt_labels *labels, struct mdt_label label)
{
    size_t count = labels->count;
    if (count && (labels->places.count || label.id <= labels->at[count - 1].id)) {
        for (size_t i = labels->places.count; i < count; i++)
            *mdt_map_entry(&labels->places, labels->at[i].id) = i + 1;
        const uint64_t *place = mdt_map_find(&labels->places, label.id);
        if (place) {
            free(labels->at[*place - 1].text);
            labels->at[*place - 1] = label;
            return;
        }
    }
    MDT_PUSH(labels) = label;
}

void mdt_labels_release(struct mdt_labels *labels)
{
    for (size_t i = 0; i < labels->count; i++)
        free(labels->at[i].text);
    MDT_RELEASE(labels);
    mdt_map_release(&labels->places);
}

void mdt_point_list_release(struct mdt_point_list *list)
{
    mdt_shapes_release(&list->shapes);
    mdt_labels_release(&list->labels);
    mdt_labels_release(&list->heights);
    mdt_labels_release(&list->originals);
    free(list->points.at);
    free(list->name);
    free(list->crs);
    free(list->original_crs);
    *list = (struct mdt_point_list){0};
}

void mdt_swap_axes(struct mdt_point_list *list)
{
    for (size_t i = 0; i < list->points.count; i++) {
        struct mdt_written_point *point = &list->points.at[i];
        *point = (struct mdt_written_point){point->y, point->x, point->id};
    }
}

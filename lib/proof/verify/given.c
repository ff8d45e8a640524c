#include "proof/verify/given.h"

#include "core/geometry/same_points.h"
#include "proof/verify/child.h"

bool mdt_fold_file(struct mdt_result *folded, const mdt_words *arguments, struct mdt_input *text,
                   unsigned threads, struct mdt_error *error)
{
    *folded = (struct mdt_result){0};
    enum mdt_read got = MDT_READ_OK;
    while (text && got == MDT_READ_OK)
        got = mdt_input_fill(text, error);
    struct mdt_span rest = text ? mdt_input_unread(text) : (struct mdt_span){0};
    struct mdt_tool_call call = {"mdt-fold", arguments, text ? &rest : NULL,
                                 .name = text ? text->name : arguments->at[arguments->count - 1]};
    return got != MDT_READ_FAILED && mdt_read_from_tool(folded, call, threads, error);
}

static void report_labels(const struct mdt_result *const *both, struct mdt_output *out)
{
    const struct mdt_points *points = &both[0]->points;
    const char **texts = mdt_zalloc(points->count, 2 * sizeof *texts);
    for (size_t side = 0; side < 2; side++)
        for (size_t i = 0; i < both[side]->list.labels.count; i++) {
            struct mdt_label label = both[side]->list.labels.at[i];
            size_t index = mdt_point_index(points, label.id);
            if (index != MDT_NO_POINT)
                texts[2 * index + side] = label.text;
        }
    size_t count = 0;
    uint32_t first = 0;
    for (uint32_t rank = 0; rank < points->count; rank++) {
        const char **pair = texts + 2 * (size_t)points->by_id[rank];
        if (strcmp(pair[0] ?: "", pair[1] ?: "") != 0 && !count++)
            first = mdt_point_id(points, points->by_id[rank]);
    }
    if (count)
        mdt_put_format(out,
                       "Note: the labels differ from those of the given file at %zu point%s, first "
                       "at point %u.\n",
                       count, count == 1 ? "" : "s", first);
    free(texts);
}

static bool is_projected(const struct mdt_result *result)
{
    return mdt_is_unchecked(result, mdt_span_of("original"));
}

bool mdt_check_given(const struct mdt_result *result, const struct mdt_result *given,
                     const char *name, struct mdt_output *out, struct mdt_error *error)
{
    struct mdt_error cause;
    if (!mdt_check_same_points(&result->points, &given->points, name, &cause))
        return MDT_FAIL(
            error, cause.code, "%s%s", cause.message,
            is_projected(result) && !is_projected(given)
                ? "; the result is projected, so give --points the output of mdt-project"
                : "");
    if (!mdt_check_same_domain(&result->points, &given->points, name, error) ||
        !mdt_check_same_lists(&result->points, &given->points, name, error))
        return false;
    mdt_put_format(out, "Proved: the result is about exactly the points%s of the given file%s.\n",
                   result->points.domain ? " and fixed edges" : "",
                   result->points.lists ? ", and its lists of kept and forbidden edges" : "");
    report_labels((const struct mdt_result *[]){result, given}, out);
    return true;
}

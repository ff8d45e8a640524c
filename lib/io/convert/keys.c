#include "io/convert/keys.h"

#include <strings.h>

const struct mdt_column *mdt_find_joined(const struct mdt_join *join, const char *name)
{
    for (size_t i = 0; join && i < join->attributes.columns.count; i++)
        if (strcasecmp(join->attributes.columns.at[i].name, name) == 0)
            return &join->attributes.columns.at[i];
    return NULL;
}

/* It goes by the features, whose values lie in order. */
static bool repeats(const struct mdt_join *join, const struct mdt_column *column,
                    const char *const *texts, uint32_t count)
{
    const struct mdt_attributes *attributes = &join->attributes;
    const char **wanted = mdt_zalloc(attributes->features.count, sizeof *wanted);
    bool same = true;
    for (uint32_t i = 0; same && i < count; i++) {
        uint32_t feature = join->features[i];
        if (!texts[i])
            continue;
        same = feature != MDT_NO_FEATURE &&
               (!wanted[feature] || strcmp(wanted[feature], texts[i]) == 0);
        if (same)
            wanted[feature] = texts[i];
    }
    for (uint32_t feature = 0; same && feature < attributes->features.count; feature++)
        same = !wanted[feature] ||
               mdt_span_is(
                   mdt_find_value(attributes, feature, (uint32_t)(column - attributes->columns.at))
                       .text,
                   wanted[feature]);
    free(wanted);
    return same;
}

char *mdt_choose_key(const struct mdt_join *join, const char *name, const char *const *texts,
                     uint32_t count)
{
    const struct mdt_column *column = mdt_find_joined(join, name);
    if (column && texts && repeats(join, column, texts, count))
        return NULL;
    char *key = mdt_copy_text(name, strlen(name));
    while (mdt_find_joined(join, key)) {
        struct mdt_output longer = {0};
        mdt_put_format(&longer, "mdt_%s", key);
        free(key);
        key = mdt_copy_text(longer.text.at, longer.text.count);
        mdt_output_close(&longer);
    }
    return key;
}

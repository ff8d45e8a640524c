/* Any text is refused with its name, or is split into lines. One of JSON splits into itself. */
#include "support/check.h"

#include "io/features/split.h"

static bool compare_again(void *context, const struct mdt_split_feature *feature)
{
    const struct mdt_span *text = context;
    CHECK(mdt_span_length(*text) == mdt_span_length(feature->text) &&
          memcmp(text->at, feature->text.at, mdt_span_length(*text)) == 0);
    return true;
}

static bool split(struct mdt_span text, mdt_feature_handler *handler, struct mdt_error *error)
{
    struct mdt_input in;
    mdt_input_from_text(&in, "input", text);
    bool done =
        mdt_split_features(&in, &(struct mdt_read_options){.quiet = true}, handler, &text, error);
    mdt_input_close(&in);
    return done;
}

static bool check_feature(void *context, const struct mdt_split_feature *feature)
{
    (void)context;
    struct mdt_error error;
    CHECK(mdt_span_length(feature->text) &&
          !memchr(feature->text.at, '\n', mdt_span_length(feature->text)));
    if (strcmp(feature->suffix, ".geojson") == 0)
        CHECKF(split(feature->text, compare_again, &error), "%s", error.message);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct mdt_error error;
    if (!split((struct mdt_span){(const char *)data, (const char *)data + size}, check_feature,
               &error))
        CHECKF(error.code == MDT_EXIT_INPUT && strncmp(error.message, "input:", 6) == 0, "%s",
               error.message);
    return 0;
}

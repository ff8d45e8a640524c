#include "io/features/folder.h"

#include "core/exact/decimal.h"
#include "io/features/compact.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>

struct writer {
    const char *folder;
    struct mdt_output *list;
    struct mdt_output path;
    size_t count;
    struct mdt_error *error;
};

const char *mdt_feature_path(struct mdt_output *path, const char *folder, size_t number,
                             const char *suffix)
{
    path->text.count = 0;
    mdt_put_format(path, "%s/%zu%s", folder, number, suffix);
    mdt_put_char(path, '\0');
    return path->text.at;
}

/* A string or number of JSON as a field of a table. A control character becomes a question mark,
 * and an apostrophe keeps a spreadsheet from taking the text for a formula or a quotation. */
static void put_field(struct mdt_output *out, struct mdt_span value)
{
    mdt_put_char(out, '\t');
    if (mdt_starts_with(value, '[') || mdt_starts_with(value, '{'))
        return;
    struct mdt_span text =
        mdt_trim(mdt_starts_with(value, '"') ? mdt_json_inside(value, '"') : value);
    if (text.at < text.end && !mdt_is_json_number(text) &&
        (strchr("=+-@", *text.at) || (*text.at == '\\' && text.at[1] == '"')))
        mdt_put_char(out, '\'');
    for (const char *c = text.at; c < text.end; c++) {
        bool control = *c == '\\' && *++c == 'u';
        mdt_put_bytes(out, control ? "?" : c, 1);
        c += control ? 4 : 0;
    }
}

static bool write_feature(void *context, const struct mdt_split_feature *feature)
{
    struct writer *writer = context;
    if (!writer->count && mkdir(writer->folder, 0777) != 0)
        return MDT_FAIL(writer->error, errno == EEXIST ? MDT_EXIT_USAGE : MDT_EXIT_SYSTEM,
                        "cannot make the new folder %s: %s", writer->folder, strerror(errno));
    const char *path =
        mdt_feature_path(&writer->path, writer->folder, ++writer->count, feature->suffix);
    struct mdt_output file = {.name = path,
                              .fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)};
    if (file.fd < 0)
        return MDT_FAIL(writer->error, MDT_EXIT_SYSTEM, "cannot write %s: %s", path,
                        strerror(errno));
    mdt_put_long(&file, feature->text.at, mdt_span_length(feature->text));
    mdt_put_char(&file, '\n');
    mdt_output_close(&file);
    mdt_put(writer->list, mdt_without_folder(path));
    put_field(writer->list, feature->id);
    put_field(writer->list, feature->name);
    mdt_put_char(writer->list, '\n');
    return true;
}

bool mdt_split_into_folder(struct mdt_input *in, const struct mdt_read_options *options,
                           const char *folder, struct mdt_output *list, struct mdt_error *error)
{
    struct writer writer = {folder, list, .error = error};
    bool done = mdt_split_features(in, options, write_feature, &writer, error);
    mdt_output_close(&writer.path);
    return done;
}

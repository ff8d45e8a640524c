#include "io/draw/load.h"

#include <unistd.h>

/* The caller frees it. NULL if there is no such file. */
static char *find_question(const char *path)
{
    size_t length = path ? strlen(path) : 0;
    if (length < strlen(".out") || strcmp(path + length - strlen(".out"), ".out") != 0)
        return NULL;
    char *name = mdt_copy_text(path, length);
    memcpy(name + length - strlen("out"), "in", sizeof "in");
    if (access(name, R_OK) == 0)
        return name;
    free(name);
    return NULL;
}

/* Other programs' files end in .out too, and a user's stage writes the points itself. */
static bool lacks_points(struct mdt_input *in)
{
    struct mdt_lookahead ahead = {0};
    struct mdt_span line;
    struct mdt_error again;
    bool stream = false;
    while (mdt_input_peek(in, &ahead, &line, &again) == MDT_READ_OK) {
        enum mdt_record kind = mdt_take_record(&line);
        if (kind == MDT_RECORD_POINT || kind == MDT_RECORD_END ||
            (!stream && kind != MDT_RECORD_MDT))
            return stream && kind == MDT_RECORD_END;
        stream = true;
    }
    return false;
}

bool mdt_load_to_draw(struct mdt_state *state, const char *path,
                      const struct mdt_read_options *options, struct mdt_error *error)
{
    char *name = find_question(path);
    struct mdt_reader answers = {.options = *options};
    struct mdt_reader questions = {.options = *options};
    bool loaded = mdt_input_open(&answers.in, path, error);
    if (loaded && name && lacks_points(&answers.in)) {
        enum mdt_read got =
            mdt_input_open(&questions.in, name, error) ? MDT_READ_OK : MDT_READ_FAILED;
        while (got == MDT_READ_OK &&
               (got = mdt_read_round(&questions, state, error)) == MDT_READ_OK)
            got = mdt_read_round(&answers, state, error);
        loaded = got == MDT_READ_END;
    } else if (loaded) {
        loaded = mdt_read_rounds(&answers, state, error);
    }
    mdt_input_close(&questions.in);
    mdt_input_close(&answers.in);
    free(name);
    return loaded;
}

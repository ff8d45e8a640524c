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

/* The kinds of record in the first round, or none if the file stands alone. Other programs' files
 * end in .out too. A user's stage may write a whole stream, or no more than its own records. */
static mdt_kinds peek_answer(struct mdt_input *in)
{
    struct mdt_lookahead ahead = {0};
    struct mdt_span line;
    struct mdt_error again;
    mdt_kinds seen = 0;
    while (!mdt_has_kind(seen, MDT_RECORD_END)) {
        if (mdt_input_peek(in, &ahead, &line, &again) != MDT_READ_OK)
            return 0;
        enum mdt_record kind = mdt_take_record(&line);
        if (kind == MDT_RECORD_POINT ? mdt_has_kind(seen, MDT_RECORD_MDT)
                                     : kind == MDT_RECORD_OTHER && !seen)
            return 0;
        if (kind != MDT_RECORD_COMMENT)
            seen |= (mdt_kinds)1 << kind;
    }
    return seen;
}

bool mdt_load_to_draw(struct mdt_state *state, const char *path,
                      const struct mdt_read_options *options, struct mdt_error *error)
{
    char *name = find_question(path);
    struct mdt_reader answers = {.options = *options};
    struct mdt_reader questions = {.options = *options};
    bool loaded = mdt_input_open(&answers.in, path, error);
    mdt_kinds answered = loaded && name ? peek_answer(&answers.in) : 0;
    if (answered) {
        answers.started = true;
        enum mdt_read got =
            mdt_input_open(&questions.in, name, error) ? MDT_READ_OK : MDT_READ_FAILED;
        while (got == MDT_READ_OK &&
               (got = mdt_read_round(&questions, state, error)) == MDT_READ_OK) {
            /* A first answer that has edges has all of them. */
            if (state->rounds == 1 && mdt_has_kind(answered, MDT_RECORD_EDGE))
                mdt_state_clear(state, MDT_GRAPH_KINDS);
            got = mdt_read_round(&answers, state, error);
        }
        loaded = got == MDT_READ_END;
    } else if (loaded) {
        loaded = mdt_read_rounds(&answers, state, error);
    }
    mdt_input_close(&questions.in);
    mdt_input_close(&answers.in);
    free(name);
    return loaded;
}

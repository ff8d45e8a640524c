#include "io/stream/reader.h"

#include "io/stream/bulk.h"
#include "io/stream/repeats.h"

#include <inttypes.h>

static void call_hook(const struct mdt_reader *reader, enum mdt_record kind, struct mdt_span line)
{
    if (reader->hook)
        reader->hook(reader->context, kind, line);
}

static bool build_points(const struct mdt_reader *reader, struct mdt_state *state,
                         struct mdt_error *error)
{
    if (!mdt_state_build_points(state, &reader->in, reader->options.quiet, NULL, error))
        return false;
    if (!reader->options.quiet)
        mdt_note_repeats(&reader->in, &state->points);
    call_hook(reader, MDT_RECORD_POINT, mdt_span_of(""));
    return true;
}

/* A setting after the points lets a stage sort them before the rest of the round has come. */
static bool needs_points(const struct mdt_state *state, enum mdt_record kind)
{
    if (kind == MDT_RECORD_SET)
        return state->list.points.count > 0;
    return !mdt_has_kind(MDT_HEADER_KINDS | MDT_KIND(COMMENT) | MDT_KIND(OTHER), kind);
}

static bool take_line(const struct mdt_reader *reader, struct mdt_state *state,
                      enum mdt_record kind, struct mdt_span line, struct mdt_span rest,
                      struct mdt_error *error)
{
    bool first_other = kind == MDT_RECORD_OTHER && !state->other.count;
    if (!mdt_parse_record(state, kind, line, rest, &reader->in, error))
        return false;
    if (first_other && !reader->options.quiet)
        mdt_note("%s:%" PRIu64 ": ignoring the unknown record \"%.*s\"", reader->in.name,
                 reader->in.line, MDT_SHOW(line));
    mdt_kinds hidden = MDT_HEADER_KINDS | MDT_KIND(END);
    if (state->points.count)
        hidden &= ~MDT_ANNOTATION_KINDS;
    if (!mdt_has_kind(hidden, kind))
        call_hook(reader, kind, line);
    return true;
}

/* A round that gives the points again is a whole file, so its edges stand alone. */
static bool replace_restated(const struct mdt_reader *reader, struct mdt_state *state,
                             enum mdt_record kind, struct mdt_error *error)
{
    if (!mdt_has_kind((MDT_KIND(EDGE) | MDT_KIND(REQUIRE)) & ~state->seen, kind))
        return true;
    struct mdt_span line = mdt_span_of(kind == MDT_RECORD_EDGE ? "clear edge" : "clear require");
    struct mdt_span rest = line;
    enum mdt_record clear = mdt_take_record(&rest);
    return take_line(reader, state, clear, line, rest, error);
}

static void take_bulk(struct mdt_reader *reader, struct mdt_state *state, struct mdt_streak *streak)
{
    struct mdt_input *in = &reader->in;
    MDT_RESERVE(&in->buffer, MDT_BULK_BYTES);
    struct mdt_span rest = mdt_input_unread(in);
    const char *start = rest.at;
    in->line += mdt_take_bulk(state, streak, &rest);
    in->start += (size_t)(rest.at - start);
    if (rest.at > start && streak->kind == MDT_RECORD_EDGE)
        call_hook(reader, MDT_RECORD_EDGE, (struct mdt_span){start, rest.at - 1});
}

/* An option for point files has come too late if an earlier tool has made the stream. */
static void note_idle_options(const struct mdt_reader *reader, const struct mdt_state *state)
{
    const struct mdt_read_options *options = &reader->options;
    const char *idle = options->constrained && !state->points.domain ? "constrained"
                       : options->columns                            ? "columns"
                       : options->height                             ? "height"
                                                                     : NULL;
    if (idle && !options->quiet)
        mdt_note("%s: warning: --%s changes nothing in a stream; give it to the first tool, which "
                 "reads your file",
                 reader->in.name, idle);
}

static enum mdt_read read_stream_round(struct mdt_reader *reader, struct mdt_state *state,
                                       struct mdt_error *error)
{
    bool gives_points = !state->points.count;
    bool begun = false;
    struct mdt_streak streak = {0};
    for (enum mdt_record kind = MDT_RECORD_COMMENT; kind != MDT_RECORD_END;) {
        struct mdt_span line;
        enum mdt_read got = mdt_input_line(&reader->in, &line, error);
        if (got == MDT_READ_END && (begun || !state->rounds)) {
            mdt_input_error(&reader->in, error,
                            "the stream stops without \"end\": it was cut short");
            return MDT_READ_FAILED;
        }
        if (got != MDT_READ_OK)
            return got;
        struct mdt_span rest = line;
        kind = mdt_take_record(&rest);
        if (!begun && kind != MDT_RECORD_COMMENT) {
            mdt_state_begin_round(state);
            begun = true;
        }
        if ((!state->points.count && needs_points(state, kind) &&
             !build_points(reader, state, error)) ||
            (begun && state->restated && !replace_restated(reader, state, kind, error)) ||
            !take_line(reader, state, kind, line, rest, error))
            return MDT_READ_FAILED;
        mdt_extend_streak(&streak, kind);
        if (streak.lines >= MDT_BULK_STREAK)
            take_bulk(reader, state, &streak);
    }
    if (gives_points)
        note_idle_options(reader, state);
    return MDT_READ_OK;
}

static bool take_point_file(struct mdt_reader *reader, struct mdt_state *state,
                            struct mdt_point_list *list, struct mdt_error *error)
{
    if (state->points.count)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "%s: only the first file may be a plain point file",
                        reader->in.name);
    struct mdt_point_list empty = state->list;
    state->list = *list;
    *list = empty;
    /* The reader of that format may have left lines that it does not care about. */
    reader->in.start = reader->in.buffer.count;
    reader->in.ended = true;
    state->rounds++;
    return build_points(reader, state, error);
}

enum mdt_read mdt_read_round(struct mdt_reader *reader, struct mdt_state *state,
                             struct mdt_error *error)
{
    if (reader->started)
        return read_stream_round(reader, state, error);
    reader->started = true;
    struct mdt_point_list list = {0};
    enum mdt_content content = mdt_read_points(&reader->in, &reader->options, &list, error);
    bool taken = content == MDT_CONTENT_POINTS && take_point_file(reader, state, &list, error);
    mdt_point_list_release(&list);
    if (content == MDT_CONTENT_STREAM)
        return read_stream_round(reader, state, error);
    return taken ? MDT_READ_OK : MDT_READ_FAILED;
}

bool mdt_read_rounds(struct mdt_reader *reader, struct mdt_state *state, struct mdt_error *error)
{
    enum mdt_read got = MDT_READ_OK;
    while (got == MDT_READ_OK)
        got = mdt_read_round(reader, state, error);
    return got == MDT_READ_END;
}

bool mdt_load(struct mdt_state *state, const char *path, const struct mdt_read_options *options,
              struct mdt_error *error)
{
    struct mdt_reader reader = {.options = *options};
    bool loaded = mdt_input_open(&reader.in, path, error) && mdt_read_rounds(&reader, state, error);
    mdt_input_close(&reader.in);
    return loaded;
}

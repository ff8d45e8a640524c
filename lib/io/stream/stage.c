#include "io/stream/stage.h"

#include "core/geometry/presorted.h"

struct run {
    const struct mdt_stage *stage;
    struct mdt_state state;
    struct mdt_output out;
    mdt_kinds drops;
    struct mdt_bound bound; /* from the command line */
    bool begun;             /* the version is written... */
    mdt_bytes comments;     /* ...which these wait for */
};

struct mdt_stage_options mdt_parse_stage_command(const char *summary, const struct mdt_option *own,
                                                 int argc, char **argv)
{
    struct mdt_stage_options options = {0};
    struct mdt_option reading[MDT_READ_OPTION_ROWS];
    mdt_read_option_table(&options.read, reading);
    const struct mdt_option common[] = {
        MDT_THREADS_OPTION(&options.threads),
        MDT_QUIET_OPTION(&options.read.quiet),
        {0},
    };
    const struct mdt_command command = {
        "[FILE]", summary, {own, common, reading}, .most_operands = 1, .reads_stdin = true};
    mdt_parse_command(&command, argc, argv);
    options.path = argv[0];
    return options;
}

/* It may be several lines, with no line feed after the last. */
static void put_line(struct run *run, struct mdt_span line)
{
    for (const char *quote = run->stage->quote; quote;) {
        mdt_put(&run->out, quote);
        const char *feed = memchr(line.at, '\n', mdt_span_length(line));
        if (!feed)
            break;
        mdt_put_bytes(&run->out, line.at, (size_t)(feed + 1 - line.at));
        line.at = feed + 1;
    }
    mdt_put_long(&run->out, line.at, mdt_span_length(line));
    mdt_put_char(&run->out, '\n');
}

static void put_lines(struct run *run, const mdt_bytes *lines)
{
    if (lines->count)
        put_line(run, (struct mdt_span){lines->at, lines->at + lines->count - 1});
}

static void put_points(struct run *run)
{
    struct mdt_output lines = {0};
    mdt_put_points(run->stage->quote ? &lines : &run->out, &run->state);
    put_lines(run, &lines.text);
    mdt_output_close(&lines);
}

/* The version is known from the first record that is no comment, or from a point file's domain. */
static void begin(struct run *run)
{
    struct mdt_output line = {0};
    mdt_put_version(&line, run->state.version);
    put_lines(run, &line.text);
    put_lines(run, &run->comments);
    mdt_output_close(&line);
    MDT_RELEASE(&run->comments);
    run->begun = true;
}

static void pass_through(void *context, enum mdt_record kind, struct mdt_span line)
{
    struct run *run = context;
    if (!run->begun && kind == MDT_RECORD_COMMENT) {
        MDT_APPEND(&run->comments, line.at, mdt_span_length(line));
        MDT_PUSH(&run->comments) = '\n';
        return;
    }
    if (!run->begun)
        begin(run);
    if (run->state.settings[MDT_SET_ECHO] == MDT_ECHO_OFF)
        return;
    if (kind == MDT_RECORD_POINT)
        put_points(run);
    else if (!mdt_has_kind(run->drops, kind == MDT_RECORD_CLEAR ? mdt_record_subject(line) : kind))
        put_line(run, line);
}

static bool run_rounds(struct run *run, struct mdt_reader *reader, struct mdt_error *error)
{
    enum mdt_read got = MDT_READ_OK;
    while ((got = mdt_read_round(reader, &run->state, error)) == MDT_READ_OK) {
        if (mdt_bound_is_set(&run->bound)) {
            mdt_bound_copy(&run->state.bound, &run->bound);
            mdt_put_state(&run->out, &run->state, MDT_KIND(BOUND));
        }
        struct mdt_error cause;
        if (!run->stage->round(run->stage->self, &run->state, &run->out, &cause))
            return MDT_FAIL(error, cause.code, "%s: %s", reader->in.name, cause.message);
        if (!run->stage->quote)
            mdt_put(&run->out, "end\n");
        mdt_output_flush(&run->out);
    }
    return got == MDT_READ_END;
}

int mdt_run_stage(const struct mdt_stage *stage, const struct mdt_stage_options *options)
{
    struct run run = {
        .stage = stage, .out = mdt_output_stdout(), .drops = mdt_kinds_dropped_by(stage->id)};
    if (options->bound) {
        if (!mdt_bound_set_decimal(&run.bound, mdt_span_of(options->bound), true))
            mdt_usage_error("--bound needs " MDT_DECIMAL_BOUND ", not \"%s\"", options->bound);
        run.drops |= MDT_KIND(BOUND);
    }
    mdt_state_init(&run.state);
    run.state.threads = options->threads;
    run.state.adopt = mdt_points_adopt;
    struct mdt_reader reader = {.options = options->read, .hook = pass_through, .context = &run};
    struct mdt_error error;
    bool done =
        mdt_input_open(&reader.in, options->path, &error) && run_rounds(&run, &reader, &error);
    int code = done ? MDT_EXIT_DONE : mdt_report(&error);
    if (!done)
        run.out.text.count = 0;
    mdt_output_close(&run.out);
    mdt_input_close(&reader.in);
    mdt_state_release(&run.state);
    mdt_bound_release(&run.bound);
    MDT_RELEASE(&run.comments);
    return code;
}

#include "stages/solve/stage.h"

#include "io/stream/writer.h"
#include "stages/solve/choose.h"
#include "stages/solve/solver.h"

struct stage {
    const struct mdt_solve_options *options;
    struct mdt_input in;
    struct mdt_output out;
    struct mdt_solver solver;
    size_t formulas;
};

static bool read_answer(const char *path, const struct mdt_formula *formula,
                        struct mdt_answer *answer, struct mdt_error *error)
{
    struct mdt_input in;
    enum mdt_read got = mdt_input_open(&in, path, error) ? MDT_READ_OK : MDT_READ_FAILED;
    while (got == MDT_READ_OK)
        got = mdt_input_fill(&in, error);
    struct mdt_error cause;
    bool sound = got == MDT_READ_END &&
                 (mdt_parse_answer(formula, mdt_input_unread(&in), answer, &cause) ||
                  MDT_FAIL(error, cause.code, "%s: the solver %s", in.name, cause.message));
    mdt_input_close(&in);
    return sound;
}

/* Signals are caught only while the solver runs, so that waiting for input can be interrupted. */
static bool ask_solver(struct mdt_solver *solver, const struct mdt_formula *formula,
                       struct mdt_answer *answer, struct mdt_error *error)
{
    struct mdt_supervisor supervisor;
    mdt_supervisor_start(&supervisor);
    mdt_catch_signals(&supervisor);
    bool answered = mdt_solve(solver, &supervisor, formula, answer, error);
    mdt_supervisor_finish(&supervisor);
    mdt_raise_caught_signal(&supervisor);
    return answered;
}

static int solve_round(struct stage *self, const struct mdt_formula *formula)
{
    struct mdt_answer answer;
    struct mdt_error error;
    if (self->options->answer && self->formulas)
        mdt_error_set(&error, MDT_EXIT_INPUT,
                      "%s: --answer is for one formula, and here is another", self->in.name);
    if (self->options->answer
            ? self->formulas || !read_answer(self->options->answer, formula, &answer, &error)
            : !ask_solver(&self->solver, formula, &answer, &error))
        return mdt_report(&error);
    if (answer.verdict == MDT_UNSATISFIABLE) {
        if (!self->options->quiet)
            mdt_note("%s: unsatisfiable", self->in.name);
        return MDT_EXIT_NO;
    }
    if (!self->formulas++ && !formula->quoted.count)
        mdt_put_version(&self->out, MDT_PLAIN_VERSION);
    mdt_put_bytes(&self->out, formula->quoted.at, formula->quoted.count);
    mdt_put_choice(&self->out, formula, answer.values);
    mdt_put(&self->out, "end\n");
    mdt_output_flush(&self->out);
    free(answer.values);
    return MDT_EXIT_DONE;
}

static int solve_rounds(struct stage *self)
{
    int code = MDT_EXIT_DONE;
    for (enum mdt_read got = MDT_READ_OK; got == MDT_READ_OK && code == MDT_EXIT_DONE;) {
        struct mdt_formula formula = {0};
        struct mdt_error error;
        got = mdt_read_formula(&formula, &self->in, &error);
        if (got == MDT_READ_END && !self->formulas)
            mdt_input_error(&self->in, &error, "no formula");
        if (got == MDT_READ_OK)
            code = solve_round(self, &formula);
        else if (got == MDT_READ_FAILED || !self->formulas)
            code = mdt_report(&error);
        mdt_formula_release(&formula);
    }
    return code;
}

int mdt_run_solve(const struct mdt_solve_options *options)
{
    struct stage self = {.options = options, .out = mdt_output_stdout()};
    struct mdt_error error;
    bool ready = mdt_input_open(&self.in, options->path, &error) &&
                 (options->answer || mdt_solver_init(&self.solver, options->solver, &error));
    int code = ready ? solve_rounds(&self) : mdt_report(&error);
    mdt_solver_release(&self.solver);
    mdt_input_close(&self.in);
    mdt_output_close(&self.out);
    return code;
}

#include "stages/solve/solver.h"

#include <sys/wait.h>

/* What a solver may print besides its model. */
#define CHATTER_LIMIT ((size_t)1 << 28)

/* Arguments for the solvers that we know. They go before the user's own, which can undo them. */
static const struct {
    const char *program;
    const char *before[3], *after[3];
} known[] = {
    /* Its lucky phases would pass over the current graph. */
    {"cadical", {"--quiet", "--lucky=0"}, {0}},
    {"cryptominisat5", {"--verb=0"}, {0}},
    {"minisat", {"-verb=0"}, {"/dev/stdin", "/dev/fd/3"}},
};

static const char *program_of(const struct mdt_solver *solver)
{
    return mdt_without_folder(solver->command.words.at[0]);
}

/* Kissat has lucky phases from version 4 on, and older ones refuse the option that turns them off.
 * A failure here shows again when the solver is run. */
static void adapt_to_version(struct mdt_solver *solver, struct mdt_supervisor *supervisor)
{
    enum { FIRST_LUCKY_KISSAT = 4, VERSION_BYTES = 1000 };
    solver->adapted = true;
    if (strcmp(program_of(solver), "kissat") != 0)
        return;
    struct mdt_command_line question = {0};
    mdt_insert_word(&question, 0, solver->command.words.at[0]);
    mdt_insert_word(&question, 1, "--version");
    struct mdt_filter_run run = {mdt_span_of(""), &solver->reply, VERSION_BYTES, .output_fd = 1};
    struct mdt_error ignored;
    if (mdt_run_filter(supervisor, &question, &run, &ignored) && run.status == 0) {
        MDT_PUSH(&solver->reply) = '\0';
        if (strtol(solver->reply.at, NULL, 10) >= FIRST_LUCKY_KISSAT)
            mdt_insert_word(&solver->command, 1, "--lucky=0");
    }
    mdt_command_line_release(&question);
}

static void add_known_arguments(struct mdt_solver *solver)
{
    struct mdt_command_line *command = &solver->command;
    const char *program = program_of(solver);
    for (size_t i = 0; i < MDT_COUNT(known); i++) {
        if (strcmp(program, known[i].program) != 0)
            continue;
        /* A user who names MiniSat's files has chosen where the answer goes. */
        for (size_t k = 1; known[i].after[0] && k < command->words.count; k++)
            if (*command->words.at[k] != '-')
                return;
        for (size_t k = 0; known[i].before[k]; k++)
            mdt_insert_word(command, 1 + k, known[i].before[k]);
        for (size_t k = 0; known[i].after[k]; k++)
            mdt_insert_word(command, command->words.count, known[i].after[k]);
        solver->result_file = known[i].after[0] != NULL;
    }
}

bool mdt_solver_init(struct mdt_solver *solver, const char *name, struct mdt_error *error)
{
    const char *variable = getenv("MDT_SOLVER");
    *solver = (struct mdt_solver){.name = name                    ? name
                                          : variable && *variable ? variable
                                                                  : "cadical"};
    struct mdt_error cause;
    if (!mdt_parse_command_line(&solver->command, solver->name, &cause))
        return MDT_FAIL(error, MDT_EXIT_CHILD,
                        "cannot run the SAT solver \"%s\": %s (install it, or name another with "
                        "--solver)",
                        solver->name, cause.message);
    add_known_arguments(solver);
    return true;
}

void mdt_solver_release(struct mdt_solver *solver)
{
    mdt_command_line_release(&solver->command);
    mdt_output_close(&solver->question);
    MDT_RELEASE(&solver->reply);
}

static bool judge(const struct mdt_solver *solver, const struct mdt_formula *formula, int status,
                  struct mdt_answer *answer, struct mdt_error *cause)
{
    struct mdt_ending ending = mdt_describe_ending(status);
    if (!WIFEXITED(status))
        return MDT_FAIL(cause, MDT_EXIT_CHILD, "%s", ending.text);
    struct mdt_error fault;
    if (!mdt_parse_answer(formula, mdt_span_of_bytes(&solver->reply), answer, &fault))
        return MDT_FAIL(cause, MDT_EXIT_CHILD, "%s, and %s", fault.message, ending.text);
    if (WEXITSTATUS(status) == (int)answer->verdict)
        return true;
    free(answer->values);
    return MDT_FAIL(cause, MDT_EXIT_CHILD, "says \"%s\" but %s, not %d",
                    answer->verdict == MDT_SATISFIABLE ? "satisfiable" : "unsatisfiable",
                    ending.text, (int)answer->verdict);
}

bool mdt_solve(struct mdt_solver *solver, struct mdt_supervisor *supervisor,
               const struct mdt_formula *formula, struct mdt_answer *answer,
               struct mdt_error *error)
{
    if (!solver->adapted)
        adapt_to_version(solver, supervisor);
    solver->question.text.count = 0;
    mdt_put_dimacs(&solver->question, formula);
    struct mdt_filter_run run = {
        .input = mdt_span_of_bytes(&solver->question.text),
        .output = &solver->reply,
        .output_limit = CHATTER_LIMIT + 16 * (size_t)formula->variable_count,
        .output_fd = solver->result_file ? 3 : 1,
    };
    struct mdt_error cause;
    if (mdt_run_filter(supervisor, &solver->command, &run, &cause) &&
        judge(solver, formula, run.status, answer, &cause))
        return true;
    return !mdt_is_stopped(supervisor) &&
           MDT_FAIL(error, cause.code, "the SAT solver \"%s\" %s", solver->name, cause.message);
}

#include "io/dimacs/formula.h"

#include <inttypes.h>

enum { VARIABLE_LIMIT = 2000000000 };

void mdt_formula_release(struct mdt_formula *formula)
{
    free(formula->literals.at);
    free(formula->variables.at);
    free(formula->quoted.at);
    *formula = (struct mdt_formula){0};
}

void mdt_put_variables(struct mdt_output *out, const struct mdt_formula *formula)
{
    for (size_t i = 0; i < formula->variables.count; i++) {
        const struct mdt_variable *variable = &formula->variables.at[i];
        mdt_put(out, "c var ");
        mdt_put_unsigned(out, i + 1);
        if (variable->bundle) {
            mdt_put_format(out, " bundle %" PRId32 "\n", variable->bundle);
            continue;
        }
        mdt_put(out, variable->negated ? " no-edge " : " edge ");
        mdt_put_unsigned(out, variable->ids.a);
        mdt_put_char(out, ' ');
        mdt_put_unsigned(out, variable->ids.b);
        mdt_put(out, variable->required ? " required\n" : "\n");
    }
}

void mdt_put_dimacs(struct mdt_output *out, const struct mdt_formula *formula)
{
    mdt_put_format(out, "p cnf %" PRIu32 " %zu\n", formula->variable_count, formula->clause_count);
    for (size_t i = 0; i < formula->literals.count; i++) {
        mdt_put_signed(out, formula->literals.at[i]);
        mdt_put_char(out, formula->literals.at[i] ? ' ' : '\n');
    }
}

bool mdt_take_literal(struct mdt_span *rest, uint32_t variable_count, int32_t *literal)
{
    struct mdt_span field = *rest;
    bool negative = mdt_skip_blanks(&field) && *field.at == '-';
    field.at += negative;
    uint64_t variable = 0;
    if (field.at == field.end || !mdt_is_digit(*field.at) ||
        !mdt_take_unsigned(&field, &variable) || variable > variable_count)
        return false;
    *literal = negative ? -(int32_t)variable : (int32_t)variable;
    *rest = field;
    return true;
}

static bool take_edge_meaning(struct mdt_span rest, struct mdt_variable *variable)
{
    static const char *const tails[] = {"", "required", NULL};
    uint64_t a = 0;
    uint64_t b = 0;
    bool has_ends = mdt_take_unsigned(&rest, &a) && mdt_take_unsigned(&rest, &b);
    int required = mdt_find_word(tails, mdt_trim(rest));
    variable->ids = mdt_edge_of((uint32_t)a, (uint32_t)b);
    variable->required = required > 0;
    return has_ends && required >= 0 && a && b && a != b && a <= MDT_ID_LIMIT && b <= MDT_ID_LIMIT;
}

static bool parse_variable(struct mdt_formula *formula, struct mdt_span rest,
                           const struct mdt_input *in, struct mdt_error *error)
{
    enum { EDGE, NO_EDGE, BUNDLE };
    static const char *const meanings[] = {"edge", "no-edge", "bundle", NULL};
    uint64_t number = 0;
    bool numbered = mdt_take_unsigned(&rest, &number);
    int meaning = mdt_find_word(meanings, mdt_take_field(&rest));
    if (!numbered || meaning < 0)
        return true; /* someone else's comment */
    struct mdt_variable variable = {.negated = meaning == NO_EDGE};
    if (meaning != BUNDLE && !take_edge_meaning(rest, &variable))
        return MDT_BAD_LINE(in, error, "expected the numbers of two different points");
    if (meaning == BUNDLE && (!mdt_take_literal(&rest, VARIABLE_LIMIT, &variable.bundle) ||
                              !variable.bundle || mdt_skip_blanks(&rest)))
        return MDT_BAD_LINE(in, error, "expected the number of a cut, or its negative");
    if (number != formula->variables.count + 1 || formula->has_header)
        return MDT_BAD_LINE(in, error, "the variables must be listed in order, before the header");
    MDT_PUSH(&formula->variables) = variable;
    return true;
}

static bool parse_comment(struct mdt_formula *formula, struct mdt_span rest,
                          const struct mdt_input *in, struct mdt_error *error)
{
    struct mdt_span word = mdt_take_field(&rest);
    if (mdt_span_is(word, ">")) {
        mdt_skip_blanks(&rest);
        MDT_APPEND(&formula->quoted, rest.at, mdt_span_length(rest));
        MDT_PUSH(&formula->quoted) = '\n';
    }
    return !mdt_span_is(word, "var") || parse_variable(formula, rest, in, error);
}

static bool parse_header(struct mdt_formula *formula, struct mdt_span line,
                         const struct mdt_input *in, struct mdt_error *error)
{
    struct mdt_span rest = line;
    uint64_t variables = 0;
    uint64_t clauses = 0;
    static const char *const answers[] = {"s", "v", "SAT", "UNSAT", NULL};
    static const char *const streams[] = {"mdt", "point", NULL};
    struct mdt_span first = mdt_take_field(&(struct mdt_span){line.at, line.end});
    if (mdt_find_word(answers, first) >= 0)
        return MDT_BAD_LINE(in, error,
                            "this is a solver's answer, not a formula: save the formula, and say "
                            "mdt-solve --answer - FORMULA");
    if (mdt_find_word(streams, first) >= 0)
        return MDT_BAD_LINE(
            in, error,
            "this is an mdt stream, not a DIMACS formula: pipe it through mdt-cnf first");
    if (!mdt_span_is(mdt_take_field(&rest), "p") || !mdt_span_is(mdt_take_field(&rest), "cnf") ||
        !mdt_take_unsigned(&rest, &variables) || !mdt_take_unsigned(&rest, &clauses) ||
        mdt_skip_blanks(&rest))
        return MDT_BAD_LINE(in, error, "expected the DIMACS header \"p cnf V C\", found \"%.*s\"",
                            MDT_SHOW(line));
    if (variables > VARIABLE_LIMIT)
        return MDT_BAD_LINE(in, error, "more than %d variables", VARIABLE_LIMIT);
    if (variables < formula->variables.count)
        return MDT_BAD_LINE(in, error, "the header has fewer variables than the comments");
    formula->variable_count = (uint32_t)variables;
    formula->promised = clauses;
    formula->has_header = true;
    return true;
}

bool mdt_parse_formula_line(struct mdt_formula *formula, struct mdt_span line,
                            const struct mdt_input *in, struct mdt_error *error)
{
    if (!mdt_skip_blanks(&line))
        return true;
    if (*line.at == 'c')
        return parse_comment(formula, (struct mdt_span){line.at + 1, line.end}, in, error);
    if (!formula->has_header)
        return parse_header(formula, line, in, error);
    while (mdt_skip_blanks(&line)) {
        int32_t literal = 0;
        if (mdt_formula_is_whole(formula))
            return MDT_BAD_LINE(in, error, "more clauses than the header's %zu", formula->promised);
        if (!mdt_take_literal(&line, formula->variable_count, &literal)) {
            struct mdt_span field = mdt_take_field(&line);
            return MDT_BAD_LINE(
                in, error, "expected a literal of one of %" PRIu32 " variables, found \"%.*s\"",
                formula->variable_count, MDT_SHOW(field));
        }
        mdt_add_literal(formula, literal);
    }
    return true;
}

enum mdt_read mdt_read_formula(struct mdt_formula *formula, struct mdt_input *in,
                               struct mdt_error *error)
{
    while (!mdt_formula_is_whole(formula)) {
        struct mdt_span line;
        enum mdt_read got = mdt_input_line(in, &line, error);
        if (got == MDT_READ_END &&
            (formula->has_header || formula->variables.count || formula->quoted.count)) {
            mdt_input_error(in, error, "the formula was cut short after %zu clauses",
                            formula->clause_count);
            return MDT_READ_FAILED;
        }
        if (got != MDT_READ_OK)
            return got;
        if (!mdt_parse_formula_line(formula, line, in, error))
            return MDT_READ_FAILED;
    }
    return MDT_READ_OK;
}

#include "io/dimacs/answer.h"

struct parser {
    const struct mdt_formula *formula;
    struct mdt_answer *answer;
    bool *given;
    bool bare;   /* MiniSat's form, with no `v` before the model */
    bool closed; /* the model's 0 has come */
};

static bool parse_verdict(struct parser *parser, struct mdt_span word, struct mdt_error *error)
{
    bool yes = mdt_span_is(word, "SATISFIABLE") || mdt_span_is(word, "SAT");
    if (!yes && !mdt_span_is(word, "UNSATISFIABLE") && !mdt_span_is(word, "UNSAT"))
        return MDT_FAIL(error, MDT_EXIT_CHILD, "gave up: it says \"%.*s\"", MDT_SHOW(word));
    enum mdt_verdict verdict = yes ? MDT_SATISFIABLE : MDT_UNSATISFIABLE;
    if (parser->answer->verdict && parser->answer->verdict != verdict)
        return MDT_FAIL(error, MDT_EXIT_CHILD, "gave both verdicts");
    parser->answer->verdict = verdict;
    return true;
}

static bool parse_values(struct parser *parser, struct mdt_span rest, struct mdt_error *error)
{
    while (mdt_skip_blanks(&rest)) {
        int32_t literal = 0;
        if (parser->closed || !mdt_take_literal(&rest, parser->formula->variable_count, &literal)) {
            struct mdt_span field = mdt_take_field(&rest);
            return MDT_FAIL(error, MDT_EXIT_CHILD, "gave a model with a stray \"%.*s\"",
                            MDT_SHOW(field));
        }
        int32_t variable = abs(literal);
        if (parser->given[variable] && parser->answer->values[variable] != (literal > 0))
            return MDT_FAIL(error, MDT_EXIT_CHILD, "gave variable %d both values", variable);
        parser->given[variable] = true;
        parser->answer->values[variable] = literal > 0;
        parser->closed = !literal;
    }
    return true;
}

static bool parse_line(struct parser *parser, struct mdt_span line, struct mdt_error *error)
{
    static const char *const bare_verdicts[] = {"SAT", "UNSAT", "INDET", NULL};
    struct mdt_span rest = line;
    struct mdt_span tag = mdt_take_field(&rest);
    if (mdt_span_is(tag, "s"))
        return parse_verdict(parser, mdt_trim(rest), error);
    if (mdt_span_is(tag, "v"))
        return parse_values(parser, rest, error);
    if (mdt_find_word(bare_verdicts, mdt_trim(line)) >= 0) {
        parser->bare = true;
        return parse_verdict(parser, tag, error);
    }
    bool numeric = tag.at < tag.end && (*tag.at == '-' || mdt_is_digit(*tag.at));
    return !(parser->bare && numeric) || parse_values(parser, line, error);
}

/* A variable that the solver left out counts as false. */
static bool check_answer(const struct parser *parser, struct mdt_error *error)
{
    const struct mdt_answer *answer = parser->answer;
    if (!answer->verdict)
        return MDT_FAIL(error, MDT_EXIT_CHILD, "gave no verdict");
    if (answer->verdict == MDT_UNSATISFIABLE)
        return !parser->closed ||
               MDT_FAIL(error, MDT_EXIT_CHILD, "gave a model for \"unsatisfiable\"");
    if (!parser->closed)
        return MDT_FAIL(error, MDT_EXIT_CHILD, "gave a model that is cut short");
    bool satisfied = false;
    for (size_t i = 0, clause = 1; i < parser->formula->literals.count; i++) {
        int32_t literal = parser->formula->literals.at[i];
        if (!literal && !satisfied)
            return MDT_FAIL(error, MDT_EXIT_CHILD, "gave a model that breaks clause %zu", clause);
        satisfied = literal && (satisfied || answer->values[abs(literal)] == (literal > 0));
        clause += !literal;
    }
    return true;
}

bool mdt_parse_answer(const struct mdt_formula *formula, struct mdt_span text,
                      struct mdt_answer *answer, struct mdt_error *error)
{
    size_t size = (size_t)formula->variable_count + 1;
    *answer = (struct mdt_answer){.values = mdt_zalloc(size, sizeof *answer->values)};
    struct parser parser = {formula, answer, .given = mdt_zalloc(size, sizeof *parser.given)};
    bool sound = true;
    while (sound && text.at < text.end)
        sound = parse_line(&parser, mdt_take_line(&text), error);
    sound = sound && check_answer(&parser, error);
    free(parser.given);
    if (!sound || answer->verdict == MDT_UNSATISFIABLE) {
        free(answer->values);
        answer->values = NULL;
    }
    return sound;
}

bool mdt_read_off_answer(const struct mdt_formula *formula, struct mdt_answer *answer)
{
    const int32_t *literals = formula->literals.at;
    bool units = formula->literals.count == 2 * formula->clause_count;
    for (size_t i = 0; units && i < formula->literals.count; i += 2)
        units = literals[i] && !literals[i + 1];
    if (!units)
        return false;
    bool *values = mdt_zalloc((size_t)formula->variable_count + 1, sizeof *values);
    for (size_t i = 0; i < formula->literals.count; i += 2)
        values[abs(literals[i])] = literals[i] > 0;
    for (size_t i = 0; units && i < formula->literals.count; i += 2)
        units = values[abs(literals[i])] == (literals[i] > 0);
    if (units)
        *answer = (struct mdt_answer){MDT_SATISFIABLE, values};
    else
        free(values);
    return units;
}

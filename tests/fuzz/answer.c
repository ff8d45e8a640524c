/* Whatever a solver prints, a model that is accepted satisfies the formula, and "unsatisfiable" is
 * accepted only if it was said. */
#include "support/check.h"

#include "io/dimacs/answer.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const int32_t literals[] = {1, 2, 0, -1, -2, 0, -2, 3, 0};
    struct mdt_formula formula = {.variable_count = 4};
    for (size_t i = 0; i < COUNT_OF(literals); i++)
        mdt_add_literal(&formula, literals[i]);
    struct mdt_answer answer;
    struct mdt_error error;
    struct mdt_span text = {(const char *)data, (const char *)data + size};
    if (!mdt_parse_answer(&formula, text, &answer, &error)) {
        CHECK(error.code == MDT_EXIT_CHILD);
    } else if (answer.verdict == MDT_SATISFIABLE) {
        CHECK(answer.values[1] != answer.values[2] && (!answer.values[2] || answer.values[3]));
        free(answer.values);
    } else {
        CHECK(answer.verdict == MDT_UNSATISFIABLE && memmem(data, size, "UNSAT", 5));
    }
    mdt_formula_release(&formula);
    return 0;
}

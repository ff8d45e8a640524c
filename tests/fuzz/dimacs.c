/* Any text that reads as a formula is written as one with the same clauses and variables. */
#include "support/check.h"

#include "io/dimacs/formula.h"

static bool rewrite(struct mdt_span text, struct mdt_output *out, struct mdt_error *error)
{
    struct mdt_input in;
    struct mdt_formula formula = {0};
    mdt_input_from_text(&in, "input", text);
    enum mdt_read got = mdt_read_formula(&formula, &in, error);
    CHECK(got != MDT_READ_FAILED || error->code == MDT_EXIT_INPUT);
    if (got == MDT_READ_OK) {
        for (size_t i = 0; i < formula.literals.count; i++)
            CHECK((uint32_t)abs(formula.literals.at[i]) <= formula.variable_count);
        mdt_put_variables(out, &formula);
        mdt_put_dimacs(out, &formula);
    }
    mdt_formula_release(&formula);
    mdt_input_close(&in);
    return got == MDT_READ_OK;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct mdt_output once = {0};
    struct mdt_output twice = {0};
    struct mdt_error error = {0};
    if (rewrite((struct mdt_span){(const char *)data, (const char *)data + size}, &once, &error)) {
        CHECKF(rewrite(mdt_span_of_bytes(&once.text), &twice, &error), "%s", error.message);
        CHECK(once.text.count == twice.text.count &&
              memcmp(once.text.at, twice.text.at, once.text.count) == 0);
    }
    mdt_output_close(&once);
    mdt_output_close(&twice);
    return 0;
}

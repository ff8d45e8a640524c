/* Any text goes through the verifier and the certifier. A certificate that passes is tried again
 * with a bound just above the result's own dilation, for which no proof can be right. */
#include "support/check.h"

#include "proof/certify/certify.h"
#include "proof/verify/proof.h"
#include "proof/verify/verify.h"

static void check_proves_no_more(const struct mdt_state *state)
{
    struct mdt_span text = mdt_span_of_bytes(&state->certificate);
    struct mdt_certificate certificate;
    struct mdt_error error;
    CHECK(mdt_certificate_read(&certificate, &state->points, text, "input", NULL, &error));
    certificate.bound.strict = false;
    CHECK(mdt_bound_is_one(&state->points, &certificate.bound) ||
          !mdt_check_proof(&state->points, &certificate, "input", &error));
    mdt_certificate_release(&certificate);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct mdt_reader reader = {.options.quiet = true};
    mdt_input_from_text(&reader.in, "input",
                        (struct mdt_span){(const char *)data, (const char *)data + size});
    struct mdt_result result;
    struct mdt_output out = {0};
    struct mdt_error error;
    bool optimal = false;
    if (mdt_result_read(&result, &reader, 1, &error)) {
        CHECKF(mdt_verify(&result, &out, &optimal, &error) || error.code == MDT_EXIT_NO, "%s",
               error.message);
        if (optimal && result.state.certificate.count)
            check_proves_no_more(&result.state);
        CHECKF(mdt_certify_round(NULL, &result.state, &out, &error) ||
                   !strstr(error.message, "the new certificate"),
               "%s", error.message);
    }
    mdt_output_close(&out);
    mdt_result_release(&result);
    mdt_input_close(&reader.in);
    return 0;
}

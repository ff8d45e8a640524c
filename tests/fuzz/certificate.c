/* Any text goes through the verifier and the certifier. A certificate of optimality that passes is
 * tried again with a bound just above the result's own dilation, for which no proof can be right.
 */
#include "support/check.h"

#include "io/stream/reader.h"
#include "proof/certify/certify.h"
#include "proof/verify/proof.h"
#include "proof/verify/verify.h"

/* A larger polygon takes too long. */
enum { MOST_CORNERS = 60 };

static void check_proves_no_more(const struct mdt_result *result)
{
    struct mdt_span text = mdt_span_of_bytes(&result->certificate);
    struct mdt_certificate certificate;
    struct mdt_error error;
    CHECK(mdt_certificate_read(&certificate, &result->points, text, "input", NULL, &error));
    certificate.bound.strict = false;
    CHECK(certificate.corners || mdt_bound_is_one(&result->points, &certificate.bound) ||
          !mdt_check_certificate(&result->points, &certificate, "input", 1, &error));
    mdt_certificate_release(&certificate);
}

/* Both readers of streams must find the same graph and claims. */
static void compare_and_certify(struct mdt_span text, const struct mdt_result *result)
{
    struct mdt_reader reader = {.options.quiet = true, .started = true};
    struct mdt_state state;
    struct mdt_output out = {0};
    struct mdt_error error;
    mdt_input_from_text(&reader.in, "input", text);
    mdt_state_init(&state);
    state.threads = 1;
    if (mdt_read_rounds(&reader, &state, &error)) {
        CHECK(state.graph.edge_count == result->graph.edge_count &&
              state.path.count == result->path.count &&
              state.certificate.count == result->certificate.count &&
              (state.status == MDT_STATUS_OPTIMAL) == mdt_has_status(result, "optimal"));
        struct mdt_bound claim = {0};
        /* A false proof or path clause in the input shows only when the certificate is checked. */
        bool unchecked = state.proof.count || state.cuts.clauses.count;
        CHECKF(!mdt_find_claim(&state, &claim, &error) ||
                   mdt_certify(&state, &claim, &out, &error) || unchecked ||
                   !strstr(error.message, "the new certificate"),
               "%s", error.message);
        mdt_bound_release(&claim);
    }
    mdt_output_close(&out);
    mdt_state_release(&state);
    mdt_input_close(&reader.in);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct mdt_span text = {(const char *)data, (const char *)data + size};
    struct mdt_input in;
    struct mdt_result result;
    struct mdt_output out = {0};
    struct mdt_error error;
    mdt_input_from_text(&in, "input", text);
    if (mdt_result_read(&result, &in, 1, &error) && result.points.count <= MOST_CORNERS) {
        bool optimal = mdt_verify(&result, &(struct mdt_demands){.optimal = true}, &out, &error);
        CHECKF(optimal || error.code == MDT_EXIT_NO, "%s", error.message);
        if (optimal && result.certificate.count && !result.part)
            check_proves_no_more(&result);
        compare_and_certify(text, &result);
    }
    mdt_output_close(&out);
    mdt_result_release(&result);
    mdt_input_close(&in);
    return 0;
}

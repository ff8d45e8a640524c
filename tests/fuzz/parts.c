/* Any text is refused, or merges to a triangulation that has the stated dilation, or to none. */
#include "support/check.h"

#include "worst/ngon/merge.h"

#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

static void check_finding(const struct mdt_question *question, const struct mdt_finding *finding)
{
    CHECK(finding->ears.count == (size_t)question->corners - 2);
    struct mdt_polygon polygon;
    mdt_polygon_init(&polygon, question->corners);
    struct mdt_enclosure measured = mdt_ears_dilation(&finding->ears, &polygon);
    mdt_polygon_release(&polygon);
    CHECK(finding->enclosure.low <= measured.low && measured.high <= finding->enclosure.high);
    CHECK(!question->decision || measured.high <= question->bound.low);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    int fd = memfd_create("parts", 0);
    CHECK(fd >= 0 && write(fd, data, size) == (ssize_t)size);
    char path[32];
    (void)snprintf(path, sizeof path, "/dev/fd/%d", fd);
    struct mdt_question question = {0};
    struct mdt_finding finding;
    struct mdt_error error = {0};
    struct mdt_merged_proof proof = {0};
    if (mdt_merge_parts((char *[]){path, NULL}, &question, &finding, &proof, &error)) {
        if (finding.ears.count || !question.decision)
            check_finding(&question, &finding);
        struct mdt_output out = {0};
        if (question.corners <= 100)
            mdt_ngon_put_answer(&out, &question, &finding, &proof.certificate, 1);
        mdt_output_close(&out);
    } else {
        CHECKF(error.code == MDT_EXIT_INPUT && (strncmp(error.message, path, strlen(path)) == 0 ||
                                                strstr(error.message, "is missing")),
               "%s", error.message);
    }
    MDT_RELEASE(&finding.ears);
    mdt_certificate_release(&proof.certificate);
    close(fd);
    return 0;
}

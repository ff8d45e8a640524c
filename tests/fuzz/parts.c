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
    struct mdt_ngon_answer answer = {.threads = 1};
    struct mdt_error error = {0};
    if (mdt_merge_parts((char *[]){path, NULL}, &answer, &error)) {
        if (answer.finding.ears.count || !answer.question.decision)
            check_finding(&answer.question, &answer.finding);
        struct mdt_output out = {0};
        if (answer.question.corners <= 100)
            mdt_ngon_put_answer(&out, &answer);
        mdt_output_close(&out);
    } else {
        CHECKF(error.code == MDT_EXIT_INPUT && (strncmp(error.message, path, strlen(path)) == 0 ||
                                                strstr(error.message, "is missing")),
               "%s", error.message);
    }
    mdt_ngon_release(&answer);
    close(fd);
    return 0;
}

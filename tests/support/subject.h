/* The library's view of an oracle's points, for tests that call it directly. */
#ifndef TESTS_SUPPORT_SUBJECT_H
#define TESTS_SUPPORT_SUBJECT_H

#include "support/hunt.h"

#include "io/stream/reader.h"

struct subject {
    const struct plane *plane;
    const struct mdt_points *points;
    struct mdt_state *state;
    uint32_t *index; /* the library's, for each of the oracle's */
};

static inline struct subject subject_of(const char *text)
{
    struct subject subject = {plane_read(text), NULL, check_alloc(1, sizeof *subject.state), NULL};
    struct mdt_reader reader = {.options.quiet = true};
    struct mdt_error error;
    mdt_state_init(subject.state);
    mdt_input_from_text(&reader.in, "points", mdt_span_of(text));
    CHECKF(mdt_read_rounds(&reader, subject.state, &error), "%s", error.message);
    mdt_input_close(&reader.in);
    subject.points = &subject.state->points;
    CHECK(subject.points->count == subject.plane->count);
    CHECK((subject.points->numbers == MDT_NUMBERS_DECIMAL) == subject.plane->decimal);
    subject.index = check_alloc(subject.plane->count, sizeof *subject.index);
    for (size_t i = 0; i < subject.plane->count; i++) {
        subject.index[i] = mdt_point_index(subject.points, subject.plane->id[i]);
        CHECK(subject.index[i] != MDT_NO_POINT);
    }
    return subject;
}

#endif

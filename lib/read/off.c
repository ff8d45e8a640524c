/* Geomview's OFF: "OFF", the numbers of vertices and faces, the vertices, and then each face as
 * its size and its corners, counted from 0. */
#include "read/formats.h"

static const char keywords[] = "OFF COFF NOFF CNOFF STOFF";

bool mdt_looks_like_off(const struct mdt_opening *opening)
{
    struct mdt_span line = opening->lines[0];
    uint64_t count = 0;
    if (!mdt_word_in(mdt_take_field(&line), keywords))
        return false;
    if (!mdt_skip_blanks(&line))
        line = opening->lines[1];
    return mdt_count_fields(line) >= 2 && mdt_take_unsigned(&line, &count);
}

static bool read_sizes(struct mdt_reading *reading, uint64_t *points, uint64_t *faces)
{
    struct mdt_span line = mdt_span_of("");
    if (mdt_next_content(reading, &line) == MDT_READ_FAILED)
        return false;
    struct mdt_span rest = line;
    if (mdt_word_in(mdt_take_field(&rest), keywords)) {
        line = rest;
        if (!mdt_skip_blanks(&line)) {
            line = mdt_span_of("");
            if (mdt_next_content(reading, &line) == MDT_READ_FAILED)
                return false;
        }
    }
    if (!mdt_take_unsigned(&line, points) || !mdt_take_unsigned(&line, faces))
        return MDT_REFUSE(reading, "expected the numbers of vertices and faces");
    return mdt_check_promise(reading, *points);
}

static bool take_face(struct mdt_reading *reading, struct mdt_span line, mdt_indices *corners)
{
    uint64_t size = 0;
    if (!mdt_take_unsigned(&line, &size))
        return MDT_REFUSE(reading, "expected a face, found \"%.*s\"", MDT_SHOW(line));
    for (corners->count = 0; corners->count < size;) {
        uint64_t corner = 0;
        if (!mdt_take_unsigned(&line, &corner) || corner >= reading->list->points.count)
            return MDT_REFUSE(reading, "expected %" PRIu64 " vertex numbers below %zu", size,
                              reading->list->points.count);
        MDT_PUSH(corners) = (uint32_t)corner;
    }
    mdt_add_chain(reading, corners->at, corners->count, true);
    return true;
}

bool mdt_read_off(struct mdt_reading *reading)
{
    uint64_t points = 0;
    uint64_t faces = 0;
    uint64_t found = 0;
    mdt_indices corners = {0};
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    bool fine = read_sizes(reading, &points, &faces);
    while (fine && (got = mdt_next_content(reading, &line)) == MDT_READ_OK) {
        if (reading->list->points.count < points) {
            fine = mdt_take_position(reading, &line, mdt_count_fields(line) > 2 ? 3 : 2);
        } else {
            fine = take_face(reading, line, &corners);
            reading->has_edges = true;
            found++;
        }
    }
    MDT_RELEASE(&corners);
    return fine && got == MDT_READ_END && mdt_check_count(reading, points) &&
           (found == faces ||
            MDT_REFUSE(reading, "%" PRIu64 " faces promised, %" PRIu64 " found", faces, found));
}

#include "loop/certify.h"

static bool has_searched_whole(const struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    return state->settings[MDT_SET_SCOPE] == MDT_SCOPE_ALL && mdt_bound_is_set(&state->enumerated);
}

/* A certificate's clauses may rest on the ellipse property alone. Those of a search over the whole
 * set also rest on its marks, so they are made again by the lazy method. A worst path of one edge
 * has ratio 1, which needs no clauses. */
bool mdt_prepare_certificate(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    if (!has_searched_whole(loop) || !mdt_is_proved(loop) || loop->upper.path.count == 2)
        return true;
    mdt_ring_set(ring, MDT_SET_SCOPE, MDT_SCOPE_VIOLATIONS);
    mdt_ring_set(ring, MDT_SET_MODEL, MDT_MODEL_LAZY);
    mdt_ring_set(ring, MDT_SET_SEPARATION, MDT_SEPARATION_CUT);
    mdt_ring_set(ring, MDT_SET_SAMPLE, 0);
    mdt_map_release(&ring->clause_lines);
    if (!mdt_ring_tell(ring, mdt_span_of("clear clause\nclear threshold\nclear crossing\n")))
        return false;
    /* If the bound is met after all, the trial fails on the contradiction. */
    return mdt_try_bound(loop, &loop->upper) == MDT_REFUTED;
}

/* Without clauses that serve, mdt-certify gets the triangulation, and searches again from there. */
static void put_task(struct mdt_output *out, const struct mdt_loop *loop, bool with_clauses)
{
    const struct mdt_state *state = &loop->ring.state;
    mdt_put_version(out, mdt_version_for(&state->points));
    mdt_put_setting(out, MDT_SET_ECHO, MDT_ECHO_OFF);
    mdt_put_setting(out, MDT_SET_THREADS, state->settings[MDT_SET_THREADS]);
    mdt_put_points(out, state);
    if (loop->upper.path.count)
        mdt_put_path_record(out, &state->points, MDT_RECORD_PATH, mdt_path_of(&loop->upper.path));
    if (!mdt_is_proved(loop)) {
        mdt_put_bound_record(out, &state->points, MDT_RECORD_OPTIMUM, &loop->lower);
        mdt_put(out, "status stopped\n");
    }
    mdt_put_state(out, state,
                  MDT_KIND(END) | (with_clauses ? MDT_KIND(THRESHOLD) | MDT_KIND(CLAUSE) |
                                                      MDT_KIND(EXCLUDE) | MDT_PATH_CLAUSE_KINDS
                                                : MDT_KIND(EDGE)));
}

bool mdt_get_certificate(struct mdt_loop *loop, bool prepared, struct mdt_output *records)
{
    struct mdt_ring *ring = &loop->ring;
    struct mdt_ring_child child = {.title = "mdt-certify"};
    struct mdt_output task = {0};
    struct mdt_input answer;
    bool answered = mdt_find_tool(&child.command, child.title, &ring->error);
    if (answered) {
        put_task(&task, loop, mdt_is_proved(loop) ? prepared : !has_searched_whole(loop));
        answered = mdt_ring_run_once(ring, &child, MDT_RING_STAGES + 2, "certify",
                                     mdt_span_of_bytes(&task.text), &answer);
    }
    mdt_output_close(&task);
    mdt_command_line_release(&child.command);
    if (!answered)
        return false;
    for (struct mdt_span rest = mdt_input_unread(&answer); rest.at < rest.end;) {
        struct mdt_span line = mdt_take_line(&rest);
        if (mdt_record_subject(line) == MDT_RECORD_CERTIFICATE) {
            mdt_put_bytes(records, line.at, mdt_span_length(line));
            mdt_put_char(records, '\n');
        }
    }
    mdt_input_close(&answer);
    return true;
}

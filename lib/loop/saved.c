#include "loop/saved.h"

#include "core/geometry/same_points.h"
#include "proof/verify/proof.h"
#include "proof/verify/regular.h"

#include <unistd.h>

/* Other constraints or lists may be meant, but none at all means that they were forgotten. */
static bool check_saved(struct mdt_ring *ring, const struct mdt_state *result)
{
    const struct mdt_points *points = &ring->state.points;
    const char *name = ring->options->start;
    struct mdt_error cause;
    if (!mdt_check_same_points(&result->points, points, "the input", &cause))
        return MDT_FAIL(&ring->error, MDT_EXIT_INPUT,
                        "%s: its points are not those of the input: %s", name,
                        result->list.originals.count && !ring->state.list.originals.count
                            ? "they are projected, so give the output of mdt-project, or no input"
                            : cause.message);
    return ((points->domain ||
             mdt_check_same_domain(&result->points, points, "the input", &cause)) &&
            (points->lists ||
             mdt_check_same_lists(&result->points, points, "the input", &cause))) ||
           MDT_FAIL(&ring->error, MDT_EXIT_INPUT, "%s: %s", name, cause.message);
}

/* The check is on the input's points and constraints, whatever the result says its own are. A true
 * regular polygon's bound holds for its printed points only after a deduction. */
static bool take_certificate(struct mdt_loop *loop, const mdt_bytes *lines, struct mdt_error *cause)
{
    static const char name[] = "certificate";
    const struct mdt_points *points = &loop->ring.state.points;
    struct mdt_certificate certificate;
    struct mdt_bound carried = {0};
    bool valid =
        mdt_certificate_read(&certificate, points, mdt_span_of_bytes(lines), name, NULL, cause) &&
        (!certificate.corners || mdt_carry_to_points(points, &certificate, &carried, cause)) &&
        mdt_check_certificate(points, &certificate, name, mdt_state_threads(&loop->ring.state),
                              cause);
    if (valid) {
        mdt_bound_copy(&loop->certified, certificate.corners ? &carried : &certificate.bound);
        loop->certified.strict = false;
        mdt_bound_copy(&loop->lower, &loop->certified);
        MDT_APPEND(&loop->certificate, lines->at, lines->count);
    }
    mdt_bound_release(&carried);
    mdt_certificate_release(&certificate);
    return valid;
}

static void take_saved(struct mdt_loop *loop, const struct mdt_state *result, mdt_edges *saved)
{
    const char *name = loop->ring.options->start;
    mdt_graph_list(&result->graph, saved);
    struct mdt_error cause = {.message = "a part proves nothing by itself"};
    bool refused = result->certificate.count &&
                   (result->part.count || !take_certificate(loop, &result->certificate, &cause));
    size_t count = saved->count;
    mdt_drop_barred(&loop->ring.state.points, saved);
    if (loop->ring.options->input.read.quiet)
        return;
    if (saved->count < count)
        mdt_note("%s: leaving out its edges that are forbidden or cross a kept one: %zu", name,
                 count - saved->count);
    if (refused)
        mdt_note("%s: ignoring its certificate, which proves nothing for the input: %s", name,
                 cause.message);
    else if (result->certificate.count ? result->optimum.range.low > loop->lower.range.high
                                       : result->status != MDT_STATUS_NONE)
        mdt_note("%s: its lower bound has no certificate, and is proved again; to keep it next "
                 "time, run with --certify",
                 name);
}

static bool load_saved(struct mdt_loop *loop, mdt_edges *saved)
{
    struct mdt_ring *ring = &loop->ring;
    struct mdt_state result;
    mdt_state_init(&result);
    result.threads = ring->state.threads;
    bool loaded = mdt_load(&result, ring->options->start, &(struct mdt_read_options){.quiet = true},
                           &ring->error) &&
                  check_saved(ring, &result);
    if (loaded)
        take_saved(loop, &result, saved);
    mdt_state_release(&result);
    return loaded;
}

/* With --start, the points may be left to the saved result by giving no input. */
static bool read_points(struct mdt_ring *ring, const char **name, bool *from_start)
{
    const struct mdt_loop_options *options = ring->options;
    struct mdt_reader reader = {.options = options->input.read};
    if (!mdt_input_open(&reader.in, options->input.path, &ring->error))
        return false;
    struct mdt_error unread;
    *from_start = options->start && !options->input.path &&
                  (mdt_is_stdin(options->start) || isatty(reader.in.fd) ||
                   mdt_input_fill(&reader.in, &unread) != MDT_READ_OK);
    *name = *from_start ? options->start : reader.in.name;
    bool read = *from_start ? mdt_load(&ring->state, options->start, &reader.options, &ring->error)
                            : mdt_read_rounds(&reader, &ring->state, &ring->error);
    mdt_input_close(&reader.in);
    return read;
}

/* The records of an earlier result need no word. Those of a search may be meant as orders. */
static void note_ignored(const struct mdt_state *state, const char *name)
{
    if (state->required.count)
        mdt_note("ignoring the input's required edges: the optimum is over all triangulations; "
                 "mdt-convert --keep fixes edges");
    mdt_kinds ignored = MDT_KIND(SET) | MDT_KIND(BOUND) | MDT_CANDIDATE_KINDS |
                        MDT_KIND(THRESHOLD) | MDT_KIND(CROSSING) | MDT_MARK_KINDS |
                        MDT_KIND(CLAUSE) | MDT_CUT_KINDS | MDT_KIND(PROOF);
    struct mdt_output tags = {0};
    for (enum mdt_record kind = 0; kind < MDT_RECORD_KINDS; kind++)
        if (mdt_has_kind(ignored & state->ever_seen, kind))
            mdt_put_format(&tags, "%s\"%s\"", tags.text.count ? ", " : "", mdt_record_tag(kind));
    if (tags.text.count)
        mdt_note("%s: ignoring its records %.*s%s", name, (int)tags.text.count, tags.text.at,
                 state->ever_seen & (MDT_KIND(CERTAIN) | MDT_KIND(IMPOSSIBLE))
                     ? "; mdt-convert --keep and --forbid fix and rule out edges"
                     : "");
    mdt_output_close(&tags);
}

bool mdt_read_instance(struct mdt_loop *loop, mdt_edges *saved)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_loop_options *options = ring->options;
    struct mdt_state *state = &ring->state;
    const char *name = NULL;
    bool from_start = false;
    if (!read_points(ring, &name, &from_start))
        return false;
    struct mdt_error cause;
    if (!mdt_check_measurable(&state->points, &cause))
        return MDT_FAIL(&ring->error, cause.code, "%s: %s", name, cause.message);
    if (from_start)
        take_saved(loop, state, saved);
    else if (options->start && !load_saved(loop, saved))
        return false;
    if (state->graph.edge_count && !options->start && !options->input.read.quiet)
        mdt_note("%s: its edges are not used; --start goes on from a saved triangulation", name);
    if (!options->input.read.quiet)
        note_ignored(state, name);
    mdt_state_clear(state, MDT_ALL_KINDS);
    memset(state->settings, 0, sizeof state->settings);

    return true;
}

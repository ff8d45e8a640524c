#include "stages/delaunay/stage.h"

#include "algorithms/mesh/constrain.h"
#include "algorithms/mesh/solution.h"
#include "io/stream/large.h"

struct stage {
    struct mdt_delaunay_options options;
    struct mdt_mesh mesh;
    mdt_edges added, removed;
};

/* Releases come first, since a new edge may cross one of them. */
static bool follow_required(struct mdt_mesh *mesh, const struct mdt_state *state,
                            struct mdt_error *error)
{
    const mdt_edges *changes = &state->required_changes;
    for (size_t i = 0; i < changes->count; i++)
        if (!mdt_has_edge(&state->required, changes->at[i]))
            mdt_mesh_unconstrain(mesh, changes->at[i]);
    for (size_t i = 0; i < changes->count; i++)
        if (mdt_has_edge(&state->required, changes->at[i]) &&
            !mdt_mesh_constrain(mesh, changes->at[i], error))
            return false;
    return true;
}

static void improve(struct stage *self, struct mdt_state *state, struct mdt_output *out)
{
    mdt_edges shortcuts = {0};
    self->options.improver(&self->mesh, self->options.effort, mdt_state_threads(state), &shortcuts);
    for (size_t i = 0; i < shortcuts.count; i++)
        mdt_state_set_required(state, shortcuts.at[i], true);
    mdt_put_edge_records(out, &state->points, MDT_RECORD_REQUIRE, &shortcuts);
    MDT_RELEASE(&shortcuts);
}

static void put_stars(const void *context, unsigned worker, size_t begin, size_t end,
                      struct mdt_output *out)
{
    (void)worker;
    const struct mdt_mesh *mesh = context;
    mdt_indices later = {0};
    for (uint32_t p = (uint32_t)begin; p < end; p++) {
        later.count = 0;
        uint32_t half = mesh->leaving[p];
        do {
            /* A branch on the order of the ends would be mispredicted half of the time. */
            uint32_t other = mdt_half_end(mesh, half);
            MDT_PUSH(&later) = other;
            later.count -= (size_t)((other < p) | !mdt_is_inside_edge(mesh, half));
            half = mdt_turn_half(mesh, half);
        } while (half != mesh->leaving[p]);
        mdt_put_star(out, mesh->points, p, &later);
    }
    MDT_RELEASE(&later);
}

static bool triangulate(void *stage, struct mdt_state *state, struct mdt_output *out,
                        struct mdt_error *error)
{
    struct stage *self = stage;
    bool first = !self->mesh.points;
    if (first)
        mdt_mesh_build_kept(mdt_state_threads(state), &self->mesh, &state->points);
    if (!follow_required(&self->mesh, state, error))
        return false;
    if (mdt_choice(state, MDT_SET_IMPROVE, self->options.improve) == MDT_ON) {
        if (!mdt_check_measurable(&state->points, error))
            return false;
        improve(self, state, out);
    }
    if (!first) {
        mdt_take_solution_changes(&self->mesh, &self->added, &self->removed);
    } else if (state->settings[MDT_SET_ORDER] == MDT_BY_TREE && self->mesh.half_count &&
               !mdt_forbids_edges(&state->points)) {
        mdt_map_release(&self->mesh.toggled);
        mdt_put_in_parallel(out, mdt_state_threads(state), state->points.count, MDT_POINTS_PER_TASK,
                            put_stars, &self->mesh);
    } else {
        mdt_list_solution(&self->mesh, &self->added);
    }
    mdt_put_edge_records(out, &state->points, MDT_RECORD_REMOVE, &self->removed);
    mdt_put_edge_records(out, &state->points, MDT_RECORD_EDGE, &self->added);
    MDT_RELEASE(&self->added);
    return true;
}

int mdt_run_delaunay(const struct mdt_stage_options *options, struct mdt_delaunay_options own)
{
    struct stage self = {.options = own};
    struct mdt_stage stage = {MDT_DELAUNAY, triangulate, .self = &self};
    int code = mdt_run_stage(&stage, options);
    mdt_mesh_release(&self.mesh);
    MDT_RELEASE(&self.added);
    MDT_RELEASE(&self.removed);
    return code;
}

/* A form says what fields a record has, and how they get into the state and out of it. */
#ifndef MDT_IO_STREAM_FORM_H
#define MDT_IO_STREAM_FORM_H

#include "io/stream/writer.h"

/* A record that is being read. */
struct mdt_record_text {
    enum mdt_record kind;
    struct mdt_span line;
    struct mdt_fields fields; /* what is left of it */
};

struct mdt_form {
    const char *fields; /* in the notation of formats/stream.md, with `|` between alternatives */
    bool (*take)(struct mdt_state *state, struct mdt_record_text *text);

    /* Writes all that the state holds of the kind, and forgets it. Either may be NULL. */
    void (*put)(struct mdt_output *out, const struct mdt_state *state, enum mdt_record kind);
    void (*clear)(struct mdt_state *state, enum mdt_record kind);
};

/* forms/general.c. These serve any record whose row names a member of the state, of the type in
 * the comment. */
extern const struct mdt_form mdt_flag_form;                                         /* bool */
extern const struct mdt_form mdt_digits_form, mdt_dilation_form, mdt_interval_form; /* char * */
extern const struct mdt_form mdt_edge_set_form;                                     /* mdt_map */
extern const struct mdt_form mdt_path_form;                                      /* mdt_indices */
extern const struct mdt_form mdt_path_list_form;                                 /* mdt_path_list */
extern const struct mdt_form mdt_upper_bound_form, mdt_lower_bound_form;         /* mdt_bound */
extern const struct mdt_form mdt_lines_form, mdt_last_line_form, mdt_other_form; /* mdt_bytes */

/* The others each serve their own records. These are in forms/points.c... */
extern const struct mdt_form mdt_numbers_form, mdt_text_form, mdt_point_form, mdt_label_form,
    mdt_height_form, mdt_original_form, mdt_constraint_form, mdt_listed_form;

/* ...forms/control.c... */
extern const struct mdt_form mdt_version_form, mdt_setting_form, mdt_status_form, mdt_end_form;

/* ...forms/edges.c... */
extern const struct mdt_form mdt_edge_form, mdt_remove_form, mdt_require_form, mdt_release_form,
    mdt_enumerated_form, mdt_candidate_form, mdt_threshold_form, mdt_crossing_form;

/* ...and forms/clauses.c. */
extern const struct mdt_form mdt_clause_form, mdt_hub_form, mdt_cut_form, mdt_path_clause_form,
    mdt_strike_form;

#endif

/* A state and its records: taking, voiding and writing them, each by its form. */
#ifndef MDT_IO_STREAM_STATE_H
#define MDT_IO_STREAM_STATE_H

#include "io/stream/writer.h"

void mdt_state_init(struct mdt_state *state);
void mdt_state_release(struct mdt_state *state);

/* Builds `points` from `list`, with the domain of its shapes. `in` is the file, for messages.
 * Unless `located` is NULL, it gets the index of the point at each position of the list, repeats
 * too. The caller frees that either way. */
bool mdt_state_build_points(struct mdt_state *state, const struct mdt_input *in, bool quiet,
                            uint32_t **located, struct mdt_error *error);

/* Forgets what the last round changed. */
void mdt_state_begin_round(struct mdt_state *state);

/* Notes a record of this kind in the round, and voids what it outdates from earlier rounds. */
void mdt_state_see(struct mdt_state *state, enum mdt_record kind);

/* Forgets the records of these kinds. The points, domain, name, labels and settings stay. */
void mdt_state_clear(struct mdt_state *state, mdt_kinds kinds);

/* The form of each kind but the comment. */
extern const struct mdt_form *const mdt_record_forms[MDT_RECORD_KINDS];

/* Takes one record. `rest` is what follows the tag in `line`; `in` gives the place for messages.
 * The points must be built, unless the record is a header record, a setting, a comment or unknown.
 */
bool mdt_parse_record(struct mdt_state *state, enum mdt_record kind, struct mdt_span line,
                      struct mdt_span rest, const struct mdt_input *in, struct mdt_error *error);

/* Writes what the state holds of these kinds. MDT_RECORD_POINT stands for all of mdt_put_points,
 * and MDT_RECORD_SET for the settings other than `echo`. MDT_ALL_KINDS gives a stream of one round.
 */
void mdt_put_state(struct mdt_output *out, const struct mdt_state *state, mdt_kinds kinds);

#endif

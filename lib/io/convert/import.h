/* A state from other programs' files: points, and the edges of a mesh. */
#ifndef MDT_IO_CONVERT_IMPORT_H
#define MDT_IO_CONVERT_IMPORT_H

#include "io/convert/numbering.h"
#include "io/read/read.h"

/* Takes the points of any input into a fresh state, and its edges if it is a stream or a mesh. The
 * caller frees the roster's indices either way. */
bool mdt_import_points(struct mdt_input *in, const struct mdt_read_options *options,
                       struct mdt_state *state, struct mdt_roster *roster, struct mdt_error *error);

enum mdt_edge_file {
    MDT_FILE_OF_CONSTRAINTS,
    MDT_FILE_OF_KEPT,
    MDT_FILE_OF_FORBIDDEN,
    MDT_FILE_OF_EDGES,
    MDT_FILE_OF_TRIANGLES,
    MDT_EDGE_FILES
};

/* Replaces the state's edges by those of a second file, or adds those to its constraints or a list,
 * and drops what was claimed. A file with its own points is matched by their coordinates. */
bool mdt_import_edges(struct mdt_input *in, enum mdt_edge_file file,
                      struct mdt_edge_options options, struct mdt_state *state,
                      const struct mdt_roster *roster, struct mdt_error *error);

#endif

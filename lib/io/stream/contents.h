/* What a state holds: everything that the rounds of a stream have said so far. */
#ifndef MDT_IO_STREAM_CONTENTS_H
#define MDT_IO_STREAM_CONTENTS_H

#include "core/base/input.h"
#include "core/base/tuning.h"
#include "core/geometry/cut.h"
#include "core/geometry/graph.h"
#include "core/geometry/lists.h"
#include "core/paths/bound.h"
#include "io/stream/record.h"
#include "io/stream/setting.h"

enum mdt_status { MDT_STATUS_NONE = -1, MDT_STATUS_OPTIMAL, MDT_STATUS_STOPPED };

/* Every triangulation that meets the bound has one of the edges, or leaves one of the bundles open,
 * or else the pair is too far. */
struct mdt_clause {
    struct mdt_edge pair;
    size_t first, count; /* in `clause_edges` or `bundles` */
    size_t bound;        /* in the list's `bounds` */
};

/* An array, with the bounds that its clauses share. */
struct mdt_clause_list {
    struct mdt_clause *at;
    size_t count, capacity;
    MDT_ARRAY(struct mdt_bound) bounds;
};

/* For each of the list's bounds, whether it covers this one. The caller frees the marks. */
bool *mdt_mark_covering_bounds(const struct mdt_points *points, const struct mdt_clause_list *list,
                               const struct mdt_bound *bound);

struct mdt_cut_records {
    struct mdt_cut_table table;
    struct mdt_clause_list clauses;
    mdt_indices bundles;
    MDT_ARRAY(bool) first_struck;    /* by cut; it is false for those past its end */
    struct mdt_map active, excluded; /* sets of pairs */
};

struct mdt_state {
    struct mdt_point_list list;  /* the name and labels; the points too until `points` is built */
    struct mdt_points points;    /* its count is 0 until a record needs them */
    mdt_segments segments;       /* of the domain, until the first round ends */
    mdt_edges listed[MDT_LISTS]; /* the same for the kept and forbidden edges */
    int version;                 /* the highest that the stream has named */
    enum mdt_numbers numbers;
    uint64_t settings[MDT_SETTINGS];
    struct mdt_tuning tuning;
    uint64_t threads; /* from the command line; it overrides the setting */

    /* If set, it is tried before mdt_points_build: see core/geometry/presorted.h. */
    bool (*adopt)(struct mdt_points *points, struct mdt_point_list *list, enum mdt_numbers numbers);

    struct mdt_graph graph;
    struct mdt_map required; /* a set of edges */
    struct mdt_bound bound;

    char *dilation; /* as printed, like `lower` and `enclosure`; NULL if absent */
    mdt_indices path;
    struct mdt_path_list violations;
    struct mdt_map unjoined; /* a set of pairs */

    struct mdt_bound enumerated; /* the candidates are complete for it, if it is set... */
    enum mdt_scope scope;        /* ...everywhere, or in the ellipses of the regions */
    struct mdt_map regions;      /* a set of pairs */
    mdt_edges candidates;

    struct mdt_map thresholds; /* from an edge to the key of a pair that it cuts off */
    mdt_crossings crossings;
    struct mdt_bound supergraph; /* if set, the crossings are complete and the marks hold for it */
    struct mdt_map certain, impossible;
    bool conflict;

    struct mdt_clause_list clauses;
    mdt_edges clause_edges;
    struct mdt_cut_records cuts;

    struct mdt_bound optimum; /* a lower bound */
    char *lower;
    enum mdt_status status;
    char *enclosure;
    mdt_bytes part;        /* its line, which only mdt-ngon reads */
    mdt_bytes certificate; /* its lines, whole, each with a line feed */
    mdt_bytes proof;       /* the same */
    mdt_bytes other;       /* the same for records with unknown tags */

    /* The current round, or the last one after its `end`. */
    uint64_t rounds; /* how many are closed */
    mdt_kinds seen, ever_seen;
    bool restated;           /* it has given the points again */
    bool graph_replaced;     /* then `graph_changes` is not complete */
    mdt_edges graph_changes; /* each addition and removal */
    mdt_edges required_changes;
    mdt_edges new_graph; /* the edges of an empty graph, to be built in one go */
};

/* The offset of the member that the table names for each kind. */
extern const size_t mdt_record_members[MDT_RECORD_KINDS];

void mdt_state_set_edge(struct mdt_state *state, struct mdt_edge edge, bool present);
void mdt_state_set_required(struct mdt_state *state, struct mdt_edge edge, bool required);

/* Brings `graph` up to date with the edges that were set. `end` does this. */
void mdt_state_settle_graph(struct mdt_state *state);

unsigned mdt_state_threads(const struct mdt_state *state);

/* Sets `bound` to the one in force: the stream's, else strictly below its path, else strictly
 * below 1 for a single point. False if there is none. */
bool mdt_state_bound(const struct mdt_state *state, struct mdt_bound *bound);

#endif

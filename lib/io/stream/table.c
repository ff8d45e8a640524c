/* The one table of records. Parsing, folding, voiding, dropping and the routes of mdt-loop all
 * follow from it, and tests/cli/records.sh holds the documents against it. */
#include "io/stream/form.h"

#include <stddef.h>

#define IN(member) offsetof(struct mdt_state, member)

enum {
    DELAUNAY = 1 << MDT_DELAUNAY,
    DILATION = 1 << MDT_DILATION,
    ENUM = 1 << MDT_ENUM,
    THRESHOLDS = 1 << MDT_THRESHOLDS,
    SEPARATE = 1 << MDT_SEPARATE,
    CNF = 1 << MDT_CNF,
    CERTIFY = 1 << MDT_CERTIFY,
};

const struct mdt_record_type mdt_record_types[MDT_RECORD_KINDS] = {
    [MDT_RECORD_MDT] = {"mdt", .form = &mdt_version_form},
    [MDT_RECORD_NUMBERS] = {"numbers", .form = &mdt_numbers_form},
    [MDT_RECORD_NAME] = {"name", .form = &mdt_name_form},
    [MDT_RECORD_POINT] = {"point", .form = &mdt_point_form},
    [MDT_RECORD_LABEL] = {"label", .form = &mdt_label_form},
    [MDT_RECORD_SET] = {"set", .form = &mdt_setting_form},
    [MDT_RECORD_CLEAR] = {"clear", .form = &mdt_clear_form},

    [MDT_RECORD_REQUIRE] = {"require", .form = &mdt_require_form, .owners = DELAUNAY | SEPARATE,
                            .readers = DELAUNAY | SEPARATE | CNF, .cumulative = true,
                            .clears = MDT_KIND(REQUIRE)},
    [MDT_RECORD_RELEASE] = {"release", .form = &mdt_release_form, .owners = DELAUNAY | SEPARATE,
                            .readers = DELAUNAY | SEPARATE | CNF, .cumulative = true},
    [MDT_RECORD_EDGE] = {"edge", .form = &mdt_edge_form, .owners = DELAUNAY,
                         .readers = DILATION | SEPARATE | CNF, .dropped_by = DELAUNAY,
                         .voids = MDT_CLAIM_KINDS, .cumulative = true, .clears = MDT_KIND(EDGE)},
    [MDT_RECORD_REMOVE] = {"remove", .form = &mdt_remove_form, .owners = DELAUNAY,
                           .readers = DILATION | SEPARATE | CNF, .dropped_by = DELAUNAY,
                           .voids = MDT_CLAIM_KINDS, .cumulative = true},

    [MDT_RECORD_BOUND] = {"bound", .form = &mdt_upper_bound_form, .member = IN(bound),
                          .readers = DILATION | ENUM | THRESHOLDS | SEPARATE | CNF,
                          .voids = MDT_KIND(VIOLATION), .clears = MDT_KIND(BOUND)},
    [MDT_RECORD_DILATION] = {"dilation", .form = &mdt_dilation_form, .member = IN(dilation),
                             .owners = DILATION, .dropped_by = DILATION,
                             .voids = MDT_KIND(PATH) | MDT_KIND(VIOLATION)},
    [MDT_RECORD_PATH] = {"path", .form = &mdt_path_form, .member = IN(path), .owners = DILATION,
                         .readers = ENUM | SEPARATE, .dropped_by = DILATION},
    [MDT_RECORD_VIOLATION] = {"violation", .form = &mdt_path_list_form, .member = IN(violations),
                              .owners = DILATION, .readers = ENUM | SEPARATE,
                              .dropped_by = DILATION, .voids = MDT_KIND(VIOLATION)},

    [MDT_RECORD_ENUMERATED] = {"enumerated", .form = &mdt_enumerated_form, .owners = ENUM,
                               .readers = THRESHOLDS | SEPARATE | CNF, .dropped_by = ENUM,
                               .voids = MDT_KIND(REGION) | MDT_KIND(CANDIDATE) |
                                        MDT_KIND(CROSSING) | MDT_MARK_KINDS},
    [MDT_RECORD_REGION] = {"region", .form = &mdt_edge_set_form, .member = IN(regions),
                           .owners = ENUM, .readers = THRESHOLDS | SEPARATE | CNF,
                           .dropped_by = ENUM},
    [MDT_RECORD_CANDIDATE] = {"candidate", .form = &mdt_candidate_form, .owners = ENUM,
                              .readers = THRESHOLDS | SEPARATE | CNF, .dropped_by = ENUM,
                              .voids = MDT_KIND(CROSSING) | MDT_MARK_KINDS},

    [MDT_RECORD_THRESHOLD] = {"threshold", .form = &mdt_threshold_form, .owners = THRESHOLDS,
                              .readers = CNF, .dropped_by = ENUM | THRESHOLDS, .cumulative = true,
                              .clears = MDT_KIND(THRESHOLD)},
    [MDT_RECORD_CROSSING] = {"crossing", .form = &mdt_crossing_form, .owners = THRESHOLDS,
                             .readers = CNF, .dropped_by = THRESHOLDS,
                             .clears = MDT_KIND(CROSSING) | MDT_MARK_KINDS},
    [MDT_RECORD_SUPERGRAPH] = {"supergraph", .form = &mdt_upper_bound_form,
                               .member = IN(supergraph), .owners = THRESHOLDS,
                               .readers = SEPARATE | CNF, .dropped_by = THRESHOLDS,
                               .voids =
                                   MDT_KIND(CERTAIN) | MDT_KIND(IMPOSSIBLE) | MDT_KIND(CONFLICT)},
    [MDT_RECORD_CERTAIN] = {"certain", .form = &mdt_edge_set_form, .member = IN(certain),
                            .owners = THRESHOLDS, .readers = SEPARATE | CNF,
                            .dropped_by = THRESHOLDS},
    [MDT_RECORD_IMPOSSIBLE] = {"impossible", .form = &mdt_edge_set_form, .member = IN(impossible),
                               .owners = THRESHOLDS, .readers = SEPARATE | CNF,
                               .dropped_by = THRESHOLDS},
    [MDT_RECORD_CONFLICT] = {"conflict", .form = &mdt_flag_form, .member = IN(conflict),
                             .owners = THRESHOLDS, .readers = SEPARATE | CNF,
                             .dropped_by = THRESHOLDS},

    [MDT_RECORD_CLAUSE] = {"clause", .form = &mdt_clause_form, .owners = SEPARATE, .readers = CNF,
                           .cumulative = true, .clears = MDT_KIND(CLAUSE)},
    [MDT_RECORD_ACTIVE] = {"active", .form = &mdt_edge_set_form, .member = IN(cuts.active),
                           .owners = SEPARATE, .readers = CNF, .cumulative = true},
    [MDT_RECORD_EXCLUDE] = {"exclude", .form = &mdt_edge_set_form, .member = IN(cuts.excluded),
                            .owners = SEPARATE, .cumulative = true},
    [MDT_RECORD_HUB] = {"hub", .form = &mdt_hub_form, .owners = SEPARATE, .readers = CNF,
                        .cumulative = true},
    [MDT_RECORD_CUT] = {"cut", .form = &mdt_cut_form, .owners = SEPARATE, .readers = CNF,
                        .cumulative = true},
    [MDT_RECORD_PATH_CLAUSE] = {"path-clause", .form = &mdt_path_clause_form, .owners = SEPARATE,
                                .readers = CNF, .cumulative = true},
    [MDT_RECORD_STRIKE] = {"strike", .form = &mdt_strike_form, .owners = SEPARATE,
                           .readers = SEPARATE | CNF, .cumulative = true},

    [MDT_RECORD_OPTIMUM] = {"optimum", .form = &mdt_lower_bound_form, .member = IN(optimum),
                            .owners = THRESHOLDS | SEPARATE, .dropped_by = THRESHOLDS},
    [MDT_RECORD_LOWER] = {"lower", .form = &mdt_digits_form, .member = IN(lower),
                          .owners = THRESHOLDS | SEPARATE, .dropped_by = THRESHOLDS},
    [MDT_RECORD_ENCLOSURE] = {"enclosure", .form = &mdt_interval_form, .member = IN(enclosure)},
    [MDT_RECORD_PART] = {"part", .form = &mdt_last_line_form, .member = IN(part)},
    [MDT_RECORD_STATUS] = {"status", .form = &mdt_status_form, .dropped_by = DILATION | THRESHOLDS},
    [MDT_RECORD_CERTIFICATE] = {"certificate", .form = &mdt_lines_form, .member = IN(certificate),
                                .dropped_by = DILATION | THRESHOLDS | CERTIFY,
                                .voids = MDT_KIND(CERTIFICATE)},

    [MDT_RECORD_OTHER] = {"", .form = &mdt_other_form, .member = IN(other)},
    [MDT_RECORD_END] = {"end", .form = &mdt_end_form},
    [MDT_RECORD_COMMENT] = {.tag = "#"},
};

/* The one table of records, in the order in which a state is written. A row has the kind, its form
 * (form.h), the member of the state that a general form fills, and then a struct mdt_record_type.
 * Parsing, folding, voiding, dropping and the routes of mdt-loop all follow from it, and
 * tests/cli/records.sh holds the documents against it. */

RECORD(MDT, version, 0, "mdt")
RECORD(NUMBERS, numbers, 0, "numbers")
RECORD(NAME, text, IN(list.name), "name")
RECORD(CRS, text, IN(list.crs), "crs")
RECORD(ORIGINAL_CRS, text, IN(list.original_crs), "original-crs")
RECORD(POINT, point, 0, "point")
RECORD(LABEL, label, 0, "label")
RECORD(HEIGHT, height, 0, "height")
RECORD(ORIGINAL, original, 0, "original")
RECORD(BOUNDARY, constraint, 0, "boundary")
RECORD(CONSTRAINT, constraint, 0, "constraint")
RECORD(KEEP, listed, 0, "keep")
RECORD(FORBID, listed, 0, "forbid")
RECORD(SET, setting, 0, "set")
RECORD(CLEAR, clear, 0, "clear")

RECORD(REQUIRE, require, 0, "require", .owners = DELAUNAY | SEPARATE,
       .readers = DELAUNAY | SEPARATE | CNF, .cumulative = true, .clears = MDT_KIND(REQUIRE))
RECORD(RELEASE, release, 0, "release", .owners = DELAUNAY | SEPARATE,
       .readers = DELAUNAY | SEPARATE | CNF, .cumulative = true)
RECORD(EDGE, edge, 0, "edge", .owners = DELAUNAY, .readers = DILATION | SEPARATE | CNF,
       .dropped_by = DELAUNAY, .voids = MDT_CLAIM_KINDS, .cumulative = true,
       .clears = MDT_KIND(EDGE))
RECORD(REMOVE, remove, 0, "remove", .owners = DELAUNAY, .readers = DILATION | SEPARATE | CNF,
       .dropped_by = DELAUNAY, .voids = MDT_CLAIM_KINDS, .cumulative = true)

RECORD(BOUND, upper_bound, IN(bound), "bound",
       .readers = DILATION | ENUM | THRESHOLDS | SEPARATE | CNF, .voids = MDT_KIND(VIOLATION),
       .clears = MDT_KIND(BOUND))
RECORD(DILATION, dilation, IN(dilation), "dilation", .owners = DILATION, .dropped_by = DILATION,
       .voids = MDT_KIND(PATH) | MDT_KIND(VIOLATION) | MDT_KIND(UNJOINED))
RECORD(PATH, path, IN(path), "path", .owners = DILATION, .readers = ENUM | SEPARATE,
       .dropped_by = DILATION)
RECORD(VIOLATION, path_list, IN(violations), "violation", .owners = DILATION,
       .readers = ENUM | SEPARATE, .dropped_by = DILATION,
       .voids = MDT_KIND(VIOLATION) | MDT_KIND(UNJOINED))
RECORD(UNJOINED, edge_set, IN(unjoined), "unjoined", .owners = DILATION, .readers = ENUM | SEPARATE,
       .dropped_by = DILATION, .voids = MDT_KIND(VIOLATION) | MDT_KIND(UNJOINED))

RECORD(ENUMERATED, enumerated, 0, "enumerated", .owners = ENUM,
       .readers = THRESHOLDS | SEPARATE | CNF, .dropped_by = ENUM,
       .voids = MDT_KIND(REGION) | MDT_KIND(CANDIDATE) | MDT_KIND(CROSSING) | MDT_MARK_KINDS)
RECORD(REGION, edge_set, IN(regions), "region", .owners = ENUM,
       .readers = THRESHOLDS | SEPARATE | CNF, .dropped_by = ENUM)
RECORD(CANDIDATE, candidate, 0, "candidate", .owners = ENUM, .readers = THRESHOLDS | SEPARATE | CNF,
       .dropped_by = ENUM, .voids = MDT_KIND(CROSSING) | MDT_MARK_KINDS)

RECORD(THRESHOLD, threshold, 0, "threshold", .owners = THRESHOLDS, .readers = CNF,
       .dropped_by = ENUM | THRESHOLDS, .cumulative = true, .clears = MDT_KIND(THRESHOLD))
RECORD(CROSSING, crossing, 0, "crossing", .owners = THRESHOLDS, .readers = CNF,
       .dropped_by = THRESHOLDS, .clears = MDT_KIND(CROSSING) | MDT_MARK_KINDS)
RECORD(SUPERGRAPH, upper_bound, IN(supergraph), "supergraph", .owners = THRESHOLDS,
       .readers = SEPARATE | CNF, .dropped_by = THRESHOLDS,
       .voids = MDT_KIND(CERTAIN) | MDT_KIND(IMPOSSIBLE) | MDT_KIND(CONFLICT))
RECORD(CERTAIN, edge_set, IN(certain), "certain", .owners = THRESHOLDS, .readers = SEPARATE | CNF,
       .dropped_by = THRESHOLDS)
RECORD(IMPOSSIBLE, edge_set, IN(impossible), "impossible", .owners = THRESHOLDS,
       .readers = SEPARATE | CNF, .dropped_by = THRESHOLDS)
RECORD(CONFLICT, flag, IN(conflict), "conflict", .owners = THRESHOLDS, .readers = SEPARATE | CNF,
       .dropped_by = THRESHOLDS)

RECORD(CLAUSE, clause, 0, "clause", .owners = SEPARATE, .readers = CNF, .cumulative = true,
       .clears = MDT_KIND(CLAUSE))
RECORD(ACTIVE, edge_set, IN(cuts.active), "active", .owners = SEPARATE, .readers = CNF,
       .cumulative = true)
RECORD(EXCLUDE, edge_set, IN(cuts.excluded), "exclude", .owners = SEPARATE, .cumulative = true)
RECORD(HUB, hub, 0, "hub", .owners = SEPARATE, .readers = CNF, .cumulative = true)
RECORD(CUT, cut, 0, "cut", .owners = SEPARATE, .readers = CNF, .cumulative = true)
RECORD(PATH_CLAUSE, path_clause, 0, "path-clause", .owners = SEPARATE, .readers = CNF,
       .cumulative = true)
RECORD(STRIKE, strike, 0, "strike", .owners = SEPARATE, .readers = SEPARATE | CNF,
       .cumulative = true)

RECORD(PROOF, lines, IN(proof), "proof", .owners = SEPARATE, .dropped_by = CERTIFY,
       .voids = MDT_KIND(PROOF))
RECORD(OPTIMUM, lower_bound, IN(optimum), "optimum", .owners = THRESHOLDS | SEPARATE,
       .dropped_by = THRESHOLDS)
RECORD(LOWER, digits, IN(lower), "lower", .owners = THRESHOLDS | SEPARATE, .dropped_by = THRESHOLDS)
RECORD(ENCLOSURE, interval, IN(enclosure), "enclosure")
RECORD(PART, last_line, IN(part), "part")
RECORD(STATUS, status, 0, "status", .dropped_by = DILATION | THRESHOLDS)
RECORD(CERTIFICATE, lines, IN(certificate), "certificate",
       .dropped_by = DILATION | THRESHOLDS | CERTIFY, .voids = MDT_KIND(CERTIFICATE))

/* A tag that this version does not know. */
RECORD(OTHER, other, IN(other), "")
RECORD(END, end, 0, "end")

#include "io/stream/certificate.h"

#include "io/stream/cut_fields.h"

#include <stdio.h>

enum part {
    OPTIMUM,
    EXCLUDE,
    HUB,
    CUT,
    CLAUSE,
    PATH_CLAUSE,
    LEMMA,
    CROSSING,
    HULL,
    REGULAR,
    CENTRE,
    SPLIT,
    LEAF
};

/* So that a literal fits its type. */
enum { STEP_LIMIT = 1 << 30 };

void mdt_certificate_add_clause(struct mdt_certificate *certificate, struct mdt_edge pair,
                                const struct mdt_edge *edges, size_t count)
{
    MDT_PUSH(&certificate->proof.steps) =
        (struct mdt_step){pair, certificate->proof.literals.count, .literal_count = count};
    certificate->clause_count++;
    for (size_t i = 0; i < count; i++) {
        uint64_t *position = mdt_map_entry(&certificate->positions, mdt_edge_key(edges[i]));
        if (!*position) {
            MDT_PUSH(&certificate->edges) = edges[i];
            *position = certificate->edges.count;
        }
        MDT_PUSH(&certificate->proof.literals) = 2 * (mdt_literal)(*position - 1);
    }
}

static bool take_keyword(struct mdt_fields *fields, const char *word)
{
    struct mdt_span rest = fields->rest;
    if (!mdt_span_is(mdt_take_field(&rest), word))
        return false;
    fields->rest = rest;
    return true;
}

/* Takes edges up to the next word. */
static bool take_edges(struct mdt_fields *fields, mdt_edges *edges)
{
    edges->count = 0;
    while (mdt_skip_blanks(&fields->rest) && mdt_is_digit(*fields->rest.at))
        if (!mdt_take_edge(fields, &MDT_PUSH(edges)))
            return false;
    return true;
}

/* The literal for `with` says that an edge is absent, and for `without` that one is present. */
static bool take_literals(struct mdt_certificate *certificate, struct mdt_fields *fields, bool with,
                          mdt_edges *edges)
{
    if (!take_keyword(fields, with ? "with" : "without"))
        return true;
    if (!take_edges(fields, edges))
        return false;
    for (size_t i = 0; i < edges->count; i++) {
        const uint64_t *position =
            mdt_map_find(&certificate->positions, mdt_edge_key(edges->at[i]));
        if (!position)
            return MDT_BAD_LINE(fields->in, fields->error, "no clause names the edge %u %u",
                                MDT_IDS(fields->points, edges->at[i].a, edges->at[i].b));
        MDT_PUSH(&certificate->proof.literals) = 2 * (mdt_literal)(*position - 1) + with;
    }
    return true;
}

static bool take_lemma(struct mdt_certificate *certificate, struct mdt_fields *fields,
                       mdt_edges *edges)
{
    struct mdt_derivation *proof = &certificate->proof;
    struct mdt_step lemma = {.first_literal = proof->literals.count,
                             .first_reason = proof->reasons.count};
    if (certificate->by_cuts ? take_keyword(fields, "striking") &&
                                   !mdt_take_bundles(fields, &certificate->table, &proof->literals)
                             : !take_literals(certificate, fields, true, edges) ||
                                   !take_literals(certificate, fields, false, edges))
        return false;
    if (!take_keyword(fields, "by"))
        return mdt_field_expected(fields, "\"by\"");
    for (; mdt_skip_blanks(&fields->rest); lemma.reason_count++) {
        struct mdt_span rest = fields->rest;
        uint64_t number = 0;
        if (!mdt_take_unsigned(&rest, &number) || number < 1 || number > proof->steps.count)
            return mdt_field_expected(fields, "the number of an earlier step");
        fields->rest = rest;
        MDT_PUSH(&proof->reasons) = (uint32_t)(number - 1);
    }
    lemma.literal_count = proof->literals.count - lemma.first_literal;
    MDT_PUSH(&proof->steps) = lemma;
    return true;
}

static bool take_path_clause(struct mdt_certificate *certificate, struct mdt_fields *fields)
{
    struct mdt_derivation *proof = &certificate->proof;
    struct mdt_step clause = {.first_literal = proof->literals.count};
    if (!mdt_take_edge(fields, &clause.pair) ||
        !mdt_take_bundles(fields, &certificate->table, &proof->literals))
        return false;
    clause.literal_count = proof->literals.count - clause.first_literal;
    MDT_PUSH(&proof->steps) = clause;
    certificate->clause_count++;
    return true;
}

static bool take_within(struct mdt_fields *fields, int least, int most, const char *what,
                        int *number)
{
    struct mdt_span rest = fields->rest;
    uint64_t value = 0;
    if (!mdt_take_unsigned(&rest, &value) || value > INT16_MAX || (int)value < least ||
        (int)value > most) {
        char expected[128];
        (void)snprintf(expected, sizeof expected, "%s, from %d to %d", what, least, most);
        return mdt_field_expected(fields, expected);
    }
    fields->rest = rest;
    *number = (int)value;
    return true;
}

static bool take_centre(struct mdt_certificate *certificate, struct mdt_fields *fields)
{
    int n = certificate->corners;
    struct mdt_centre_tree last = certificate->centres.count
                                      ? certificate->centres.at[certificate->centres.count - 1]
                                      : (struct mdt_centre_tree){{1, 0}, 0};
    struct mdt_centre_tree centre = {.first = certificate->tree.count};
    int *sides = centre.sides;
    if (!take_within(fields, last.sides[0], n / 3, "the sides of the smallest cap, in rising order",
                     &sides[0]) ||
        !take_within(fields, sides[0], (n - sides[0]) / 2, "the sides of the middle cap",
                     &sides[1]))
        return false;
    MDT_PUSH(&certificate->centres) = centre;
    return (2 * (sides[0] + sides[1]) >= n &&
            (sides[0] > last.sides[0] || sides[1] > last.sides[1])) ||
           MDT_BAD_LINE(fields->in, fields->error,
                        "this triangle is not central, or is out of order");
}

static bool take_split(struct mdt_certificate *certificate, struct mdt_fields *fields)
{
    int polygon = 0;
    int corners = (int)certificate->hull.count;
    if (!take_within(fields, 0, certificate->corners ? 2 : 0, "the number of a polygon", &polygon))
        return false;
    if (certificate->corners) {
        const int *sides = certificate->centres.at[certificate->centres.count - 1].sides;
        corners = 1 + (polygon < 2 ? sides[polygon] : certificate->corners - sides[0] - sides[1]);
    }
    struct mdt_split split = {.polygon = (int16_t)polygon};
    for (int i = 0, corner = 0; i < 4; i++) {
        if (!take_within(fields, 0, corners - 1, "a corner of that polygon", &corner))
            return false;
        split.starts[i] = (int16_t)corner;
    }
    int turns = 0;
    for (int i = 0; i < 4; i++)
        turns += split.starts[(i + 1) % 4] <= split.starts[i];
    MDT_PUSH(&certificate->tree) = split;
    return turns == 1 ||
           MDT_BAD_LINE(fields->in, fields->error, "the four corners are not in cyclic order");
}

/* `open` counts the trees that are still to come. */
static bool take_case(struct mdt_certificate *certificate, enum part part, int before,
                      struct mdt_fields *fields, size_t *open)
{
    bool placed = part <= REGULAR  ? before == OPTIMUM
                  : part == CENTRE ? certificate->corners && !*open
                                   : *open;
    if (!placed)
        return MDT_BAD_LINE(fields->in, fields->error,
                            "a proof by cases has its optimum, then a hull and one whole tree, or "
                            "a regular polygon and one for each centre");
    *open = part == LEAF ? *open - 1 : *open + (part != REGULAR);
    if (*open > MDT_SPLIT_DEPTH_LIMIT)
        return MDT_BAD_LINE(fields->in, fields->error, "more than %d cases are open at once",
                            MDT_SPLIT_DEPTH_LIMIT);
    if (part == REGULAR)
        return take_within(fields, 3, MDT_CERTIFIED_CORNER_LIMIT, "the number of corners",
                           &certificate->corners);
    if (part == LEAF)
        MDT_PUSH(&certificate->tree) = MDT_LEAF;
    if (part != HULL)
        return part == LEAF || (part == CENTRE ? take_centre : take_split)(certificate, fields);
    while (certificate->hull.count < 3 || mdt_skip_blanks(&fields->rest)) {
        if (certificate->hull.count == MDT_CERTIFIED_HULL_LIMIT)
            return MDT_BAD_LINE(fields->in, fields->error, "a hull has at most %d points",
                                MDT_CERTIFIED_HULL_LIMIT);
        if (!mdt_take_point(fields, &MDT_PUSH(&certificate->hull)))
            return false;
    }
    return true;
}

static bool take_part(struct mdt_certificate *certificate, enum part part,
                      struct mdt_fields *fields, mdt_edges *edges)
{
    struct mdt_edge pair;
    switch (part) {
    case OPTIMUM:
        if (!mdt_take_bound(fields, MDT_LOWER, &certificate->bound))
            return false;
        certificate->bound.strict = !certificate->bound.strict;
        return certificate->bound.strict ||
               MDT_BAD_LINE(fields->in, fields->error, "expected at-least, found \"above\"");
    case EXCLUDE:
        return mdt_take_edge(fields, &MDT_PUSH(&certificate->excluded));
    case HUB:
        return mdt_take_hub(fields, &certificate->table);
    case CUT:
        return mdt_take_cut(fields, &certificate->table);
    case PATH_CLAUSE:
        return take_path_clause(certificate, fields);
    case CLAUSE:
        if (!mdt_take_edge(fields, &pair) || !take_edges(fields, edges))
            return false;
        mdt_certificate_add_clause(certificate, pair, edges->at, edges->count);
        return true;
    default:
        return take_lemma(certificate, fields, edges);
    }
}

/* `part` is that of the line before, or -1, and becomes this line's. */
static bool take_record(struct mdt_certificate *certificate, struct mdt_fields *fields, int *part,
                        mdt_edges *edges, size_t *open)
{
    static const char *const words[] = {"optimum",     "exclude", "hub",      "cut",  "clause",
                                        "path-clause", "lemma",   "crossing", "hull", "regular",
                                        "centre",      "split",   "leaf",     NULL};
    int before = *part;
    (void)mdt_take_field(&fields->rest);
    if (!mdt_take_word(fields, words, "a part of a certificate, such as optimum or clause", part))
        return false;
    if ((*part == CROSSING && before != OPTIMUM) || before == CROSSING)
        return MDT_BAD_LINE(
            fields->in, fields->error,
            "a certificate with a crossing has only its optimum before that, and nothing after it");
    if (*part == CROSSING) {
        certificate->by_crossing = true;
        struct mdt_edge *pairs = MDT_RESERVE(&certificate->excluded, 2);
        certificate->excluded.count = 2;
        return mdt_take_edge(fields, &pairs[0]) && mdt_take_edge(fields, &pairs[1]) &&
               mdt_take_nothing(fields);
    }
    if (*part >= HULL)
        return take_case(certificate, (enum part)(*part), before, fields, open) &&
               mdt_take_nothing(fields);
    if (*part < before || (*part == OPTIMUM) != (before < 0))
        return MDT_BAD_LINE(
            fields->in, fields->error,
            "a certificate has one optimum, then its exclusions, hubs and cuts, then its clauses, "
            "then its lemmas");
    if (*part == CLAUSE ? certificate->by_cuts : *part == PATH_CLAUSE && before == CLAUSE)
        return MDT_BAD_LINE(fields->in, fields->error,
                            "a certificate has either clauses of edges, or cuts and path clauses");
    certificate->by_cuts |= *part == HUB || *part == PATH_CLAUSE;
    if (!take_part(certificate, (enum part)(*part), fields, edges) || !mdt_take_nothing(fields))
        return false;
    if (*part >= CLAUSE)
        certificate->proof.steps.at[certificate->proof.steps.count - 1].line = fields->in->line;
    return (certificate->proof.steps.count < STEP_LIMIT && certificate->edges.count < STEP_LIMIT) ||
           MDT_BAD_LINE(fields->in, fields->error, "more than %d steps or edges", STEP_LIMIT);
}

bool mdt_certificate_read(struct mdt_certificate *certificate, const struct mdt_points *points,
                          struct mdt_span text, const char *name, const uint64_t *lines,
                          struct mdt_error *error)
{
    *certificate = (struct mdt_certificate){0};
    struct mdt_input place = {.name = name};
    mdt_edges edges = {0};
    int part = -1;
    size_t open = 0;
    bool read = true;
    for (size_t i = 0; read && text.at < text.end; i++) {
        place.line = lines ? lines[i] : i + 1;
        struct mdt_fields fields = {mdt_take_line(&text), points, &place, error};
        read = take_record(certificate, &fields, &part, &edges, &open);
    }
    MDT_RELEASE(&edges);
    return read && (!open || MDT_BAD_LINE(&place, error, "the tree of cases is cut short"));
}

void mdt_certificate_release(struct mdt_certificate *certificate)
{
    mdt_bound_release(&certificate->bound);
    MDT_RELEASE(&certificate->excluded);
    MDT_RELEASE(&certificate->hull);
    MDT_RELEASE(&certificate->centres);
    MDT_RELEASE(&certificate->tree);
    MDT_RELEASE(&certificate->edges);
    mdt_map_release(&certificate->positions);
    mdt_cut_table_release(&certificate->table);
    mdt_derivation_release(&certificate->proof);
    certificate->by_cuts = certificate->by_crossing = false;
    certificate->clause_count = 0;
}

#include "io/stream/certificate_writer.h"

#include "io/stream/cuts.h"

static void put_part(struct mdt_output *out, const struct mdt_certificate *certificate,
                     const char *part)
{
    mdt_put(out, certificate->draft ? "proof " : "certificate ");
    mdt_put(out, part);
}

/* The edges of the step's literals that say absent, or present, after a word if there are any. */
static void put_edges(struct mdt_output *out, const struct mdt_points *points,
                      const struct mdt_certificate *certificate, const struct mdt_step *step,
                      bool absent, const char *word)
{
    mdt_edges edges = {0};
    for (size_t i = 0; i < step->literal_count; i++) {
        mdt_literal literal = certificate->proof.literals.at[step->first_literal + i];
        if (literal % 2 == absent)
            MDT_PUSH(&edges) = certificate->edges.at[literal / 2];
    }
    mdt_sort_edges_by_id(points, &edges);
    if (edges.count)
        mdt_put(out, word);
    for (size_t i = 0; i < edges.count; i++)
        mdt_put_edge(out, points, edges.at[i]);
    MDT_RELEASE(&edges);
}

static void put_bundles(struct mdt_output *out, const struct mdt_derivation *proof, size_t position,
                        const char *word)
{
    for (size_t i = 0; i < proof->steps.at[position].literal_count; i++) {
        mdt_put(out, i ? "" : word);
        mdt_put_bundle(out, mdt_literals_of(proof, position)[i]);
    }
}

static void put_step(struct mdt_output *out, const struct mdt_points *points,
                     const struct mdt_certificate *certificate, size_t position)
{
    const struct mdt_step *step = &certificate->proof.steps.at[position];
    bool clause = position < certificate->clause_count;
    if (clause) {
        put_part(out, certificate, certificate->by_cuts ? "path-clause" : "clause");
        mdt_put_edge(out, points, step->pair);
    } else {
        put_part(out, certificate, "lemma");
    }
    if (certificate->by_cuts) {
        put_bundles(out, &certificate->proof, position, clause ? "" : " striking");
    } else {
        put_edges(out, points, certificate, step, true, " with");
        put_edges(out, points, certificate, step, false, clause ? "" : " without");
    }
    if (clause)
        return;
    mdt_put(out, " by");
    for (size_t i = 0; i < step->reason_count; i++) {
        mdt_put_char(out, ' ');
        mdt_put_unsigned(out, certificate->proof.reasons.at[step->first_reason + i] + UINT64_C(1));
    }
}

static void put_tree(struct mdt_output *out, const struct mdt_certificate *certificate,
                     size_t first)
{
    const struct mdt_split *tree = certificate->tree.at + first;
    for (const struct mdt_split *end = mdt_after_tree(tree); tree < end; tree++) {
        put_part(out, certificate, mdt_is_leaf(*tree) ? "leaf\n" : "split");
        if (!mdt_is_leaf(*tree))
            mdt_put_format(out, " %d %d %d %d %d\n", tree->polygon, tree->starts[0],
                           tree->starts[1], tree->starts[2], tree->starts[3]);
    }
}

static void put_cases(struct mdt_output *out, const struct mdt_points *points,
                      const struct mdt_certificate *certificate)
{
    if (certificate->hull.count) {
        put_part(out, certificate, "hull");
        mdt_put_path(out, points, mdt_path_of(&certificate->hull));
        mdt_put_char(out, '\n');
        put_tree(out, certificate, 0);
    }
    if (certificate->corners)
        mdt_put_format(out, "certificate regular %d\n", certificate->corners);
    for (size_t i = 0; i < certificate->centres.count; i++) {
        struct mdt_centre_tree centre = certificate->centres.at[i];
        mdt_put_format(out, "certificate centre %d %d\n", centre.sides[0], centre.sides[1]);
        put_tree(out, certificate, centre.first);
    }
}

void mdt_put_certificate(struct mdt_output *out, const struct mdt_points *points,
                         const struct mdt_certificate *certificate)
{
    struct mdt_bound lower = certificate->bound;
    lower.strict = false;
    put_part(out, certificate, "optimum");
    mdt_put_bound(out, points, MDT_LOWER, &lower);
    mdt_put_char(out, '\n');
    put_cases(out, points, certificate);
    for (size_t i = 0; i < certificate->excluded.count; i++) {
        put_part(out, certificate, certificate->by_crossing ? "crossing" : "exclude");
        if (certificate->by_crossing)
            mdt_put_edge(out, points, certificate->excluded.at[i++]);
        mdt_put_edge(out, points, certificate->excluded.at[i]);
        mdt_put_char(out, '\n');
    }
    for (uint32_t i = 0; i < certificate->table.hubs.count; i++) {
        put_part(out, certificate, "");
        mdt_put_hub(out, points, &certificate->table, i);
    }
    for (uint32_t i = 0; i < certificate->table.cuts.count; i++) {
        put_part(out, certificate, "");
        mdt_put_cut(out, points, &certificate->table, i);
    }
    for (size_t i = 0; i < certificate->proof.steps.count; i++) {
        put_step(out, points, certificate, i);
        mdt_put_char(out, '\n');
    }
}

/* mdt_encode_cuts of encode.h. */
#include "stages/cnf/encode.h"

#include "io/stream/cuts.h"

struct encoding {
    const struct mdt_cut_records *records;
    struct mdt_formula *formula;
    int32_t *variables; /* by cut, or 0 */
};

static int32_t literal_of(struct encoding *encoding, mdt_bundle bundle)
{
    mdt_bundle open = mdt_open_bundle(encoding->records, bundle / 2);
    int32_t *variable = &encoding->variables[bundle / 2];
    if (!*variable) {
        MDT_PUSH(&encoding->formula->variables) =
            (struct mdt_variable){.bundle = mdt_bundle_number(open)};
        *variable = (int32_t)++encoding->formula->variable_count;
    }
    return bundle == open ? *variable : -*variable;
}

static void add_path_clauses(struct encoding *encoding, const struct mdt_facts *facts)
{
    const struct mdt_clause_list *clauses = &encoding->records->clauses;
    bool *holds = mdt_mark_covering_bounds(&facts->state->points, clauses, &facts->bound);
    for (size_t i = 0; i < clauses->count; i++) {
        const struct mdt_clause *clause = &clauses->at[i];
        if (!holds[clause->bound])
            continue;
        for (size_t k = 0; k < clause->count; k++)
            mdt_add_literal(encoding->formula,
                            literal_of(encoding, encoding->records->bundles.at[clause->first + k]));
        mdt_add_literal(encoding->formula, 0);
    }
    free(holds);
}

/* Only the nestings with no other bundle of the formula in between, since the rest follow. Each is
 * the same clause as the reverse nesting of the two opposite bundles. */
static void add_nestings(struct encoding *encoding, struct mdt_nesting *nesting)
{
    size_t count = 2 * encoding->records->table.cuts.count;
    /* By bundle: 1 + the last inner bundle that reaches it through another. */
    uint32_t *indirect = mdt_zalloc(count, sizeof *indirect);
    for (mdt_bundle inner = 0; inner < count; inner++) {
        if (!encoding->variables[inner / 2])
            continue;
        struct mdt_literals outer = mdt_outer_bundles(nesting, inner);
        for (size_t i = 0; i < outer.count; i++) {
            if (!encoding->variables[outer.at[i] / 2] || indirect[outer.at[i]] == inner + 1)
                continue;
            struct mdt_literals further = mdt_outer_bundles(nesting, outer.at[i]);
            for (size_t k = 0; k < further.count; k++)
                indirect[further.at[k]] = inner + 1;
        }
        for (size_t i = 0; i < outer.count; i++)
            if (inner < outer.at[i] && encoding->variables[outer.at[i] / 2] &&
                indirect[outer.at[i]] != inner + 1) {
                mdt_add_literal(encoding->formula, literal_of(encoding, inner ^ 1));
                mdt_add_literal(encoding->formula, literal_of(encoding, outer.at[i]));
                mdt_add_literal(encoding->formula, 0);
            }
    }
    free(indirect);
}

void mdt_encode_cuts(const struct mdt_facts *facts, struct mdt_nesting *nesting,
                     struct mdt_formula *formula)
{
    const struct mdt_cut_records *records = &facts->state->cuts;
    struct encoding encoding = {records, formula,
                                mdt_zalloc(records->table.cuts.count, sizeof(int32_t))};
    nesting->table = &records->table;
    add_path_clauses(&encoding, facts);
    add_nestings(&encoding, nesting);
    free(encoding.variables);
}

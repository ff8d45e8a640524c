#include "loop/script/compare.h"

#include "io/stream/reader.h"

/* length / sqrt(span). A span of 0 stands for infinity. */
struct ratio {
    mdt_root_sum length;
    mpz_t span;
};

static enum mdt_number_status set_number(struct ratio *ratio, struct mdt_span text)
{
    mpq_t value;
    mpq_init(value);
    enum mdt_number_status status = mdt_parse_rational(text, value);
    if (status == MDT_NUMBER_EXACT) {
        mpz_pow_ui(mdt_add_root(&ratio->length, mpq_sgn(value)), mpq_numref(value), 2);
        mpz_pow_ui(ratio->span, mpq_denref(value), 2);
    }
    mpq_clear(value);
    return status;
}

/* The points' unit of length cancels, so ratios on different sets compare. */
static void set_path(struct ratio *ratio, const struct mdt_points *points, struct mdt_path path)
{
    for (size_t i = 1; i < path.count; i++)
        mdt_exact_squared_distance(points, path.at[i - 1], path.at[i],
                                   mdt_add_root(&ratio->length, 1));
    mdt_exact_squared_distance(points, path.at[0], mdt_path_end(path), ratio->span);
}

static bool read_result(struct ratio *ratio, const char *file, struct mdt_error *error)
{
    struct mdt_state state;
    mdt_state_init(&state);
    struct mdt_reader reader = {.options.quiet = true};
    bool read = mdt_input_open(&reader.in, file, error) && mdt_read_rounds(&reader, &state, error);
    if (read && state.path.count)
        set_path(ratio, &state.points, mdt_path_of(&state.path));
    else if (read && state.points.count == 1)
        set_number(ratio, mdt_span_of("1"));
    else if (read && !(state.dilation && strcmp(state.dilation, "inf") == 0))
        read = MDT_FAIL(error, MDT_EXIT_INPUT, "%s: it has no path: pipe it through mdt-dilation",
                        reader.in.name);
    mdt_input_close(&reader.in);
    mdt_state_release(&state);
    return read;
}

static bool read_operand(struct ratio *ratio, const char *operand, struct mdt_error *error)
{
    enum mdt_number_status status = set_number(ratio, mdt_span_of(operand));
    if (status == MDT_NUMBER_MALFORMED)
        return read_result(ratio, operand, error);
    return !mdt_number_fault(status) || strcmp(operand, "inf") == 0 ||
           MDT_FAIL(error, MDT_EXIT_USAGE, "\"%s\" is %s (for a file of that name, write ./%s)",
                    operand, mdt_number_fault(status), operand);
}

static void add_product(mdt_root_sum *sum, const mdt_root_sum *length, const mpz_t span, long sign)
{
    for (size_t i = 0; i < length->count; i++)
        mpz_mul(mdt_add_root(sum, sign * length->at[i].weight), length->at[i].radicand, span);
}

static int compare(const struct ratio *a, const struct ratio *b)
{
    if (!mpz_sgn(a->span) || !mpz_sgn(b->span))
        return mpz_sgn(b->span) - mpz_sgn(a->span);
    mdt_root_sum difference = {0};
    add_product(&difference, &a->length, b->span, 1);
    add_product(&difference, &b->length, a->span, -1);
    int sign = mdt_root_sum_sign(&difference);
    mdt_root_sum_release(&difference);
    return sign;
}

bool mdt_compare_operands(const char *first, const char *second, int *order,
                          struct mdt_error *error)
{
    struct ratio a = {0};
    struct ratio b = {0};
    mpz_inits(a.span, b.span, NULL);
    bool read = read_operand(&a, first, error) && read_operand(&b, second, error);
    if (read)
        *order = compare(&a, &b);
    mdt_root_sum_release(&a.length);
    mdt_root_sum_release(&b.length);
    mpz_clears(a.span, b.span, NULL);
    return read;
}

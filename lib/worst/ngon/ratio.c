#include "worst/ngon/ratio.h"

#include "core/exact/decimal.h"

mdt_ratio mdt_ratio_round(mpfr_srcptr value, mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(units, 128);
    mpfr_mul_si(units, value, MDT_RATIO_ONE, direction);
    if (mpfr_cmp_si(units, MDT_RATIO_MAX) > 0)
        return MDT_RATIO_MAX;
    return mpfr_cmp_si(units, MDT_RATIO_ONE) < 0 ? MDT_RATIO_ONE : mpfr_get_si(units, direction);
}

static mdt_ratio at_most_max(const mpz_t units)
{
    return mpz_cmp_si(units, MDT_RATIO_MAX) > 0 ? MDT_RATIO_MAX : mpz_get_si(units);
}

bool mdt_ratio_parse(struct mdt_span text, struct mdt_enclosure *range)
{
    struct mdt_decimal number;
    if (mdt_number_fault(mdt_parse_decimal(text, &number)))
        return false;
    mpq_t value;
    mpz_t units;
    mpq_init(value);
    mpz_init(units);
    mdt_parse_rational(text, value);
    bool fits = mpq_cmp_si(value, 1, 1) >= 0;
    if (fits) {
        mpz_mul_si(mpq_numref(value), mpq_numref(value), MDT_RATIO_ONE);
        mpz_fdiv_q(units, mpq_numref(value), mpq_denref(value));
        range->low = at_most_max(units);
        mpz_cdiv_q(units, mpq_numref(value), mpq_denref(value));
        range->high = at_most_max(units);
    }
    mpz_clear(units);
    mpq_clear(value);
    return fits;
}

struct mdt_ratio_text mdt_ratio_text(mdt_ratio ratio)
{
    struct mdt_ratio_text text = {{0}};
    size_t end = 1 + mdt_format_unsigned(text.at + 1, (uint64_t)ratio);
    text.at[0] = text.at[1];
    text.at[1] = '.';
    while (end > 16 && text.at[end - 1] == '0')
        text.at[--end] = '\0';
    return text;
}

struct mdt_ratio_text mdt_enclosure_text(struct mdt_enclosure range)
{
    struct mdt_ratio_text text = mdt_ratio_text(range.low);
    (void)stpcpy(stpcpy(strchr(text.at, '\0'), " "), mdt_ratio_text(range.high).at);
    return text;
}

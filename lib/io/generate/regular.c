/* Lattices and the regular polygon. */
#include "core/exact/decimal.h"
#include "io/generate/generate.h"
#include "io/generate/random.h"

#include <math.h>
#include <mpfr.h>

static struct mdt_whole_point cell(const struct mdt_recipe *recipe, uint64_t i)
{
    return (struct mdt_whole_point){(int64_t)(i % recipe->width), (int64_t)(i / recipe->width)};
}

void mdt_generate_grid(struct mdt_output *out, const struct mdt_recipe *recipe)
{
    for (uint64_t i = 0; i < recipe->width * recipe->height; i++)
        mdt_put_whole_point(out, cell(recipe, i));
}

/* Each cell is a hole with the chance of the holes left among the cells left, so their number is
 * exact. */
void mdt_generate_holes(struct mdt_output *out, const struct mdt_recipe *recipe)
{
    struct mdt_random random = {mdt_mix(recipe->seed)};
    uint64_t cells = recipe->width * recipe->height;
    int64_t holes = llround(fmin(recipe->missing * (double)cells, (double)cells - 1));
    for (uint64_t i = 0; i < cells; i++) {
        if (mdt_random_below(&random, (int64_t)(cells - i)) < holes)
            holes--;
        else
            mdt_put_whole_point(out, cell(recipe, i));
    }
}

void mdt_generate_staggered(struct mdt_output *out, const struct mdt_recipe *recipe)
{
    for (uint64_t i = 0; i < recipe->width * recipe->height; i++) {
        struct mdt_whole_point at = cell(recipe, i);
        mdt_put_whole_point(out, (struct mdt_whole_point){2 * at.x + at.y % 2, 2 * at.y});
    }
}

static void put_doubles(struct mdt_output *out, double x, double y)
{
    mdt_put_decimal(out, mdt_decimal_from_double(x));
    mdt_put_char(out, ' ');
    mdt_put_decimal(out, mdt_decimal_from_double(y));
    mdt_put_char(out, '\n');
}

/* The doubles nearest to the cosine and sine of this part of a turn. */
static void turn(uint64_t part, uint64_t whole, double *cosine, double *sine)
{
    MPFR_DECL_INIT(angle, 128);
    MPFR_DECL_INIT(c, 53);
    MPFR_DECL_INIT(s, 53);
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_mul_ui(angle, angle, 2 * part, MPFR_RNDN);
    mpfr_div_ui(angle, angle, whole, MPFR_RNDN);
    mpfr_sin_cos(s, c, angle, MPFR_RNDN);
    /* On an axis, the rounded angle would leave a tiny value in place of zero. */
    bool on_axis = 4 * part % whole == 0;
    *cosine = on_axis && 4 * part / whole % 2 == 1 ? 0 : mpfr_get_d(c, MPFR_RNDN);
    *sine = on_axis && 4 * part / whole % 2 == 0 ? 0 : mpfr_get_d(s, MPFR_RNDN);
}

/* The angle is between 5 and 40 degrees. Rounding breaks the grid's ties, but only just. */
static void put_rotated(struct mdt_output *out, const struct mdt_recipe *recipe, double height)
{
    struct mdt_random random = {mdt_mix(recipe->seed)};
    double cosine = 0;
    double sine = 0;
    turn(5000 + (uint64_t)mdt_random_below(&random, 35000), 360000, &cosine, &sine);
    for (uint64_t i = 0; i < recipe->width * recipe->height; i++) {
        double x = (double)cell(recipe, i).x;
        double y = (double)cell(recipe, i).y * height;
        put_doubles(out, x * cosine - y * sine, x * sine + y * cosine);
    }
}

void mdt_generate_rotated(struct mdt_output *out, const struct mdt_recipe *recipe)
{
    put_rotated(out, recipe, 1);
}

void mdt_generate_oblong(struct mdt_output *out, const struct mdt_recipe *recipe)
{
    put_rotated(out, recipe, 2);
}

void mdt_generate_hexagonal(struct mdt_output *out, const struct mdt_recipe *recipe)
{
    for (uint64_t i = 0; i < recipe->width * recipe->height; i++) {
        struct mdt_whole_point at = cell(recipe, i);
        put_doubles(out, (double)(2 * at.x + at.y % 2) / 2, (double)at.y * sqrt(3) / 2);
    }
}

void mdt_generate_ngon(struct mdt_output *out, const struct mdt_recipe *recipe)
{
    for (uint64_t i = 0; i < recipe->width; i++) {
        double x = 0;
        double y = 0;
        turn(i, recipe->width, &x, &y);
        put_doubles(out, x, y);
    }
}

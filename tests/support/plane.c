#include "support/plane.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct coordinate {
    const char *text;
    mpq_t value;
};

static void read_decimal(struct coordinate *coordinate)
{
    const char *c = coordinate->text;
    bool negative = *c == '-';
    long exponent = 0;
    bool fraction = false;
    mpq_init(coordinate->value);
    mpz_ptr digits = mpq_numref(coordinate->value);
    for (c += negative || *c == '+'; *c == '.' || (*c >= '0' && *c <= '9'); c++) {
        if (*c == '.') {
            fraction = true;
            continue;
        }
        mpz_mul_ui(digits, digits, 10);
        mpz_add_ui(digits, digits, (unsigned long)(*c - '0'));
        exponent -= fraction;
    }
    if (*c == 'e' || *c == 'E')
        exponent += strtol(c + 1, NULL, 10);
    for (; exponent > 0; exponent--)
        mpz_mul_ui(digits, digits, 10);
    mpz_ui_pow_ui(mpq_denref(coordinate->value), 10, (unsigned long)-exponent);
    if (negative)
        mpz_neg(digits, digits);
    mpq_canonicalize(coordinate->value);
}

/* Scales by the least power of `base` that makes all values integers; returns their most bits. */
static size_t make_integers(struct coordinate *all, size_t count, unsigned long base)
{
    for (;;) {
        bool whole = true;
        bool divisible = true;
        size_t bits = 0;
        for (size_t i = 0; i < count; i++) {
            mpz_srcptr top = mpq_numref(all[i].value);
            whole &= mpz_cmp_ui(mpq_denref(all[i].value), 1) == 0;
            divisible &= mpz_divisible_ui_p(top, base) != 0;
            if (mpz_cmp_ui(top, 0) != 0 && mpz_sizeinbase(top, 2) > bits)
                bits = mpz_sizeinbase(top, 2);
        }
        if (whole && (!divisible || !bits))
            return bits;
        for (size_t i = 0; i < count; i++) {
            mpz_ptr part = whole ? mpq_denref(all[i].value) : mpq_numref(all[i].value);
            mpz_mul_ui(part, part, base);
            mpq_canonicalize(all[i].value);
        }
    }
}

static size_t settle_numbers(struct plane *plane, struct coordinate *all, size_t count)
{
    for (size_t i = 0; i < count; i++)
        read_decimal(&all[i]);
    size_t bits = make_integers(all, count, 10);
    plane->decimal &= bits <= 53;
    if (plane->decimal)
        return bits;
    for (size_t i = 0; i < count; i++)
        mpq_set_d(all[i].value, strtod(all[i].text, NULL));
    return make_integers(all, count, 2);
}

static void keep_distinct(struct plane *plane, const struct coordinate *all, size_t listed)
{
    struct text header = {0};
    text_add(&header, "mdt 1\nnumbers %s\n", plane->decimal ? "decimal" : "double");
    for (size_t i = 0; i < listed; i++) {
        const struct coordinate *x = &all[2 * i];
        const struct coordinate *y = x + 1;
        bool repeat = false;
        for (size_t j = 0; j < i; j++)
            repeat |=
                mpq_equal(x->value, all[2 * j].value) && mpq_equal(y->value, all[2 * j + 1].value);
        if (repeat)
            continue;
        text_add(&header, "point %u %s %s\n", plane->id[i], x->text, y->text);
        mpz_init_set(plane->x[plane->count], mpq_numref(x->value));
        mpz_init_set(plane->y[plane->count], mpq_numref(y->value));
        plane->id[plane->count++] = plane->id[i];
    }
    plane->header = header.at;
}

static void read_fences(struct plane *plane, const char *text)
{
    struct text header = {0};
    text_add(&header, "mdt 2%s", strchr(plane->header, '\n'));
    plane->fences = check_alloc(3 * plane->count, sizeof *plane->fences);
    plane->counts = check_alloc(plane->count * plane->count, sizeof *plane->counts);
    for (int boundary = 0; boundary < 2; boundary++) {
        const char *tag = boundary ? "boundary" : "constraint";
        FOR_RECORDS (fields, text, tag) {
            char *rest = NULL;
            size_t from = plane_index(plane, strtoul(fields, &rest, 10));
            size_t to = plane_index(plane, strtoul(rest, NULL, 10));
            CHECK(plane->fence_count < 3 * plane->count && plane_clear(plane, from, to));
            plane->fences[plane->fence_count++] = (struct fence){from, to, boundary};
            plane->bounded |= boundary;
            text_add(&header, "%s %u %u\n", tag, plane->id[from], plane->id[to]);
        }
    }
    if (plane->fence_count)
        plane->header = header.at;
}

static void read_lists(struct plane *plane, const char *text)
{
    size_t count = plane->count;
    plane->header = text_of("mdt 3%s%s%s", strchr(plane->header, '\n'), records(text, "keep"),
                            records(text, "forbid"));
    plane->kept = check_alloc(count * count, sizeof(bool));
    plane->forbidden = check_alloc(count * count, sizeof(bool));
    plane->blocked = check_alloc(count * count, sizeof(bool));
    for (int keep = 0; keep < 2; keep++) {
        const char *tag = keep ? "keep" : "forbid";
        bool *list = keep ? plane->kept : plane->forbidden;
        FOR_RECORDS (fields, text, tag) {
            char *rest = NULL;
            size_t a = plane_index(plane, strtoul(fields, &rest, 10));
            size_t b = plane_index(plane, strtoul(rest, NULL, 10));
            list[a * count + b] = list[b * count + a] = true;
            for (size_t pair = 0; keep && pair < count * count; pair++)
                plane->blocked[pair] |= plane_cross(plane, a, b, pair / count, pair % count);
        }
    }
}

struct plane *plane_read(const char *text)
{
    bool stream = find_record(text, "mdt") != NULL;
    char *rest = stream ? records(text, "point") : text_of("%s", text);
    size_t lines = 1;
    for (const char *c = rest; *c; c++)
        lines += *c == '\n';
    struct plane *plane = check_alloc(1, sizeof *plane);
    plane->decimal = !find_record(text, "numbers double");
    plane->id = check_alloc(lines, sizeof *plane->id);
    plane->x = check_alloc(lines, sizeof *plane->x);
    plane->y = check_alloc(lines, sizeof *plane->y);
    struct coordinate *all = check_alloc(2 * lines, sizeof *all);
    size_t listed = 0;
    for (char *line = NULL; (line = strsep(&rest, "\n"));) {
        if (!*line || *line == '#')
            continue;
        plane->id[listed] =
            (uint32_t)(stream ? strtoul(line + strlen("point"), &line, 10) : listed + 1);
        all[2 * listed].text = strtok_r(line, " \t", &line);
        all[2 * listed + 1].text = strtok_r(NULL, " \t", &line);
        CHECK(all[2 * listed++ + 1].text);
    }
    plane->precision = 4 * (mpfr_prec_t)settle_numbers(plane, all, 2 * listed) + 512;
    keep_distinct(plane, all, listed);
    plane->lengths = check_alloc(plane->count * plane->count, sizeof(mpfr_ptr));
    read_fences(plane, text);
    if (find_record(text, "keep") || find_record(text, "forbid"))
        read_lists(plane, text);
    return plane;
}

size_t plane_index(const struct plane *plane, unsigned long id)
{
    for (size_t i = 0; i < plane->count; i++)
        if (plane->id[i] == id)
            return i;
    check_failed(__FILE__, __LINE__, "a known point", "%lu", id);
}

/* The cross or dot product of b - a and c - a. */
static void product(mpz_t result, const struct plane *plane, size_t a, size_t b, size_t c, bool dot)
{
    mpz_t u;
    mpz_t v;
    mpz_inits(u, v, NULL);
    mpz_t *second[2] = {dot ? plane->x : plane->y, dot ? plane->y : plane->x};
    mpz_sub(u, plane->x[b], plane->x[a]);
    mpz_sub(v, second[0][c], second[0][a]);
    mpz_mul(result, u, v);
    mpz_sub(u, plane->y[b], plane->y[a]);
    mpz_sub(v, second[1][c], second[1][a]);
    (dot ? mpz_addmul : mpz_submul)(result, u, v);
    mpz_clears(u, v, NULL);
}

static int product_sign(const struct plane *plane, size_t a, size_t b, size_t c, bool dot)
{
    mpz_t value;
    mpz_init(value);
    product(value, plane, a, b, c, dot);
    int sign = mpz_sgn(value);
    mpz_clear(value);
    return sign;
}

int plane_orient(const struct plane *plane, size_t a, size_t b, size_t c)
{
    return product_sign(plane, a, b, c, false);
}

/* By inscribed angles: the sign of the sine of the angle adb less the angle acb. */
int plane_incircle(const struct plane *plane, size_t a, size_t b, size_t c, size_t d)
{
    mpz_t sine;
    mpz_t cosine;
    mpz_t total;
    mpz_inits(sine, cosine, total, NULL);
    product(sine, plane, d, a, b, false);
    product(cosine, plane, c, a, b, true);
    mpz_mul(total, sine, cosine);
    product(sine, plane, c, a, b, false);
    product(cosine, plane, d, a, b, true);
    mpz_submul(total, sine, cosine);
    int sign = mpz_sgn(total);
    mpz_clears(sine, cosine, total, NULL);
    return sign;
}

bool plane_between(const struct plane *plane, size_t a, size_t p, size_t b)
{
    return product_sign(plane, p, a, b, true) < 0 && plane_orient(plane, a, b, p) == 0;
}

bool plane_cross(const struct plane *plane, size_t a, size_t b, size_t c, size_t d)
{
    return plane_orient(plane, a, b, c) * plane_orient(plane, a, b, d) < 0 &&
           plane_orient(plane, c, d, a) * plane_orient(plane, c, d, b) < 0;
}

bool plane_clear(const struct plane *plane, size_t a, size_t b)
{
    for (size_t p = 0; p < plane->count; p++)
        if (plane_between(plane, a, p, b))
            return false;
    return true;
}

/* The sign of the point's y less that of the middle of ab. */
static int height_over_middle(const struct plane *plane, size_t p, size_t a, size_t b)
{
    mpz_t height;
    mpz_init(height);
    mpz_mul_2exp(height, plane->y[p], 1);
    mpz_sub(height, height, plane->y[a]);
    mpz_sub(height, height, plane->y[b]);
    int sign = mpz_sgn(height);
    mpz_clear(height);
    return sign;
}

/* By the parity of the boundary edges that a ray to the right meets. */
static bool holds_middle(const struct plane *plane, size_t a, size_t b)
{
    bool inside = false;
    mpz_t sides[2];
    mpz_inits(sides[0], sides[1], NULL);
    for (size_t i = 0; i < plane->fence_count; i++) {
        struct fence fence = plane->fences[i];
        bool rises = height_over_middle(plane, fence.to, a, b) > 0;
        if (!fence.boundary || rises == (height_over_middle(plane, fence.from, a, b) > 0))
            continue;
        product(sides[0], plane, fence.from, fence.to, a, false);
        product(sides[1], plane, fence.from, fence.to, b, false);
        mpz_add(sides[0], sides[0], sides[1]);
        inside ^= (mpz_sgn(sides[0]) > 0) == rises;
    }
    mpz_clears(sides[0], sides[1], NULL);
    return inside;
}

static bool find_whether_counts(const struct plane *plane, size_t a, size_t b)
{
    for (size_t p = 0; p < plane->count; p++)
        if (plane_between(plane, a, p, b))
            return plane_counts(plane, a, p) && plane_counts(plane, p, b);
    for (size_t i = 0; i < plane->fence_count; i++) {
        struct fence fence = plane->fences[i];
        if ((fence.from == a && fence.to == b) || (fence.from == b && fence.to == a))
            return true;
        if (plane_cross(plane, a, b, fence.from, fence.to))
            return false;
    }
    return !plane->bounded || holds_middle(plane, a, b);
}

bool plane_counts(const struct plane *plane, size_t a, size_t b)
{
    uint8_t *known = &plane->counts[a < b ? a * plane->count + b : b * plane->count + a];
    if (!*known)
        *known = !plane->fence_count || find_whether_counts(plane, a, b) ? 2 : 1;
    return *known == 2;
}

mpfr_ptr real_new(const struct plane *plane)
{
    mpfr_ptr value = check_alloc(1, sizeof *value);
    mpfr_init2(value, plane->precision);
    mpfr_set_zero(value, 1);
    return value;
}

int real_compare(mpfr_srcptr a, mpfr_srcptr b)
{
    int order = mpfr_cmp(a, b);
    if (order && mpfr_regular_p(a) && mpfr_regular_p(b)) {
        MPFR_DECL_INIT(difference, 32);
        mpfr_sub(difference, a, b, MPFR_RNDN);
        if (mpfr_get_exp(difference) < mpfr_get_exp(a) - mpfr_get_prec(a) + 64)
            return 0;
    }
    return (order > 0) - (order < 0);
}

char *real_text(mpfr_srcptr value)
{
    char *text = NULL;
    CHECK(mpfr_asprintf(&text, "%.60Rg", value) >= 0);
    return text;
}

mpfr_srcptr plane_length(const struct plane *plane, size_t a, size_t b)
{
    mpfr_ptr *length = &plane->lengths[a < b ? a * plane->count + b : b * plane->count + a];
    if (!*length) {
        mpz_t square;
        mpz_init(square);
        product(square, plane, a, b, b, true);
        *length = real_new(plane);
        mpfr_set_z(*length, square, MPFR_RNDN);
        mpfr_sqrt(*length, *length, MPFR_RNDN);
        mpz_clear(square);
    }
    return *length;
}

mpfr_ptr plane_detour(const struct plane *plane, size_t a, size_t via, size_t b)
{
    mpfr_ptr ratio = real_new(plane);
    mpfr_add(ratio, plane_length(plane, a, via), plane_length(plane, via, b), MPFR_RNDN);
    mpfr_div(ratio, ratio, plane_length(plane, a, b), MPFR_RNDN);
    return ratio;
}

#include "io/read/number.h"

#include "core/base/encoding.h"
#include "io/read/words.h"

enum { ROOM = 2 * MDT_DIGIT_LIMIT, GAP = '_', FOREIGN = '?' };

/* A number in ASCII, with GAP for each kind of blank or apostrophe between groups of digits. */
struct spelling {
    char at[ROOM];
    size_t count;
};

static char plain_character(uint32_t character, bool semicolons)
{
    switch (character) {
    case 0x2212: /* minus sign */
    case 0x2013: /* en dash */
        return '-';
    case ' ':
    case 0xa0:   /* no-break space */
    case 0x2009: /* thin space */
    case 0x202f: /* narrow no-break space */
        return character != ' ' || semicolons ? GAP : FOREIGN;
    case '\'':
    case 0x2019: /* typographic apostrophe */
        return GAP;
    case 'd':
    case 'D':
        return 'e';
    default:
        return (char)(character < 0x80 && character != GAP ? character : FOREIGN);
    }
}

static bool spell(struct mdt_span text, bool semicolons, struct spelling *spelling)
{
    spelling->count = 0;
    if (text.at == text.end || mdt_span_length(text) > ROOM)
        return false;
    /* One bracket is left from a pair "(x, y)". Two are an accountant's minus, which is refused. */
    if (*text.at == '(')
        text.at++;
    else if (text.end[-1] == ')')
        text.end--;
    while (text.at < text.end) {
        char c = plain_character(mdt_take_character(&text), semicolons);
        if (c != GAP || spelling->count)
            spelling->at[spelling->count++] = c;
    }
    while (spelling->count && spelling->at[spelling->count - 1] == GAP)
        spelling->count--;
    return spelling->count > 0;
}

/* Reads the spelling with this decimal mark. `*grouped` says whether that took the other mark as
 * standing between thousands. */
static enum mdt_number_status parse_with(const struct spelling *spelling,
                                         enum mdt_decimal_mark mark, struct mdt_decimal *number,
                                         bool *grouped)
{
    const char decimal = mark == MDT_MARK_COMMA ? ',' : '.';
    const char other = mark == MDT_MARK_COMMA ? '.' : ',';
    const char *c = spelling->at;
    const char *end = c + spelling->count;
    char text[ROOM];
    size_t length = 0;
    if (*c == '-' || *c == '+')
        text[length++] = *c++;
    size_t run = 0;
    size_t groups = 0;
    *grouped = false;
    for (const char *first = c; c < end && (mdt_is_digit(*c) || *c == other || *c == GAP); c++) {
        if (mdt_is_digit(*c)) {
            text[length++] = *c;
            run++;
            continue;
        }
        if (groups++ ? run != 3 : run < 1 || run > 3 || *first == '0')
            return MDT_NUMBER_MALFORMED;
        *grouped |= *c == other;
        run = 0;
    }
    /* A comma with no digit after it separates fields. */
    if ((groups && run != 3) || end[-1] == ',')
        return MDT_NUMBER_MALFORMED;
    for (; c < end; c++)
        text[length++] = (char)(*c == decimal ? '.' : *c == other ? FOREIGN : *c);
    return mdt_parse_decimal((struct mdt_span){text, text + length}, number);
}

/* A text under both decimal marks. */
struct readings {
    enum mdt_number_status status[MDT_MARK_COMMA + 1];
    struct mdt_decimal number[MDT_MARK_COMMA + 1];
    bool grouped[MDT_MARK_COMMA + 1];
};

static struct readings read_both_ways(struct mdt_span text, bool semicolons)
{
    struct spelling spelling;
    struct readings both = {0};
    bool spelled = spell(text, semicolons, &spelling);
    for (enum mdt_decimal_mark mark = MDT_MARK_POINT; mark <= MDT_MARK_COMMA; mark++)
        both.status[mark] =
            spelled ? parse_with(&spelling, mark, &both.number[mark], &both.grouped[mark])
                    : MDT_NUMBER_MALFORMED;
    return both;
}

static bool fits(const struct readings *both, enum mdt_decimal_mark mark)
{
    return both->status[mark] != MDT_NUMBER_MALFORMED;
}

bool mdt_looks_numeric(struct mdt_span text, bool semicolons)
{
    struct mdt_decimal number;
    if (mdt_parse_decimal(text, &number) != MDT_NUMBER_MALFORMED)
        return true;
    struct readings both = read_both_ways(text, semicolons);
    return fits(&both, MDT_MARK_POINT) || fits(&both, MDT_MARK_COMMA);
}

bool mdt_is_index(struct mdt_span text, uint64_t *index)
{
    if (mdt_is_whole(text, index))
        return *index <= UINT32_MAX;
    struct mdt_decimal number;
    if (mdt_parse_decimal(text, &number) != MDT_NUMBER_EXACT || number.exponent < 0 ||
        number.digits < 0)
        return false;
    double value = mdt_decimal_to_double(number);
    *index = value <= UINT32_MAX ? (uint64_t)value : 0;
    return value <= UINT32_MAX;
}

static void learn(struct mdt_notation *notation, const struct readings *both)
{
    if (fits(both, MDT_MARK_POINT) == fits(both, MDT_MARK_COMMA))
        return;
    enum mdt_decimal_mark mark = fits(both, MDT_MARK_POINT) ? MDT_MARK_POINT : MDT_MARK_COMMA;
    if (notation->mark == MDT_MARK_UNKNOWN)
        notation->mark = mark;
    notation->grouped |= notation->mark == mark && both->grouped[mark];
}

void mdt_learn_notation(struct mdt_notation *notation, struct mdt_span text)
{
    struct readings both = read_both_ways(text, notation->semicolons);
    learn(notation, &both);
}

static const char *settle(enum mdt_number_status status, bool *rounded)
{
    *rounded |= status == MDT_NUMBER_ROUNDED;
    return status == MDT_NUMBER_EXACT ? NULL : mdt_number_fault(status);
}

static const char *read_unusual(struct mdt_notation *notation, struct mdt_span text,
                                struct mdt_decimal *number, bool *rounded)
{
    struct readings both = read_both_ways(text, notation->semicolons);
    learn(notation, &both);
    if (notation->mark == MDT_MARK_UNKNOWN && both.grouped[MDT_MARK_POINT] &&
        notation->semicolons && fits(&both, MDT_MARK_COMMA))
        notation->mark = MDT_MARK_COMMA;
    enum mdt_decimal_mark mark = notation->mark == MDT_MARK_COMMA ? MDT_MARK_COMMA : MDT_MARK_POINT;
    if (!fits(&both, mark) && fits(&both, mark == MDT_MARK_COMMA ? MDT_MARK_POINT : MDT_MARK_COMMA))
        return mark == MDT_MARK_COMMA ? "a decimal point among numbers with decimal commas"
                                      : "a decimal comma among numbers with decimal points";
    if (fits(&both, mark) && both.grouped[mark] && !notation->grouped)
        return "its mark may stand before decimals or between thousands: say --decimal point or "
               "--decimal comma";
    *number = both.number[mark];
    return settle(both.status[mark], rounded);
}

const char *mdt_read_number(struct mdt_notation *notation, struct mdt_span text,
                            struct mdt_decimal *number, bool *rounded)
{
    if (notation->mark != MDT_MARK_COMMA) {
        enum mdt_number_status status = mdt_parse_decimal(text, number);
        if (status != MDT_NUMBER_MALFORMED) {
            if (notation->mark == MDT_MARK_UNKNOWN && memchr(text.at, '.', mdt_span_length(text)))
                notation->mark = MDT_MARK_POINT;
            return settle(status, rounded);
        }
    }
    return read_unusual(notation, text, number, rounded);
}

char *mdt_spell_number(struct mdt_span text, struct mdt_decimal value)
{
    if (mdt_is_json_number(text))
        return mdt_copy_text(text.at, mdt_span_length(text));
    struct mdt_output out = {0};
    mdt_put_decimal(&out, value);
    char *copy = mdt_copy_text(out.text.at, out.text.count);
    mdt_output_close(&out);
    return copy;
}
